// Generated code for `set`, `update` and `nodes`, against the default engine.
import fc from 'fast-check';
import { createEnvironment, JsonPath, nodes, set, update } from 'typed-jsonpath';
import { jit, jitForJson } from 'typed-jsonpath/jit';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { trickyString } from '../support/arbitraries.js';
import { sourcesOf } from '../support/generated-code.js';
import { createRandom } from '../support/random.js';

const RUNS = fc.readConfigureGlobal().numRuns * 3;

class Account {
  b = 1;
  c = { a: 2 };
  get a() {
    return { a: 1 };
  }
  set a(_) {}
}
class Money {
  a = 1;
}

const NAMES = ['a', 'a', 'b', 'b', 'c', '0', "it's/~", '__proto__', 'constructor', 'length', 'long'.repeat(40)];
const BRANCHING = ['*', '*', '*', '1:', '::-1', '?@.a', '?@.a > 1', '?@ != 1', '?@.b == 1 || @.b == 2', '?@.a == $.a'];

function createCases() {
  const { below, pick, chance } = createRandom();
  const some = (most, make) => Array.from({ length: 1 + below(most) }, make);
  const members = (depth) => Object.fromEntries(some(4, () => [pick(NAMES), value(depth - 1)]));
  const unusual = (depth) =>
    pick([
      () => new Account(),
      () => new Money(),
      () => Object.assign(new Date(0), { a: 1 }),
      () => Object.assign(Object.create(null), members(depth)),
      () => Object.create({ a: 1 }),
    ])();
  function value(depth) {
    if (!depth || (depth < 3 && chance(20))) return pick([1, 2, 'text', null, undefined, Number.NaN, [], {}]);
    if (chance(8)) return unusual(depth);
    return chance(45) ? some(3, () => value(depth - 1)) : members(depth);
  }
  const key = (data) => (Array.isArray(data) ? below(5) - 2 : pick([...Object.keys(Object(data)), pick(NAMES)]));
  function query(data, length) {
    if (!length) return '';
    const at = key(data);
    const next = Array.isArray(data) ? data.at(at) : data?.[at];
    return `[${chance(35) ? pick(BRANCHING) : JSON.stringify(at)}]${query(next, length - 1)}`;
  }
  return () => {
    const data = chance(2) ? pick([undefined, 1]) : value(3);
    const limits = pick([{}, {}, {}, { maxSteps: 1 + below(40) }, { maxResults: 1 + below(3) }]);
    return { data, limits, queries: some(3, () => `$${query(data, 1 + below(3))}`) };
  };
}

/** A result in which whatever is shared with the old document is named by its place there. */
function withSharing(result, data) {
  const places = new Map();
  const note = (value, place) => {
    if (Object(value) !== value) return;
    places.set(value, `shared ${place}`);
    for (const [name, child] of Object.entries(value)) note(child, `${place}/${name}`);
  };
  note(data, '');
  const show = (value) =>
    places.get(value) ??
    (Object(value) === value
      ? [Object.getPrototypeOf(value), Object.entries(value).map(([name, child]) => [name, show(child)])]
      : value);
  return show(result);
}

const ACTIONS = {
  set: ({ data, queries }, options) => set(data, queries, 1, options),
  update({ data, queries }, options, calls) {
    const change = (value, node) => {
      calls.push(withSharing([value, node], data));
      // Some values stay as they are, and now and then the callback fails.
      return [value, 7, { new: value }, 8, 9, undefined][(calls.length + node.path.length) % 6];
    };
    return update(data, queries, change, options);
  },
  nodes: ({ data, queries }, options) => nodes(data, queries[0], options),
};

function outcomeOf(action, given, options) {
  const calls = [];
  try {
    return { calls, result: withSharing(action(given, options, calls), given.data) };
  } catch ({ name, message }) {
    return { calls, name, message };
  }
}

describe.each(Object.entries({ jit, jitForJson }))('%s', (_, compiler) => {
  test.each(Object.entries(ACTIONS))('%s gives the same results, sharing, calls and errors', (_, action) => {
    const nextCase = createCases();
    const counts = { generated: 0, failed: 0 };
    for (let run = 0; run < RUNS; run++) {
      const given = nextCase();
      const settings = { limits: given.limits, isLeaf: (object) => object instanceof Money };
      const before = withSharing(given.data, undefined);
      const expected = outcomeOf(action, given, { env: createEnvironment(settings) });
      const options = { env: createEnvironment({ ...settings, compiler }) };
      // The code for an edit is generated at its second use.
      const sources = sourcesOf(() => {
        for (const _ of [1, 2, 3]) expect(outcomeOf(action, given, options), `${given.queries}`).toEqual(expected);
      });
      expect(withSharing(given.data, undefined)).toEqual(before);
      counts.generated += sources.some((source) => /countChange|addMatch/.test(source));
      counts.failed += 'message' in expected;
    }
    expect(counts.generated).toBeGreaterThan(RUNS / 3);
    expect(counts.failed).toBeGreaterThan(RUNS / 100);
  });
});

const withJit = (options = {}) => ({ env: createEnvironment({ compiler: jit, ...options }) });

test('no name or literal enters the code', () => {
  const sourcesFor = (name) => {
    const path = new JsonPath(withJit())
      .key(`<${name}`)
      .filter((item) => item.key(`>${name}`).eq(`=${name}`))
      .key(`!${name}`);
    return sourcesOf(() => {
      for (const _ of [1, 2])
        for (const action of [nodes, (data, path) => update(set(data, path, 1), path, String)]) action({}, path);
    });
  };
  const reference = sourcesFor('name');
  expect(reference).toHaveLength(4);
  fc.assert(fc.property(trickyString, (name) => void expect(sourcesFor(name)).toEqual(reference)));
});

test('lists that take turns are generated once each, also where patterns are checked', () => {
  const options = withJit({ onInvalidPattern: 'throw' });
  const sources = sourcesOf(() => {
    for (let round = 0; round < 10; round++)
      for (const other of ['b', 'c']) expect(set({}, ['$.a', `$.${other}`], 1, options)).toEqual({ a: 1, [other]: 1 });
  });
  expect(sources.filter((source) => source.includes('countChange'))).toHaveLength(2);
});

test('a schema still applies, and a callback is no method', () => {
  const options = withJit();
  const schema = z.string().transform(Number);
  for (const _ of [1, 2, 3]) {
    update(
      ['1'],
      '$[*]',
      function () {
        return expect(this).toBeUndefined() ?? 1;
      },
      options,
    );
    expect(update(['1'], '$[*]', (number) => number + 1, { ...options, schema })).toEqual([2]);
    expect(nodes(['1'], '$[*]', { ...options, schema })[0].value).toBe(1);
  }
});

test('a filter reads a value from the root once for the call', () => {
  const options = withJit();
  for (const _ of [1, 2, 3]) {
    let reads = 0;
    const data = Object.defineProperty({ list: [1, 2, 3] }, 'wanted', { get: () => ++reads, enumerable: true });
    expect(nodes(data, '$.list[?@ == $.wanted]', options).map(({ value }) => value)).toEqual([1]);
    expect(set(data, '$.list[?@ == $.wanted]', 0, options).list).toEqual([1, 0, 3]);
  }
});
