import { computed, reactive, readonly } from '@vue/reactivity';
import { produce } from 'immer';
import * as mobx from 'mobx';
import {
  append,
  extract,
  get,
  getAll,
  insert,
  JsonCrawler,
  nodes,
  remove,
  rename,
  set,
  update,
  visit,
} from 'typed-jsonpath';
import { JsonText } from 'typed-jsonpath/text';
import { proxy, snapshot } from 'valtio/vanilla';
import { describe, expect, test, vi } from 'vitest';
import { BACK_ENDS } from '../support/back-ends.js';
import { deepFreeze, errorOf } from '../support/helpers.js';

const initial = () => ({ user: { name: 'a' }, list: [{ n: 1 }, { n: 2 }] });

const EDITS = [
  (state, options) => set(state, '$.user.nick', 'b', options),
  (state, options) => set(state, '$.user.name', 'b', options),
  (state, options) => set(state, '$.user', { name: 'b' }, options),
  (state, options) => set(state, '$.user.valueOf', 'b', options),
  (state, options) => set(state, '$.list[*].seen', true, options),
  (state, options) => set(state, '$.a.b[0]', 1, { ...options, createParents: true }),
  (state, options) => update(state, '$..n', (n) => n + 1, options),
  (state, options) => insert(state, '$.user.nick', 'b', options),
  (state, options) => insert(state, '$.list[1]', { n: 0 }, options),
  (state, options) => append(state, '$.list', { n: 3 }, options),
  (state, options) => rename(state, '$.user', 'owner', options),
  (state, options) => remove(state, '$.user.name', options),
  (state, options) => remove(state, '$.list[?@.n == 1]', options),
];

const LIBRARIES = [
  [
    'Vue',
    reactive,
    (read) => {
      const derived = computed(read);
      return () => derived.value;
    },
  ],
  [
    'MobX',
    mobx.observable,
    (read) => {
      const derived = mobx.computed(read, { keepAlive: true });
      return () => derived.get();
    },
  ],
];

describe.each(EDITS)('edit %#', (edit) => {
  const expected = edit(initial());

  test('works on a draft of immer', () => {
    const state = deepFreeze(initial());
    expect(produce(state, (draft) => void edit(draft, { mutate: true }))).toEqual(expected);
    expect(produce(state, (draft) => edit(draft))).toEqual(expected);
  });

  test.each(LIBRARIES)('is seen by %s', (_, observe, derive) => {
    const state = observe(initial());
    const text = derive(() => JSON.stringify(state));
    expect(JSON.stringify(edit(state))).toBe(JSON.stringify(expected));
    expect(text()).toBe(JSON.stringify(initial()));
    mobx.runInAction(() => edit(state, { mutate: true }));
    expect(text()).toBe(JSON.stringify(expected));
  });

  test("is refused by Vue's readonly", () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const state = initial();
    expect(errorOf(() => edit(readonly(state), { mutate: true })).message).toMatch('read-only');
    expect(state).toEqual(initial());
    warn.mockRestore();
  });
});

describe.each(LIBRARIES)('%s recomputes a read once what was missing is added', (_, observe, derive) => {
  const visited = (state, path, options) => {
    const found = [];
    visit(state, [[path, (value) => found.push(value)]], options);
    return found;
  };
  const READERS = [
    getAll,
    (state, path, options) => [get(state, path, options) ?? []].flat(),
    (state, path, options) => nodes(state, path, options).map(({ value }) => value),
    (state, path, options) => [extract(state, { path }, options).path ?? []].flat(),
    visited,
  ];

  test.each(BACK_ENDS)('on the %s back end', (_, optionsFor) => {
    for (const read of READERS) {
      for (const path of [
        '$.user.nick',
        '$..nick',
        '$.*.nick',
        "$[?@.nick == 'b'].nick",
        "$.user[?@ == 'b']",
        '$.list[2]',
        "$.list[?@ == 'b']",
      ]) {
        const state = observe(initial());
        const found = derive(() => read(state, path, optionsFor()));
        expect(found(), path).toEqual([]);
        mobx.runInAction(() =>
          path.includes('list') ? state.list.push('b') : Object.assign(state.user, { nick: 'b' }),
        );
        expect(found(), path).toEqual(['b']);
      }
    }
  });
});

test.each([
  (state) => remove(state, '$.*.x', { mutate: true }),
  (state) => remove(state, '$.*.list[0]', { mutate: true }),
  (state) => rename(state, '$.*.x', 'z', { mutate: true }),
  (state) => append(state, '$.*.list', 3, { mutate: true }),
  (state) => insert(state, '$.b.list[0]', 3, { mutate: true }),
])('an edit in place that is refused half-way has changed nothing (case %#)', (edit) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const part = () => ({ x: 1, list: [1, 2] });
  const state = reactive({ a: part(), b: readonly(part()) });
  expect(errorOf(() => edit(state)).message).toMatch('read-only');
  expect(JSON.stringify(state)).toBe(JSON.stringify({ a: part(), b: part() }));
  warn.mockRestore();
});

test('an array in a snapshot of valtio is refused', () => {
  const state = { a: [1, 2], b: snapshot(proxy([1, 2])) };
  expect(errorOf(() => remove(state, '$.*[0]', { mutate: true })).message).toMatch('read-only');
  expect(errorOf(() => insert(state, '$.b[0]', 0, { mutate: true })).message).toMatch('read-only');
  expect(state).toEqual({ a: [1, 2], b: [1, 2] });
});

test('a JsonText and a JsonCrawler work behind a proxy of Vue', () => {
  const state = reactive({ text: new JsonText('{"a": 1}'), crawler: new JsonCrawler('{"a": 1}') });
  expect([state.text.set('$.a', 2).get('$.a'), state.crawler.find('$.a')]).toEqual([2, [1]]);
});
