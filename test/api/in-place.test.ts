import { computed, isRef, reactive, ref, toRaw } from '@vue/reactivity';
import fc from 'fast-check';
import { produce } from 'immer';
import * as mobx from 'mobx';
import { append, insert, remove, rename, set, update } from 'typed-jsonpath';
import { proxy, snapshot } from 'valtio/vanilla';
import { describe, expect, test } from 'vitest';
import { documents, queries } from '../support/arbitraries.js';
import { deepFreeze, errorOf } from '../support/helpers.js';

const mutate = { mutate: true };
const fail = () => {
  throw new Error('no room in the history');
};
const failing = { mutate: true, onPatch: fail };

describe('an edit costs what it changes', () => {
  /** A proxy, and the number of times that its names were listed or a child was touched. */
  function watched(target) {
    const seen = { listings: 0, touches: 0 };
    const traps = ['ownKeys', 'get', 'set', 'getOwnPropertyDescriptor'].map((trap) => [
      trap,
      (...args) => {
        seen[trap === 'ownKeys' ? 'listings' : 'touches']++;
        return Reflect[trap](...args);
      },
    ]);
    return [new Proxy(target, Object.fromEntries(traps)), seen];
  }
  const table = () => Object.fromEntries(Array.from({ length: 5000 }, (_, id) => [`k${id}`, id]));

  test.each([
    [table, (data) => remove(data, '$.k5', mutate)],
    [() => Object.values(table()), (data) => remove(data, '$[-1]', mutate)],
    [() => Object.values(table()), (data) => insert(data, '$[4999]', 1, mutate)],
  ])('case %#', (make, edit) => {
    const [data, seen] = watched(make());
    edit(data);
    expect(seen.listings).toBe(0);
    expect(seen.touches).toBeLessThan(50);
  });

  test('a large object is listed only once, also for a patch or for several members', () => {
    const [data, seen] = watched(table());
    for (let id = 0; id < 20; id += 2) remove(data, [`$.k${id}`, `$.k${id + 1}`], { ...mutate, onPatch() {} });
    expect(() => remove(data, '$.k20', failing)).toThrow('no room');
    expect([seen.listings, 'k19' in data, data.k20]).toEqual([1, false, 20]);
  });
});

describe('rename leaves the members as they are', () => {
  const withGetter = () => ({
    a: 1,
    n: 2,
    get double() {
      return this.n * 2;
    },
  });

  test.each([
    ['a plain object', (state) => state],
    ['Vue', reactive],
    ['MobX', mobx.observable],
    ['valtio', proxy],
  ])('a getter, in %s', (_, observe) => {
    const state = observe(withGetter());
    mobx.runInAction(() => {
      rename(state, '$.a', 'z', mutate);
      state.n = 5;
    });
    expect([Object.keys(state).slice(0, 2), state.z, state.double]).toEqual([['z', 'n'], 1, 10]);
  });

  test('the renamed getter, and a member that is not writable', () => {
    const state = Object.defineProperty(withGetter(), 'fixed', { value: 1, enumerable: true, configurable: true });
    const { double, ...others } = Object.getOwnPropertyDescriptors(state);
    rename(state, '$.double', 'twice', mutate);
    expect(Object.getOwnPropertyDescriptors(state)).toEqual({ ...others, twice: double });
  });

  test("Vue's refs and computed values", () => {
    const [first, count] = [ref(0), ref(1)];
    const state = reactive({ a: first, count, double: computed(() => count.value * 2) });
    const text = computed(() => JSON.stringify(state));
    expect(text.value).toBe('{"a":0,"count":1,"double":2}');
    rename(state, '$.a', 'z', mutate);
    [first.value, count.value] = [7, 4];
    expect(text.value).toBe('{"z":7,"count":4,"double":8}');
    expect(Object.values(toRaw(state)).every(isRef)).toBe(true);
  });

  test('the nested state of immer and valtio', () => {
    const edit = (state) => {
      rename(state, '$.a', 'z', mutate);
      state.z.n++;
      state.b.n++;
    };
    const initial = () => ({ a: { n: 1 }, b: { n: 1 } });
    const state = proxy(initial());
    edit(state);
    for (const result of [produce(deepFreeze(initial()), edit), snapshot(state)])
      expect(JSON.stringify(result)).toBe('{"z":{"n":2},"b":{"n":2}}');
  });

  test('a proxy that stores its values in another form', () => {
    const boxed = new Proxy(
      { a: [1], b: [2] },
      { get: (target, key) => target[key]?.[0], set: (target, key, value) => Reflect.set(target, key, [value]) },
    );
    expect(JSON.stringify(rename(boxed, '$.a', 'z', mutate))).toBe('{"z":1,"b":2}');
  });
});

describe('an edit whose onPatch throws has changed nothing', () => {
  const EDITS = [
    (data, query, options) => set(data, `${query}.a`, 9, { ...options, createParents: true }),
    (data, query, options) => update(data, query, (value) => [value], options),
    (data, query, options) => remove(data, query, options),
    (data, query, options) => rename(data, `${query}.a`, 'z', options),
    (data, query, options) => append(data, `${query}[?@[:]]`, 9, options),
    (data, _, options) => insert(data, '$[0]', 9, options),
  ];

  test.each([
    ['plain data', (data) => data],
    ['Vue', reactive],
    ['MobX', mobx.observable],
  ])('in %s', (_, observe) => {
    fc.assert(
      fc.property(documents, queries, fc.constantFrom(...EDITS), (original, query, edit) => {
        const data = observe(structuredClone(original));
        expect(() => mobx.runInAction(() => edit(data, query, failing))).toThrow(/no room|Cannot edit/);
        expect(JSON.stringify(data)).toBe(JSON.stringify(original));
      }),
    );
  });

  test.each([(state) => remove(state, '$.*', failing), (state) => rename(state, '$.a', 'z', failing)])(
    'getters stay getters (case %#)',
    (edit) => {
      const state = Object.defineProperty({ a: 1 }, 'b', { get: () => 2, enumerable: true, configurable: true });
      const before = Object.entries(Object.getOwnPropertyDescriptors(state));
      expect(() => edit(state)).toThrow('no room');
      expect(Object.entries(Object.getOwnPropertyDescriptors(state))).toEqual(before);
    },
  );

  test('onPatch sees the finished edit before it is taken back', () => {
    const data = { a: 1, b: 2 };
    const seen = {};
    remove(data, '$.a', { ...mutate, onPatch: () => Object.assign(seen, data) });
    expect(seen).toEqual({ b: 2 });
  });
});

test('a removal that is refused half-way puts back what went, in its position', () => {
  const guarded = new Proxy({ a: 1, id: 2, c: 3 }, { deleteProperty: (to, key) => key !== 'id' && delete to[key] });
  const list = Object.defineProperty([1, 2, 3, 4], 2, { writable: false });
  expect(errorOf(() => remove(guarded, "$['c','id']", mutate)).message).toContain('read-only');
  expect(errorOf(() => remove(list, '$[0]', mutate)).message).toContain('read-only');
  expect(errorOf(() => insert(list, '$[0]', 0, mutate)).message).toContain('read-only');
  expect(JSON.stringify([guarded, list])).toBe('[{"a":1,"id":2,"c":3},[1,2,3,4]]');
});
