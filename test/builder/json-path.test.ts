import fc from 'fast-check';
import { createEnvironment, get, getAll, JsonPath, jsonPath } from 'typed-jsonpath';
import { expect, test } from 'vitest';
import { trickyString } from '../support/arbitraries.js';
import { errorOf, shop } from '../support/helpers.js';

const root = new JsonPath();
const where = (build) => root.filter((item, top) => build(item.key('a'), item, top));

test.each([
  ['$', root],
  [String.raw`$["store"]["a\"b"]`, root.key('store').key('a"b')],
  ['$["a","b"][0,3]', root.keys('a', 'b').indices(0, 3)],
  ['$[1][0][-1][0]', root.index(1).first().last().index(-0)],
  ['$[1:3][0:4:2][2:][::-1][:]', root.slice(1, 3).slice(0, 4, 2).slice(2).slice(undefined, undefined, -1).slice()],
  [
    '$[*]..["a"]..["b"]..[*]..[0]..[?(@)]',
    root.all().deepScan().key('a').deepScan('b').deepScan().all().deepScan().first().deepScan().filter('@'),
  ],
  ['$["a"][0]["b"]', root.key('a').concat(root.first()).concat('$.b')],
  ['$["a"][-1]', JsonPath.parse('$.a').last()],
  ['$["a"][0]["0"]', JsonPath.fromKeys(['a', 0, '0'])],
  ['$["a/b"][0]["01"]["-"][""]["~1"]', JsonPath.fromPointer('/a~1b/0/01/-//~01', { 'a/b': [] })],
  ['$["0"][0]', JsonPath.fromPointer('/0/0', { 0: [] })],
  ['$', JsonPath.fromPointer('')],
  ['$[?(@.price > 20)]', root.filter(' ( @["price"]>20 ) ')],
  ['$[?(@.a == "x" || @.a != null)]', where((a) => a.eq('x').or(a.ne(null)))],
  [
    '$[?(@.a < 1 && @.a <= 2 && @.a > 3 && @.a >= $.b)]',
    where((a, _, top) =>
      a
        .lt(1)
        .and(a.lte(2))
        .and(a.gt(3).and(a.gte(top.key('b')))),
    ),
  ],
  ['$[?((@.a == 1 || @.a == 2) && !@.a)]', where((a) => a.oneOf([1, 2]).and(a.exists().not()))],
  ['$[?(!(@.a == true))]', where((a) => a.eq(true).not())],
  ['$[?(match(@.a, "x") || search(@.a, @))]', where((a, item) => a.match('x').or(a.search(item)))],
  [
    '$[?(length(@.a) == count(@.a[*]) && value(@..b) == 1)]',
    where((a, item) => a.length().eq(a.all().count()).and(item.deepScan('b').value().eq(1))),
  ],
  ['$[?(@.a[?(@ == $[0])])]', where((a, _, top) => a.filter((inner) => inner.eq(top.first())).exists())],
  [
    '$["a"][1]["b"]..["c"][1:2][?(@ == null || @ == "*")]',
    jsonPath`$[${'a'}][${1}].${'b'}..${'c'}[${1}:${2}][?@ == ${null} || @ == ${'*'}]`,
  ],
])('builds %s', (canonical, path) => {
  expect(String(path)).toBe(canonical);
  expect(JSON.stringify(path)).toBe(JSON.stringify(canonical));
  expect(path.ast).toEqual(JsonPath.parse(canonical).ast);
});

test('a prefix can be shared, and nobody can change a tree', () => {
  const store = root.key('store');
  expect([store.key('a'), store.all(), store].map(String)).toEqual(['$["store"]["a"]', '$["store"][*]', '$["store"]']);
  expect(() => JsonPath.parse('$.budget').ast.segments[0].selectors.pop()).toThrow(TypeError);
  expect(get(shop, '$.budget')).toBe(10);
});

test('singular paths have keys and pointers', () => {
  const path = root.key('a/~').first();
  expect([path.isSingular, path.toKeys(), path.toPointer()]).toEqual([true, ['a/~', 0], '/a~1~0/0']);
  expect(
    [root.all(), root.keys('a', 'b'), root.deepScan('a'), root.slice(0, 1)].some(({ isSingular }) => isSingular),
  ).toBe(false);
});

test('one of no values holds for nothing', () => {
  expect(getAll([{}, { a: 1 }, { a: null }], String(where((a) => a.oneOf([]))))).toEqual([]);
});

test('a callback runs once', () => {
  let calls = 0;
  const path = root.filter((item) => item.gt(calls++));
  expect([getAll([0, 1], path), getAll([2], path), calls]).toEqual([[1], [2], 1]);
});

test('any string selects exactly that key or value, after a round trip through the text', () => {
  fc.assert(
    fc.property(trickyString, (text) => {
      const members = { [`${text}x`]: 'other', [text]: 'wanted' };
      for (const path of [root.key(text), jsonPath`$[${text}]`, jsonPath`$.${text}`, root.deepScan(text)]) {
        expect(getAll(members, String(path))).toEqual(['wanted']);
      }
      for (const path of [root.filter((item) => item.eq(text)), jsonPath`$[?@ == ${text}]`]) {
        expect(getAll([`${text}x`, text, 0], String(path))).toEqual([text]);
      }
      expect(getAll([{}, members], String(root.filter((item) => item.key(text).exists())))).toEqual([members]);
    }),
  );
});

test.each(['@.a)]["secret"][?(@', '@.a]["secret"][?@', '@.a, *', '?@.a', ''])(
  'the filter %j is a syntax error',
  (text) => {
    expect(errorOf(() => root.filter(text)).code).toBe('SYNTAX');
  },
);

test.each([
  ['safe integer', () => root.index(1.5)],
  ['safe integer', () => root.index(2 ** 53)],
  ['safe integer', () => root.indices(0, Number.NaN)],
  ['safe integer', () => root.slice('1')],
  ['safe integer', () => jsonPath`$[${0.5}]`],
  ['to be a string', () => root.key(1)],
  ['to be a string', () => root.key(['a'])],
  ['to be a string', () => root.deepScan(undefined)],
  ['to be a string', () => jsonPath`$[${{}}]`],
  ['to be a string', () => JsonPath.fromKeys([null])],
  ['to be a string', () => where((a) => a.match(['a']))],
  ['lone surrogate', () => root.key('\ud800')],
  ['lone surrogate', () => where((a) => a.eq('\udc00'))],
  ['at least one', () => root.keys()],
  ['a literal', () => where((a) => a.eq({}))],
  ['a literal', () => where((a) => a.eq(undefined))],
  ['a literal', () => where((a) => a.lt(Infinity))],
  ['a literal', () => jsonPath`$[?@ == ${[1]}]`],
  ['no quotes around it', () => jsonPath`$["${'a'}"]`],
  ['one whole name', () => jsonPath`$.a${'b'}`],
  ['one whole name', () => jsonPath`$[1${2}]`],
  ['template tag', () => jsonPath('$.a')],
  ['a condition', () => root.filter(() => true)],
  ['a condition', () => root.filter((item) => item.key('a'))],
  ['Expected a value', () => where((a) => a.all().eq(1))],
  ['Unknown function', () => where((a) => a.test('nope'))],
  ["another filter's item", () => where((a, item) => a.filter((inner) => inner.eq(item)).exists())],
  ['needs a selector', () => get({}, root.deepScan())],
  ['needs a selector', () => String(root.deepScan())],
  ['not singular', () => root.all().toKeys()],
  ['not singular', () => root.all().toPointer()],
  ['count from the end', () => root.last().toPointer()],
  [
    'Pass the data after the pointer, or say which it is with JsonPath.fromKeys',
    () => JsonPath.fromPointer('#/responses/404'),
  ],
  ['a JSON Pointer', () => JsonPath.fromPointer('a/b')],
  ['a JSON Pointer', () => JsonPath.fromPointer('/~2')],
  ['a Standard Schema', () => JsonPath.from({})],
  ['options such as', () => new JsonPath('$.a')],
  ['options such as', () => new JsonPath(createEnvironment())],
])('a bad argument is refused at the call: %s (case %#)', (advice, call) => {
  expect(errorOf(call)).toMatchObject({ code: 'INVALID_ARGUMENT', message: expect.stringContaining(advice) });
});
