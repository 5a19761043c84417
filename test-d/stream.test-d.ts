import { expectType } from 'tsd';
import { JsonPath } from 'typed-jsonpath';
import { type JsonSource, type StreamNode, scan, streamNodes, streamValues } from 'typed-jsonpath/stream';
import { z } from 'zod';
import type { Book, Shop } from './fixtures.js';

declare const bytes: AsyncIterable<Uint8Array>;
const source: JsonSource<Shop> = bytes;
const books = new JsonPath<Shop>().key('store').key('book').all();

expectType<AsyncIterableIterator<unknown>>(streamValues(bytes, '$.a'));
expectType<AsyncIterableIterator<unknown>>(streamValues('[]', '$.a'));
expectType<AsyncIterableIterator<string>>(streamValues<string>(bytes, '$.a'));
expectType<AsyncIterableIterator<Book>>(streamValues(bytes, books));
expectType<AsyncIterableIterator<number>>(streamValues(source, '$..price'));
expectType<AsyncIterableIterator<boolean>>(streamValues(bytes, '$.a', { schema: z.boolean() }));
expectType<AsyncIterableIterator<StreamNode<string>>>(streamNodes(source, '$.store.book[0].isbn'));
// @ts-expect-error
streamValues(source, '$.store.bok');

scan(source, [
  ['$.budget', (budget) => expectType<number>(budget)],
  [books, (_, node) => expectType<Book>(node.value)],
]);
scan(bytes, [['$.a', (value) => expectType<unknown>(value)]]);
// @ts-expect-error
scan(source, [['$.bugdet', () => {}]]);

declare const either: JsonSource<{ kind: 'a'; size: number } | { kind: 'b' }>;
expectType<AsyncIterableIterator<number>>(streamValues(either, '$.size'));
// @ts-expect-error an annotation is no claim
export const _annotated: AsyncIterableIterator<number> = streamValues('{}', '$');
