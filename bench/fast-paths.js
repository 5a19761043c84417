// What each short cut in the source gains over the general way. One that no longer gains should go.
import assert from 'node:assert/strict';
import { buildSync } from 'esbuild';
import { recordsOf, shop } from './data.js';
import { duration, printTable, rounded, timesOf } from './measure.js';

const INTERNALS = `
  export { getAll, set, update } from './index.ts';
  export { Run } from './engine/budget/run.ts';
  export { DEFAULT_ENGINE } from './engine/evaluation/engine.ts';
  export { mapMatches } from './engine/evaluation/locator.ts';
  export { walkPlan } from './engine/evaluation/plan.ts';`;
const stdin = { contents: INTERNALS, resolveDir: `${import.meta.dirname}/../src` };
const [{ text }] = buildSync({ stdin, bundle: true, format: 'esm', write: false }).outputFiles;
const { getAll, set, update, Run, DEFAULT_ENGINE, mapMatches, walkPlan } = await import(
  `data:text/javascript,${encodeURIComponent(text)}`
);

const records = recordsOf(10_000);
const QUERY = '$.users[*].address.zip';
const LIST = ['$.store.bicycle.color', '$.store.book[*].price', '$.store.owner'];
const plan = DEFAULT_ENGINE.planOf(QUERY);

function byWalker() {
  const values = [];
  const next = walkPlan(plan, new Run(records, DEFAULT_ENGINE));
  for (let match = next(); match; match = next()) values.push(match.value);
  return values;
}

const byRecursion = () => mapMatches(plan.segments(), new Run(records, DEFAULT_ENGINE), ({ value }) => value);

// A selector that is written twice, or a literal on the left, means the same and takes the general way.
const PAIRS = {
  'the collector, against the walker': [() => getAll(records, QUERY), byWalker],
  '`locateDirectly`, against the walker': [byRecursion, byWalker],
  'comparing with a literal': [
    () => getAll(records, '$.users[?@.age > 40 && @.active == true]'),
    () => getAll(records, '$.users[?40 < @.age && true == @.active]'),
  ],
  '`replaceOne`': [() => set(shop, '$.store.book[2].price', 1), () => set(shop, '$.store.book[2]["price","price"]', 1)],
  '`DirectEdit` for a list': [LIST, [...LIST, LIST[0]]].map((paths) => () => update(shop, paths, () => 0)),
  '`DirectEdit`': [() => set(records, '$.users[*].name', 'x'), () => set(records, '$.users[*]["name","none"]', 'x')],
};

const rows = [];
for (const [name, actions] of Object.entries(PAIRS)) {
  assert.deepEqual(actions[0](), actions[1]());
  const [fast, general] = await timesOf(actions);
  rows.push([name, duration(fast), duration(general), rounded(general / fast)]);
}
printTable('Short cuts.', ['short cut', 'time', 'the general way', 'gain'], rows);
