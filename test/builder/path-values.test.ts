import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import { configureStore, createSlice } from '@reduxjs/toolkit';
import { reactive, readonly, ref } from '@vue/reactivity';
import { dequal } from 'dequal';
import fc from 'fast-check';
import lodash from 'lodash';
import { createEnvironment, get, getAll, JsonPath, jsonPath, set } from 'typed-jsonpath';
import { legacy } from 'typed-jsonpath/legacy';
import * as valibot from 'valibot';
import { proxy, snapshot } from 'valtio/vanilla';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { queries } from '../support/arbitraries.js';
import { errorOf, shop } from '../support/helpers.js';

const { parse } = JsonPath;
const double = { parameters: ['value'], result: 'value', evaluate: (value) => value * 2 };
const env = createEnvironment({ functions: { double } });
const dialect = createEnvironment({ dialect: legacy });

function expectEquality(one, other, isEqual) {
  (isEqual ? expect(one) : expect(one).not).toEqual(other);
  (isEqual ? deepStrictEqual : notDeepStrictEqual)(one, other);
  for (const verdict of [lodash.isEqual(one, other), dequal(one, other), one.equals(other), other.equals(one)])
    expect(verdict).toBe(isEqual);
}

describe('deep equality', () => {
  test('holds exactly for the same canonical form, whether or not a path has run', () => {
    fc.assert(
      fc.property(queries, queries, fc.boolean(), (text, another, isSame) => {
        const [one, other] = [parse(text), parse(isSame ? text : another)];
        getAll(shop, one);
        expect(one.ast.kind).toBe('query');
        expectEquality(one, other, String(one) === String(other));
      }),
    );
  });

  test('does not depend on how a path was made', () => {
    const built = new JsonPath()
      .key('a')
      .first()
      .filter((item) => item.key('b').gt(1));
    expectEquality(built, parse("$.a[0][?(@['b']>1.0)]"), true);
    expectEquality(built, jsonPath`$[${'a'}][0][?@.b > ${1}]`, true);
    expectEquality(built.parent(), JsonPath.fromPointer('/a/0', { a: [] }), true);
    const listener = vi.fn();
    listener(built);
    expect(listener).not.toHaveBeenCalledWith(built.parent());
  });

  test('counts the environment, and equals() reads a string in its own', () => {
    expectEquality(parse('$.a', { env }), parse('$.a', { env }), true);
    expectEquality(parse('$.a', { env }), parse('$.a'), false);
    expectEquality(parse('$.a', { env: createEnvironment() }), parse('$.a', { env: createEnvironment() }), false);
    expect(parse('$[?double(@) == 2]', { env }).equals('$[?double(@)==2]')).toBe(true);
    const path = parse('$.a');
    get(shop, path, { env });
    expectEquality(path, parse('$.a'), true);
  });

  test.each(['$.a[0]', '$.a.length', '$.a[?(@.b > 1)]^', '$.a[(@.length-1)]', '$..*@string()', '$.*~'])(
    "does not count the closures of the dialect's %s",
    (text) => {
      const path = parse(text, { env: dialect });
      expectEquality(path, parse(` ${text}`, { env: dialect }), true);
      expectEquality(path, parse('$.a[?(@.b > 2)]^', { env: dialect }), false);
    },
  );

  test("tells a dialect's index from the standard one", () => {
    expectEquality(parse('$[0]', { env: dialect }), new JsonPath({ env: dialect }).first(), false);
  });
});

function frozenDeeply(value) {
  if (Object(value) === value && !Object.isFrozen(value))
    for (const key of Reflect.ownKeys(Object.freeze(value))) frozenDeeply(value[key]);
  return value;
}

function inRedux(path) {
  const reducers = { focus: (state, { payload }) => void Object.assign(state, { path: payload }) };
  const { reducer, actions } = createSlice({ name: 'form', initialState: {}, reducers });
  const store = configureStore({ reducer, middleware: (standard) => standard({ serializableCheck: false }) });
  store.dispatch(actions.focus(path));
  return store.getState().path;
}

describe.each([
  ["Vue's ref", (path) => ref(path).value],
  ["Vue's reactive", (path) => reactive({ path }).path],
  ["Vue's readonly", (path) => readonly(reactive([path]))[0]],
  ['valtio', (path) => proxy({ path }).path],
  ["valtio's snapshot", (path) => snapshot(proxy({ path })).path],
  ['Redux', inRedux],
  ['cloneDeep', lodash.cloneDeep],
  ['a bare proxy', (path) => new Proxy(path, {})],
  ['a freeze', frozenDeeply],
])('a path in %s', (_, store) => {
  test.each([
    ['$.store.book[?@.price > 10].title', undefined],
    ['$.store.book[?double(@.price) > 20].title', env],
    ['store.book[?(@.tags.length !== 1)].title', dialect],
  ])('works as %s does', (text, env) => {
    const original = parse(text, { env });
    const stored = store(parse(text, { env }));
    expect(get(shop, stored)).toEqual(['Ulysses', 'Odes']);
    expect(stored.ast).toEqual(original.ast);
    expect(get(shop, text, { env: stored.env })).toEqual(['Ulysses', 'Odes']);
    expect(get(set(shop, stored, ''), '$..title')).toEqual(['Emma', '', '']);
    expect([JSON.stringify(stored), stored.isSingular]).toEqual([JSON.stringify(original), false]);
    expect(getAll(shop, stored.parent().key('price'))).toEqual([25, 12]);
    expect(stored.relativeTo('$.store').mayOverlap('$.book')).toBe(true);
    expect([stored.equals(original), original.equals(stored), lodash.isEqual(stored, original)]).not.toContain(false);
    expectEquality(stored.filter('@.a'), original.filter('@.a'), true);
    expectEquality(new JsonPath().concat(stored), original, true);
  });
});

test('a path that is part of the data shows no members, and does not stop structuredClone', () => {
  const state = { name: 'a', paths: [parse('$.b[?double(@) == 1]', { env }), parse('$[0]', { env: dialect })] };
  expect(getAll(state, '$..name')).toEqual(['a']);
  expect(getAll(state, '$.paths[*].*')).toEqual([]);
  expect(structuredClone({ ...state, paths: [parse('$.b')] }).name).toBe('a');
});

test('a clone that has lost its content is an error, and not the root', () => {
  expect(errorOf(() => set(shop, Object.create(JsonPath.prototype), 1)).message).toContain('cloned');
});

test('a query is not taken for the options of the constructor', () => {
  const path = parse('$.a', { env });
  for (const query of [path, path.ast, '$.a', ref(path).value, path.deepScan()])
    expect(errorOf(() => new JsonPath(query)).message).toContain('use JsonPath.parse()');
  for (const make of [() => parse('$', path), () => JsonPath.fromKeys([], path), () => jsonPath(path)])
    expect(errorOf(make).code).toBe('INVALID_ARGUMENT');
});

test('parent() and relativeTo() take a path apart, and concat() puts it together', () => {
  expect(['$', '$.a', '$.a..b', '$.a[?@.b]'].map((text) => parse(text).parent()?.toString())).toEqual([
    undefined,
    '$',
    '$["a"]',
    '$["a"]',
  ]);
  const path = parse('$.a[0]', { env });
  expect([path.parent().env, path.relativeTo(parse('$.a')).env]).toEqual([env, env]);
  for (const prefix of ['$.b', '$..a', '$.*', '$.a["0"]', '$.a[0].b', '$["a","b"]'])
    expect(path.relativeTo(prefix)).toBeUndefined();
  fc.assert(
    fc.property(queries, queries, (start, rest) => {
      const whole = parse(start).concat(rest);
      // No generated name or literal holds this character.
      if (rest.includes('$', 1)) expect(errorOf(() => whole.relativeTo(start)).message).toContain('reads $');
      else expectEquality(whole.relativeTo(start), parse(rest), true);
      expectEquality(whole.relativeTo('$'), whole, true);
      expectEquality(whole.relativeTo(whole), new JsonPath(), true);
    }),
  );
});

test('relativeTo() refuses a script of the dialect that reads the root, and no other', () => {
  const restOf = (text) => parse(`$.a${text}`, { env: dialect }).relativeTo('$.a');
  for (const text of ['[?(@.b === @root.c)]', '[($.c)]', '[?(@.b[?(@ === $.c)])]'])
    expect(errorOf(() => restOf(text)).message).toContain('reads $');
  expect(getAll(['a$'], restOf("[?(@.match(/\\$$/) && @ !== '$')]"))).toEqual(['a$']);
});

test.each(['equals', 'relativeTo', 'mayOverlap'])('%s refuses what is no path', (method) => {
  expect(errorOf(() => parse('$.a')[method](undefined)).message).toContain('a JsonPath or a query string');
  expect(errorOf(() => parse('$.a')[method]('a')).code).toBe('SYNTAX');
});

describe('an operand goes on with a path', () => {
  const rows = [{ a: { 'b"]': [1] } }, { a: { 'b"]': [2] } }, {}];
  const where = (field, options) => new JsonPath(options).filter((row) => row.concat(field).eq(2));

  test('of any origin', () => {
    for (const field of [JsonPath.fromKeys(['a', 'b"]', 0]), `$.a['b"]'][0]`, ref(parse(`$.a['b"]'][0]`)).value]) {
      expect(String(where(field))).toBe('$[?(@.a["b\\"]"][0] == 2)]');
      expect(getAll(rows, where(field))).toEqual([rows[1]]);
    }
  });

  test('in standard syntax, where $ in a filter stays the root', () => {
    expect(getAll([{ 0: 2 }, [2]], where('$[0]', { env: dialect }))).toEqual([[2]]);
    const holdsFirst = new JsonPath().filter((row) => row.concat('$[?@ == $[0]]').exists());
    expect(getAll([1, [1], [2, 2]], holdsFirst)).toEqual([[1]]);
  });

  test.each([
    ['Expected a value', () => where('$.*')],
    ["a dialect's selectors", () => where(parse('$.length', { env: dialect }))],
    ['Unknown function', () => where(parse('$[?double(@) == 1]', { env }))],
    ['fromKeys', () => where(['a'])],
    ["A function's result", () => new JsonPath().filter((row) => row.length().concat('$.a').exists())],
  ])('what cannot follow an operand is refused: %s', (cause, build) => {
    expect(errorOf(build).message).toContain(cause);
  });
});

test("fromKeys takes the path of a schema's issue", () => {
  const data = { rows: [{ 'a.b': 1 }] };
  const ofZod = z.object({ rows: z.array(z.object({ 'a.b': z.string() })) });
  const ofValibot = valibot.object({ rows: valibot.array(valibot.object({ 'a.b': valibot.string() })) });
  const issues = [
    ofZod.safeParse(data).error.issues,
    valibot.safeParse(ofValibot, data).issues,
    ofValibot['~standard'].validate(data).issues,
  ];
  for (const [{ path }] of issues) expect(JsonPath.fromKeys(path).toKeys()).toEqual(['rows', 0, 'a.b']);
  const [inSet] = valibot.safeParse(valibot.set(valibot.string()), new Set([1])).issues;
  expect(errorOf(() => JsonPath.fromKeys(inSet.path)).message).toContain('but got null');
  for (const item of [Symbol('a'), { key: Symbol('a') }])
    expect(errorOf(() => JsonPath.fromKeys([item])).message).toContain('but got a symbol');
});

test('fromPointer takes the fragment of a URI', () => {
  const keys = ['#', '#/', '#/a%20b/0', '#/%25%C3%A9~1%7E0', '#/a%2Fb', '/a%20b'].map((pointer) =>
    JsonPath.fromPointer(pointer, []).toKeys(),
  );
  expect(keys).toEqual([[], [''], ['a b', 0], ['%é/~'], ['a', 'b'], ['a%20b']]);
  expect(errorOf(() => JsonPath.fromPointer('#/100%')).message).toContain('%25');
  expect(errorOf(() => JsonPath.fromPointer('#anchor')).message).toContain('a JSON Pointer');
});
