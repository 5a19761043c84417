// Edits against a model that rebuilds the whole document by recursion.
import fc from 'fast-check';
import { append, get, insert, JsonPath, nodes, pick, remove, rename, set, update } from 'typed-jsonpath';
import { expect, test } from 'vitest';
import { documents, queries } from '../support/arbitraries.js';
import { deepFreeze } from '../support/helpers.js';

const GONE = Symbol();
const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

function rebuild(value, finish, pointer = '') {
  if (typeof value !== 'object' || value === null) return finish(value, pointer);
  const kept = Object.entries(value)
    .map(([key, child]) => [key, rebuild(child, finish, `${pointer}/${key}`)])
    .filter(([, child]) => child !== GONE);
  return finish(Array.isArray(value) ? kept.map(([, child]) => child) : Object.fromEntries(kept), pointer);
}

const pointersOf = (data, query) => nodes(data, query).map(({ pointer }) => pointer);

function changing(data, query, change) {
  const matched = pointersOf(data, query);
  return rebuild(data, (value, pointer) => (matched.includes(pointer) ? change(value) : value));
}

function expectEdit(data, edit, expected) {
  expect(JSON.stringify(edit(data, {}))).toBe(JSON.stringify(expected));
  const copy = structuredClone(data);
  edit(copy, { mutate: true });
  expect(JSON.stringify(copy)).toBe(JSON.stringify(expected));
}

const check = (property, ...more) => fc.assert(fc.property(documents.map(deepFreeze), queries, ...more, property));

test('update', () =>
  check((data, query) => {
    const wrap = (value) => ({ was: value });
    expectEdit(data, (target, options) => update(target, query, wrap, options), changing(data, query, wrap));
  }));

test('remove', () =>
  check((data, query) => {
    expectEdit(
      data,
      (target, options) => remove(target, query, options),
      changing(data, query, () => GONE),
    );
  }));

test('set', () =>
  check((data, query) => {
    const anywhere = `${query}["a","b"]`;
    expectEdit(
      data,
      (target, options) => set(target, anywhere, null, options),
      changing(data, anywhere, () => null),
    );
    if (JsonPath.parse(query).isSingular) return;
    const added = changing(data, query, (value) => (isObject(value) ? { ...value, a: null } : value));
    expectEdit(data, (target, options) => set(target, `${query}.a`, null, options), added);
  }));

test('insert', () =>
  check((data, query, seed) => {
    const [found] = nodes(data, query).filter(({ value }) => Array.isArray(value) || isObject(value));
    const { path, value } = found ?? nodes(data, '$')[0];
    const key = isObject(value) ? 'new' : seed % (value.length + 1);
    const grown = isObject(value) ? { ...value, new: 9 } : value.toSpliced(key, 0, 9);
    expectEdit(
      data,
      (target, options) => insert(target, `${path}[${JSON.stringify(key)}]`, 9, options),
      changing(data, path, () => grown),
    );
  }, fc.nat()));

test('pick', () =>
  check((data, query, other) => {
    const matched = [...pointersOf(data, query), ...pointersOf(data, other)];
    const isKept = (pointer) =>
      matched.some((match) => `${match}/`.startsWith(`${pointer}/`) || pointer.startsWith(`${match}/`));
    const expected = rebuild(data, (value, pointer) => (!pointer || isKept(pointer) ? value : GONE));
    expect(JSON.stringify(pick(data, [query, other]))).toBe(JSON.stringify(expected));
  }, queries));

// Written twice, a last selector selects the same places, but takes the general way.
test('the short cuts agree with the general way, also in what they share and in the order of callbacks', () => {
  const selector = fc.constantFrom('"a"', '"b"', '0', '-1', '*', '*', '::-1', '?@.a', '?@ != 1');
  const shared = (edited, data) =>
    nodes(edited, '$..*')
      .filter(({ value, path }) => value === get(data, path))
      .map(({ path }) => path);
  fc.assert(
    fc.property(documents.map(deepFreeze), fc.array(selector, { maxLength: 2 }), selector, (data, before, last) => {
      const start = `$${before.map((text) => `[${text}]`).join('')}`;
      const [direct, general] = [`${start}[${last}]`, `${start}[${last},${last}]`].map((query) => {
        const calls = [];
        const updated = update(data, query, (value, node) => (calls.push(node) % 2 ? [value] : value));
        const replaced =
          (calls.length && !last.startsWith('"')) || (calls.length && JsonPath.parse(`${start}[${last}]`).isSingular)
            ? set(data, query, 1)
            : data;
        return [calls, ...[updated, replaced].flatMap((edited) => [edited, edited === data, shared(edited, data)])];
      });
      expect(direct).toEqual(general);
    }),
  );
});

test('a list of paths is one edit', () =>
  check((data, query, other) => {
    const matched = [...pointersOf(data, query), ...pointersOf(data, other)];
    const expected = (change) => rebuild(data, (value, pointer) => (matched.includes(pointer) ? change(value) : value));
    const wrap = (value) => ({ was: value });
    expectEdit(data, (target, options) => update(target, [query, other], wrap, options), expected(wrap));
    expectEdit(
      data,
      (target, options) => remove(target, [query, other], options),
      expected(() => GONE),
    );
  }, queries));

test('append', () =>
  check((data, query) => {
    const arrays = `${query}[?@[:]]`;
    expectEdit(
      data,
      (target, options) => append(target, arrays, 9, options),
      changing(data, arrays, (list) => [...list, 9]),
    );
  }));

test('rename', () =>
  check((data, query) => {
    const renamed = (value) =>
      isObject(value)
        ? Object.fromEntries(Object.entries(value).map(([name, member]) => [name === 'a' ? 'new' : name, member]))
        : value;
    expectEdit(data, (target, options) => rename(target, `${query}.a`, 'new', options), changing(data, query, renamed));
  }));

// With `onPatch`, an edit always takes the general way.
test('the short cuts agree with the general way where a member is added', () =>
  check((data, query, mutate) => {
    const outcome = (options) => {
      try {
        return JSON.stringify(set(structuredClone(data), `${query}.a`, 1, { mutate, ...options }));
      } catch (error) {
        return error.message;
      }
    };
    expect(outcome({})).toBe(outcome({ onPatch() {} }));
  }, fc.boolean()));

test('the short cut for a list agrees with the general way, also in what it shares and in the order of callbacks', () => {
  const path = fc
    .array(fc.constantFrom('.a', '.b', '.c', '[0]', '[1]', '[-1]', '[*]'), { minLength: 1, maxLength: 3 })
    .map((steps) => `$${steps.join('')}`);
  fc.assert(
    fc.property(documents.map(deepFreeze), fc.array(path, { maxLength: 4 }), (data, paths) => {
      const [direct, general] = [{}, { onPatch() {} }].map((options) => {
        const calls = [];
        const updated = update(data, paths, (value, node) => (calls.push(node) % 3 ? [value] : value), options);
        return [calls, updated, nodes(updated, '$..*').map(({ value, path }) => value === get(data, path))];
      });
      expect(direct).toEqual(general);
    }),
  );
});

test('the short cut for a list agrees with the general way where members are added, also in their order', () => {
  const path = fc
    .array(fc.constantFrom('.a', '.b', '.c', '[0]', '[-1]', '[*]', '[*]', '[?@.a]'), { minLength: 1, maxLength: 3 })
    .map((steps) => `$${steps.join('')}`);
  fc.assert(
    fc.property(documents.map(deepFreeze), fc.array(path, { maxLength: 4 }), (data, paths) => {
      const [direct, general] = [{}, { onPatch() {} }].map((options) => {
        try {
          return JSON.stringify(set(data, paths, 9, options));
        } catch (error) {
          return error.code;
        }
      });
      expect(direct).toBe(general);
    }),
  );
});

test('the short cut calls back only once it has found every match', () => {
  const rows = [{ n: 1 }, { n: 1 }];
  const spoil = (n) => {
    rows[1].n = 5;
    return n + 1;
  };
  expect(update(rows, '$[?@.n == 1].n', spoil)).toEqual([{ n: 2 }, { n: 2 }]);
});
