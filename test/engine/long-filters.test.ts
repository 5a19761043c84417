// Filters that are built from lists cost no more than the list.
import fc from 'fast-check';
import { allOf, anyOf, getAll, JsonPath } from 'typed-jsonpath';
import { describe, expect, test } from 'vitest';
import { BACK_ENDS } from '../support/back-ends.js';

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
  test('a run of equalities selects what its comparisons do one by one', () => {
    const options = optionsWith();
    const comparison = fc
      .tuple(
        fc.constantFrom('@.a', '@.a', "@['a']", '@.b', '$[4].a'),
        fc.constantFrom('==', '==', '==', '<'),
        fc.constantFrom(...LITERALS),
        fc.boolean(),
      )
      .map(([query, operator, literal, isMirrored]) =>
        (isMirrored ? [literal, operator, query] : [query, operator, literal]).join(' '),
      );
    fc.assert(
      fc.property(fc.array(comparison, { minLength: 2, maxLength: 50, size: 'medium' }), fc.nat(3), (all, count) => {
        const comparisons = count ? all.slice(0, count + 1) : all;
        const matches = new Set(comparisons.flatMap((one) => getAll(ROWS, `$[?${one}]`)));
        expect(getAll(ROWS, `$[?${comparisons.join(' || ')}]`, options)).toEqual(
          ROWS.filter((row) => matches.has(row)),
        );
      }),
    );
  });

  test('oneOf is charged for its rows, as a chain and as a string', () => {
    const options = optionsWith({ limits: { maxSteps: 4 * 20_000, maxQueryLength: Infinity } });
    const rows = range(20_000).map((id) => ({ id }));
    const path = new JsonPath().filter((row) => row.key('id').oneOf(range(5000).map((id) => id * 5)));
    for (const query of [path, String(path)]) expect(getAll(rows, query, options)).toHaveLength(4000);
  });

  test('each of many patterns is compiled once', () => {
    const words = range(500).map((number) => `word${number}!`);
    const texts = range(400).map((number) => `a word${number * 2}!`);
    const path = new JsonPath().filter((text) => anyOf(...words.map((word) => text.contains(word))));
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
