import { getAll, JsonPathCycleError, nodes } from 'typed-jsonpath';
import { describe, expect, test } from 'vitest';
import { BACK_ENDS } from '../support/back-ends.js';
import { errorOf, nested } from '../support/helpers.js';

function family() {
  const parent = { name: 'parent', children: [{ name: 'child' }] };
  parent.children[0].parent = parent;
  return parent;
}

describe.each(BACK_ENDS)('%s back end', (_, optionsWith) => {
  const options = optionsWith();
  const skipping = optionsWith({ onCycle: 'skip' });

  test.each([getAll, nodes])('a descent names the back edge', (read) => {
    const error = errorOf(() => read({ top: family() }, '$..name', options));
    expect(error).toBeInstanceOf(JsonPathCycleError);
    expect(error).toMatchObject({ code: 'CYCLE', path: "$['top']['children'][0]['parent']" });
  });

  test.each([1, 31, 32, 33, 500, 9000])('a ring of %i, entered at any depth', (length) => {
    const end = {};
    end.a = nested(length - 1, undefined, end);
    for (const depth of [0, 40]) {
      const data = nested(depth, undefined, end);
      expect(errorOf(() => getAll(data, '$..b', options)).path).toBe(`$${"['a']".repeat(depth + length)}`);
      expect(getAll(data, '$..a', skipping)).toHaveLength(depth + length);
    }
  });

  test('a cycle is a cycle also under a low depth limit', () => {
    expect(errorOf(() => getAll(family(), '$..name', optionsWith({ limits: { maxDepth: 5 } }))).code).toBe('CYCLE');
  });

  test('skipping passes over the back edge, also to an ancestor of where the descent began', () => {
    expect(getAll(family(), '$..name', skipping)).toEqual(['parent', 'child']);
    expect(getAll(family(), '$.children..name', skipping)).toEqual(['child']);
  });

  test('comparison', () => {
    const data = [family(), family(), { ...family(), name: 'other' }];
    expect(errorOf(() => getAll(data, '$[?@ == $[0]]', options)).code).toBe('CYCLE');
    expect(getAll(data, '$[?@ == $[0]].name', skipping)).toEqual(['parent', 'parent']);
  });

  test('a path that does not descend may go round', () => {
    expect(getAll(family(), '$.children[*].parent.name', options)).toEqual(['parent']);
  });

  test.each([0, 100])('an object that is referenced twice at depth %i is no cycle', (depth) => {
    const shared = nested(50, undefined, { id: 1 });
    const data = nested(depth, undefined, [shared, [shared], shared]);
    for (const chosen of [options, skipping]) {
      expect(getAll(data, '$..id', chosen)).toEqual([1, 1, 1]);
      expect(getAll([data, structuredClone(data)], '$[?@ == $[0]]', chosen)).toHaveLength(2);
    }
  });
});
