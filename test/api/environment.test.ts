import { createEnvironment, getAll, JsonPath, jsonPath } from 'typed-jsonpath';
import { describe, expect, test } from 'vitest';
import { BACK_ENDS } from '../support/back-ends.js';
import { errorOf, limited } from '../support/helpers.js';

const functions = {
  lower: { parameters: ['value'], result: 'value', evaluate: (text) => text?.toLowerCase?.() },
  either: { parameters: ['logical', 'logical'], result: 'logical', evaluate: (a, b) => a !== b },
  odd: { parameters: ['nodes'], result: 'nodes', evaluate: (values) => values.filter((value) => value % 2) },
  two: { parameters: [], result: 'value', evaluate: () => 2 },
};

describe.each(BACK_ENDS)('%s back end', (_, optionsWith) => {
  const options = optionsWith({ functions });

  test.each([
    ['$[?lower(@) == "a"]', ['A', 'b', 1], ['A']],
    ['$[?either(@ > 1, @ > two() && @)]', [1, 2, 3], [2]],
    ['$[?odd(@.*)]', [[2], [1]], [[1]]],
    [
      '$[?count(odd(@.*)) == 2]',
      [
        [1, 2],
        [1, 3],
      ],
      [[1, 3]],
    ],
  ])('%s', (query, data, expected) => expect(getAll(data, query, options)).toEqual(expected));

  test('a path remembers its environment, and no other knows the functions', () => {
    const built = new JsonPath(options).filter((item) => item.call('lower').eq('a'));
    for (const path of [
      built,
      JsonPath.parse(String(built), options),
      jsonPath(options)`$[?lower(@) == ${'a'}]`,
      new JsonPath().concat(built),
    ]) {
      expect(getAll(['A', 'B'], path)).toEqual(['A']);
    }
    expect(errorOf(() => getAll([], String(built))).message).toContain('Unknown function "lower"');
    expect(errorOf(() => getAll([], built, optionsWith())).message).toContain('Unknown function "lower"');
  });

  test.each(['$[?lower(@)]', '$[?lower(@.*) == 1]', '$[?either(1, @)]', '$[?odd(@) == 1]', '$[?two(1) == 2]'])(
    '%s is ill-typed',
    (query) => {
      expect(errorOf(() => JsonPath.parse(query, options)).code).toBe('SYNTAX');
    },
  );
});

test("a call's environment overrides the path's, for that call", () => {
  const path = new JsonPath().all();
  expect(errorOf(() => getAll([1, 2], path, limited({ maxResults: 1 }))).limit).toBe('maxResults');
  expect(getAll([1, 2], path)).toEqual([1, 2]);
});

test.each([
  [{ limit: {} }, 'Unknown option "limit"'],
  [{ limits: { maxStep: 1 } }, 'Unknown limit "maxStep"'],
  [{ limits: { maxSteps: Number.NaN } }, 'a positive integer'],
  [{ limits: { maxSteps: '10' } }, 'a positive integer'],
  [{ onCycle: 'ignore' }, "'throw' or 'skip'"],
  [{ compiler: 'jit' }, 'a compiler'],
  [{ dialect: 'legacy' }, 'a dialect'],
  [{ functions: { toLower: functions.lower } }, 'lower-case letters'],
  [{ functions: { length: functions.lower } }, 'a standard function'],
  [{ functions: { lower: () => 1 } }, '{ parameters, result, evaluate }'],
])('%j is refused', (options, advice) => {
  expect(errorOf(() => createEnvironment(options)).message).toContain(advice);
});
