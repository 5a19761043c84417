// Filters that are built from lists cost no more than the list.
import fc from 'fast-check';
import { allOf, anyOf, getAll, JsonPath } from 'typed-jsonpath';
import { toPostgres } from 'typed-jsonpath/print';
import { describe, expect, test } from 'vitest';
import { BACK_ENDS } from '../support/back-ends.js';
import { errorOf, limited } from '../support/helpers.js';

const range = (length) => Array.from({ length }, (_, position) => position);

const LITERALS = [
  '0',
  '-0',
  '1',
  '1.0',
  '1.5',
  '1e21',
  '1e400',
  '9007199254740992',
  '9007199254740993',
  '"1"',
  '""',
  '"NaN"',
  'null',
  'true',
  'false',
];
const VALUES = [
  0,
  -0,
  1,
  1.5,
  1e21,
  Infinity,
  Number.NaN,
  2 ** 53,
  0n,
  1n,
  10n ** 21n,
  2n ** 53n,
  2n ** 53n + 1n,
  '1',
  '',
  '1.5',
  null,
  true,
  false,
  undefined,
  [],
  {},
  [1],
];
const ROWS = VALUES.flatMap((a) => [{ a }, { a: 7, b: a }]);

describe.each(BACK_ENDS)('%s back end', (_, optionsWith) => {
  test.each([
    ['==', '||', 'some'],
    ['!=', '&&', 'every'],
  ])('a run of %s in %s selects what its comparisons do one by one', (sign, junction, method) => {
    const options = optionsWith();
    const comparison = fc
      .tuple(
        fc.constantFrom(
          '@.a',
          '@.a',
          "@['a']",
          '@.b',
          '$[4].a',
          'length(@.a)',
          'length(@.b)',
          'value(@.*)',
          'value(@..a)',
        ),
        fc.constantFrom(sign, sign, sign, sign, '==', '!=', '<'),
        fc.constantFrom(...LITERALS),
        fc.boolean(),
      )
      .map(([query, operator, literal, isMirrored]) =>
        (isMirrored ? [literal, operator, query] : [query, operator, literal]).join(' '),
      );
    fc.assert(
      fc.property(fc.array(comparison, { minLength: 2, maxLength: 50, size: 'medium' }), fc.nat(3), (all, count) => {
        const comparisons = count ? all.slice(0, count + 1) : all;
        const matches = comparisons.map((one) => getAll(ROWS, `$[?${one}]`));
        expect(getAll(ROWS, `$[?${comparisons.join(junction)}]`, options)).toEqual(
          ROWS.filter((row) => matches[method]((found) => found.includes(row))),
        );
      }),
    );
  });

  test('oneOf is charged for its rows, as a chain and as a string', () => {
    const options = optionsWith({ limits: { maxSteps: 4 * 20_000 } });
    const rows = range(20_000).map((id) => ({ id }));
    const path = new JsonPath().filter((row) => row.key('id').oneOf(range(5000).map((id) => id * 5)));
    for (const query of [path, String(path)]) expect(getAll(rows, query, options)).toHaveLength(4000);
  });

  test.each([
    ['oneOf on a function', (row) => row.key('tags').length().oneOf(range(1000)), 2000],
    ['allOf of ne', (row) => allOf(...range(1000).map((id) => row.key('id').ne(id))), 1000],
  ])('%s is charged for its rows, as a chain and as a string', (_, callback, count) => {
    const rows = range(2000).map((id) => ({ id, tags: [] }));
    const path = new JsonPath().filter(callback);
    for (const query of [path, String(path)])
      expect(getAll(rows, query, optionsWith({ limits: { maxSteps: 6 * 2000 } }))).toHaveLength(count);
  });

  test.each([
    ['word', false],
    ['WORD', true],
    ['https://example.com/a/long/path/to/the/page/', false],
    ['HTTPS://example.com/a/long/path/to/the/page/', true],
  ])('a block list of 5,000 texts such as %s is not compiled again for each row', (start, ignoreCase) => {
    const texts = range(10).map((number) => `a ${start.toLowerCase()}${number * 1000}!`);
    const path = new JsonPath().filter((text) =>
      anyOf(...range(5000).map((number) => text.contains(`${start}${number}!`, { ignoreCase }))),
    );
    expect(getAll(texts, path, optionsWith({ limits: { maxSteps: 30 * 5000 * 10 } }))).toHaveLength(5);
  });

  test('each of many patterns is compiled once', () => {
    const words = range(500).map((number) => `word${number}!`);
    const texts = range(400).map((number) => `a word${number * 2}!`);
    const path = new JsonPath().filter((text) => anyOf(...words.map((word) => text.search(`${word}+`))));
    expect(getAll(texts, path, optionsWith({ limits: { maxSteps: 20 * 500 * 400 } }))).toHaveLength(250);
  });

  test('the operands around a run keep their order', () => {
    const seen = [];
    const note = { parameters: ['value'], result: 'logical', evaluate: (value) => !seen.push(value) };
    getAll([1, 3, 5], '$[?@ == 1 || @ == 2 || note(@) || @ == 3 || @ == 4]', optionsWith({ functions: { note } }));
    expect(seen).toEqual([3, 5]);
  });
});

test('conditions that are joined one at a time give one flat list', () => {
  const built = (join) => new JsonPath().filter((item) => join(range(30_000).map((id) => item.eq(id))));
  for (const [method, joinAll] of [
    ['or', anyOf],
    ['and', allOf],
  ]) {
    const expected = String(built((conditions) => joinAll(...conditions)));
    expect(String(built((conditions) => conditions.reduce((all, one) => all[method](one))))).toBe(expected);
    expect(String(built((conditions) => conditions.reduceRight((all, one) => joinAll(one, allOf(all)))))).toBe(
      expected,
    );
  }
});

test.each([
  ['or', (part) => part.or(part)],
  ['or and and', (part) => part.or(part).and(part)],
  ['not', (part) => part.not().and(part)],
  [
    'a nested filter',
    (part, root) =>
      root
        .filter(() => part)
        .count()
        .eq(root.filter(() => part).count()),
  ],
])('a condition that is doubled again and again by %s is refused', (_, double) => {
  const build = () =>
    new JsonPath().filter((_item, root) => range(25).reduce((part) => double(part, root), root.key('a').eq(1)));
  expect(errorOf(build).limit).toBe('maxQueryLength');
});

test('a oneOf of 100,000 ids runs, and one of 9,000 is read back', () => {
  const among = (count) =>
    new JsonPath().filter((row) => row.key('id').oneOf(range(count).map((id) => `${id}`.padStart(36, 'x'))));
  const rows = [{ id: '8999'.padStart(36, 'x') }, { id: 'x' }];
  for (const path of [among(100_000), String(among(9000))]) expect(getAll(rows, path)).toEqual([rows[0]]);
});

test('two long lists of indices are taken to overlap', () => {
  const [even, odd] = [0, 1].map((rest) => new JsonPath().indices(...range(15_000).map((index) => index * 2 + rest)));
  expect(even.mayOverlap(odd)).toBe(true);
});

test('the tests of constants in a printed path share one budget', () => {
  const query = (count) =>
    `$.a[?${range(count)
      .map((number) => `match("a", "a{${900 + number}}")`)
      .join(' || ')}]`;
  const printed = (count) => toPostgres(JsonPath.parse(query(count), limited({ maxSteps: 10_000 })));
  expect(printed(2)).toContain('1 == 0');
  expect(errorOf(() => printed(50)).limit).toBe('maxSteps');
});

test('a query has room for 65,536 selectors and operands, unless maxQueryLength is raised', () => {
  const query = (count) => `$[${'0,'.repeat(count - 1)}0]`;
  expect(getAll([], query(65_536))).toEqual([]);
  expect(errorOf(() => getAll([], query(65_537))).limit).toBe('maxQueryLength');
  expect(getAll([], query(65_537), limited({ maxQueryLength: 2_000_000 }))).toEqual([]);
});
