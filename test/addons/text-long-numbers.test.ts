// The stand-ins that the callback of `update` gets where different numbers of a text are the same double.
import fc from 'fast-check';
import { JsonText } from 'typed-jsonpath/text';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { errorOf, limited } from '../support/helpers.js';

const [A, B, C] = ['1234567890123456701', '1234567890123456702', '1234567890123456703'];
const PAIR = `[{"id":${A},"n":1},{"id":${B},"n":2}]`;
const TENTH = '0.1000000000000000000001';
const updated = (text, change, path = '$', options = {}) => String(new JsonText(text).update(path, change, options));
const reversed = (list) => list.toReversed();

/** What the callback gets for each match. */
function shown(text, path = '$[*]') {
  const values = [];
  updated(text, (value) => values[values.push(value) - 1], path);
  return values;
}

const STARTS = [2n ** 53n - 3n, 10n ** 18n - 2n, BigInt(A), 2n ** 63n - 9n, 10n ** 21n, 10n ** 40n, 10n ** 400n];
const ids = fc
  .tuple(fc.constantFrom(...STARTS), fc.constantFrom(1n, -1n), fc.constantFrom(1n, 100n))
  .chain(([start, sign, step]) =>
    fc.array(
      fc.nat(12).map((offset) => sign * (start + step * BigInt(offset))),
      { minLength: 1, maxLength: 8 },
    ),
  );

test('any callback that moves ids about writes what it writes with bigint', () => {
  const byId = (one, other) => (one.id < other.id ? -1 : one.id > other.id ? 1 : 0);
  const operations = fc.constantFrom(
    reversed,
    (list) => list.sort(byId),
    (list) => list.slice(1),
    (list) => structuredClone(list),
    (list) => list.map(({ id, n }) => ({ id, n: n + 10 })),
    (list) => list.map((x, at) => ({ ...x, id: list.at(at - 1).id })),
    (list) => list.map((x) => ({ ...x, first: [list[0].id] })),
    (list) => [...new Map(list.map((x) => [x.id, x])).values()],
    (list) => list.filter((x) => x.id > list[0].id),
  );
  fc.assert(
    fc.property(ids, fc.array(operations, { maxLength: 4 }), (list, steps) => {
      const text = `[${list.map((id, n) => `{"id":${id},"n":${n}}`)}]`;
      const change = (start) => steps.reduce((value, step) => step(value), start);
      expect(updated(text, change)).toBe(String(new JsonText(text, { bigint: true }).update('$', change)));
    }),
    { numRuns: 3 * fc.readConfigureGlobal().numRuns },
  );
});

describe('a stand-in', () => {
  test('is in the order of the true values, near its own, and neither round nor another number of the text', () => {
    fc.assert(
      fc.property(ids, (list) => {
        const doubles = list.map(Number);
        const values = shown(`[${list}]`);
        for (const [at, value] of values.entries()) {
          expect(values.map((other) => other < value)).toEqual(list.map((id) => id < list[at]));
          expect(Number.isSafeInteger(value)).toBe(Number.isSafeInteger(doubles[at]));
          if (value === doubles[at]) continue;
          expect(doubles).not.toContain(value);
          expect(Number(value.toPrecision(15))).not.toBe(value);
          if (Number.isFinite(doubles[at])) expect(value / doubles[at]).toBeCloseTo(1, 13);
        }
      }),
    );
  });

  test('is not needed for a number that has its double to itself in the matches', () => {
    expect(shown(`[${A},${B},${C}]`, '$[1]')).toEqual([+B]);
    expect(shown(`[${A},${B},2222222222222222222]`)[2]).toBe(+'2222222222222222222');
  });

  test('is on the side of a round number that the true value is on', () => {
    const values = shown('[0.99999999999999999998,0.99999999999999999999,1.000000000000000001,1.000000000000000002]');
    expect(values.map(Math.floor)).toEqual([0, 0, 1, 1]);
  });

  test('is never given for a short decimal, or for the number furthest out', () => {
    expect(shown(`[${TENTH},0.1,0.10000000000000001]`)).toEqual([0.10000000000000002, 0.1, 0.1]);
    expect(shown('[1e-400,0,-1e-400]')).toEqual([Number.MIN_VALUE, 0, -Number.MIN_VALUE]);
    expect(shown('[2e-400,1e-400]')).toEqual([2 * Number.MIN_VALUE, Number.MIN_VALUE]);
    expect(shown('[2e400,1e400,-2e400,-1e400]')).toEqual([Infinity, Number.MAX_VALUE, -Infinity, -Number.MAX_VALUE]);
  });

  test.each([
    [TENTH, '0.1'],
    ['1e-400', '0'],
    ['1e-400', '0', '5e-324', '2e-400', '-1e-400'],
    ['1e400', '2e400', '1.7976931348623157e+308'],
    ['-1e400', '-2e400', '-3e400', '-1.7976931348623157e+308'],
    ['0.1', TENTH, `${TENTH}1`, '0.10000000000000002'],
    ['1700000000.1234567', '1700000000.1234568'],
    ['9000000000.000001', '9000000000.000002'],
    ['1000000000000000000000', '1000000000000000000001'],
  ])('comes back as its digits, even where the order has no room: %s, %s', (...numbers) => {
    const named = (list) => `{${list.map((number, at) => `"m${at}":${number}`)}}`;
    const reverse = (object) => Object.fromEntries(reversed(Object.values(object)).map((x, at) => [`m${at}`, x]));
    expect(updated(named(numbers), reverse)).toBe(named(reversed(numbers)));
    expect(updated(`[${numbers}]`, (_, { parent, key }) => parent.at(-1 - key), '$[*]')).toBe(`[${reversed(numbers)}]`);
  });

  test('is in the parent too, and the path sees the true double', () => {
    const text = `{"a":${A},"b":${B},"n":0}`;
    expect(updated(text, (_, { parent }) => [parent.b, parent.a], '$.n')).toBe(text.replace(':0', `:[${B},${A}]`));
    expect(updated(text, (_, { parent }) => parent.a, '$.b')).toBe(text.replace(B, A));
    expect(updated(text, () => 1, `$[?@ == ${+A}]`)).toBe('{"a":1,"b":1,"n":0}');
  });

  test('leaves the objects of the callback plain', () => {
    const [first] = shown(PAIR);
    expect(Reflect.ownKeys(first)).toEqual(['id', 'n']);
  });

  test('is in no patch', () => {
    class Row {
      constructor(id) {
        this.id = id;
      }
    }
    const patchesOf = (change) => {
      let patches = [];
      updated(PAIR, change, '$', { onPatch: (...both) => (patches = both.flat().map(({ value }) => value)) });
      return patches;
    };
    expect(patchesOf((list) => structuredClone(list))).toEqual([]);
    expect(patchesOf(reversed)).toEqual([reversed(JSON.parse(PAIR)), JSON.parse(PAIR)]);
    expect(patchesOf((list) => new Row(list[1].id))[0]).toEqual(new Row(+B));
  });

  test('is used in an earlier copy of a repeated name', () => {
    const text = `{"a":{"x":{"id":${A},"n":1}},"a":{},"b":${B}}`;
    expect(updated(text, (x) => ({ ...x, n: 2 }), '$..x')).toBe(text.replace(':1}', ':2}'));
    const secret = `[{"id":${A},"k":{"pin":1},"k":{"pin":2}},{"id":${B}}]`;
    expect(updated(secret, () => [], `$[?@.id == ${+A}].k[?@ == 1]`)).toBe(secret.replace(':1}', ':[]}'));
  });
});

describe('a schema judges the true doubles', () => {
  const [HIGH, LOW] = [`[${2n ** 63n - 1n},${2n ** 63n - 2n}]`, `[${10n ** 18n + 2n},${10n ** 18n + 1n}]`];
  test.each([
    [HIGH, z.number().max(2 ** 63)],
    [HIGH, z.number().min(2 ** 63)],
    [HIGH, z.literal(2 ** 63)],
    [LOW, z.number().min(1e18)],
    [LOW, z.number().min(1e18).catch(0)],
  ])('and the callback still tells them apart (case %#)', (text, element) => {
    const expected = `[${reversed(text.slice(1, -1).split(','))}]`;
    expect(updated(text, reversed, '$', { schema: z.array(element) })).toBe(expected);
    expect(updated(text, reversed, '$', { schema: z.array(element).readonly() })).toBe(expected);
  });

  test.each([
    [-(2n ** 63n), z.number().min(-(2 ** 63))],
    [2n ** 63n - 3n, z.literal(2 ** 63)],
  ])('where it has a bound and moves their records: %s', (start, id) => {
    const records = [1n, 2n].map((n) => `{"id":${start + n},"n":${n}}`);
    const schema = z.array(z.object({ id, n: z.number() })).transform(reversed);
    expect(updated(`[${records}]`, (list) => list, '$', { schema })).toBe(`[${reversed(records)}]`);
  });

  test('also where it moves them, or refuses them', () => {
    expect(updated(`[${A},${B}]`, (list) => list, '$', { schema: z.array(z.number()).transform(reversed) })).toBe(
      `[${B},${A}]`,
    );
    expect(errorOf(() => updated(HIGH, (n) => n, '$[*]', { schema: z.number().lt(2 ** 63) })).code).toBe('VALIDATION');
  });
});

describe('a shared double from outside the callback', () => {
  const fromOutside = (text, change) => updated(text, () => change(JSON.parse(text)));

  test.each([
    [PAIR, (list) => list, PAIR],
    [`[0.1,${TENTH},1e-400,0]`, (list) => list, `[0.1,${TENTH},1e-400,0]`],
    [PAIR, (list) => list.map((x) => ({ ...x, n: 0 })), `[{"id":${A},"n":0},{"id":${B},"n":0}]`],
    [PAIR, reversed, `[{"id":${B},"n":2},{"id":${A},"n":1}]`],
    [PAIR, (list) => list.slice(1), `[{"id":${B},"n":2}]`],
    [`[${A},${B},7]`, (list) => list.slice(0, 2), `[${A},${B}]`],
  ])('is no change at a member that had it (case %#)', (text, change, expected) =>
    expect(fromOutside(text, change)).toBe(expected),
  );

  test.each([
    () => fromOutside(PAIR, (list) => list.map(({ id }) => ({ key: id }))),
    () => fromOutside(`[{"id":${A}},{"id":${B}}]`, (list) => list.slice(1)),
    () => fromOutside(`[${A},${B}]`, (list) => list.slice(1)),
    () => fromOutside(`[${A},${B},7]`, reversed),
    () => updated(PAIR, () => +A, '$[0].n'),
  ])('is refused anywhere else (case %#)', (edit) =>
    expect(errorOf(edit)).toMatchObject({ code: 'EDIT', message: expect.stringContaining('bigint') }),
  );
});

test.each([
  ['{"a":3.0,"b":2}', (old) => ({ ...old, b: old.b + 1 }), '{"a":3.0,"b":3}'],
  [`{"a":3.0,"b":2,"id":${A}}`, ({ b }) => ({ b: b + 1 }), '{"b":3}'],
  ['{"a":1e-400}', (old) => ({ ...old, b: 0 }), '{"a":1e-400,"b":0}'],
  ['{"a":1e-400,"b":2e-400}', (old) => ({ ...old, n: 0 }), '{"a":1e-400,"b":2e-400,"n":0}'],
  ['{"a":1e-400}', ({ a }) => ({ b: a }), '{"b":1e-400}'],
  ['{"a":1234567890123456.7}', ({ a }) => ({ b: a }), '{"b":1234567890123456.7}'],
  ['{"a":{"price":1.50}}', ({ a }) => ({ b: [a] }), '{"b":[{"price":1.50}]}'],
])('a spelling stays with its place or its object, and is not lent out: %s', (text, change, expected) =>
  expect(updated(text, change)).toBe(expected),
);

test('an id whose double is round keeps its digits when it is taken from the parent', () => {
  const text = '{"id":1000000000000000001,"copy":0}';
  expect(updated(text, (_, { parent }) => parent.id, '$.copy')).toContain('"copy":1000000000000000001');
});

test('ids that are all one double take steps that grow with the text', () => {
  const records = Array.from({ length: 4000 }, (_, n) => `{"id":${10n ** 30n + BigInt(n)},"n":${n}}`);
  const text = `[${records}]`;
  const change = (list) => reversed(list).map(({ id, n }) => ({ id, n }));
  expect(updated(text, change, '$', limited({ maxSteps: 5 * text.length })) === `[${reversed(records)}]`).toBe(true);
});
