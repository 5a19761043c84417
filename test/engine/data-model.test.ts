import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { get, getAll, insert, JsonPath, jsonPath, nodes, pick, remove, set, update } from 'typed-jsonpath';
import { streamValues } from 'typed-jsonpath/stream';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { BACK_ENDS } from '../support/back-ends.js';
import { errorOf } from '../support/helpers.js';

const OPERATORS = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

const nearby = fc
  .tuple(fc.constantFrom(0n, 2n ** 53n, -(2n ** 63n), 10n ** 30n), fc.bigInt(-2n, 2n), fc.bigInt(-2n, 2n))
  .map(([base, a, b]) => [base + a, base + b]);

describe.each(BACK_ENDS)('on the %s back end', (_, optionsFor) => {
  const options = optionsFor();
  const holds = (condition, item) => getAll([item], `$[?${condition}]`, options).length === 1;

  test('an integer compares exactly with a bigint, and as a double with a double', () => {
    fc.assert(
      fc.property(nearby, fc.constantFrom(...Object.entries(OPERATORS)), ([a, b], [operator, expected]) => {
        expect(holds(`@ ${operator} ${b}`, a)).toBe(expected(a, b));
        expect(holds(`${a} ${operator} @`, b)).toBe(expected(a, b));
        expect(holds(`${a} ${operator} ${b}`, 0)).toBe(expected(a, b));
        expect(holds(`@[0] ${operator} @[1]`, [a, b])).toBe(expected(a, b));
        expect(holds(`@[0] ${operator} @[1]`, [a, Number(b)])).toBe(expected(a, BigInt(Number(b))));
        expect(holds(`@ ${operator} ${b}`, Number(a))).toBe(expected(Number(a), Number(b)));
      }),
    );
    expect(getAll([1n, 2n, '2'], '$[?@ > 1.5]', options)).toEqual([2n]);
    expect(holds('@[0] == @[1]', [{ a: [5n] }, { a: [5] }])).toBe(true);
  });

  test('two Dates are ordered by their time, in any realm', () => {
    const rows = [new Date(1), new Date(2), runInNewContext('new Date(3)'), new Date(Number.NaN), 3];
    expect(getAll({ rows, since: new Date(2) }, '$.rows[?@ > $.since]', options)).toEqual([rows[2]]);
    expect(getAll({ rows, since: new Date(2) }, '$.rows[?@ <= $.since]', options)).toEqual(rows.slice(0, 2));
  });

  test('an object that hides its content equals only itself', () => {
    class Money {
      #cents;
      constructor(cents) {
        this.#cents = cents;
      }
      valueOf() {
        return this.#cents;
      }
    }
    const make = (n) => [
      new URL(`a:${n}`),
      new Map([[n, n]]),
      new Set([n]),
      new RegExp(n),
      new Error(n),
      new ArrayBuffer(n),
      new Headers({ n }),
      Promise.resolve(n),
      new Money(n),
      runInNewContext('new Map()'),
    ];
    const all = [...make(1), ...make(2), {}];
    for (const one of all)
      expect(getAll({ all, one }, '$.all[?@ == $.one]', options).map((found) => found === one)).toEqual([true]);
    expect(holds('@[0] == @[1]', [Buffer.from('a'), Buffer.from('a')])).toBe(true);
    expect(holds('@[0] == @[1]', [Buffer.from('a'), Buffer.from('b')])).toBe(false);
  });

  test('a member that a proxy makes up is no member', () => {
    const made = (traps) =>
      new Proxy({ own: 1 }, { get: (target, name) => (name === 'made' ? 1 : target[name]), ...traps });
    for (const item of [made(), made({ has: (target, name) => name === 'made' || name in target })]) {
      for (const query of ['$[0].made', '$[*].made', '$[?@.made]', '$[?@.made == 1]', '$..made'])
        expect(getAll([item], query, options)).toEqual([]);
      expect(getAll([item], '$[*].own', options)).toEqual([1]);
    }
  });
});

test('an integer keeps its digits in every way of writing a query', () => {
  const id = 1234567890123456789n;
  const paths = [
    JsonPath.parse(`$[?@ == ${id}]`),
    new JsonPath().filter((item) => item.eq(id)),
    jsonPath`$[?@ == ${id}]`,
  ];
  expect(paths.map(String)).toEqual(paths.map(() => '$[?(@ == 1234567890123456789)]'));
  for (const path of [JsonPath.parse('$[?@ == 1e19]'), new JsonPath().filter((item) => item.lt(2 ** 60))])
    expect(JSON.parse(JSON.stringify(JsonPath.parse(String(path)).ast))).toEqual(path.ast);
});

test('a stream with bigint compares exactly', async () => {
  const found = [];
  for await (const id of streamValues('[9007199254740992, 9007199254740993]', '$[?@ == 9007199254740993]', {
    bigint: true,
  }))
    found.push(id);
  expect(found).toEqual([9007199254740993n]);
});

describe('no edit makes a broken copy of a built-in object', () => {
  const withMember = (object) => Object.assign(object, { 0: 0 });

  test.each([
    Buffer.from([0, 1]),
    new Float64Array(1),
    withMember(new Map()),
    withMember(new URL('a:b')),
    withMember(new Date()),
  ])('%o', (file) => {
    const data = { file };
    const edits = [
      () => remove(data, "$.file['0']"),
      () => remove(data, "$.file['0']", { mutate: true }),
      () => set(data, "$.file['0']", 7),
      () => update(data, "$.*['0']", () => 7),
      () => insert(data, '$.file.name', 7),
      () => pick(data, ["$.file['0']"]),
    ];
    for (const edit of edits) expect(errorOf(edit).message).toMatch('a built-in');
    expect(file[0]).toBe(0);
    expect(pick(data, ['$..*']).file).toBe(file);
    expect(set({ file, a: 1 }, '$.a', 2).file).toBe(file);
    expect(pick(file, [])).toBeUndefined();
  });
});

test.each([
  [{ l: [] }, '$.l[-1]', "$['l']"],
  [{ l: [{}, {}] }, '$.l[-1].a.b', "$['l'][1]['a']['b']"],
  [{}, '$.l[2]', "$['l'][2]"],
])('a missing value in %j at %s is reported at a Normalized Path', (data, query, path) => {
  expect(errorOf(() => get(data, query, { schema: z.number() })).path).toBe(path);
});

test('nodes far down and under long names are spelt rightly', () => {
  const name = "'/~".repeat(30);
  let data = [0, 0];
  for (let level = 0; level < 100; level++) data = { [name]: [data] };
  for (const node of nodes(data, '$..*')) {
    expect(node.pointer).toBe(JsonPath.fromKeys(node.keys).toPointer());
    expect(JsonPath.parse(node.path).toKeys()).toEqual(node.keys);
  }
});
