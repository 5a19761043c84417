// Filters that a search form builds from a list. Each should cost in proportion to the list, or less.
import assert from 'node:assert/strict';
import { jit } from '../dist/addons/jit/index.js';
import { toPostgres } from '../dist/addons/print/index.js';
import { allOf, anyOf, createEnvironment, getAll, JsonPath } from '../dist/index.js';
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

/** Gives a filter, and the hand-written one that it is set against. */
function besideLoop(rows, callback, against, holds, env) {
  const path = new JsonPath({ env }).filter(callback);
  const [ours, byHand] = [() => getAll(rows, path), () => rows.filter(holds)];
  assert.deepEqual(ours(), byHand());
  return [ours, against, byHand];
}

const containing = (sought, env) =>
  besideLoop(
    texts,
    (text) => text.contains(sought),
    '`includes`',
    (text) => text.includes(sought),
    env,
  );

const containingInAnyCase = (sought) =>
  besideLoop(
    texts,
    (text) => text.contains(sought, { ignoreCase: true }),
    '`toLowerCase` first',
    (text) => text.toLowerCase().includes(sought),
  );

let serial = 0;
/** Each call has new words, so that nothing is compiled already. */
function blockList(ignoreCase, start = '') {
  const rows = texts.slice(0, 100);
  const words = () => range(5000, () => start + word(100_000 + serial++));
  const ours = () =>
    getAll(
      rows,
      new JsonPath().filter((text) => anyOf(...words().map((one) => text.contains(one, { ignoreCase })))),
    );
  const byHand = (list = words()) =>
    rows.filter((text) => list.some((one) => (ignoreCase ? text.toLowerCase() : text).includes(one)));
  return [ours, 'a loop', byHand];
}

const tagged = range(100_000, (id) => ({ id, tags: range(id % 3, String) }));
const thousand = new Set(range(1000, (number) => number * 2));
const withJit = createEnvironment({ compiler: jit });

function overlapping(count) {
  const [even, odd] = [0, 1].map((rest) => new JsonPath().indices(...range(count, (index) => index * 2 + rest)));
  return () => even.mayOverlap(odd);
}

function untilLimit(action) {
  return () => assert.throws(action, { name: 'JsonPathLimitError' });
}

const doubling = (count) =>
  untilLimit(() => new JsonPath().filter((row) => range(count, String).reduce((all) => all.or(all), row.eq(1))));

function printingConstants(count) {
  const tests = range(count, (number) => `match("a", "a{${9000 + number}}")`);
  // An environment keeps its patterns, so each call gets a new one.
  const options = () => ({ env: createEnvironment({ limits: { maxSteps: 100_000 } }) });
  return untilLimit(() => toPostgres(JsonPath.parse(`$.a[?${tests.join(' || ')}]`, options())));
}

function reading(count) {
  const saved = String(new JsonPath().filter((row) => row.key('id').oneOf(range(count, word))));
  return () => JsonPath.parse(saved, { env: createEnvironment() });
}

const joining = (method, count) => () =>
  new JsonPath().filter((row) => range(count, (id) => row.key('id').eq(id)).reduce((one, other) => one[method](other)));

const PAIRS = [
  ['`contains`, on 2,000 strings', ...containing(word(500))],
  ['the same with the jit', ...containing(word(500), withJit)],
  ['the same with `ignoreCase`', ...containingInAnyCase(word(500))],
  ['`contains` of 60 characters', ...containing(`https://example.com/${word(1).padEnd(40, 'x')}`)],
  ['`anyOf` of 640 `contains`', containingAny(640), '64 of them', containingAny(64)],
  ['5,000 new words, on 100 rows', ...blockList(false)],
  ['the same with `ignoreCase`', ...blockList(true)],
  ['`oneOf` with 500 ids, on 20,000 rows', ...amongIds(500)],
  ['the same as a saved string', ...amongIds(500, { spell: String })],
  ['the same with the jit', ...amongIds(500, { env: withJit })],
  ['`oneOf` with 5,000 ids', ...amongIds(5000)],
  ['the same with 5,000 timestamps', ...amongIds(5000, { idOf: (number) => 1.7e12 + number })],
  ['the same with 5,000 strings', ...amongIds(5000, { idOf: word })],
  ['`oneOf` with 24 ids and the jit', amongIds(24, { env: withJit })[0], 'the default engine', amongIds(24)[0]],
  [
    '`length().oneOf` with 1,000, on 100,000 rows',
    ...besideLoop(
      tagged,
      (row) =>
        row
          .key('tags')
          .length()
          .oneOf([...thousand]),
      'a `Set`',
      (row) => thousand.has(row.tags.length),
    ),
  ],
  [
    '`allOf` of 1,000 `ne`, on those rows',
    ...besideLoop(
      tagged,
      (row) => allOf(...[...thousand].map((id) => row.key('id').ne(id))),
      'a `Set`',
      (row) => !thousand.has(row.id),
    ),
  ],
  ['reading a saved `oneOf` of 9,000 ids', reading(9000), '900 ids', reading(900)],
  ['`mayOverlap` of two lists of 15,000 indices', overlapping(15_000), '100 indices', overlapping(100)],
  ['refusing `c.or(c)`, 50 times over', doubling(50), '25 times', doubling(25)],
  ['refusing `toPostgres` of 200 large patterns', printingConstants(200), '20 of them', printingConstants(20)],
  ['joining 10,000 conditions with `or`', joining('or', 10_000), '1,000 of them', joining('or', 1000)],
  ['the same with `and`', joining('and', 10_000), '1,000 of them', joining('and', 1000)],
];

const table = [];
for (const [filter, action, against, other] of PAIRS) {
  const [time, otherTime] = await timesOf([action, other]);
  table.push([filter, duration(time), against, rounded(time / otherTime)]);
}
printTable('Filters from lists.', ['filter', 'time', 'against', 'ratio'], table);
