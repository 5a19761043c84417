import fc from 'fast-check';
import { createEnvironment, get, getAll, JsonPath, remove } from 'typed-jsonpath';
import { describe, expect, test } from 'vitest';
import { trickyString } from '../support/arbitraries.js';
import { BACK_ENDS } from '../support/back-ends.js';
import { errorOf, shop } from '../support/helpers.js';

const bound = (text, params) => JsonPath.parse(text, { params });

test.each([
  [
    '$.store.book[?@.price < $max][$field]',
    { max: 10, field: 'title' },
    '$["store"]["book"][?(@.price < 10)]["title"]',
  ],
  ['$.$a..$a[$i, $a]', { a: 'x.y', i: -1 }, '$["x.y"]..["x.y"][-1,"x.y"]'],
  ['$[$from : $to:$by]', { from: 1, to: 5, by: 2 }, '$[1:5:2]'],
  [
    '$[?$a == @[$k] && search(@, $k) || $.a == $n]',
    { a: true, k: 'b', n: null },
    '$[?(true == @.b && search(@, "b") || $.a == null)]',
  ],
  ["$['$a'][?@ == '$a']", { a: 1 }, '$["$a"][?(@ == "$a")]'],
  ['$[?@ == $id]', { id: 2n ** 63n }, '$[?(@ == 9223372036854775808)]'],
])('%s', (text, params, canonical) => {
  expect(String(bound(text, params))).toBe(canonical);
  expect(bound(text, params).ast).toEqual(JsonPath.parse(canonical).ast);
});

test('any string selects exactly that key or value, also through the canonical string', () => {
  fc.assert(
    fc.property(trickyString, trickyString, (key, value) => {
      const wanted = { [key]: value };
      const data = [wanted, { [key]: `${value}!` }, { [`${key}!`]: value }];
      const params = { key, value };
      expect(getAll(data, String(bound('$[?@[$key] == $value]', params)))).toEqual([wanted]);
      expect(getAll(data, String(bound('$[*].$key', params)))).toEqual([value, `${value}!`]);
    }),
  );
});

test.each([0, 1, 20_000])('a query may hold a parameter %i times', (count) => {
  const path = JsonPath.parse(`$[0${',$n'.repeat(count)}]`, { params: { n: 1 } });
  expect(String(path)).toBe(`$[0${',1'.repeat(count)}]`);
});

test('binding again leaves an earlier path as it was', () => {
  const [cheap, dear] = [10, 20].map((max) => bound('$..book[?@.price < $max].title', { max }));
  expect(dear.ast).not.toEqual(cheap.ast);
  expect([get(shop, cheap), get(shop, dear)]).toEqual([['Emma'], ['Emma', 'Odes']]);
});

test.each([
  ['$[$a]', {}, 'The parameter $a is missing'],
  ['$[$a]', { a: undefined }, 'The parameter $a is missing'],
  ['$[$constructor]', {}, 'The parameter $constructor is missing'],
  ['$[$a]', Object.create({ a: 1 }), 'The parameter $a is missing'],
  ['$[$a]', { a: 0.5 }, 'safe integer, but got 0.5 for the parameter $a'],
  ['$.$a', { a: 1 }, 'a key to be a string, but got 1 for the parameter $a'],
  ['$[?@ > $a]', { a: {} }, 'but got an object for the parameter $a'],
  ['$[?$a]', { a: true }, 'Expected a condition'],
  ['$[$a]', null, 'params to be an object'],
  ['$[$a]', undefined, 'Expected a quoted name'],
])('%s is refused (case %#)', (text, params, message) => {
  expect(errorOf(() => bound(text, params)).message).toMatch(message);
});

describe.each(BACK_ENDS)('onInvalidPattern on the %s back end', (_, optionsFor) => {
  const strict = optionsFor({ onInvalidPattern: 'throw' });

  test.each([
    ['\\d+', 'Write [0-9] for \\d'],
    ['\\\\d\\W', 'Write [^A-Za-z0-9_] for \\W'],
    ['(?i)a', 'Write ( for a group'],
    ['a+?', 'Write + for +?'],
    ['(', 'Check its brackets'],
  ])('%s throws with the standard spelling, and by default matches nothing', (pattern, advice) => {
    const path = bound('$[?!search(@, $pattern)]', { pattern });
    expect(errorOf(() => remove([], path, strict))).toMatchObject({
      code: 'SYNTAX',
      message: expect.stringContaining(advice),
    });
    expect(errorOf(() => getAll([{ pattern }], "$[?match('a', @.pattern)]", strict)).message).toMatch(advice);
    expect(getAll(['1a'], path, optionsFor())).toEqual(['1a']);
  });

  test('a valid pattern works', () => {
    expect(getAll(['1', 'a'], "$[?search(@, '[0-9]')]", strict)).toEqual(['1']);
    expect(errorOf(() => createEnvironment({ onInvalidPattern: 'warn' })).message).toMatch("'no-match' or 'throw'");
  });
});

test.each([
  ["$[?@.a in ['x']]", '@.a == 1 || @.a == 2'],
  ["$[?@.tags.includes('x')]", '@.list[?@ == 1]'],
  ['$.a.*~', 'nodes()'],
  ['$.a^', 'legacy dialect'],
  ["$[?@property == 'a']", 'nodes()'],
  ['$[?@.a =~ /x/i]', 'search(@.a, "pattern")'],
  ['$[?@.a.length() > 1]', 'Write length(@.a)'],
  ['$[?@.a[?@.b] == true]', 'alone to test for a match'],
  ["$[?search(@, '\\d')]", 'Write [0-9]'],
  ["$['a\\q']", 'Write \\\\ for a backslash'],
])('the error for %s shows the way', (query, hint) => {
  expect(errorOf(() => JsonPath.parse(query)).message).toMatch(hint);
});

test('a text that was parsed for one environment is checked again for another', () => {
  const functions = { odd: { parameters: ['value'], result: 'logical', evaluate: (n) => n % 2 === 1 } };
  const [text, params] = ['$[?odd(@) && @ > $min]', { min: 1 }];
  const env = createEnvironment({ functions });
  for (let use = 0; use < 3; use++) {
    expect(getAll([1, 2, 3], JsonPath.parse(text, { params, env }))).toEqual([3]);
    expect(getAll([1, 2, 3], '$[?odd(@)]', { env })).toEqual([1, 3]);
    expect(errorOf(() => JsonPath.parse(text, { params })).message).toMatch('Unknown function "odd"');
    expect(errorOf(() => getAll([], '$[?odd(@)]')).message).toMatch('Unknown function "odd"');
  }
});
