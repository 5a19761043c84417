import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import { reactive } from '@vue/reactivity';
import { dequal } from 'dequal';
import fc from 'fast-check';
import lodash from 'lodash';
import { allOf, anyOf, createEnvironment, exists, get, getAll, JsonPath, remove, where } from 'typed-jsonpath';
import { proxy, snapshot } from 'valtio/vanilla';
import { describe, expect, test } from 'vitest';
import { errorOf, limited } from '../support/helpers.js';

const range = (length) => Array.from({ length }, (_, position) => position);
const mine = where((order) => order.key('tenant').eq('t1'));
const elsewhere = where((order) => order.key('lines').some((line) => line.key('site').ne(order.key('site'))));
const ORDERS = [
  { tenant: 't1', site: 'a', lines: [{ site: 'a' }] },
  { tenant: 't1', site: 'a', lines: [{ site: 'a' }, { site: 'b' }] },
  { tenant: 't2', site: 'a', lines: [{ site: 'b' }] },
];
const lower = { parameters: ['value'], result: 'value', evaluate: (text) => text?.toLowerCase?.() };
const env = createEnvironment({ functions: { lower } });
const shouting = where('lower($.tenant) == "t1"', { env });

test('test needs no this, and a nested condition reads the document', () => {
  expect(ORDERS.filter(mine.and(elsewhere).test)).toEqual([ORDERS[1]]);
});

test('no predicate holds for undefined', () => {
  for (const rule of [mine, mine.not(), mine.or(true), mine.not().and(false)]) expect(rule.test(undefined)).toBe(false);
});

test.each([
  [mine, '$.tenant == "t1"'],
  [elsewhere, '$.lines[:] && $.lines[?(@.site != $.site)]'],
  [mine.or(mine.not()).and(mine), '($.tenant == "t1" || !($.tenant == "t1")) && $.tenant == "t1"'],
  [mine.and(false), '$.tenant == "t1" && !$'],
  [mine.or(true), '$.tenant == "t1" || $'],
  [mine.and(true).or(false), '$.tenant == "t1"'],
  [where(() => anyOf()), '!$'],
  [where((order) => order.key('a b').isEmpty().and(allOf())), 'length($["a b"]) == 0 && $'],
  [
    where((order) => order.key('a').every((item) => item.gt(1))),
    '($.a[:] || length($.a) == 0 && $.a != "") && !$.a[?(!(@ > 1))]',
  ],
  [where((order) => order.key('due').lt(new Date(0))), '$.due < "1970-01-01T00:00:00.000Z"'],
  [where("(@['a'][?@ == $.b]) && length(@) > $n", { params: { n: 1 } }), '$.a[?(@ == $.b)] && length($) > 1'],
])('the stored form of a predicate is fixed (case %#)', (rule, text) => {
  expect([String(rule), JSON.stringify(rule)]).toEqual([text, JSON.stringify(text)]);
  deepStrictEqual(where(text), rule);
});

describe('random predicates', () => {
  const scalars = fc.constantFrom(0, 1, '', 'a', null, true);
  const values = fc.oneof(scalars, fc.array(scalars, { maxLength: 3 }), fc.constant({ x: 1 }));
  const rows = fc.array(fc.record({ a: values, b: values }, { requiredKeys: [] }), { minLength: 10 });
  const names = fc.constantFrom('a', 'b');
  const isList = Array.isArray;
  /** Each is a predicate, and a function that is written from the manual alone. */
  const { rule: rules } = fc.letrec((tie) => ({
    leaf: fc.tuple(names, scalars, fc.nat(4)).map(([name, value, kind]) => {
      const [build, holds] = [
        [(member) => member.eq(value), (found) => found === value],
        [(member) => member.ne(value), (found) => found !== value],
        [(member) => member.some((item) => item.eq(value)), (found) => isList(found) && found.includes(value)],
        [(member) => member.every((item) => item.ne(value)), (found) => isList(found) && !found.includes(value)],
        [(member) => member.isEmpty(), (found) => found?.length === 0],
      ][kind];
      return [where((row) => build(row.key(name))), (row) => holds(row[name])];
    }),
    other: fc.oneof(
      fc.boolean().map((flag) => [flag, () => flag]),
      tie('rule'),
    ),
    rule: fc.oneof(
      { maxDepth: 4 },
      tie('leaf'),
      tie('rule').map(([rule, holds]) => [rule.not(), (row) => !holds(row)]),
      fc
        .tuple(tie('rule'), tie('other'))
        .map(([[one, first], [other, second]]) => [one.and(other), (row) => first(row) && second(row)]),
      fc
        .tuple(tie('rule'), tie('other'))
        .map(([[one, first], [other, second]]) => [one.or(other), (row) => first(row) || second(row)]),
    ),
  }));

  test('choose the rows that plain JavaScript does, also once saved and as a filter', () => {
    fc.assert(
      fc.property(rules, rows, ([rule, holds], given) => {
        const expected = given.filter(holds);
        const saved = where(String(rule));
        expect(String(saved)).toBe(String(rule));
        for (const found of [
          given.filter(rule.test),
          given.filter(saved.test),
          getAll(given, new JsonPath().filter(rule)),
        ])
          expect(found).toEqual(expected);
      }),
    );
  });
});

test('every holds for an empty object, which the standard cannot tell from an empty array', () => {
  const rule = where((row) => row.every((item) => item.gt(0)));
  expect([[], {}, { a: 1 }, '', null].map(rule.test)).toEqual([true, true, false, false, false]);
});

test.each(['$.a) || ($.b', '$.a]', '$.a ||', ''])('the text %j is refused, and so cannot escape an and', (text) => {
  expect(errorOf(() => mine.and(where(text))).code).toBe('SYNTAX');
});

test('a text with || stays inside an and', () => {
  const rule = mine.and(where('$.missing || $'));
  for (const one of [rule, where(String(rule))]) expect(ORDERS.filter(one.test)).toHaveLength(2);
});

test('a Date meets dates and their text', () => {
  const due = new Date('2024-06-01');
  const rows = [new Date('2024-05-01'), '2024-05-01T00:00:00.000Z', due, due.toJSON(), null];
  expect(rows.map(where((row) => row.lt(due)).test)).toEqual([true, true, false, false, false]);
  expect(rows.map(where((row) => row.oneOf([due, null])).test)).toEqual([false, false, true, true, true]);
  expect(where((row) => row.includes(due)).test([new Date(due)])).toBe(true);
});

test.each([
  ['predicate.test', () => get(ORDERS, mine)],
  ['predicate.test', () => exists(ORDERS[0], mine)],
  ['predicate.test', () => remove(ORDERS, [mine])],
  ['reads the document', () => new JsonPath().filter(elsewhere)],
  ['a predicate or a boolean', () => mine.and(undefined)],
  ['a predicate or a boolean', () => mine.and('$.a')],
  ['one argument', () => mine.and(mine, false)],
  ['a callback or a string', () => where(new JsonPath())],
  ['Unknown option "params"', () => where((row) => row.exists(), { params: {} })],
  ['left it out', () => where((row) => row.key('a').exists() && row.key('b').exists())],
  ['I-Regexp', () => where('!match($.a, "\\\\d")')],
  ['I-Regexp', () => where('!match($.a, $p)', { params: { p: '(' } })],
  ['I-Regexp', () => where('!match($.a, $.p)').test({ a: '', p: '(' })],
  ['where(text)', () => new JsonPath().filter(String(mine.not()))],
  ['where(text)', () => where((row) => row.every(String(elsewhere)))],
  ['Await it', () => mine.not().test(Promise.resolve(ORDERS[0]))],
  ['use where()', () => mine.and(String(mine))],
  ['This is a predicate', () => where((row) => row.exists().and(mine))],
  ['no argument', () => mine.not(mine)],
  ['its toJSON()', () => where((row) => row.eq(new URL('https://example.com')))],
  ['years 0 to 9999', () => where((row) => row.lt(new Date(8.64e15)))],
  ['invalid Date', () => where((row) => row.lt(new Date('never')))],
  ['some()', () => where((row) => row.key('parts').all().key('kind').eq('lid'))],
  ['some()', () => where((row) => row.key('parts').all().key('kind').includes('lid'))],
  [
    'some()',
    () =>
      where((row) =>
        row
          .key('parts')
          .all()
          .every((part) => part.exists()),
      ),
  ],
  ['and()', () => where((row) => row.eq({ w: 1 }))],
  ['some()', () => where((row) => row.includes({ kind: 'lid' }))],
  [
    'its own document',
    () => new JsonPath().filter((_, root) => root.filter(where((row) => row.eq(root.key('a')))).exists()),
  ],
  ['its own document', () => where((outer) => outer.some(where((inner) => inner.eq(outer.key('a')))))],
  ['different environments', () => shouting.and(where('$', limited({})))],
  ['new JsonPath({ env })', () => new JsonPath().filter(shouting)],
])('a mistake is refused with %j (case %#)', (advice, action) => {
  expect(errorOf(action).message).toContain(advice);
});

test('the default environment gives way to one with functions', () => {
  const rows = [{ tenant: 'T1' }, { tenant: 't1' }];
  expect(rows.filter(mine.not().and(shouting).test)).toEqual([rows[0]]);
  expect(getAll(rows, new JsonPath({ env }).filter(shouting))).toEqual(rows);
});

test('predicates may be joined and used inside a callback', () => {
  const path = new JsonPath().filter((group) => group.some(mine.and(true).or(mine.not().not())));
  expect(getAll([ORDERS, [ORDERS[2]]], path)).toEqual([ORDERS]);
});

test('each call has its own budget', () => {
  const rule = where((row) => row.some((item) => item.lt(0)), limited({ maxSteps: 100 }));
  expect(Array(100).fill(range(10)).some(rule.test)).toBe(false);
  expect(errorOf(() => rule.test(range(100))).limit).toBe('maxSteps');
});

test('30,000 predicates join into one lookup, from either side', () => {
  const options = limited({ maxSteps: 10 });
  const all = range(30_000).map((id) => where((row) => row.key('id').eq(id), options));
  const joined = all.reduce((one, other) => one.or(other));
  deepStrictEqual(
    all.reduceRight((one, other) => other.or(one)),
    joined,
  );
  expect([{ id: 29_999 }, { id: -1 }].map(reactive(joined).test)).toEqual([true, false]);
});

test('a predicate that is too large or too deep is refused', () => {
  expect(errorOf(() => range(25).reduce((rule) => rule.or(rule), mine)).limit).toBe('maxQueryLength');
  expect(errorOf(() => range(20_000).reduce((rule) => rule.not(), mine).test).limit).toBe('maxQueryNesting');
});

test('deep equality tells predicates apart', () => {
  for (const isEqual of [dequal, lodash.isEqual]) {
    expect(isEqual(mine.and(elsewhere), where(`${mine} && ${elsewhere}`))).toBe(true);
    expect(isEqual(mine, elsewhere)).toBe(false);
  }
  notDeepStrictEqual(mine, where(String(mine), { env }));
});

test.each([
  ['Vue', reactive],
  ['valtio', (rule) => proxy({ rule }).rule],
  ['a snapshot of valtio', (rule) => snapshot(proxy({ rule })).rule],
  ['a clone made by its constructor', (rule) => Object.assign(new rule.constructor(), rule)],
  ['cloneDeep', (rule) => lodash.cloneDeep({ rule }).rule],
])('a predicate works after %s', (_, copy) => {
  const rule = copy(shouting.and(true).or(false).not().not());
  expect(ORDERS.filter(rule.and(copy(elsewhere)).test)).toEqual([ORDERS[1]]);
  expect(getAll(ORDERS, new JsonPath({ env }).filter(rule))).toHaveLength(2);
  expect(String(rule)).toBe('!(!(lower($.tenant) == "t1"))');
});
