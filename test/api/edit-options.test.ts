import { ObjectId } from 'bson';
import fc from 'fast-check';
import jsonPatch from 'fast-json-patch';
import * as core from 'typed-jsonpath';
import { renderTemplate } from 'typed-jsonpath/kubectl';
import { legacy } from 'typed-jsonpath/legacy';
import { JsonText } from 'typed-jsonpath/text';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { documents, queries } from '../support/arbitraries.js';
import { BACK_ENDS } from '../support/back-ends.js';
import { deepFreeze, errorOf, limited } from '../support/helpers.js';

const library = { ...core };
const { convert, createEnvironment, getAll, iterate, JsonPath, remove, set, update, visit } = library;
const copyOf = (value) => JSON.parse(JSON.stringify(value));

describe('onPatch', () => {
  const withOddNames = (text) =>
    text
      .replaceAll('"b"', '"a/~1"')
      .replaceAll('"c"', '""')
      .replaceAll('.b', '["a/~1"]')
      .replaceAll('.c', '[""]')
      .replaceAll('.[', '..[')
      .replaceAll('...', '..');
  const data = documents.map((value) => JSON.parse(withOddNames(JSON.stringify(value))));
  const singular = fc
    .array(fc.constantFrom('a', 'b', '-', 0, 1, -1), { maxLength: 3 })
    .map((keys) => String(JsonPath.fromKeys(keys)));
  const path = fc
    .oneof(queries, singular, fc.constantFrom('$..*', '$..[0,1]', '$..a', '$..[?@ == 1]', '$..[?@[0]]'))
    .map(withOddNames);
  const paths = fc.oneof(path, fc.array(path, { maxLength: 3 }));
  const call = (name, ...args) => fc.tuple(fc.constant(name), ...args);
  const building = fc.constantFrom({}, { createParents: true }, { createParents: true, replaceNull: true });
  const value = fc.constantFrom(1, [[]]);
  const edits = fc.oneof(
    call('set', paths, value, building),
    call(
      'update',
      paths,
      fc.constantFrom(
        (old) => [old],
        (old) => old,
        (old) => (old === 1 ? 2 : old),
      ),
      fc.constant({}),
    ),
    call('insert', singular, value, fc.constant({})),
    call('append', path, value, building),
    call('rename', path, fc.constantFrom('n/~', ''), fc.constant({})),
    call('remove', paths, fc.constant({})),
  );
  const applied = (document, patch) => jsonPatch.applyPatch(copyOf(document), copyOf(patch), true).newDocument;

  test.each([false, true])('fast-json-patch gets the new document, and the old one back (mutate: %s)', (mutate) => {
    fc.assert(
      fc.property(data, edits, (old, [name, ...args]) => {
        const calls = [];
        const options = { ...args.at(-1), mutate, onPatch: (...both) => calls.push(both) };
        const target = mutate ? copyOf(old) : deepFreeze(old);
        let result = old;
        try {
          result = library[name](target, ...args.slice(0, -1), options);
        } catch (error) {
          expect([error.code, calls, JSON.stringify(target)]).toEqual(['EDIT', [], JSON.stringify(old)]);
          return;
        }
        expect(result).toEqual(library[name](old, ...args));
        expect(calls).toHaveLength(1);
        const [[patch, inverse]] = calls;
        expect(applied(old, patch)).toEqual(result);
        expect(applied(result, inverse)).toEqual(old);
        if (JSON.stringify(result) === JSON.stringify(old)) expect([patch, inverse]).toEqual([[], []]);
      }),
      { numRuns: 3 * fc.readConfigureGlobal().numRuns },
    );
  });

  test('a patch of an edit in place is not changed by later edits, and sees what a callback did to its value', () => {
    const [state, calls] = [{ list: [1] }, []];
    const options = { mutate: true, onPatch: (...both) => calls.push(both) };
    update(state, '$.list', (list) => Object.assign(list, [2]), options);
    set(state, '$.list[0]', 3, options);
    expect(calls[0]).toEqual([
      [{ op: 'replace', path: '/list', value: [2] }],
      [{ op: 'replace', path: '/list', value: [1] }],
    ]);
  });
});

test('the matches are those of the old document, and all are found before any callback', () => {
  const data = [{ n: 1 }, { n: 1 }];
  const sabotage = (n) => {
    data[1].n = 0;
    return n + 1;
  };
  expect(update(data, '$[?@.n == 1].n', sabotage)).toEqual([{ n: 2 }, { n: 2 }]);
  const calls = [];
  for (const paths of ['$[*]', ['$[0]', '$[1]']])
    expect(errorOf(() => update([1, 2], paths, (n) => calls.push(n), limited({ maxResults: 1 }))).limit).toBe(
      'maxResults',
    );
  expect(calls).toEqual([]);
});

test('a list of paths is planned once, and again when it has changed', () => {
  let compiled = 0;
  const env = createEnvironment({ compiler: { compile: (plan) => ++compiled && plan } });
  const paths = ['$.a', '$.b'];
  for (let use = 0; use < 3; use++) remove({}, paths, { env });
  expect(compiled).toBe(2);
  paths[1] = '$.c';
  expect(remove({ a: 1, b: 2, c: 3 }, paths, { env })).toEqual({ b: 2 });
  expect(errorOf(() => remove({}, ['a', 1])).message).toMatch('JsonPath.fromKeys');
  expect(errorOf(() => set({}, ['$.a.b', '$.a[0]'], 1, { createParents: true })).message).toMatch(
    'both an object and an array',
  );
});

test('convert changes types, and update takes a schema', () => {
  expect(convert({ at: [0] }, ['$.at[*]'], (time) => new Date(time))).toEqual({ at: [new Date(0)] });
  expect(errorOf(() => convert({}, '$.a', String, { mutate: true })).message).toMatch('no mutate');
  expect(update(['1'], '$[*]', (n) => n + 1, { schema: z.coerce.number() })).toEqual([2]);
  expect(errorOf(() => update([1, 'x'], '$[*]', (n) => n, { schema: z.number() }))).toMatchObject({
    code: 'VALIDATION',
    path: '$[1]',
  });
});

describe.each(BACK_ENDS)('isLeaf on the %s back end', (_, optionsFor) => {
  class Moment {
    ts = 1;
    zone = null;
  }
  const isLeaf = (object) => object instanceof Moment;
  const options = optionsFor({ isLeaf });
  const record = () => ({
    at: new Moment(),
    id: new ObjectId('0123456789abcdef01234567'),
    n: 2,
    gone: null,
  });

  test('keeps what it names whole, beside the single values', () => {
    const data = record();
    const cleaned = remove(data, '$..*', { ...options, when: (value) => value === null });
    const doubled = update(cleaned, '$..[?@ >= 0]', (n) => n * 2, options);
    expect(doubled).toEqual({ at: data.at, id: data.id, n: 4 });
    expect([doubled.at === data.at, doubled.id === data.id]).toEqual([true, true]);
  });

  test.each([
    ['$.at.*', 0],
    ['$.at[?@]', 0],
    ['$..*', 4],
    ['$..ts', 0],
    ['$.at..ts', 0],
    ['$.at.ts', 1],
    ['$.*.ts', 1],
    ['$[?@.ts]', 1],
    ['$[?@.*]', 0],
  ])('%s has %i matches in every way', (query, count) => {
    const visited = [];
    visit(
      record(),
      [
        [query, (value) => visited.push(value)],
        ['$..ts', () => visited.push(0)],
      ],
      options,
    );
    const inDialect = getAll(
      record(),
      query.replace('[?@.*]', '.at[?(true)]'),
      optionsFor({ isLeaf, dialect: legacy }),
    );
    const ways = [getAll(record(), query, options), [...iterate(record(), query, options)], visited, inDialect];
    expect(ways.map(({ length }) => length)).toEqual(ways.map(() => count));
  });

  test('is not asked about plain objects and arrays, and holds in templates', () => {
    expect(getAll({ a: [{ b: 1 }] }, '$..b', optionsFor({ isLeaf: () => true }))).toEqual([1]);
    expect(renderTemplate(record(), '{..ts}', options)).toBe('');
  });
});

describe('with cycles that are skipped', () => {
  const options = { env: createEnvironment({ onCycle: 'skip' }) };

  test.each(['$..token', '$.token'])('a reference back to an ancestor leads to its edited copy: %s', (path) => {
    const old = { token: 's', req: { list: [] }, other: {} };
    old.req.self = old;
    old.req.list.push(old.req, old);
    for (const result of [
      set(old, path, '*', options),
      remove(old, path, options),
      library.rename(old, path, 't', options),
    ]) {
      expect(result.token).not.toBe('s');
      expect([result.req.self === result, result.req.list[0] === result.req, result.req.list[1] === result]).toEqual([
        true,
        true,
        true,
      ]);
      expect(result.other).toBe(old.other);
    }
    expect([old.token, old.req.self === old]).toEqual(['s', true]);
  });

  test('no old value can be reached in any graph, and the old graph is as it was', () => {
    const edges = fc.array(fc.tuple(fc.nat(4), fc.constantFrom('a', 'b'), fc.nat(4)), { maxLength: 9 });
    fc.assert(
      fc.property(edges, (links) => {
        const objects = Array.from({ length: 5 }, () => ({ token: 's' }));
        for (const [from, name, to] of links) objects[from][name] = objects[to];
        const reached = new Set([set(objects.map(Object.freeze)[0], '$..token', '*', options)]);
        for (const { token, a, b } of reached) {
          expect(token).toBe('*');
          for (const next of [a, b]) if (next) reached.add(next);
        }
      }),
    );
  });

  test('an object that is only referenced twice keeps its old value at the other place', () => {
    const shared = { x: 1 };
    expect(set({ a: shared, b: shared }, '$.a.x', 2, options)).toEqual({ a: { x: 2 }, b: { x: 1 } });
  });
});

describe('what a callback returns, with cycles that are skipped', () => {
  const options = { env: createEnvironment({ onCycle: 'skip' }) };
  const redact = (value) => (typeof value === 'string' ? '*' : Object.freeze({ ...value }));

  test('leads to the new document', () => {
    const a = { c: { password: 's' } };
    a.c.up = a;
    const result = update(a, ['$..password', '$.c'], redact, options);
    expect([result.c.password, result.c.up === result, a.c.password]).toEqual(['*', true, 's']);
  });

  test.each(['$', '$.c'])('takes the place of the old object in references back to it: %s', (path) => {
    const c = { token: 's', kids: [{}, {}] };
    for (const kid of c.kids) kid.up = c;
    c.self = c;
    const data = update(
      path === '$' ? c : { c },
      path,
      (old) => ({ ...old, token: '*', kids: old.kids.slice(1) }),
      options,
    );
    const result = library.get(data, path);
    expect([result.token, result.self === result, result.kids[0].up === result]).toEqual(['*', true, true]);
  });

  test('keeps the old object if it wraps it', () => {
    const a = { c: { n: 1 } };
    Object.assign(a.c, { up: a, self: a.c });
    const result = convert(a, '$.c', (c) => ({ deep: { c } }), options);
    const { c } = result.c.deep;
    expect([c.n, c.self === c, c.up === result]).toEqual([1, true, true]);
  });

  test('may hold one large object many times, in steps that grow with the sum', () => {
    const [data, large] = [{ list: [] }, Array.from({ length: 2000 }, () => ({}))];
    for (const _ of large) data.list.push({ up: data });
    const result = update(
      data,
      '$.list[*]',
      (item) => ({ ...item, large }),
      limited({ maxSteps: 50_000 }, { onCycle: 'skip' }),
    );
    expect(result.list.every((item) => item.up === result && item.large === large)).toBe(true);
  });

  test('is used as it is where it leads to no cycle', () => {
    const [data, made] = [{ a: { n: 1 } }, { n: 2 }];
    expect(update(data, '$.a', (_, { parent }) => ({ parent }), options).a.parent).toBe(data);
    data.a.up = data;
    expect(update(data, '$.a', () => made, options).a).toBe(made);
  });

  test('lets no old value be reached in any graph', () => {
    const edges = fc.array(fc.tuple(fc.nat(4), fc.constantFrom('a', 'b'), fc.nat(4)), { maxLength: 9 });
    const spread = fc.subarray(['$', '$.a', '$.b', '$..a', '$..b']);
    fc.assert(
      fc.property(edges, spread, (links, paths) => {
        const objects = Array.from({ length: 5 }, () => ({ token: 's' }));
        for (const [from, name, to] of links) objects[from][name] = objects[to];
        const [root] = objects.map(Object.freeze);
        const at = (keys) => library.get(root, JsonPath.fromKeys(keys));
        // A match that refers back to an ancestor is the old ancestor, and to copy that would copy its token.
        const refersBack = (keys) => keys.some((_, depth) => at(keys.slice(0, depth)) === at(keys));
        const change = (value, { keys }) => (refersBack(keys) ? value : redact(value));
        const reached = new Set([update(root, ['$..token', ...paths], change, options)]);
        for (const { token, a, b } of reached) {
          expect(token).toBe('*');
          for (const next of [a, b]) if (next) reached.add(next);
        }
      }),
    );
  });
});

describe('an option that would hold an edit back is never ignored', () => {
  const EDITS = {
    set: ['$.a[*]', 0],
    update: ['$.a[*]', () => 0],
    convert: ['$.a[*]', () => 0],
    insert: ['$.a[0]', 0],
    append: ['$.a', 0],
    rename: ['$.a', 'b'],
    remove: ['$.a[*]'],
    pick: [['$.a']],
  };

  test.each([...Object.entries(EDITS), ['set', ['$.a[0]', 0]]])('%s', (name, args) => {
    const text = new JsonText('{"a": [1, 2]}');
    const edits = [(options) => library[name]({ a: [1, 2] }, ...args, options)];
    if (name in text) edits.push((options) => text[name](...args, options));
    for (const edit of edits) {
      if (name !== 'remove') expect(errorOf(() => edit({ when: () => false })).message).toContain('option "when"');
      if (name !== 'update' && name !== 'convert')
        expect(errorOf(() => edit({ schema: z.string() })).message).toContain('option "schema"');
      expect(edit({ when: undefined, schema: undefined, other: undefined })).toEqual(edit());
    }
  });

  test.each([async () => 2, () => Promise.reject(new Error('late'))])('a promise from update is an error', (change) => {
    const data = { a: 1 };
    for (const options of [{ mutate: true }, ...BACK_ENDS.map(([, optionsFor]) => optionsFor())])
      for (let turn = 0; turn < 3; turn++)
        expect(errorOf(() => update(data, '$.*', change, options)).message).toContain('returned a promise');
    expect(errorOf(() => new JsonText('[1]').update('$[0]', change)).message).toContain('returned a promise');
    expect(data).toEqual({ a: 1 });
  });

  test('convert may write a promise, and update may leave one', async () => {
    const converted = convert({ a: 1 }, '$.a', async (value) => value + 1);
    expect(await update(converted, '$..*', (same) => same).a).toBe(2);
  });

  test.each([async () => false, () => Promise.reject(new Error('late'))])('a promise from when is an error', (when) => {
    const data = { a: 1 };
    expect(errorOf(() => remove(data, '$.*', { when, mutate: true })).message).toContain('when returned a promise');
    expect(data).toEqual({ a: 1 });
  });
});
