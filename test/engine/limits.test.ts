import {
  exists,
  getAll,
  getFirst,
  iterate,
  JsonPath,
  JsonPathLimitError,
  jsonPath,
  nodes,
  pick,
  remove,
  set,
  update,
  visit,
} from 'typed-jsonpath';
import { describe, expect, test } from 'vitest';
import { BoundedCache } from '../../src/engine/budget/cache.js';
import { BACK_ENDS } from '../support/back-ends.js';
import { errorOf, limited, nested } from '../support/helpers.js';

const HOLDING = {
  getAll,
  nodes,
  set: (data, query, options) => set(data, query, 0, options),
  update: (data, query, options) => update(data, query, () => 0, options),
  remove,
  pick: (data, query, options) => pick(data, [query], options),
};
const EVERY_WAY = { ...HOLDING, getFirst, exists, iterate: (...args) => [...iterate(...args)] };
const hundred = Array.from({ length: 100 }, (_, id) => ({ id }));

const CASES = [
  ['maxQueryLength', 10, {}, '$.abcdefghijk'],
  ['maxQueryNesting', 3, [], '$[?@[?@[?@[0]]]]'],
  ['maxQueryNesting', 3, [], '$[?!(!(!(!@)))]'],
  ['maxQueryNesting', 3, [], '$[?length(length(length(@))) == 1]'],
  ['maxDepth', 5, nested(10), '$..b'],
  ['maxDepth', 5, [nested(10)], '$[?@..b]'],
  ['maxDepth', 5, [[nested(10), nested(10)]], '$[?@[0] == @[1]]'],
  ['maxSteps', 50, hundred, '$[*].x'],
  ['maxSteps', 50, hundred, '$[:].x'],
  ['maxSteps', 50, { ...hundred }, '$.*.x'],
  ['maxSteps', 50, hundred, '$..x'],
  ['maxSteps', 50, hundred, '$[?@.id < 0]'],
  ['maxSteps', 50, nested(60), `$${'.a'.repeat(60)}`],
  ['maxSteps', 50, [[hundred, structuredClone(hundred)]], '$[?@[0] == @[1]]'],
  ['maxSteps', 500, ['a'.repeat(10_000)], '$[?search(@, "b")]'],
  ['maxSteps', 500, ['a'.repeat(10_000)], '$[?length(@) == 1]'],
  ['maxPatternSize', 20, ['a'], '$[?match(@, "a{30}")]'],
  ['maxResults', 50, [hundred], '$[?count(@.*) == 1]'],
];

describe.each(BACK_ENDS)('%s back end', (_, optionsWith) => {
  const options = optionsWith();

  function expectEnforced(ways, limit, value, data, query) {
    for (const [name, evaluate] of Object.entries(ways)) {
      const error = errorOf(() => evaluate(data, query, optionsWith({ limits: { [limit]: value } })));
      expect(error, name).toBeInstanceOf(JsonPathLimitError);
      expect(error, name).toMatchObject({
        code: 'LIMIT',
        limit,
        message: expect.stringContaining(`limits: { ${limit}`),
      });
      evaluate(data, query, optionsWith({ limits: { [limit]: Infinity } }));
    }
  }

  test.each(CASES)('%s is enforced in every way of evaluating (case %#)', (...given) =>
    expectEnforced(EVERY_WAY, ...given),
  );

  test.each(['$[*]', '$[:]', '$[*].id', '$..id', '$[?@.id >= 0].id'])('maxResults is exact for %s', (query) => {
    expectEnforced(HOLDING, 'maxResults', 99, hundred, query);
    expect(getAll(hundred, query, optionsWith({ limits: { maxResults: 100 } }))).toHaveLength(100);
  });

  test('maxDepth is exact, and can be raised', () => {
    expect(getAll(nested(10_000), '$..a', options)).toHaveLength(10_000);
    expect(errorOf(() => getAll(nested(10_001), '$..a', options)).limit).toBe('maxDepth');
    expect(getAll(nested(100_000), '$..a', optionsWith({ limits: { maxDepth: 100_000 } }))).toHaveLength(100_000);
  });

  test('data 9,000 levels deep can be queried, compared and edited', () => {
    const data = nested(9000);
    expect(nodes(data, '$..a', options).at(-1).keys).toHaveLength(9000);
    expect(getAll([data, nested(9000), nested(8999)], '$[?@ == $[0]]', options)).toHaveLength(2);
    expect(getAll(set(data, '$..[?@ == 1]', 2, options), '$..[?@ == 2]', options)).toEqual([2]);
    expect(getAll(remove(data, '$..[?@ == 1]', options), '$..a', options)).toHaveLength(8999);
    expect(
      getAll(
        update(data, '$..a', (value) => value, options),
        '$..a',
        options,
      ),
    ).toHaveLength(9000);
    expect(getAll(pick(data, ['$..[?@ == 1]'], options), '$..a', options)).toHaveLength(9000);
  });

  test.each(['.a', '.*', '[?@]', '..a'])('a path of 9,000 segments %s', (segment) => {
    expect(getFirst(nested(9000), `$${segment.repeat(9000)}`, options)).toBe(1);
    if (segment !== '..a') expect(getAll(nested(9000), `$${segment.repeat(9000)}`, options)).toEqual([1]);
  });

  test('a chain of 9,000 steps', () => {
    const path = nested(9000, (inner) => inner.key('a'), new JsonPath(options));
    expect(getAll(set({}, path, 1, { createParents: true }), String(path), options)).toEqual([1]);
  });

  test('a filter of 5,000 terms', () => {
    const ids = Array.from({ length: 5000 }, (_, id) => id);
    const chained = (item) => ids.map((id) => item.eq(id)).reduce((left, right) => left.or(right));
    for (const filter of [ids.map((id) => `@==${id}`).join('||'), (item) => item.oneOf(ids), chained]) {
      expect(getAll([4999, 5000], new JsonPath(options).filter(filter))).toEqual([4999]);
    }
  });

  test('filters nested to the limit', () => {
    expect(getAll([nested(400)], `$${'[?@.*.*'.repeat(128)}${']'.repeat(128)}`, options)).toHaveLength(1);
    expect(getAll([nested(400)], `$${'[?count(@.*.*.*.*.*'.repeat(64)}${')>=0]'.repeat(64)}`, options)).toHaveLength(1);
  });

  test('a million matches', () => {
    const data = new Array(1_000_000).fill(0);
    expect(getAll(data, '$[*]', options)).toHaveLength(1_000_000);
    expect(getAll([data], '$..[?@ == 0]', options)).toHaveLength(1_000_000);
  });
});

test('the builder and the tag keep to the limits too', () => {
  const negations = (item) => nested(20_000, (condition) => condition.not(), item.exists());
  expect(errorOf(() => new JsonPath().filter(negations)).limit).toBe('maxQueryNesting');
  expect(errorOf(() => jsonPath(limited({ maxQueryLength: 3 }))`$.abc`).limit).toBe('maxQueryLength');
});

test('nesting beyond the call stack is a limit error, even with the limit lifted', () => {
  const query = `$[?${'('.repeat(30_000)}@${')'.repeat(30_000)}]`;
  expect(errorOf(() => JsonPath.parse(query, limited({ maxQueryNesting: Infinity }))).limit).toBe('maxQueryNesting');
});

test.each([
  ['many keys', 1000, 1],
  ['long keys', 9, 1000],
])('a cache forgets under %s', (_, count, length) => {
  const cache = new BoundedCache(10);
  const keys = Array.from({ length: count }, (_, i) => `${i}`.repeat(length));
  for (const key of keys) cache.add(key, true);
  expect(keys.filter((key) => cache.get(key)).length).toBeLessThanOrEqual(Math.min(10, count / 2));
  expect(cache.get(keys.at(-1))).toBe(true);
});

/** The lowest `maxSteps` under which a way of evaluating ends. */
function stepsOf(evaluate) {
  let [refused, accepted] = [0, 4096];
  while (accepted - refused > 1) {
    const maxSteps = (refused + accepted) >> 1;
    try {
      evaluate(limited({ maxSteps }));
      accepted = maxSteps;
    } catch {
      refused = maxSteps;
    }
  }
  return accepted;
}

test.each(['$[?@.id >= 0].id', '$[*].id', '$[10:60].*', '$..id', '$..[?@ > 50]', '$[1,2,3]["id","x"]'])(
  '%s costs the same steps in every way, and no more in visit',
  (query) => {
    const steps = stepsOf((options) => getAll(hundred, query, options));
    for (const way of ['nodes', 'iterate', 'remove'])
      expect(
        stepsOf((options) => EVERY_WAY[way](hundred, query, options)),
        way,
      ).toBe(steps);
    // The automaton also pays for each of its few states, once.
    expect(stepsOf((options) => visit(hundred, [[query, () => {}]], options))).toBeLessThanOrEqual(steps + 20);
  },
);

test('a large result runs its query once', () => {
  let calls = 0;
  const functions = { seen: { parameters: ['value'], result: 'logical', evaluate: () => ++calls > 0 } };
  expect(nodes(new Array(600_000).fill(0), '$[?seen(@)]', limited({}, { functions }))).toHaveLength(600_000);
  expect(calls).toBe(600_000);
});

test('visit serves thousands of paths in steps that grow with their number alone', () => {
  const rows = Array.from({ length: 20_000 }, (_, id) => ({ id }));
  const named = Object.fromEntries(rows.slice(0, 1000).map((row) => [`k${row.id}`, row]));
  for (const [data, count, pathAt] of [
    [rows, 5000, (n) => `$[${n * 4}].id`],
    [named, 1000, (n) => `$..k${n}.id`],
  ]) {
    const found = [];
    const pairs = Array.from({ length: count }, (_, n) => [pathAt(n), (id) => found.push(id)]);
    visit(data, pairs, limited({ maxSteps: 30 * count }));
    expect(found).toEqual(pairs.flatMap(([path]) => getAll(data, path)));
  }
});

test('rows that are shared count at each of their places', () => {
  const grid = Array(750).fill(Array(750).fill(0));
  const cube = Array(85).fill({ rows: Array(85).fill(Array(85).fill(0)) });
  expect(set(grid, '$[*][*]', 1)[749][749]).toBe(1);
  expect(update(cube, '$[*].rows[*][*]', (n) => n + 1)[84].rows[84][84]).toBe(1);
  expect(remove(grid, '$[*][*]')[749]).toEqual([]);
  expect(nodes(grid, '$[*][*]')).toHaveLength(750 * 750);
});

test('set pays one step for each record that it writes a member of', () => {
  const rows = Array.from({ length: 500 }, () => ({ x: 0 }));
  for (const mutate of [false, true]) {
    expect(set(rows, '$[*].x', 1, { ...limited({ maxSteps: 500 }), mutate })[499].x).toBe(1);
    expect(errorOf(() => set(rows, '$[*].x', 1, { ...limited({ maxSteps: 499 }), mutate })).limit).toBe('maxSteps');
  }
});
