// Editing, locations, new queries and many paths, against what a user would pick for each instead.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import rulesets from '@stoplight/spectral-rulesets';
import { Immer } from 'immer';
import { compile } from 'json-p3';
import { query as rfc9535 } from 'jsonpath-rfc9535';
import lodash from 'lodash';
import { create } from 'mutative';
import Nimma from 'nimma';
import { jitForJson } from '../dist/addons/jit/index.js';
import { legacy } from '../dist/addons/legacy/index.js';
import { createEnvironment, getAll, getFirst, JsonPath, nodes, set, update, visit } from '../dist/index.js';
import { readOpenApi, recordsOf, shop } from './data.js';
import { duration, geometricMean, printTable, rounded, timesOf } from './measure.js';

const records = recordsOf(10_000);
const api = readOpenApi();
const { produce } = new Immer({ autoFreeze: false });
let serial = 0;

const drafting = (data, ours, recipe) => ({
  ours,
  immer: () => produce(data, recipe),
  mutative: () => create(data, recipe),
});

function inPlace(query, path) {
  const [one, other] = [structuredClone(shop), structuredClone(shop)];
  let [ourValue, theirValue] = [0, 0];
  return {
    ours: () => set(one, query, ++ourValue & 7, { mutate: true }),
    lodash: () => lodash.set(other, path, ++theirValue & 7),
  };
}

const withJit = { env: createEnvironment({ compiler: jitForJson }) };

function located(query, options) {
  const compiled = compile(query);
  return {
    ours: () => nodes(records, query, options).map(({ path }) => path),
    'json-p3': () => compiled.query(records).nodes.map((node) => node.getPath({ form: 'canonical' })),
  };
}

const FILTERS = [
  '$.store.book[?@.price < 10 && @.title != $n].title',
  "$.store.book[?@.category == 'fiction' || @.price == $n]['title','price']",
];

function unseen(template, ours) {
  const [before, after] = template.split('$n');
  const text = () => before + (1000 + serial++) + after;
  return { ours: ours ?? (() => getAll(shop, text())), 'json-p3': () => compile(text()).query(shop).values() };
}

const bound = (text) => unseen(text, () => getAll(shop, JsonPath.parse(text, { params: { n: 1000 + serial++ } })));

/** Each gives the number of matches for each path. */
function many(paths, options) {
  const compiled = new Nimma(paths);
  const counting = (run) => {
    const counts = paths.map(() => 0);
    run(paths.map((path, position) => [path, () => counts[position]++]));
    return counts;
  };
  return {
    ours: () => counting((pairs) => visit(api, pairs, options)),
    nimma: () => counting((pairs) => compiled.query(api, Object.fromEntries(pairs))),
  };
}

const under = (prefix, names) => names.split(' ').map((name) => prefix + name);
const LINTS = [
  [
    ...under('$..', 'description enum format nullable example oneOf required pattern default deprecated'),
    ...under('$.paths[*][*].', 'summary operationId tags[*] parameters[*] responses[*] requestBody'),
    ...under('$.', 'info.title servers[*].url tags[*].name components.schemas[*]'),
  ],
  [
    ...under(
      '$..',
      'properties[*].type items.type schema.type content[*].schema headers[*] allOf[*] anyOf[*] maxLength minimum title',
    ),
    ...under('$.components.', 'parameters[*].name responses[*].description examples[*].value headers[*].schema'),
    ...under(
      '$.paths[*].',
      "get.summary post.requestBody put.responses[*] delete.tags patch.description get.parameters[?(@.in=='query')]",
    ),
  ],
];

/** The `given` paths of Spectral's rules for OpenAPI 3, with their aliases filled in. */
function spectralPaths({ rules, aliases } = rulesets.oas) {
  const expand = (given) => {
    const [, name, rest] = /^#(\w+)(.*)/.exec(given) ?? [];
    if (!name) return [given];
    const alias = aliases[name];
    return (alias.targets?.at(-1).given ?? alias).flatMap(expand).map((start) => start + rest);
  };
  return [...new Set(Object.values(rules).flatMap(({ given }) => [given].flat().flatMap(expand)))];
}

const everywhere = (query) => ({ ours: () => getAll(api, query), 'jsonpath-rfc9535': () => rfc9535(api, query) });
const first = (query) => ({ ours: () => getFirst(shop, query), getAll: () => getAll(shop, query)[0] });

const setEach = (options) => [
  drafting(
    records,
    () => set(records, '$.users[*].name', 'x', options),
    (draft) => {
      for (const user of draft.users) user.name = 'x';
    },
  ),
  drafting(
    records,
    () => set(records, '$.users[*].address.zip', 0, options),
    (draft) => {
      for (const user of draft.users) user.address.zip = 0;
    },
  ),
];

const updateSome = (options) => [
  drafting(
    records,
    () => update(records, '$.users[?@.age > 50].age', (age) => age + 1, options),
    (draft) => {
      for (const user of draft.users) if (user.age > 50) user.age += 1;
    },
  ),
  drafting(
    records,
    () => update(records, '$.users[?@.active == true].name', (name) => `${name}!`, options),
    (draft) => {
      for (const user of draft.users) if (user.active) user.name += '!';
    },
  ),
];

const locateEach = (options) => ['$.users[*].name', '$.users[*].address.city'].map((query) => located(query, options));

const ROWS = {
  '`set`, one member four levels down': [
    drafting(
      shop,
      () => set(shop, '$.store.book[2].price', 1),
      (draft) => {
        draft.store.book[2].price = 1;
      },
    ),
    drafting(
      shop,
      () => set(shop, '$.store.book[0].title', 'x'),
      (draft) => {
        draft.store.book[0].title = 'x';
      },
    ),
  ],
  'the same with `mutate`': [
    inPlace('$.store.book[2].price', 'store.book[2].price'),
    inPlace('$.store.book[0].title', 'store.book[0].title'),
  ],
  '`set` in 10,000 records': setEach(),
  'that `set` with `jitForJson`': setEach(withJit),
  '`update` through a filter, 10,000 records': updateSome(),
  'that `update` with `jitForJson`': updateSome(withJit),
  '`nodes` with paths, 10,000 matches': locateEach(),
  'those `nodes` with `jitForJson`': locateEach(withJit),
  '`getFirst` on a small document': ['$.store.book[?@.price < 10].title', '$..price'].map(first),
  "`visit`, 20 paths, on GitHub's OpenAPI description": LINTS.map((paths) => many(paths)),
  "`visit`, Spectral's paths in the legacy dialect, on that file": [
    many(spectralPaths(), { env: createEnvironment({ dialect: legacy }) }),
  ],
  '`$.paths[*][*].summary` on that file': ['$.paths[*][*].summary', '$.paths[*][*].operationId'].map(everywhere),
  'a new parameter value on every call': FILTERS.map(bound),
  'a new query string on every call': FILTERS.map((text) => unseen(text)),
};

/** The cells of one row. */
async function measured(work) {
  const results = [];
  for (const actions of ROWS[work]) {
    const [ours, ...peers] = Object.values(actions);
    const expected = ours();
    for (const peer of peers) assert.deepEqual(peer(), expected, work);
    const [time, ...others] = await timesOf([ours, ...peers]);
    results.push({ time, lead: Math.min(...others) / time });
  }
  const leads = results.map(({ lead }) => lead);
  const peers = Object.keys(ROWS[work][0]).slice(1).join(', ');
  return [
    work,
    duration(geometricMean(results.map(({ time }) => time))),
    peers,
    rounded(geometricMean(leads)),
    leads.map(rounded).join(', '),
  ];
}

// V8 learns from one row where to allocate in the next, for us and for the peers, so each row gets a process.
const inOwnProcess = (work) => JSON.parse(execFileSync(process.execPath, ['--expose-gc', import.meta.filename, work]));

const [, , only] = process.argv;
if (only) console.log(JSON.stringify(await measured(only)));
else
  printTable(
    'The lead is the time of the faster peer over ours.',
    ['work', 'time', 'peer', 'lead', 'by query'],
    Object.keys(ROWS).map(inOwnProcess),
  );
