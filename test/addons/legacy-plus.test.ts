// JSONPath() against the package that it replaces. docs/legacy.md lists the differences that are left out here.
import fc from 'fast-check';
import { JSONPath as original } from 'jsonpath-plus';
import { JSONPath } from 'typed-jsonpath/legacy';
import { expect, test } from 'vitest';
import { newestJSONPath } from '../peers/newest-jsonpath-plus.js';
import { documents } from '../support/arbitraries.js';
import { errorOf, limited, nested, shop } from '../support/helpers.js';
import { legacyPaths, scripts } from '../support/scripts.js';

const RESULT_TYPES = ['value', 'path', 'pointer', 'parent', 'parentProperty', 'all'];

// The original does not escape a quote in a path, and gives an index as it was spelt.
const jsons = documents.map((data) => JSON.parse(JSON.stringify(data).replaceAll("it's", 'its')));
const withIndicesAsText = (result) =>
  JSON.stringify(result, (name, value) => (name === 'parentProperty' && value !== null ? String(value) : value));

function outcomeOf(evaluate, options) {
  const calls = [];
  try {
    // Apart, because a callback garbles the original's paths and pointers. In a nested filter it is called too often.
    const callback = (value, type, { path }) => calls.push([type, path, value]);
    if (!/\?.*\[\?/.test(options.path)) evaluate({ ...options, resultType: 'value', callback });
    const result = evaluate(options);
    const spelt = options.resultType === 'parentProperty' ? [result].flat().map(String) : result;
    return { result: JSON.parse(withIndicesAsText({ spelt })), calls };
  } catch {
    return 'throws';
  }
}

/** Gives whether anything was found. */
function expectSame(options) {
  const outcome = outcomeOf(JSONPath, options);
  expect(outcome).toEqual(outcomeOf(original, options));
  if (newestJSONPath) expect(outcome).toEqual(outcomeOf(newestJSONPath, options));
  return outcome.calls?.length > 0;
}

/** Both failing, or both finding nothing, shows little: a fair share of the cases must find something. */
function expectSameFor(cases) {
  const found = [];
  fc.assert(fc.property(cases, (options) => void found.push(expectSame(options))));
  expect(found.filter(Boolean).length).toBeGreaterThan(found.length / 5);
}

test('paths, with every form of result', () => {
  const forms = fc.record({ resultType: fc.constantFrom(...RESULT_TYPES), wrap: fc.boolean(), flatten: fc.boolean() });
  // It also indexes into strings, and finds no length in an empty one.
  const short = jsons.map((json) => JSON.parse(JSON.stringify(json).replace(/"(ab)?"(?=[,\]}])/g, '"b"')));
  expectSameFor(
    fc
      .tuple(
        short,
        legacyPaths.filter((path) => path[1] !== '@'),
        forms,
      )
      .map(([json, path, form]) => ({ json, path, ...form })),
  );
});

test('filters', () => {
  const path = fc
    .tuple(fc.constantFrom('$', '$.*', '$..'), scripts)
    .map(([prefix, script]) => `${prefix}[?(${script} )]`);
  expectSameFor(fc.record({ json: jsons, path, ignoreEvalErrors: fc.boolean() }));
});

test.each([
  { path: 'store.book[(@.length-1)].title' },
  { path: '$..book[?(@.tags[?(@ == "long")])].title' },
  { path: '$..book[?(@.title.match(/^[eo]/i))]^^.bicycle' },
  { path: '$..book[?(@parent.bicycle.price > @.price * 20)].title' },
  { path: '$..*[?(@property === "price" && @ !== 8)]' },
  { path: '$..book[?(@.price > least && names.includes(@.title))]', sandbox: { least: 9, names: ['Odes', 'Emma'] } },
  { path: '$..book[?(@.title.match(pattern))]', sandbox: { pattern: /S$/i } },
  { path: '$[?(missing)]' },
  { path: '$[?(missing)]', ignoreEvalErrors: true },
  { path: '$[?(@parent.id === 1 && @parentProperty === "top")]~', parent: { id: 1 }, parentProperty: 'top' },
  { path: '$..', json: {}, resultType: 'all', parent: { id: 1 }, parentProperty: 'top' },
  {
    path: '$..*@other()',
    otherTypeCallback: (value, path, parent, name) => parent[name] === value && path.length === 4,
  },
  { path: '$.*@other()' },
  { path: '$.budget', eval: false },
  { path: '$[?(@.book)]', eval: false },
  { path: '$.store.book[(1)]', eval: false },
  { path: '$.store..', resultType: 'pointer' },
  { path: '$.`$.`a,b', json: { $: { 'a,b': 1 } } },
  { path: '$.$ref.@id.x y.a:b', json: { $ref: { '@id': { 'x y': { 'a:b': 1 } } } } },
  { path: ['$', 'store', 'book', '*', 'title'] },
  { path: ['$', 'store', 'book', '?(@.price>10)', 'title'] },
  { path: ['$', '..', 'tags', '*'] },
  { path: ['$', 'a', '(@.length-1)'], json: { a: [1, 2] } },
  { path: ['$', 'store', 'book', '1:', '`title'] },
  { path: ['$', 'store', 'book', 0], wrap: false },
  { path: ['$', 'a.b', '$ref'], json: { 'a.b': { $ref: 1 } } },
  { path: '$.c[0:1]^', json: { c: [{ n: 1 }] }, wrap: false },
  { path: '$.c[0:1].n^^', json: { c: [{ n: 1 }] }, wrap: false },
  { path: '$.c[*]^', json: { c: [{ n: 1 }] }, wrap: false },
  { path: '$.store.book.1:2.title' },
  { path: '$.budget', resultType: null, callback: null, sandbox: null, eval: null, otherTypeCallback: null },
  { path: '$[?(@.indexOf(/a/i) == 1)]', json: ['x/a/i', 'xa'] },
  { path: '$[?(@.includes(/a/))]', json: ['a'], ignoreEvalErrors: true },
  { path: '$[?(@.includes(0 / 0))]', json: [[Number.NaN], [1]], resultType: 'path' },
  {
    path: '$[?(@.indexOf(1, -2) == 2)]',
    json: [
      [1, 0, 1],
      [0, 1, 1],
    ],
  },
  { path: '$[?(@ === 1234567890123456789)]', json: JSON.parse('[1234567890123456789, 1]') },
  { path: '$', json: null },
  { path: '$', resultType: 'nonsense' },
])('%j', (options) => expectSame({ json: shop, ...options }));

test('arguments by position', () => {
  const seen = [];
  expect(JSONPath('$.budget', shop, (value) => seen.push(value))).toEqual(seen);
  expect(new JSONPath({ wrap: false }, '$.store.bicycle', shop)).toBe(shop.store.bicycle);
  expect(seen).toEqual([10]);
  expect(JSONPath(null, '$.budget', shop)).toEqual([10]);
  expect(JSONPath(['$', 'budget'], shop)).toEqual([10]);
  expect(JSONPath.evaluate({ path: '$.budget', json: shop })).toEqual([10]);
});

test.each([
  ['$[-1]', [1, 2], [2]],
  ['$[0:0]', [1, 2], []],
  ['$[::-1]', [1, 2], [2, 1]],
  ['$[0][0]', ['ab'], []],
  ['$[0]~', [1], [0]],
  ['$^', [1], []],
  ['$[0].length', [''], [0]],
  ['$@array()', [1], [[1]]],
  ["$['*','a,b']", { '*': 1, 'a,b': 2, a: 3 }, [1, 2]],
  ['$.*@string()~', { a: 'x' }, ['a']],
  ['$[(@.key)]', { key: '*', a: 1 }, []],
  [
    '$[?(@.a[?(@ > 1)] && @.b)].b',
    [
      { a: [2], b: 0 },
      { a: [2], b: 1 },
    ],
    [1],
  ],
  ['$[?(@.toFixed)]', [1], []],
  [['$', '?(@.k > 1)', 'k'], [{ k: 2, inner: { k: 3 } }], [2]],
])('a deliberate difference: %s', (path, json, expected) => {
  expect(JSONPath({ path, json })).toEqual(expected);
  expect(outcomeOf(original, { path, json })).not.toEqual(outcomeOf(JSONPath, { path, json }));
});

test.each([
  [{ eval: 'native' }, 'could then run any code'],
  [{ eval: () => true }, 'could then run any code'],
  [{ autostart: false }, 'not supported'],
  [{ path: '$[?(check(@))]', sandbox: { check: () => true } }, 'createEnvironment({ functions })'],
  [{ path: '$[?(@.a.b)]' }, `(@.a.b) fails at $['budget']: cannot read "b" of undefined`],
  [{ path: '$[?(@["constructor"])]' }, 'cannot use "constructor"'],
  [{ path: '$..*', ...limited({ maxResults: 3 }) }, 'maxResults'],
  [{ path: '$..[?(@.split(/-/))]', ignoreEvalErrors: true }, 'split() takes a string'],
  [{ path: '$..[?(@.split(dash))]', sandbox: { dash: /-/ }, ignoreEvalErrors: true }, 'split() takes a string'],
  [{ path: '$..[?(@.match(/m/).includes("m"))]', ignoreEvalErrors: true }, 'groups are not available'],
  [{ path: '$..[?(@.match(/m/)[*])]', ignoreEvalErrors: true }, 'groups are not available'],
  [{ path: '$..[?(length(@.match(/m/)))]', ignoreEvalErrors: true }, 'groups are not available'],
  [{ path: '$[?(@.includes(1))]', json: [Uint8Array.of(1)], ignoreEvalErrors: true }, 'cannot call the includes()'],
  [{ path: '$[?(@.test(1))]', json: [{ test: () => true }], ignoreEvalErrors: true }, 'cannot call the test()'],
  [{ path: '$[?(@.toString())]', json: [new Date(0)], ignoreEvalErrors: true }, "a date's toString()"],
  [{ path: '$[?(@ == 1)]', json: nested(110, (inner) => [inner]), ignoreEvalErrors: true }, 'nested too deeply'],
  [{ path: '$.*@other(1)', otherTypeCallback: () => true }, 'takes no argument'],
  [{ path: '$.*@my-type()', customTypes: { 'my-type': () => true } }, 'Unknown type selector'],
  [{ path: undefined }, 'path to be a string'],
])('%j is refused', (options, reason) => {
  expect(errorOf(() => JSONPath({ path: '$', json: shop, ...options })).message).toContain(reason);
});

test.each([
  ['$[?(@ ** 2 == 9)]', [3, 2], [3]],
  ['$[?(2 * @ ** 3 ** 2 == 1024 && -@ ** 2 == 4)]', [3, 2], [2]],
  ['$[?(@.a ?? @>1)]', [1, 2], [2]],
  ["$['a,b','c']", { 'a,b': 1, a: 2, c: 3 }, [1, 3]],
  ['$.*@BigInt()', [1, 2n], [2n]],
  ['$.*@symbol()', [1, Symbol.iterator], [Symbol.iterator]],
  ['$.*@Promise()', [{}, Promise.resolve()], [expect.any(Promise)]],
  ['$.*@jsonReference()', [{}, { $ref: '#' }], [{ $ref: '#' }]],
])('as in version 11: %s', (path, json, expected) => {
  expect(JSONPath({ path, json })).toEqual(expected);
  if (newestJSONPath) expect(newestJSONPath({ path, json })).toEqual(expected);
});

test.each([
  [
    ['$', 'a', '0,1'],
    [1, 2],
  ],
  [['$', 'a', '0', '^'], [[1, 2]]],
  [['$', '*', '@array()', '~'], ['a']],
  [['$', '`x,y'], [3]],
  [['$', 'a"]["0'], []],
])('the array path %j keeps its operators, and its names', (path, expected) => {
  expect(JSONPath({ path, json: { a: [1, 2], 'x,y': 3 } })).toEqual(expected);
});

test('the helpers for paths', () => {
  const more = fc.constantFrom('a.b', '$..', "$['a/b~'][?(@.x > 1)][(@.length-1)]");
  fc.assert(
    fc.property(fc.oneof(legacyPaths, more), (path) => {
      const parts = JSONPath.toPathArray(path);
      for (const theirs of [original, newestJSONPath ?? original]) {
        expect(parts).toEqual(theirs.toPathArray(path));
        expect(JSONPath.toPathString(parts)).toBe(theirs.toPathString(parts));
        expect(JSONPath.toPointer(parts)).toBe(theirs.toPointer(parts));
      }
    }),
  );
});

test('a sandbox may be a Map, and the cache may be emptied', () => {
  const options = { path: '$[?(@ > least)]', json: [1, 2], sandbox: new Map([['least', 1]]) };
  expect(JSONPath(options)).toEqual([2]);
  JSONPath.cache = {};
  JSONPath.clearCache();
  expect(JSONPath(options)).toEqual([2]);
});

const LONG_KEY = { ['k'.repeat(20_000)]: 1 };
const DEEP = nested(100, (inner) => [inner], new Array(100).fill(0));

test.each([
  { json: LONG_KEY, resultType: 'path' },
  { json: LONG_KEY, resultType: 'pointer' },
  { json: LONG_KEY, resultType: 'all' },
  { json: LONG_KEY, callback: () => {} },
  { json: { ['\0'.repeat(1000)]: 1 }, resultType: 'path' },
  { json: LONG_KEY, path: '$[?(@path)]' },
  { json: DEEP, resultType: 'path' },
  { json: DEEP, callback: () => {} },
  { json: DEEP, path: '$..*@other()', otherTypeCallback: () => true },
  { json: [new Array(3000).fill(0)], path: '$[0]', flatten: true },
])('case %# pays for the form of its results', ({ json, ...form }) => {
  const plain = { json, path: form.flatten ? '$[0]' : '$..*', ...limited({ maxSteps: 2000 }) };
  expect(JSONPath(plain).length).toBeGreaterThan(0);
  expect(errorOf(() => JSONPath({ ...plain, ...form })).limit).toBe('maxSteps');
});

test('flattened elements count as results', () => {
  const options = { path: '$[0,0]', json: [[1, 2]], flatten: true };
  expect(JSONPath({ ...options, ...limited({ maxResults: 4 }) })).toEqual([1, 2, 1, 2]);
  expect(errorOf(() => JSONPath({ ...options, ...limited({ maxResults: 3 }) })).limit).toBe('maxResults');
});

test('a fault is reported where the path is too long to be a string', () => {
  const key = 'k'.repeat(1e6);
  const json = nested(1000, (inner) => ({ [key]: inner }), [null]);
  expect(errorOf(() => JSONPath({ path: '$..[?(@.a)]', json })).message).toContain('cannot read "a" of null');
});

test.runIf(process.env.CI)('CI compares with the newest jsonpath-plus too', () => {
  expect(newestJSONPath({ path: '$.a', json: { a: 1 } })).toEqual([1]);
  expect(newestJSONPath).not.toBe(original);
});

test('a name without @ is told so, and is not advised to be ignored', () => {
  expect(() => JSONPath({ path: "$[?(state == 'open')]", json: [{}] })).toThrow(
    /not defined\. Write @\. before a member/,
  );
});
