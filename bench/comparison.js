// The README's table: this package beside three that people know.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { compile } from 'json-p3';
import { JSONPath } from 'jsonpath-plus';
import lodash from 'lodash';
import { get, getAll } from '../dist/index.js';
import { recordsOf, shop } from './data.js';
import { duration, printTable, timesOf } from './measure.js';

const records = recordsOf(10_000);
const [LOOKUP, FILTER] = ['$.store.book[2].title', '$.users[?(@.age > 50)].name'];
const [lookup, filter] = [compile(LOOKUP), compile(FILTER)];
const plus = (json, path) => JSONPath({ path, json, eval: 'safe' });

const LIBRARIES = {
  'typed-jsonpath': {
    source: "export { get } from '../dist/index.js'",
    lookup: () => get(shop, LOOKUP),
    filter: () => getAll(records, FILTER),
    query: getAll,
  },
  'jsonpath-plus': {
    source: "export { JSONPath } from 'jsonpath-plus'",
    lookup: () => plus(shop, LOOKUP)[0],
    filter: () => plus(records, FILTER),
    query: plus,
  },
  'json-p3': {
    source: "export { query } from 'json-p3'",
    lookup: () => lookup.query(shop).values()[0],
    filter: () => filter.query(records).values(),
    query: (data, text) => compile(text).query(data).values(),
  },
  "lodash's `get`": {
    source: "export { default } from 'lodash/get.js'",
    lookup: () => lodash.get(shop, 'store.book[2].title'),
  },
};
const libraries = Object.values(LIBRARIES);

async function timed(task) {
  const actions = libraries.flatMap((library) => library[task] ?? []);
  for (const action of actions) assert.deepEqual(action(), actions[0]());
  const times = await timesOf(actions);
  return libraries.map((_, position) => (times[position] ? duration(times[position]) : 'no filters'));
}

async function sizeOf({ source }) {
  const options = {
    stdin: { contents: source, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  };
  return `${(gzipSync((await build(options)).outputFiles[0].contents).length / 1000).toFixed(1)} kB`;
}

function passed({ query }, cases) {
  if (!query) return 'not JSONPath';
  return cases.filter(({ selector, document = {}, invalid_selector: isInvalid, result, results = [result] }) => {
    try {
      const found = JSON.stringify(query(document, selector));
      return !isInvalid && results.some((allowed) => JSON.stringify(allowed) === found);
    } catch {
      return isInvalid;
    }
  }).length;
}

const cases = process.env.JSONPATH_CTS && JSON.parse(readFileSync(process.env.JSONPATH_CTS, 'utf8')).tests;
printTable(
  'Beside others.',
  ['', ...Object.keys(LIBRARIES)],
  [
    ['one lookup', ...(await timed('lookup'))],
    ['a filter over 10,000 records', ...(await timed('filter'))],
    ['the reading function, gzipped', ...(await Promise.all(libraries.map(sizeOf)))],
    ...(cases
      ? [[`compliance cases passed, of ${cases.length}`, ...libraries.map((library) => passed(library, cases))]]
      : []),
  ],
);
