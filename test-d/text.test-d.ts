import { expectAssignable, expectType } from 'tsd';
import { createEnvironment, type PathArgument, type PathInput, type PathLike } from 'typed-jsonpath';
import { extraFunctions, legacy } from 'typed-jsonpath/legacy';
import { JsonText, type TextNode } from 'typed-jsonpath/text';
import { z } from 'zod';
import { type Book, type Shop, text } from './fixtures.js';

const shop = new JsonText<Shop>(text, { jsonc: true });
const loose = new JsonText(text);

expectType<number>(shop.get('$.budget'));
expectType<number[]>(shop.get('$..price'));
expectType<number[]>(shop.getAll('$.budget'));
expectType<TextNode<string, Book, 'title'>[]>(shop.nodes('$..title'));
expectType<unknown>(loose.get('$.a'));
expectType<string | undefined>(loose.get<string>('$.a'));
expectType<string>(loose.get('$.a', { schema: z.string() }));
// @ts-expect-error
shop.get('$.budgt');

expectType<JsonText<Shop>>(shop.set(['$.budget', '$..price'], 1).append('$..tags', 'sale').remove('$..isbn'));
expectType<JsonText<Shop>>(shop.update('$..price', (price) => price * 2).insert('$.store.book[0].tags[0]', 'new'));
expectType<number>(shop.rename('$.budget', 'limit').get('$.limit'));
expectType<number | undefined>(shop.remove('$.budget', { when: (budget) => budget > 1 }).get('$.budget'));
expectType<JsonText>(shop.set(text, 1));
expectType<JsonText>(loose.set('$.a.b', 1, { createParents: true, replaceNull: true }).rename('$.a', 'c'));
expectType<JsonText>(loose.update('$.a', (count) => count + 1, { schema: z.number() }));
expectAssignable<JsonText>(shop);
// @ts-expect-error
shop.set('$.budget', 'free');
// @ts-expect-error
shop.append('$..tags', 1);
// @ts-expect-error
shop.update('$..price', String);
// @ts-expect-error
shop.rename('$.budget', 'limit').get('$.budget');
// @ts-expect-error
shop.set('$.budget', 1, { mutate: true });
// @ts-expect-error
export const _claimed: JsonText<Shop> = loose;

let current = shop;
export function write<const Path extends PathLike>(path: PathArgument<Shop, Path>, value: PathInput<Shop, Path>) {
  current = current.set(path, value);
}

expectType<number>(new JsonText<Shop>(text, { bigint: true }).get('$.budget'));
// @ts-expect-error the second type argument is the environment
new JsonText<Shop, true>(text);

// The text may have an environment of its own, so a function is checked only against one that the call names.
const env = createEnvironment({ functions: extraFunctions });
new JsonText<Shop>(text, { env }).remove('$..book[?is_null(@.isbn)]');
new JsonText(text, { env: createEnvironment({ dialect: legacy }) }).remove('$.a').get('$..book[(@.length-1)]');
// @ts-expect-error
shop.get('$..book[?is_nul(@.isbn)]', { env });
