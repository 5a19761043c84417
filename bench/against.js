// This build beside another one, in one run: node bench/against.js PATH/TO/OTHER/dist [PATTERN]
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readOpenApi, recordsOf, shop } from './data.js';
import { duration, geometricMean, printTable, rounded, timesOf } from './measure.js';

const [, , otherFolder, pattern = '', only] = process.argv;
assert.ok(otherFolder, 'Name the dist folder of the other build');
const records = recordsOf(10_000);
const reading =
  (data, query) =>
  ({ getAll }) =>
    getAll(data(), query);
const api = only?.includes('OpenAPI') && readOpenApi();
let serial = 0;

const TASKS = {
  'singular lookup': reading(() => shop, '$.store.book[2].title'),
  'small filter': reading(() => shop, '$.store.book[?@.price < 10].title'),
  wildcard: reading(() => records, '$.users[*].address.zip'),
  filter: reading(() => records, '$.users[?@.age > 40 && @.active == true].id'),
  'object wildcards, OpenAPI': reading(() => api, '$.paths[*][*].operationId'),
  '`..name`, OpenAPI': reading(() => api, '$..description'),
  '`nodes`': ({ nodes }) => nodes(records, '$.users[*].name').length,
  '`iterate`': ({ iterate }) => [...iterate(records, '$..city')].length,
  '`visit`, OpenAPI': ({ visit }) => {
    let count = 0;
    const paths = ['$..description', '$..enum', '$..items.type', '$..properties[*].type', '$.paths[*][*].tags[*]'];
    visit(
      api,
      paths.map((path) => [path, () => count++]),
    );
    return count;
  },
  'a new query string': ({ getAll }) => getAll(shop, `$.store.book[?@.price < 10 && @.title != ${serial++}].title`),
  'a new parameter': ({ getAll, JsonPath }) =>
    getAll(shop, JsonPath.parse('$.store.book[?@.price < 10 && @.title != $n].title', { params: { n: serial++ } })),
  '`set`, one member': ({ set }) => set(shop, '$.store.book[2].price', 1),
  '`set`, a new member': ({ set }) => set(shop, '$.store.book[2].stock', 1),
  '`set`, each record': ({ set }) => set(records, '$.users[*].name', 'x'),
  '`update`, one member': ({ update }) => update(shop, '$.store.book[2].price', (price) => price + 1),
  '`update` through a filter': ({ update }) => update(records, '$.users[?@.age > 50].age', (age) => age + 1),
  '`update` with `..`': ({ update }) => update(records, '$..zip', (zip) => zip + 1),
  '`remove` through a filter': ({ remove }) => remove(records, '$.users[?@.age > 50]'),
};

if (only) {
  const folders = [`${import.meta.dirname}/../dist`, otherFolder];
  const builds = await Promise.all(folders.map((folder) => import(pathToFileURL(resolve(folder, 'index.js')))));
  const actions = builds.map((library) => () => TASKS[only](library));
  assert.deepEqual(actions[0](), actions[1]());
  console.log(JSON.stringify(await timesOf(actions)));
} else {
  const rows = Object.keys(TASKS)
    .filter((task) => new RegExp(pattern).test(task))
    .map((task) => [
      task,
      ...JSON.parse(execFileSync(process.execPath, ['--expose-gc', import.meta.filename, otherFolder, '', task])),
    ]);
  printTable(
    'Each task in a process of its own.',
    ['task', 'this build', 'the other', 'ratio'],
    [
      ...rows.map(([task, ours, theirs]) => [task, duration(ours), duration(theirs), rounded(ours / theirs)]),
      ['geometric mean', '', '', rounded(geometricMean(rows.map(([, ours, theirs]) => ours / theirs)))],
    ],
  );
}
