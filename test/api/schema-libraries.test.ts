// What is particular to one library behind the Standard Schema interface.
import { inspect } from 'node:util';
import { type } from 'arktype';
import { get, getAll, nodes } from 'typed-jsonpath';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod/v3';
import { errorOf, expectResultOrRefusal } from '../support/helpers.js';

const data = { ids: ['1', '2'], users: [{ age: 1 }, { age: 'ten' }] };

test("arktype's schemas, which are functions, give their output", () => {
  const schema = type('string.numeric.parse');
  expect(get(data, '$.ids[0]', { schema })).toBe(1);
  expect(getAll(data, '$.ids[*]', { schema })).toEqual([1, 2]);
  expect(nodes(data, '$.ids[1]', { schema })[0].value).toBe(2);
  expect(get(data, '$.nothing', { schema: type('string | undefined') })).toBeUndefined();
});

test("arktype's issues name the misfit", () => {
  const error = errorOf(() => getAll(data, '$.users[*]', { schema: type({ age: 'number' }) }));
  expect(error).toMatchObject({ code: 'VALIDATION', path: "$['users'][1]" });
  expect(error.message).toContain("first at $['users'][1]['age']");
  expect(error.issues[0].message).toContain('must be a number');
  expect(error.issues).toHaveLength(1);
});

const own = new RangeError('the async job has no such id');
const fail = () => {
  throw own;
};

test.each([
  ['a zod transform', z.string().transform(fail)],
  ['a zod check', z.string().refine(fail)],
  ['a zod/mini transform', mini.pipe(mini.string(), mini.transform(fail))],
  ['a zod 3 transform', z3.string().transform(fail)],
  ['a valibot transform', v.pipe(v.string(), v.transform(fail))],
  ['an arktype morph', type('string').pipe(fail)],
])('what %s throws reaches the caller', (_, schema) => {
  expect(() => get(data, '$.ids[0]', { schema })).toThrow(own);
});

test.each([
  ['a zod transform', z.string().transform(async (id) => id)],
  ['a zod/mini check', mini.string().check(mini.refine(async () => true))],
  ['a zod 3 transform', z3.string().transform(async (id) => id)],
  ['a zod 3 check', z3.string().refine(async () => true)],
])('%s that is asynchronous is refused as its own parse does', (_, schema) => {
  expect(() => get(data, '$.ids[0]', { schema })).toThrow('parseAsync');
});

test('an asynchronous check of valibot leaves no rejection unhandled', async () => {
  const schema = v.pipeAsync(
    v.string(),
    v.checkAsync(async () => fail()),
  );
  expect(errorOf(() => get('a', '$', { schema })).message).toContain('asynchronous');
  // vitest fails the run on a rejection that nothing handles.
  await new Promise((resolve) => setTimeout(resolve));
});

test.each([
  ['zod', (check) => z.string().refine(check)],
  ['compiled zod', (check) => z.compile(z.string().refine(check))],
  ['zod/mini', (check) => mini.string().check(mini.refine(check))],
  ['zod 3', (check) => z3.string().refine(check)],
  ['valibot', (check) => v.pipe(v.string(), v.check(check))],
])('a check of %s runs as often as in one parse, so one with a state has its first verdict', (_, schemaWith) => {
  const verdictOf = (parse) => {
    const [tag, seen] = [/<\w+>/g, []];
    return [parse(schemaWith((text) => seen.push(text) && !tag.test(text))), seen];
  };
  const ours = verdictOf((schema) => expectResultOrRefusal(() => get('<b>', '$', { schema })) !== undefined);
  expect(ours).toEqual(verdictOf((schema) => !schema['~standard'].validate('<b>').issues));
});

test.each([
  ['valibot', v.object({ password: v.number() })],
  ['arktype', type({ password: "'a' | 'b'" })],
  ['zod', z.object({ password: z.string().refine(() => false, { error: ({ input }) => `not ${input}` }) })],
])('the error for a schema of %s shows places, and no value', (_, schema) => {
  const error = errorOf(() => get({ user: { password: 'hunter2', token: 'neighbour' } }, '$.user', { schema }));
  expect(error.message).toMatch(/\$\['user'\] does not fit.*\$\['user'\]\['password'\]/);
  for (const shown of [error.stack, JSON.stringify(error), inspect(error, { depth: 9 })])
    expect(shown).not.toMatch(/hunter2|neighbour/);
  expect(inspect(error.issues, { depth: 9 })).toContain('hunter2');
});

test('a transform of zod/mini that is synchronous gives its output', () => {
  const schema = mini.pipe(mini.string(), mini.transform(Number));
  expect(getAll(data, '$.ids[*]', { schema })).toEqual([1, 2]);
  expect(get(data, '$', { schema: z.object({ ids: z.array(schema) }) })).toEqual({ ids: [1, 2] });
});

test("a check's own error passes through whatever it says, also after the schema has worked", () => {
  const error = new Error('Encountered Promise during synchronous parse');
  const schema = z.string().refine((text) => {
    if (text === 'bad') throw error;
    return true;
  });
  for (const list of [['bad'], ['good', 'bad']]) expect(() => get(list, '$[*]', { schema })).toThrow(error);
});
