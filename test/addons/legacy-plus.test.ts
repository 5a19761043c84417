// JSONPath() against the package that it replaces. docs/legacy.md lists the differences that are left out here.
import fc from 'fast-check';
import { JSONPath as original } from 'jsonpath-plus';
import { JSONPath } from 'typed-jsonpath/legacy';
import { expect, test } from 'vitest';
import { documents } from '../support/arbitraries.js';
import { errorOf, limited, shop } from '../support/helpers.js';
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
  { path: '$', json: null },
  { path: '$', resultType: 'nonsense' },
])('%j', (options) => expectSame({ json: shop, ...options }));

test('arguments by position', () => {
  const seen = [];
  expect(JSONPath('$.budget', shop, (value) => seen.push(value))).toEqual(seen);
  expect(new JSONPath({ wrap: false }, '$.store.bicycle', shop)).toBe(shop.store.bicycle);
  expect(seen).toEqual([10]);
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
  [{ path: undefined }, 'path to be a string'],
])('%j is refused', (options, reason) => {
  expect(errorOf(() => JSONPath({ path: '$', json: shop, ...options })).message).toContain(reason);
});
