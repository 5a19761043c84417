// Numbers of a text that a double does not hold.
import fc from 'fast-check';
import { isSafeNumber, parse, stringify } from 'lossless-json';
import { JsonText } from 'typed-jsonpath/text';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { errorOf, expectResultOrRefusal, limited } from '../support/helpers.js';

const [A, B] = ['1234567890123456781', '1234567890123456782'];
const PAIR = `[{"id":${A}},{"id":${B}}]`;
const TENTH = '0.1000000000000000000001';
const NINES = '0.999999999999999999';
const updated = (text, change, path = '$', options = {}) => String(new JsonText(text).update(path, change, options));
const reversed = (list) => list.toReversed();

describe.each([undefined, true, false])('with bigint: %s, a long integer', (bigint) => {
  const pair = new JsonText(PAIR, { bigint });

  test('is exact in a filter, a callback and a patch', () => {
    expect(String(pair.remove(`$[?@.id == ${A}]`))).toBe(`[{"id":${B}}]`);
    expect(pair.getAll(`$[?@.id == ${B}]`)).toHaveLength(1);
    expect(String(pair.update('$[*]', (row) => ({ id: String(row.id) })))).toBe(`[{"id":"${A}"},{"id":"${B}"}]`);
    expect(String(pair.remove('$[*]', { when: ({ id }) => id === BigInt(B) }))).toBe(`[{"id":${A}}]`);
    const patches = [];
    pair.set('$[0].id', 1, { onPatch: (_, inverse) => patches.push(...inverse) });
    expect(patches).toEqual([{ op: 'replace', path: '/0/id', value: BigInt(A) }]);
  });

  test('is rounded in what a read returns only if that is asked for', () => {
    const [id, schema] = bigint === false ? [+A, z.number()] : [BigInt(A), z.bigint()];
    const edited = pair.set('$[1].id', 0);
    for (const options of [undefined, { schema }]) {
      expect([edited.get('$[0].id', options), edited.getAll('$[0].id', options)]).toEqual([id, [id]]);
      expect(edited.nodes('$[0].id', options)).toMatchObject([{ value: id, parent: { id } }]);
    }
    expect(edited.get('$[1].id', { schema: z.coerce.bigint() })).toBe(0n);
  });
});

test('an id that is read and then set keeps its digits', () => {
  const pair = new JsonText(PAIR);
  expect(String(pair.set('$[0].next', pair.get('$[1].id')))).toBe(`[{"id":${A},"next":${B}},{"id":${B}}]`);
});

test('a schema cannot change the text through the value that it is given', () => {
  const text = new JsonText('[[2,1]]');
  expect(text.get('$[0]', { schema: z.any().transform((list) => list.sort()) })).toEqual([1, 2]);
  expect(text.get('$[0]')).toEqual([2, 1]);
});

const STARTS = [2n ** 53n - 3n, 10n ** 18n - 2n, BigInt(A), -(2n ** 63n), 10n ** 21n, 10n ** 400n];
const ids = fc.tuple(fc.constantFrom(...STARTS), fc.nat(5)).map(([start, offset]) => `${start + BigInt(offset)}`);
const decimals = fc.constantFrom(TENTH, `${TENTH}1`, '0.1', NINES, '1', '1e-400', '0', '1e400', `${A}.5`, '2.5');

const CHANGES = [
  reversed,
  (list) => list.slice(1),
  (list) => list.map((row) => ({ ...row, done: true })),
  (list) => list.map((row, at) => ({ ...row, value: list.at(at - 1).value })),
  (list) => list.map((row) => ({ ...row, first: [list[0].value] })),
  (list) => list.map((row) => ({ inner: row, value: row.name })),
  (list) => list.map(({ value }) => ({ value })),
];

test.each([
  ['integers', ids, false],
  ['decimals', decimals, true],
])('callbacks that move long %s about write what lossless-json writes', (_, numbers, mayRefuse) => {
  let written = 0;
  fc.assert(
    fc.property(
      fc.array(numbers, { maxLength: 4 }),
      fc.array(fc.constantFrom(...CHANGES), { maxLength: 3 }),
      (list, steps) => {
        const text = `[${list.map((value, at) => `{"name":"row ${at}","value":${value}}`)}]`;
        const change = (start) => steps.reduce((value, step) => step(value), start);
        const expected = stringify(change(parse(text)));
        // A callback that leaves a member undefined is refused for that.
        fc.pre(!steps.includes(CHANGES[5]) || steps.length === 1);
        const actual = mayRefuse ? expectResultOrRefusal(() => updated(text, change)) : updated(text, change);
        if (actual === undefined) return;
        expect(actual).toBe(expected);
        if (!list.every((value) => isSafeNumber(value))) written++;
      },
    ),
    { numRuns: 5 * fc.readConfigureGlobal().numRuns },
  );
  expect(written).toBeGreaterThan(20);
});

describe('a long decimal', () => {
  test.each([
    [`{"a":${TENTH},"n":1}`, '$', (old) => ({ ...old, n: 2 }), `{"a":${TENTH},"n":2}`],
    [`[${NINES},${NINES}]`, '$', (v) => ({ v }), `{"v":[${NINES},${NINES}]}`],
    [`[${NINES},${NINES}]`, '$[*]', (same) => same, `[${NINES},${NINES}]`],
    [`{"a":{"x":1e400}}`, '$', ({ a }) => ({ b: [a] }), '{"b":[{"x":1e400}]}'],
    [`[{"a":${TENTH}},{"a":0.1}]`, '$[*]', (row) => ({ ...row, n: 1 }), `[{"a":${TENTH},"n":1},{"a":0.1,"n":1}]`],
    [`{"a":${NINES},"n":0}`, '$.n', (n) => n + 1, `{"a":${NINES},"n":1}`],
    [`[${NINES}]`, '$[0]', (n) => n * 2, '[2]'],
    [`[${TENTH},${TENTH}00]`, '$', (list) => [...list, 7], `[${TENTH},${TENTH}00,7]`],
  ])('stays, moves with its object, or is plainly replaced: %s at %s', (text, path, change, expected) =>
    expect(updated(text, change, path)).toBe(expected),
  );

  test.each([
    [`[${NINES},${NINES}]`, '$[*]', (v) => ({ v })],
    [`{"a":${TENTH}}`, '$', ({ a }) => ({ b: a })],
    [`{"a":${TENTH}}`, '$', (old) => ({ copy: { ...old } })],
    ['{"a":1e-400}', '$', ({ a }) => ({ b: a })],
    ['{"a":1e400}', '$', ({ a }) => ({ b: a })],
    ['{"a":9007199254740993.0}', '$', ({ a }) => ({ b: a })],
    [`{"a":${TENTH},"b":0}`, '$.b', (_, { parent }) => parent.a],
    [`{"k":{"a":${TENTH},"n":1},"k":{}}`, '$[?@.n]', (old) => ({ ...old, n: 2 })],
    [`{"k":{"a":${TENTH},"b":0},"k":{}}`, '$..b', (_, { parent }) => parent.a],
  ])('that is moved or copied alone is refused: %s at %s', (text, path, change) =>
    expect(errorOf(() => updated(text, change, path))).toMatchObject({
      code: 'EDIT',
      message: expect.stringContaining('more digits than JavaScript holds'),
    }),
  );

  test.each([
    [`[${TENTH},0.1]`, '$', reversed],
    [`[0.1,${TENTH}]`, '$', reversed],
    [`[${TENTH},${TENTH}1]`, '$', reversed],
    ['[1e-400,0]', '$', reversed],
    [`[${TENTH},0.1]`, '$[*]', (_, { parent, key }) => parent[1 - key]],
  ])('beside another number that is the same double is refused: %s at %s', (text, path, change) =>
    expect(errorOf(() => updated(text, change, path)).message).toContain('two different numbers'),
  );
});

test.each([
  ['0.10000000000000001', '0.1'],
  ['0.500000000000000000000', '0.5'],
  ['5.6843418860808020e-14', '5.684341886080802e-14'],
  ['1.7976931348623157E+308', '1.7976931348623157e+308'],
])('the print of a double, %s, is just that double', (print, shortest) => {
  expect(updated(`{"a":${print},"b":${shortest}}`, ({ a }) => ({ c: a }))).toBe(`{"c":${shortest}}`);
});

test('ids that are all one double take steps that grow with the text', () => {
  const records = Array.from({ length: 4000 }, (_, n) => `{"id":${10n ** 30n + BigInt(n)},"n":${n}}`);
  const text = `[${records}]`;
  const change = (list) => reversed(list).map(({ id, n }) => ({ id, n }));
  expect(updated(text, change, '$', limited({ maxSteps: 5 * text.length })) === `[${reversed(records)}]`).toBe(true);
});
