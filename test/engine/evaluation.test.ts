import fc from 'fast-check';
import { exists, get, getAll, getFirst, iterate, JsonPath, nodes } from 'typed-jsonpath';
import { describe, expect, test } from 'vitest';
import { documents, queries, trickyString } from '../support/arbitraries.js';
import { BACK_ENDS } from '../support/back-ends.js';
import { deepFreeze, shop } from '../support/helpers.js';

const digits = [0, 1, 2, 3, 4];
const mixed = [0, 1, '1', 'b', '', true, false, null, [], [1], {}, { a: 1 }];

class Account {
  id = 1;
  get inherited() {
    return 2;
  }
}

describe.each(BACK_ENDS)('%s back end', (_, optionsWith) => {
  const options = optionsWith();

  test.each([
    ['$[1,-1,1,9,-9]', digits, [1, 4, 1]],
    ['$[1:3]', digits, [1, 2]],
    ['$[-2:]', digits, [3, 4]],
    ['$[::-2]', digits, [4, 2, 0]],
    ['$[9:1:-1]', digits, [4, 3, 2]],
    ['$[-9:9:3]', digits, [0, 3]],
    ['$[::0]', digits, []],
    ['$["0","length"]', digits, []],
    ['$[0,:]', { 0: 1 }, []],
    ['$[0,*,"length"]', 'text', []],
    ['$..*', { a: { b: [1] }, c: 2 }, [{ b: [1] }, 2, [1], 1]],
    ['$..[0]', [[1, [2]], [3]], [[1, [2]], 1, 2, 3]],
    ['$..a..a', { a: { a: { a: 1 } } }, [{ a: 1 }, 1, 1]],
    ['$..book[?@.price > $.budget].title', shop, ['Ulysses', 'Odes']],
    ['$..book[?!@.isbn || @.price == 12 && @.tags[0]].title', shop, ['Emma']],
    ['$..book[?@.tags[?@ == "long"]].title', shop, ['Ulysses']],
    ['$..book[?count(@.tags[*]) == 1].title', shop, ['Emma']],
    ['$..book[?value(@.tags[*]) == "novel"].title', shop, ['Emma']],
    ['$[?@]', mixed, mixed],
    ['$[?@ == 1]', mixed, [1]],
    ['$[?1 <= @]', mixed, [1]],
    ['$[?@ < "b"]', mixed, ['1', '']],
    ['$[?@ >= null]', mixed, [null]],
    ['$[?@ <= true]', mixed, [true]],
    ['$[?@.x == @.y]', [{}, { x: null }, 1], [{}, 1]],
    ['$[?@.x != 1]', [{}, { x: 1 }], [{}]],
    ['$[?@.x <= @.y]', [{}, { x: 1 }], [{}]],
    [
      '$[?@ == $[0]]',
      [{ a: [1], b: 2 }, { b: 2, a: [1] }, { a: [1] }, { a: { 0: 1 }, b: 2 }],
      [
        { a: [1], b: 2 },
        { a: [1], b: 2 },
      ],
    ],
    ['$[?@ > "\uffff"]', ['😀', '\ue000'], ['😀']],
    ['$[?length(@) == 1]', ['😀', 'ab', [0], { a: 0 }, 1], ['😀', [0], { a: 0 }]],
    ['$[?match(@, "a.")]', ['ab', 'abc', 'a\n', 'a\r', 'a\u2028', 'a😀', 1], ['ab', 'a\u2028', 'a😀']],
    ['$[?search(@, "^b|c$")]', ['ab', 'ba', 'ac', 'ca'], ['ba', 'ac']],
    [
      '$[?search(@.t, @.p)].t',
      [
        { t: 'x1', p: '[0-9]' },
        { t: 'y1', p: '\\d' },
      ],
      ['x1'],
    ],
    ['$["constructor","__proto__","toString"]', {}, []],
    ['$.__proto__.a', JSON.parse('{"__proto__":{"a":1}}'), [1]],
    [
      '$[*]["id","constructor"]',
      [new Account(), Object.assign(Object.create(null), { id: 3 }), Object.create({ id: 4 })],
      [1, 3],
    ],
    ['$..*', { a: undefined, b: [undefined, 1] }, [[undefined, 1], 1]],
    ['$[?length(@) == 0 && @ == $[1]]', [{ a: undefined }, {}], [{ a: undefined }, {}]],
    ['$[?@ == $[0]]', [new Date(1), new Date(1), new Date(2), {}], [new Date(1), new Date(1)]],
    ['$[?@ < 1 || @ >= 1]', [Number.NaN, 1n], [1n]],
    ['$[*].name', [() => {}], []],
  ])('%s (case %#)', (query, data, expected) => {
    expect(getAll(data, query, options)).toEqual(expected);
    expect(nodes(data, query, options).map(({ value }) => value)).toEqual(expected);
  });

  test.each([null, false, 0, ''])('%j is a value, also at the root', (value) => {
    expect(getAll(value, '$', options)).toEqual([value]);
    expect(get({ value }, '$.value', options)).toBe(value);
    expect(exists([value], '$[*]', options)).toBe(true);
  });

  test('a polluted prototype adds no members, whenever it was polluted', () => {
    const read = () =>
      ['$[0].planted', '$[*].planted', '$[?@.planted]', '$..planted', '$[0].*'].flatMap((query) =>
        getAll([{}], query, options),
      );
    for (let warmUp = 0; warmUp < 5000; warmUp++) read();
    Object.prototype.planted = 1;
    const found = read();
    delete Object.prototype.planted;
    expect(found).toEqual([]);
  });

  test('every way of reading agrees, and every node is where it says', () => {
    fc.assert(
      fc.property(documents.map(deepFreeze), queries, (data, query) => {
        const found = nodes(data, query, options);
        const values = found.map(({ value }) => value);
        expect(getAll(data, query, options)).toEqual(values);
        expect(getFirst(data, query, options)).toBe(values[0]);
        expect([...iterate(data, query, options)]).toEqual(found);
        for (const node of found.slice(0, 20)) {
          expect(nodes(data, node.path, options)).toEqual([node]);
          expect(JsonPath.fromPointer(node.pointer, data).toKeys()).toEqual(node.keys);
          expect(node.parent[node.key]).toBe(node.value);
        }
      }),
    );
  });
});

test('a Normalized Path and a pointer lead back to a member of any name', () => {
  fc.assert(
    fc.property(trickyString, (name) => {
      const data = { [name]: 1 };
      const [{ path, pointer }] = nodes(data, '$.*');
      expect(get(data, path)).toBe(1);
      expect(get(data, JsonPath.fromPointer(pointer, data))).toBe(1);
    }),
  );
});

test('a Normalized Path escapes exactly what the standard says', () => {
  const [node] = nodes({ '\'"\\\n\u000b\u007f/~': [0] }, '$.*[-1]');
  expect(node.path).toBe(`${String.raw`$['\'"\\\n\u000b`}\u007f/~'][0]`);
  expect(node.pointer).toBe('/\'"\\\n\u000b\u007f~1~0/0');
});
