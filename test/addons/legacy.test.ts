import fc from 'fast-check';
import { createEnvironment, get, getAll, insert, JsonPath, jsonPath, remove, set } from 'typed-jsonpath';
import { jit } from 'typed-jsonpath/jit';
import { extraFunctions, legacy } from 'typed-jsonpath/legacy';
import { streamValues } from 'typed-jsonpath/stream';
import { expect, test } from 'vitest';
import { errorOf, limited, nested, shop } from '../support/helpers.js';
import { collect } from '../support/json-texts.js';
import { patternsOf, textsOf } from '../support/patterns.js';

const options = { env: createEnvironment({ dialect: legacy, functions: extraFunctions }) };
const withJit = { env: createEnvironment({ dialect: legacy, functions: extraFunctions, compiler: jit }) };

test.each([
  ['store.book.0.title', ['Emma']],
  ['.store[bicycle][color, price]', ['red', 399]],
  ['..book.length', [3]],
  ['$..book[(@.length-1)].title', ['Odes']],
  ['$..book[(@.length-4)]', []],
  ['$..[?(@ === "red")]^~', ['bicycle']],
  ['$.store.bicycle.*@number()', [399]],
  ['$..book[?(@.title in ["Emma", "Odes"] && @.price nin [8])].title', ['Odes']],
  ['$..book[?("isbn" in @)].price', [25, 12]],
  ['$..book[?(@.title =~ /.*S/i)].title', ['Ulysses', 'Odes']],
  ['$..book[?(@.title =~ /mm/)]', []],
  ['$..book[?(@.tags =~ /l\\w+/)].title', ['Ulysses']],
  ['$..book[?(/\\bO/.test(@.title))].title', ['Odes']],
  ['$..book[?(@.isbn?.endsWith("2") ?? true)].title', ['Emma', 'Odes']],
  ['$..book[?(@.isbn.length)].price', [25, 12]],
  ['$..book[?(!@.tags[*])].title', ['Odes']],
  ['$..book[?(@.tags[?(@.length > 3)].length == 2)].title', ['Ulysses']],
  ['$..book[?@.price < $.budget || length(@.title) == 7].title', ['Emma', 'Ulysses']],
  ['$..book[?(@.price == max($..book[*].price))].title', ['Ulysses']],
  ['$.store[?(count(@.no.such[*]) == 0)]~', ['book', 'bicycle']],
])('%s', async (query, expected) => {
  expect(getAll(shop, query, options)).toEqual(expected);
  expect(getAll(shop, query, withJit)).toEqual(expected);
  expect(getAll(shop, String(JsonPath.parse(query, options)), options)).toEqual(expected);
  expect(await collect(streamValues(JSON.stringify(shop), query, options))).toEqual(expected);
});

test('the default stays standard', () => {
  for (const query of ['store', '$.a-b', '$.a^', '$[?(@.a + 1)]'])
    expect(errorOf(() => getAll({}, query)).code).toBe('SYNTAX');
});

test('names and indices are singular, and can be edited', () => {
  expect(get({ 'content-type': { 0: 'a' } }, 'content-type[0]', options)).toBe('a');
  expect(set({ a: [1, 2] }, 'a[(@.length-1)]', 0, options)).toEqual({ a: [1, 0] });
  expect(set({}, 'a.0.b', 1, { ...options, createParents: true })).toEqual({ a: [{ b: 1 }] });
  expect(insert([1], '$.0', 0, options)).toEqual([0, 1]);
  expect(remove([{ a: 1 }, { a: 2 }], '$..[?(@ === 1)]^', options)).toEqual([{ a: 2 }]);
  for (const query of ['length', '$.*~'])
    expect(errorOf(() => set([1], query, 0, options)).message).toContain('computed');
});

test.each([
  ['$[?(@.a = 1)]', 'cannot assign'],
  ['$[?(@.a += 1)]', 'cannot assign'],
  ['$[?(@.a++)]', 'cannot assign'],
  ['$[?(@.constructor.name)]', 'cannot use .constructor'],
  ['$[?(@.constructor.name === "Pod")]', 'To test a type'],
  ['$[?(@.constructor.prototype === "Array")]', 'cannot use .constructor'],
  ['$[?(@.a **= 2)]', 'cannot assign'],
  ['$[?(@.split(/-/))]', 'split() takes a string'],
  ['$[?(@.__proto__)]', 'cannot use .__proto__'],
  ['$[?(@["constructor"]["constructor"]("1")())]', 'only a listed method'],
  ['$[?(@.a.push(1))]', 'Unknown method "push"'],
  ['$[?(@.a.includes(@ => 1))]', 'cannot define a function'],
  ['$[?(require("fs"))]', 'Unknown function "require"'],
  ['$[?(@.a and @.b)]', 'Write && for and'],
  ['$[?(@.a OR(@.b))]', '|| for or'],
  ['$[?(process.env)]', 'Unknown name "process"'],
  ['$[?(@.a; 1)]', 'an operator or ")"'],
  ['$[?(@.match(/(a)\\1/))]', 'back-reference'],
  ['$[?(@.match(/a(?=b)/))]', 'Lookahead'],
  ['$[?(@.match(/(/))]', 'malformed'],
  ['$.a.length()', 'Write .length'],
  ['$.*@text()', 'Unknown type selector'],
  ['$.*@other()', 'otherTypeCallback'],
  ['$[a', '"," or "]"'],
  ['', 'a member name'],
])('%s is refused when it is parsed', (query, reason) => {
  expect(errorOf(() => JsonPath.parse(query, options))).toMatchObject({
    code: 'SYNTAX',
    message: expect.stringContaining(reason),
  });
});

test('what the matcher cannot do is an error, not a wrong answer', () => {
  expect(errorOf(() => getAll(['a'], '$[?(@.match(/(a)/)[1])]', options)).message).toContain(
    'groups are not available',
  );
  expect(errorOf(() => getAll(['(a)\\1'], '$[?("aa".match(@))]', options)).message).toContain('back-reference');
});

test('no function in the data is ever run', () => {
  const explode = () => expect.unreachable();
  const data = [{ toString: explode, valueOf: explode, includes: explode, [Symbol.toPrimitive]: explode }];
  expect(getAll(data, '$[?(@ + 1 == @.toString() + 1 && !(@ < 1) && !"a".includes(@))]', options)).toHaveLength(1);
  expect(getAll(data, '$[?(@.includes(1))]', options)).toEqual([]);
});

test('regular expressions agree with native RegExp', () => {
  const patterns = patternsOf(
    [
      'a',
      'B',
      '.',
      '😀',
      '\\d',
      '\\W',
      '\\s',
      '\\n',
      '\\x61',
      '\\u0062',
      '\\.',
      '[^a]',
      '[\\d😀a]',
      '[^]',
      '[a-c\\]]',
      '\\p{Lu}',
    ],
    ['^', '$', '\\b', '\\B'],
    ['(', '(?:'],
    ['*', '+?', '?', '??', '{2}', '{1,}?', '{0,2}'],
  );
  fc.assert(
    fc.property(
      patterns.filter(Boolean),
      fc.subarray([...'gimsy']),
      fc.boolean(),
      textsOf('aabB1 .\n😀'),
      (source, chosen, unicode, texts) => {
        // V8 tries \B between the halves of a surrogate pair, which the specification does not.
        const flags = chosen.join('') + (unicode && !source.includes('\\B') ? 'u' : '');
        expect(getAll(texts, `$[?(@.match(/${source}/${flags}))]`, options)).toEqual(
          texts.filter((text) => text.match(new RegExp(source, flags))),
        );
      },
    ),
  );
});

test("the engine's limits apply", () => {
  const limitOf = (data, query, limits = {}) =>
    errorOf(() => getAll(data, query, limited(limits, { dialect: legacy }))).limit;
  const text = 'a'.repeat(100_000);
  expect(getAll([text], '$[?(@.match(/(a+)+b/))]', limited({ maxSteps: 200_000 }, { dialect: legacy }))).toEqual([]);
  expect(getAll([4999], `$[?(${Array.from({ length: 5000 }, (_, n) => `@==${n}`).join('||')})]`, options)).toEqual([
    4999,
  ]);
  expect(getAll([nested(9000)], `$[?(@${'.a'.repeat(9000)} === 1)]~`, options)).toEqual([0]);
  expect(getAll([nested(200)], `$${'[?(@'.repeat(128)}${')]'.repeat(128)}~`, options)).toEqual([0]);
  for (const opener of ['(', '!', '[', '@[', '1?', '2**'])
    expect(limitOf([], `$[?(${opener.repeat(20_000)}`)).toBe('maxQueryNesting');
  expect(limitOf(['a'], '$[?(@.match(/((a{1000}){1000}){1000}/))]')).toBe('maxPatternSize');
  expect(limitOf([text], `$[?(@${'.split("").join(@)'.repeat(3)})]`)).toBe('maxSteps');
  expect(limitOf([text], `$[?(@${'+@'.repeat(9000)})]`)).toBe('maxSteps');
  expect(limitOf([1], `$${'[0,0,0,0]^'.repeat(25)}.x`, { maxSteps: 1e5 })).toBe('maxSteps');
  expect(limitOf(nested(100_000), '$..x^')).toBe('maxDepth');
});

test.each([
  ['min(@.*) == -1', [[3, -1, 'x']]],
  ['max(@.*) == 3', [[3, -1, 'x']]],
  ['sum(@) == 2', [[3, -1, 'x']]],
  ['avg(@) == 1', [[3, -1, 'x']]],
  ['is_array(@) && sum(@) == 0 && avg(@) == @.nothing', [[]]],
  ['is_string(@)', ['1']],
  ['is_number(@)', [7, 1.5]],
  ['is_integer(@)', [7]],
  ['is_boolean(@)', [false]],
  ['is_null(@) || is_null(@.nothing)', [null]],
  ['is_object(@)', [{}]],
])('in a standard environment, %s', (condition, expected) => {
  const env = createEnvironment({ functions: extraFunctions });
  expect(getAll([[3, -1, 'x'], [], '1', 7, 1.5, false, null, {}], `$[?${condition}]`, { env })).toEqual(expected);
});

test('the tag reads standard syntax in any environment', () => {
  expect(getAll([1, '1'], jsonPath(options)`$[?@ == ${1}]`)).toEqual([1]);
});

test.each([
  ["@.constructor.name === 'Array'", ['list', 'claims']],
  ['@.constructor.name == "Object"', ['plain', 'bare']],
  ["@.constructor.name === 'String' || @.constructor.name === 'Number'", ['text', 'number']],
  ["@.constructor.name !== 'Object' && typeof @ === 'object'", ['list', 'instance', 'claims']],
  ["@?.constructor?.name !== 'Array' && !@", ['nothing']],
])('a type is tested without a constructor: %s', (condition, names) => {
  const instance = Object.create({
    get constructor() {
      return expect.unreachable();
    },
  });
  const data = {
    list: [],
    plain: {},
    bare: Object.create(null),
    text: 'a',
    number: 1,
    nothing: null,
    instance,
    claims: { constructor: { name: 'Array' } },
  };
  expect(getAll(data, `$[?(${condition})]~`, options)).toEqual(names);
});

test.each([
  ['@.n.match && @.n.match(/a/)', ['text']],
  ['@.n.includes && @.n.includes("a")', ['text', 'list']],
  ['!@.n.join', ['text', 'object', 'number']],
  ['typeof @.n.toString === "function"', ['text', 'list', 'object', 'number']],
  ['@.n.match === 1', ['object']],
])('a method that is not called is truthy where the dialect offers it: %s', (script, expected) => {
  const data = {
    text: { n: 'a' },
    list: { n: ['a'] },
    object: { n: script.endsWith('1') ? { match: 1 } : {} },
    number: { n: 1 },
  };
  expect(getAll(data, `$[?(${script})]~`, options)).toEqual(expected);
});

test('a type test can stand in a filter', () => {
  const data = [null, 'a', { a: 1 }, {}, 2];
  expect(getAll(data, '$[?(@object() && @.a)]', options)).toEqual([{ a: 1 }]);
  expect(getAll(data, '$[?(!@object() && !@null() && (@string() || @integer()))]', options)).toEqual(['a', 2]);
  expect(errorOf(() => getAll(data, '$[?(@thing())]', options)).message).toMatch('Unknown type selector');
});
