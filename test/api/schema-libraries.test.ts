// What is particular to one library behind the Standard Schema interface.
import { type } from 'arktype';
import { get, getAll, nodes, update } from 'typed-jsonpath';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod/v3';
import { errorOf } from '../support/helpers.js';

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
  expect(error.message).toMatch(/schema: age: .*must be a number/);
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
])('%s that is asynchronous is still called so', (_, schema) => {
  expect(errorOf(() => get(data, '$.ids[0]', { schema })).message).toContain('asynchronous');
});

test.each([
  ['zod', (check) => z.object({ id: z.string().refine(check) })],
  ['zod/mini', (check) => mini.object({ id: mini.string().check(mini.refine(check)) })],
])('an asynchronous check of %s runs once, and leaves no rejection unhandled', async (_, schemaWith) => {
  let runs = 0;
  const schema = schemaWith(() => Promise.reject(new Error(`run ${++runs}`)));
  expect(errorOf(() => get({ id: 'a' }, '$', { schema })).message).toContain('asynchronous');
  // vitest fails the run on a rejection that nothing handles.
  await new Promise((resolve) => setTimeout(resolve));
  expect(runs).toBe(1);
});

const reject = async () => fail();
const rejecting = mini.pipe(mini.string(), mini.transform(reject));

test.each([
  ['a check', z.object({ e: z.string().refine(reject).optional() })],
  ['a superRefine', z.object({ e: z.string().superRefine(reject).optional() })],
  ['a custom schema', z.object({ e: z.custom(reject).optional() })],
  ['a codec', z.object({ e: z.codec(z.string(), z.string(), { decode: () => reject(), encode: String }).optional() })],
  [
    'a check of a property',
    z.object({
      e: z
        .string()
        .check(z.property('length', z.number().refine(reject)))
        .optional(),
    }),
  ],
  ['a transform', z.object({ e: z.string().transform(reject).optional() })],
  ['a zod/mini check', mini.object({ e: mini.optional(mini.string().check(mini.refine(reject))) })],
  ['a zod/mini transform', mini.object({ e: mini.optional(rejecting) })],
  ['one in a lazy schema of zod', z.object({ e: z.lazy(() => rejecting).optional() })],
  ['one for other members', mini.catchall(mini.object({}), rejecting)],
])('%s that only a later value makes asynchronous leaves no rejection unhandled', async (_, schema) => {
  const list = [{}, { e: 'a' }];
  expect(() => getAll(list, '$[*]', { schema })).toThrow('asynchronous');
  expect(() => update(list, '$[*]', (same) => same, { schema })).toThrow('asynchronous');
  await new Promise((resolve) => setTimeout(resolve));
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
