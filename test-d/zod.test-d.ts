import { expectType } from 'tsd';
import { JsonPath } from 'typed-jsonpath';
import { schemaAt } from 'typed-jsonpath/zod';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod/v3';
import { text } from './fixtures.js';

const list = z.array(z.object({ id: z.union([z.literal(1), z.literal(2)]), name: z.string().optional() }));

expectType<string>(schemaAt(list, '$[0].name').parse(0));
expectType<string>(schemaAt(list, JsonPath.from(list).all().key('name')).parse(0));
expectType<1 | 2>(schemaAt(z.array(z.literal([1, 2])), '$[?@ == 1]').parse(0));
expectType<unknown>(schemaAt(list, text).parse(0));
// @ts-expect-error
schemaAt(list, '$[0].nmae');

// Below a transform or a custom check, the schema that comes back checks nothing.
const sized = z.string().transform((value) => ({ size: value.length }));
const mixed = z.object({
  sized,
  plain: z.object({ size: z.number() }).optional(),
  custom: z.custom<{ size: number }>(),
  piped: sized.pipe(z.object({ size: z.number() })),
  wrapped: z.lazy(() => z.record(z.string(), z.array(z.union([z.null(), sized.readonly()])))).optional(),
  pair: z.tuple([sized, z.object({ size: z.number() })]),
  rest: z.object({ first: sized }).catchall(sized),
  both: z.object({ a: z.object({ b: z.number() }) }).and(z.object({ sized })),
});
expectType<{ size: number }>(schemaAt(mixed, '$.sized').parse(0));
expectType<unknown>(schemaAt(mixed, '$.sized.size').parse(0));
expectType<unknown>(schemaAt(mixed, '$.custom.size').parse(0));
expectType<unknown>(schemaAt(mixed, '$.wrapped.x[0].size').parse(0));
expectType<unknown>(schemaAt(mixed, '$.pair[0].size').parse(0));
expectType<unknown>(schemaAt(mixed, '$.rest.x.size').parse(0));
expectType<unknown>(schemaAt(mixed, '$.both.sized.size').parse(0));
expectType<unknown>(schemaAt(mixed, '$..size').parse(0));
expectType<number>(schemaAt(mixed, '$.plain.size').parse(0));
expectType<number>(schemaAt(mixed, '$.piped.size').parse(0));
expectType<number>(schemaAt(mixed, '$.pair[1].size').parse(0));
expectType<number>(schemaAt(mixed, '$.both.a.b').parse(0));

const tree = z.object({
  name: z.string(),
  get children() {
    return z.array(tree);
  },
});
declare const annotated: z.ZodType<{ a: { b: 1 } }>;
expectType<string>(schemaAt(tree, '$..name').parse(0));
expectType<1>(schemaAt(annotated, '$.a.b').parse(0));
expectType<string>(schemaAt(z.looseObject({ a: z.string() }), '$.a').parse(0));
expectType<z.core.util.JSONType>(schemaAt(z.json(), '$..a').parse(0));

const small = mini.object({
  tags: mini.optional(mini.array(mini.string())),
  sized: mini.pipe(
    mini.string(),
    mini.transform((value) => ({ size: value.length })),
  ),
  rest: mini.catchall(mini.object({}), sized),
});
expectType<string>(schemaAt(small, '$.tags[0]').parse(0));
expectType<string[] | undefined>(schemaAt(small, '$.tags').safeParse(0).data);
expectType<string | undefined>(mini.optional(schemaAt(small, '$.tags[0]')).parse(0));
expectType<unknown>(schemaAt(small, '$.sized.size').parse(0));
expectType<unknown>(schemaAt(small, '$.rest.x.size').parse(0));
expectType<string | undefined>(schemaAt(list, '$[0].name').optional().parse(0));
// @ts-expect-error
schemaAt(small, '$.tags').optional();
// @ts-expect-error
schemaAt(small, '$.tgas');
// @ts-expect-error
schemaAt(z3.object({ a: z3.string() }), '$.a');

// Behind a type parameter, a full schema keeps its methods.
export const optionalAt = <Root extends z.ZodType>(root: Root) => schemaAt(root, text).optional();
