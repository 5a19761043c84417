import {
  get,
  getAll,
  getFirst,
  getOrThrow,
  iterate,
  JsonCrawler,
  JsonPath,
  JsonPathValidationError,
  nodes,
} from 'typed-jsonpath';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { errorOf } from '../support/helpers.js';

describe.each([
  ['zod', z.string().transform(Number), z.number().default(7), z.string().refine(async () => true)],
  [
    'valibot',
    v.pipe(v.string(), v.transform(Number)),
    v.optional(v.number(), 7),
    v.pipeAsync(
      v.string(),
      v.checkAsync(async () => true),
    ),
  ],
])('%s', (_, schema, withDefault, asynchronous) => {
  const data = { ids: ['1', '2'], mixed: ['1', 2] };

  test("every reader gives the schema's output", () => {
    expect(get(data, '$.ids[0]', { schema })).toBe(1);
    expect(getFirst(data, '$.mixed[*]', { schema })).toBe(1);
    for (const read of [get, getAll, getOrThrow]) expect(read(data, '$.ids[*]', { schema })).toEqual([1, 2]);
    for (const read of [nodes, iterate])
      expect([...read(data, '$.ids[*]', { schema })].map(({ value }) => value)).toEqual([1, 2]);
    expect(new JsonCrawler('["3"]').find('$[0]', { schema })).toEqual([3]);
  });

  test('a misfit is named', () => {
    const error = errorOf(() => getAll(data, '$.mixed[*]', { schema }));
    expect(error).toBeInstanceOf(JsonPathValidationError);
    expect(error).toMatchObject({
      code: 'VALIDATION',
      path: "$['mixed'][1]",
      issues: [{ message: expect.stringContaining('string') }],
    });
  });

  test('get lets the schema judge a missing value', () => {
    expect(get(data, '$.nothing', { schema: withDefault })).toBe(7);
    expect(errorOf(() => get(data, '$.nothing', { schema })).path).toBe("$['nothing']");
    expect(get(data, '$..nothing', { schema })).toEqual([]);
    expect(errorOf(() => getOrThrow(data, '$.nothing', { schema: withDefault })).code).toBe('NOT_FOUND');
  });

  test('an asynchronous schema is refused', () => {
    expect(() => get(data, '$.ids[0]', { schema: asynchronous })).toThrow(/asynchronous|parseAsync/);
  });

  test('a path can start from it', () => expect(String(JsonPath.from(schema))).toBe('$'));
});

test('what is not a schema is refused, even without a match', () => {
  expect(errorOf(() => getAll({}, '$.*', { schema: String })).message).toContain('a Standard Schema');
});
