import { expectType } from 'tsd';
import { JsonPath } from 'typed-jsonpath';
import { schemaAt } from 'typed-jsonpath/zod';
import { z } from 'zod';
import { text } from './fixtures.js';

const list = z.array(z.object({ id: z.union([z.literal(1), z.literal(2)]), name: z.string().optional() }));

expectType<string>(schemaAt(list, '$[0].name').parse(0));
expectType<string>(schemaAt(list, JsonPath.from(list).all().key('name')).parse(0));
expectType<1 | 2>(schemaAt(z.array(z.literal([1, 2])), '$[?@ == 1]').parse(0));
expectType<unknown>(schemaAt(list, text).parse(0));
// @ts-expect-error
schemaAt(list, '$[0].nmae');
