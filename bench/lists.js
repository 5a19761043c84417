// Filters that a search form builds from a list. Each should cost in proportion to the list, or less.
import assert from 'node:assert/strict';
import { jit } from '../dist/addons/jit/index.js';
import { anyOf, createEnvironment, getAll, JsonPath } from '../dist/index.js';
import { duration, printTable, rounded, timesOf } from './measure.js';

const range = (length, make) => Array.from({ length }, (_, position) => make(position));
const word = (number) => ((number + 1) * 2_654_435_761).toString(36);

const texts = range(2000, (number) => range(5, (position) => word(number * 5 + position)).join(' '));
function containingAny(count) {
  const words = range(count, (number) => word(number * 97));
  const path = new JsonPath().filter((text) => anyOf(...words.map((one) => text.contains(one))));
  assert.deepEqual(
    getAll(texts, path),
    texts.filter((text) => words.some((one) => text.includes(one))),
  );
  return () => getAll(texts, path);
}

/** Gives a filter by `oneOf`, the name of what it is compared with, and that. */
function amongIds(count, { idOf = (number) => number, spell = (path) => path, env } = {}) {
  const rows = range(20_000, (number) => ({ id: idOf((number * 7919) % 20_000) }));
  const ids = new Set(range(count, (number) => idOf(number * Math.floor(20_000 / count))));
  const path = spell(new JsonPath().filter((row) => row.key('id').oneOf([...ids])));
  const [byOneOf, bySet] = [() => getAll(rows, path, { env }), () => rows.filter((row) => ids.has(row.id))];
  assert.deepEqual(byOneOf(), bySet());
  return [byOneOf, 'a `Set`', bySet];
}

const joining = (method, count) => () =>
  new JsonPath().filter((row) => range(count, (id) => row.key('id').eq(id)).reduce((one, other) => one[method](other)));

const PAIRS = [
  ['`anyOf` of 65 `contains`, on 2,000 strings', containingAny(65), '64 of them', containingAny(64)],
  ['the same with 640', containingAny(640), '64 of them', containingAny(64)],
  ['`oneOf` with 500 ids, on 20,000 rows', ...amongIds(500)],
  ['the same as a saved string', ...amongIds(500, { spell: String })],
  ['the same with the jit', ...amongIds(500, { env: createEnvironment({ compiler: jit }) })],
  ['`oneOf` with 5,000 ids', ...amongIds(5000)],
  ['the same with 5,000 timestamps', ...amongIds(5000, { idOf: (number) => 1.7e12 + number })],
  ['the same with 5,000 strings', ...amongIds(5000, { idOf: word })],
  ['joining 10,000 conditions with `or`', joining('or', 10_000), '1,000 of them', joining('or', 1000)],
  ['the same with `and`', joining('and', 10_000), '1,000 of them', joining('and', 1000)],
];

const table = [];
for (const [filter, action, against, other] of PAIRS) {
  const [time, otherTime] = await timesOf([action, other]);
  table.push([filter, duration(time), against, rounded(time / otherTime)]);
}
printTable('Filters from lists.', ['filter', 'time', 'against', 'ratio'], table);
