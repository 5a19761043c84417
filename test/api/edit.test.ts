import { append, insert, JsonPath, JsonPathEditError, pick, remove, rename, set, update } from 'typed-jsonpath';
import { describe, expect, test } from 'vitest';
import { deepFreeze, errorOf, shop } from '../support/helpers.js';

const [createParents, replaceNull] = [true, true];

describe.each([false, true])('with mutate: %s', (mutate) => {
  const edit = (action, data, query, ...rest) => {
    const options = { mutate, ...(action === remove ? rest.pop() : rest[1]) };
    return action(mutate ? data : deepFreeze(data), query, ...rest.slice(0, 1), options);
  };

  test.each([
    [set, { a: 1, b: 2 }, ['$.a', null], { a: null, b: 2 }],
    [set, { a: 1 }, ['$.b', 2], { a: 1, b: 2 }],
    [set, { a: 1 }, ['$', 5], 5],
    [set, [1, 2], ['$[-1]', 0], [1, 0]],
    [set, [{ a: 1 }, {}, [], 3, null], ['$[*].a', 0], [{ a: 0 }, { a: 0 }, [], 3, null]],
    [set, [{ n: 1 }, { n: 2 }], ['$[?@.n > 1].big', true], [{ n: 1 }, { n: 2, big: true }]],
    [set, { a: 1, b: {} }, ['$..a', 0], { a: 0, b: {} }],
    [set, { a: 1 }, ['$["a","b"]', 0], { a: 0 }],
    [set, { a: { a: 1 } }, ['$..a', 0], { a: 0 }],
    [set, [[1], []], ['$[*][0]', 0], [[0], []]],
    [set, {}, ['$.a[0].b', 1, { createParents }], { a: [{ b: 1 }] }],
    [set, { a: [1] }, ['$.a[1].b', 2, { createParents }], { a: [1, { b: 2 }] }],
    [update, [1, 2], ['$[0,0,-2]', (n) => n + 1], [2, 2]],
    [update, { a: { a: 1 } }, ['$..a', (value) => [value]], { a: [{ a: [1] }] }],
    [update, { a: [5] }, ['$.a[*]', (_, node) => node.pointer], { a: ['/a/0'] }],
    [update, 1, ['$', (n) => n + 1], 2],
    [update, {}, ['$.a', () => 1], {}],
    [insert, { a: 1 }, ['$.b', 2], { a: 1, b: 2 }],
    [insert, [1, 2], ['$[0]', 0], [0, 1, 2]],
    [insert, [1, 1], ['$[0]', 1], [1, 1, 1]],
    [insert, [1, 2], ['$[-1]', 0], [1, 0, 2]],
    [insert, [1, 2], ['$[2]', [3]], [1, 2, [3]]],
    [remove, [0, 1, 2, 3, 4], ['$[3,0,0,-1]'], [1, 2]],
    [remove, [[1, 2], [1], 1], ['$..[?@ == 1]'], [[2], []]],
    [remove, { a: { a: 1 }, b: 2 }, ['$..a'], { b: 2 }],
    [remove, { a: null, b: [null, 0] }, ['$..*', { when: (value) => value === null }], { b: [0] }],
    [remove, {}, ['$.a.b'], {}],
    [remove, { a: [1, 2, 3], b: 1 }, [['$.a[0]', '$.a[1]', '$..b', '$.a[-3]']], { a: [3] }],
    [update, { a: { b: 1 } }, [['$.a', '$.a.b', '$..b'], (value) => [value]], { a: [{ b: [1] }] }],
    [set, { a: 1 }, [[], 0], { a: 1 }],
    [set, {}, [['$.a.b', '$.a.c[0]', '$.d'], 1, { createParents }], { a: { b: 1, c: [1] }, d: 1 }],
    [
      set,
      [{}, { a: { c: 1 } }, 2, null, []],
      ['$[*].a.b', 1, { createParents }],
      [{ a: { b: 1 } }, { a: { c: 1, b: 1 } }, 2, null, []],
    ],
    [set, [{ a: null }, null], ['$[*].a.b', 1, { createParents, replaceNull }], [{ a: { b: 1 } }, { a: { b: 1 } }]],
    [
      append,
      [[1], [[]]],
      ['$..[?@[0] || length(@) == 0]', 0],
      [
        [1, 0],
        [[0], 0],
      ],
    ],
    [append, { a: [] }, ['$["a","a"]', [1]], { a: [[1]] }],
    [append, {}, ['$.a', 1], { a: [1] }],
    [append, [{}, { a: [] }], ['$[*].a', 1], [{}, { a: [1] }]],
    [append, [{}, { a: { t: [0] } }], ['$[*].a.t', 1, { createParents }], [{ a: { t: [1] } }, { a: { t: [0, 1] } }]],
    [append, { a: null }, ['$.a', 1, { createParents, replaceNull }], { a: [1] }],
    [rename, { x: 0, a: { a: 1, y: 2 }, z: 3 }, ['$..a', 'b'], { x: 0, b: { b: 1, y: 2 }, z: 3 }],
    [rename, { a: 1, b: 2 }, ['$.a', 'a'], { a: 1, b: 2 }],
    [rename, { a: {}, b: 2 }, ['$.a', '__proto__'], JSON.parse('{"__proto__":{},"b":2}')],
  ])('%o, case %#', (action, data, args, expected) => {
    const result = edit(action, data, ...args);
    expect(JSON.stringify(result)).toBe(JSON.stringify(expected));
    if (mutate && args[0] !== '$') expect(result).toBe(data);
  });

  test.each([
    [set, {}, ['$.a.b', 1], 'createParents'],
    [set, [1], ['$[1]', 1], 'past the end'],
    [set, [1], ['$[5]', 1, { createParents }], 'no place for index 5'],
    [set, [1], ['$[-2]', 1], 'no place for index -2'],
    [set, {}, ['$.a[3]', 1, { createParents }], 'index 0'],
    [set, { a: null }, ['$.a.b', 1, { createParents }], 'is null'],
    [set, [], ['$.length', 0], 'no place for a member'],
    [set, { a: new Date(0) }, ['$.a.b', 0], 'a built-in object'],
    [set, [{}, { a: null }], ['$[*].a.b', 1, { createParents }], "$[1]['a'] is null"],
    [set, { a: [] }, ['$.a["-"]', 1], 'use append()'],
    [insert, { a: [] }, ['$.a["-"]', 1], 'use append()'],
    [append, {}, ['$.a.b', 1], "$['a'] is missing"],
    [append, { a: 1 }, ['$.a.b', 1], 'no place for a member'],
    [append, [[]], ['$[1]', 1], 'past the end'],
    [append, [[], {}], ['$[*]', 1], '$[1] is an object, and append needs an array'],
    [append, { a: null }, ['$.a', 1, { createParents }], 'is null'],
    [rename, [1], ['$[0]', 'a'], 'is an element'],
    [rename, {}, ['$', 'a'], 'the root'],
    [rename, [{ a: 1 }, { a: 1, b: 2 }], ['$[*].a', 'b'], '$[1] would have two members named "b"'],
    [rename, { a: 1, b: 2 }, ['$.*', 'c'], 'two members'],
    [set, { a: 1 }, ['$.a', undefined], 'remove()'],
    [update, [1, 2], ['$[*]', (n) => (n === 1 ? 0 : undefined)], 'returned undefined for $[1]'],
    [insert, { a: null }, ['$.a', 1], 'exists already'],
    [insert, [], ['$[1]', 1], 'no place for index 1'],
    [insert, {}, ['$.a.b', 1], "$['a'] is missing"],
    [insert, [], ['$[*]', 1], 'singular'],
    [insert, [], ['$', 1], 'singular'],
    [remove, {}, ['$'], 'the root'],
  ])('%o refuses and changes nothing, case %#', (action, data, args, reason) => {
    const before = structuredClone(data);
    const error = errorOf(() => edit(action, data, ...args));
    expect(error).toBeInstanceOf(JsonPathEditError);
    expect(error).toMatchObject({
      code: 'EDIT',
      path: String(JsonPath.parse(args[0])),
      message: expect.stringContaining(reason),
    });
    expect(data).toEqual(before);
  });

  test.each([[['__proto__']], [['__proto__', 'polluted']], [['constructor', 'prototype', 'polluted']]])(
    '%j are ordinary keys',
    (keys) => {
      const result = edit(set, {}, JsonPath.fromKeys(keys), { polluted: 1 }, { createParents });
      const text = keys.reduceRight((inner, key) => `{"${key}":${inner}}`, '{"polluted":1}');
      expect(JSON.stringify(result)).toBe(text);
      expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
      expect(JSON.stringify(edit(set, JSON.parse(text), '$..polluted', 2))).toContain('"polluted":2');
      expect(JSON.stringify(pick(result, ['$..polluted']))).toBe(text);
      expect({}.polluted).toBeUndefined();
    },
  );

  test('an own function is a leaf, so its prototype is out of reach', () => {
    expect(errorOf(() => set({ type: Object }, '$.type.prototype.polluted', 1, { mutate, createParents })).code).toBe(
      'EDIT',
    );
  });

  test('a member that a class keeps behind a setter is refused, unless a descent only passes it', () => {
    class Model {
      inner = { name: 'x' };
      get name() {
        return 'Ada';
      }
      set name(_) {
        throw new Error('ran');
      }
    }
    for (const [action, ...args] of [
      [set, '$.doc.name', 'Bob'],
      [set, '$.*.name', 'Bob'],
      [set, '$.doc.name.first', 'Bob', { createParents }],
      [insert, '$.doc.name', 'Bob'],
      [update, '$..doc.name', () => 'Bob'],
      [remove, '$.doc.name'],
      [remove, '$.doc["inner","name"]'],
      [rename, '$.doc.inner', 'name'],
    ]) {
      const data = { doc: new Model() };
      expect(errorOf(() => edit(action, data, ...args, ...(action === remove ? [{}] : []))).message).toMatch(
        'behind a getter or a setter',
      );
      expect(Object.keys(data.doc)).toEqual(['inner']);
    }
    expect({ ...edit(remove, new Model(), '$..name', {}) }).toEqual({ inner: {} });
  });

  test('200,000 matches in one array, and in one object', () => {
    const numbers = () => Array.from({ length: 200_000 }, (_, n) => n % 2);
    expect(edit(remove, numbers(), '$[?@ == 1]')).toHaveLength(100_000);
    expect(new Set(Object.values(edit(set, { ...numbers() }, '$.*', 2)))).toEqual(new Set([2]));
  });
});

test('untouched subtrees are shared', () => {
  const next = set(shop, '$.store.book[0].price', 1);
  expect(next.store.bicycle).toBe(shop.store.bicycle);
  expect(next.store.book[1]).toBe(shop.store.book[1]);
  expect(next.store.book[0].tags).toBe(shop.store.book[0].tags);
  expect(set(shop, '$.budget', 10)).toBe(shop);
  expect(remove(shop, '$..nothing')).toBe(shop);
});

test('a copy keeps its prototype and key order', () => {
  class Point {
    y = 1;
    x = 2;
  }
  const [point, bare] = set([new Point(), Object.create(null)], '$[*].y', 0);
  expect(point).toBeInstanceOf(Point);
  expect(Object.entries(point).flat()).toEqual(['y', 0, 'x', 2]);
  expect(Object.getPrototypeOf(bare)).toBeNull();
});

test('an edit in place that throws is undone', () => {
  const data = [{ a: 1 }, {}, Object.freeze({ a: 3 })];
  const before = structuredClone(data);
  const explode = (n) => (n === 3 ? JSON.parse('{') : 0);
  expect(() => update(data, '$[*].a', explode, { mutate: true })).toThrow(SyntaxError);
  expect(errorOf(() => set(data, '$[*].a', 0, { mutate: true })).message).toContain("$[2]['a'] is read-only");
  expect(errorOf(() => remove(data, '$[*].a', { mutate: true })).message).toContain('frozen');
  expect(data).toStrictEqual(before);
});

test('in place, an object that is referenced twice is edited once', () => {
  const shared = { list: [1, 2, 3] };
  update([shared, shared], '$[*].list[1]', (n) => n * 10, { mutate: true });
  remove([shared, shared], '$[*].list[0]', { mutate: true });
  expect(shared).toEqual({ list: [20, 3] });
});

test.each([
  [['$.store.bicycle.color', '$.budget'], { budget: 10, store: { bicycle: { color: 'red' } } }],
  [['$.store.book[2,1].title'], { store: { book: [{ title: 'Ulysses' }, { title: 'Odes' }] } }],
  [['$..color', '$.store.bicycle'], { store: { bicycle: shop.store.bicycle } }],
  [['$'], shop],
  [['$.store.nothing'], {}],
  [[], {}],
])('pick %j', (paths, expected) => expect(JSON.stringify(pick(shop, paths))).toBe(JSON.stringify(expected)));
