import { exists, get, getAll, getFirst, getOrThrow, iterate, JsonPathNotFoundError, nodes } from 'typed-jsonpath';
import { expect, test } from 'vitest';
import { errorOf, shop } from '../support/helpers.js';

test('the path decides the shape of get, never the data', () => {
  expect(get(shop, '$.store.book[0].tags')).toEqual(['novel']);
  expect(get(shop, '$.nothing')).toBeUndefined();
  expect(get(shop, '$..color')).toEqual(['red']);
  expect(get(shop, '$..nothing')).toEqual([]);
  expect(get(undefined, '$.*')).toEqual([]);
  expect(getAll(shop, '$.budget')).toEqual([10]);
  expect([getOrThrow(shop, '$.budget'), getOrThrow(shop, '$..color')]).toEqual([10, ['red']]);
});

test('each call gives an array of its own', () => {
  const data = [1, 2];
  getAll(data, '$[*]').pop();
  expect(getAll(data, '$[*]')).toEqual([1, 2]);
});

test.each([
  ['$.store.bok.title', '["bok"] selects nothing at $["store"], where there is an object with "book","bicycle"'],
  ['$.store.book[7].title', '[7] selects nothing at $["store"]["book"], where there is an array of length 3'],
  ['$.store.book[*].title.x', '["x"] selects nothing at $["store"]["book"][*]["title"], where there is a string'],
])('getOrThrow says where %s ran out', (query, reason) => {
  const error = errorOf(() => getOrThrow(shop, query));
  expect(error).toBeInstanceOf(JsonPathNotFoundError);
  expect(error).toMatchObject({
    code: 'NOT_FOUND',
    path: expect.stringMatching(/^\$\["store"\]/),
    message: expect.stringContaining(reason),
  });
});

test('a node has its place', () => {
  const { book } = shop.store;
  expect(nodes(shop, '$.store.book[-1]')).toEqual([
    {
      value: book[2],
      path: "$['store']['book'][2]",
      pointer: '/store/book/2',
      keys: ['store', 'book', 2],
      parent: book,
      key: 2,
    },
  ]);
  expect(nodes(0, '$')).toEqual([{ value: 0, path: '$', pointer: '', keys: [], parent: undefined, key: undefined }]);
});

test.each(['$[*].id', '$..id', '$[?@.id].id', '$[:].id', '$[0,1].id'])('%s is read no further than asked', (query) => {
  const data = [
    { id: 1 },
    {
      get id() {
        throw new Error('read too far');
      },
    },
  ];
  expect(getFirst(data, query)).toBe(1);
  expect(exists(data, query)).toBe(true);
  const iterator = iterate(data, query);
  expect(iterator.next().value.value).toBe(1);
  expect(() => iterator.next()).toThrow('read too far');
});

test('a bad path or option throws at the call', () => {
  expect(errorOf(() => iterate(shop, '$[')).code).toBe('SYNTAX');
  expect(errorOf(() => get(shop, ['store'])).message).toBe(
    'Expected a JsonPath or a query string, but got an array. For a list of names and indices, use JsonPath.fromKeys()',
  );
  expect(errorOf(() => get(shop, '$.a', 'fallback')).code).toBe('INVALID_ARGUMENT');
  expect(errorOf(() => get(shop, '$.a', { env: {} })).message).toContain('createEnvironment()');
});

test('a node is a plain object, with its members in order', () => {
  const [node] = nodes({ tags: ['a'] }, '$.tags[0]');
  expect(Object.getPrototypeOf(node)).toBe(Object.prototype);
  expect(Object.entries(node)).toEqual([
    ['value', 'a'],
    ['path', "$['tags'][0]"],
    ['pointer', '/tags/0'],
    ['keys', ['tags', 0]],
    ['parent', ['a']],
    ['key', 0],
  ]);
});
