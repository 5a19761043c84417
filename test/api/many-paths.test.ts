import fc from 'fast-check';
import { createEnvironment, extract, extractAll, get, getAll, JsonPath, nodes, pick, visit } from 'typed-jsonpath';
import { legacy } from 'typed-jsonpath/legacy';
import { describe, expect, test } from 'vitest';
import { documents, queries } from '../support/arbitraries.js';
import { BACK_ENDS } from '../support/back-ends.js';
import { errorOf, limited, nested, shop } from '../support/helpers.js';

/** Each call, as the position of its path and its node. */
function callsOf(data, paths, options) {
  const calls = [];
  visit(
    data,
    paths.map((path, position) => [
      path,
      (value, node) =>
        calls.push([position, { ...node, value, path: node.path, pointer: node.pointer, keys: node.keys }]),
    ]),
    options,
  );
  return calls;
}

const byPath = (found) =>
  found.toSorted((a, b) =>
    (a.path + a.value?.length).localeCompare(b.path + b.value?.length, 'en', { sensitivity: 'variant' }),
  );

function expectSameAsNodes(data, paths, options) {
  const calls = callsOf(data, paths, options);
  paths.forEach((path, position) => {
    const visited = calls.filter(([caller]) => caller === position).map(([, node]) => node);
    expect(byPath(visited), path).toEqual(byPath(nodes(data, path, options)));
  });
  return calls;
}

describe('visit', () => {
  test('finds what nodes does, in document order and then in the order of the list', () => {
    fc.assert(
      fc.property(documents, fc.array(queries, { maxLength: 4 }), (data, paths) => {
        const order = [];
        (function list(value, pointer) {
          order.push(pointer);
          if (value && typeof value === 'object')
            for (const [key, child] of Object.entries(value)) list(child, `${pointer}/${key}`);
        })(data, '');
        const ranks = expectSameAsNodes(data, paths).map(
          ([position, { pointer }]) => order.indexOf(pointer) * 10 + position,
        );
        expect(ranks).toEqual(ranks.toSorted((a, b) => a - b));
      }),
    );
  });

  test('does so in the legacy dialect', () => {
    const env = createEnvironment({ dialect: legacy });
    const step = fc.constantFrom(
      ...'.a ..b .* ..* .0 ..0 [-1] [a,0] .length ..length ^ ~ [?(@.a)] ..[?(@property!="a")] @string() [(@.length-1)]'.split(
        ' ',
      ),
    );
    const path = fc.array(step, { maxLength: 3 }).map((steps) => `$${steps.join('')}`);
    fc.assert(
      fc.property(
        documents,
        fc.array(path, { maxLength: 3 }),
        (data, paths) => void expectSameAsNodes(data, paths, { env }),
      ),
    );
  });

  test('does so on data with cycles, where they are passed over', () => {
    const env = createEnvironment({ onCycle: 'skip' });
    fc.assert(
      fc.property(documents, fc.array(queries, { maxLength: 3 }), fc.nat(), (given, paths, seed) => {
        const data = structuredClone(given);
        const containers = [data, ...getAll(data, '$..*').filter((value) => value && typeof value === 'object')];
        const holder = containers[seed % containers.length];
        holder[Array.isArray(holder) ? holder.length : 'a'] = data;
        const calls = callsOf(data, paths, { env });
        const spelt = paths.flatMap((path, position) => nodes(data, path, { env }).map((node) => position + node.path));
        expect(calls.map(([position, node]) => position + node.path).sort()).toEqual(spelt.sort());
      }),
      { numRuns: 300 },
    );
  });

  test('refuses a cycle only where a path descends', () => {
    const data = { name: 'a' };
    data.self = data;
    expect(callsOf(data, ['$.self.self.name'])).toHaveLength(1);
    expect(errorOf(() => callsOf(data, ['$.name', '$..name']))).toMatchObject({ code: 'CYCLE', path: "$['self']" });
  });

  test('finds a member that is not enumerable by its name alone', () => {
    const data = { error: new Error('lost'), plain: Object.defineProperty({ a: 1 }, 'message', { value: { a: 2 } }) };
    expect(expectSameAsNodes(data, ['$..message', '$..*', '$..a', '$.error.message'])).toHaveLength(7);
  });

  test('reads each value once, however many paths want it', () => {
    let reads = 0;
    const data = {
      get a() {
        reads++;
        return { b: 1 };
      },
    };
    expect(callsOf(data, ['$.a', '$..b', '$.*.b'])).toHaveLength(3);
    expect(reads).toBe(1);
  });

  test('keeps to the limits, also those that one of its paths remembers', () => {
    expect(callsOf(nested(9000), ['$..a'])).toHaveLength(9000);
    expect(errorOf(() => callsOf(nested(20), ['$..a'], limited({ maxDepth: 10 }))).limit).toBe('maxDepth');
    const guarded = JsonPath.parse('$[*]', limited({ maxSteps: 1000 }));
    expect(errorOf(() => callsOf(new Array(2000).fill(0), ['$[0]', guarded])).limit).toBe('maxSteps');
    expect(errorOf(() => visit(shop, [['$']])).message).toMatch('[path, handler] pairs');
  });
});

describe.each(BACK_ENDS)('on the %s back end', (_, optionsFor) => {
  const options = optionsFor();

  test('a field gives what get would, and in a row $ is the match', () => {
    fc.assert(
      fc.property(documents, queries, queries, (data, one, other) => {
        const rowOf = (root) => ({ one: get(root, one), inner: { other: get(root, other) } });
        const fields = { one, inner: { other: JsonPath.parse(other) } };
        expect(extract(data, fields, options)).toStrictEqual(rowOf(data));
        expect(extractAll(data, other, fields, options)).toStrictEqual(getAll(data, other).map(rowOf));
      }),
      { numRuns: 300 },
    );
  });

  test('one call has one budget', () => {
    const data = new Array(300).fill(0);
    const paths = new Array(20).fill('$[?@ > 0]');
    const fields = Object.fromEntries(paths.entries());
    const tight = optionsFor({ limits: { maxSteps: 3000, maxResults: 500 } });
    expect(extract(data, { one: paths[0] }, tight)).toEqual({ one: [] });
    for (const call of [
      () => extract(data, fields, tight),
      () => extractAll([data], '$[*]', fields, tight),
      () => pick(data, paths, tight),
      () => callsOf(data, paths, tight),
    ])
      expect(errorOf(call).limit).toBe('maxSteps');
    expect(errorOf(() => extract(data, { a: '$[*]', b: '$[*]' }, tight)).limit).toBe('maxResults');
  });
});

test('rows keep their gaps', () => {
  expect(extractAll(shop, '$.store.book[:2]', { title: '$.title', isbn: '$.isbn' })).toStrictEqual([
    { title: 'Emma', isbn: undefined },
    { title: 'Ulysses', isbn: '0-1' },
  ]);
});

test('a field named __proto__ is an ordinary member', () => {
  const row = extract(shop, JSON.parse('{"__proto__": "$.store.bicycle"}'));
  expect(Object.getPrototypeOf(row)).toBe(Object.prototype);
  expect(Object.entries(row)).toEqual([['__proto__', shop.store.bicycle]]);
});

test('fields are checked before any data is read', () => {
  const endless = {};
  endless.again = endless;
  for (const fields of ['$.a', ['$.a'], { a: 1 }, { a: ['$.a'] }, { a: 'a' }, { a: undefined }, endless])
    errorOf(() => extractAll([], '$[*]', fields));
  expect(extract(shop, { n: 'store.book.length' }, { env: createEnvironment({ dialect: legacy }) })).toEqual({ n: 3 });
});
