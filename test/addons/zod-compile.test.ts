// The first import changes zod for the whole process, so these tests have a file of their own.
import 'zod/compile';
import { schemaAt } from 'typed-jsonpath/zod';
import { expect, test } from 'vitest';
import { z } from 'zod';

const event = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('line'), at: z.object({ x: z.number() }) }),
  z.object({ kind: z.literal('plane'), at: z.object({ x: z.number(), y: z.number() }) }),
]);
const point = { x: 1, y: 2 };

test.each([
  ['by the import', (schema) => schema],
  ['by z.compile', z.compile],
])('a union that is compiled %s loses no member', (_, compile) => {
  const at = schemaAt(event, '$.at');
  for (const [schema, value] of [
    [at, point],
    [at.refine(() => true), point],
    [at.optional(), point],
    [z.object({ list: z.array(at) }), { list: [point] }],
    [z.union([z.string(), at]), point],
    [schemaAt(compile(event), '$.at'), point],
  ])
    expect(compile(schema).parse(value)).toEqual(value);
  expect(compile(at).safeParse({ y: 2 }).success).toBe(false);
  expect(z.toJSONSchema(at).anyOf).toHaveLength(2);
});
