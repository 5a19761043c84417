import { expectType } from 'tsd';
import {
  createEnvironment,
  exists,
  get,
  getAll,
  getFirst,
  getOrThrow,
  iterate,
  JsonCrawler,
  JsonPath,
  type JsonPathNode,
  jsonPath,
  nodes,
  type PathResult,
  type PathValue,
} from 'typed-jsonpath';
import * as v from 'valibot';
import { z } from 'zod';
import { type Bicycle, type Book, count, type Shop, shop, text, untyped } from './fixtures.js';

// Every kind of segment
expectType<Shop>(get(shop, '$'));
expectType<number>(get(shop, '$.store.bicycle.price'));
expectType<number>(get(shop, `$['store']["bicycle"].price`));
expectType<string | undefined>(get(shop, '$.store.book[0].title'));
expectType<Book | undefined>(get(shop, '$.store.book[-1]'));
expectType<Book[]>(get(shop, '$.store.book[*]'));
expectType<Book[]>(get(shop, '$.store.book.*'));
expectType<Book[]>(get(shop, '$.store.book[1:3]'));
expectType<Book[]>(get(shop, '$.store.book[::-1]'));
expectType<Book[]>(get(shop, '$.store.book[0,1]'));
expectType<(Book[] | Bicycle)[]>(get(shop, '$.store.*'));
expectType<(string | number)[]>(get(shop, `$.store.book[*]['title','price']`));
expectType<string[]>(get(shop, '$.store.book[*].isbn'));
expectType<number[]>(get(shop, '$..price'));
expectType<string[]>(get(shop, '$..tags[0]'));
expectType<(Book | string)[]>(get(shop, '$..[0]'));
expectType<string[]>(get(shop, '$.store.book[?@.price < $.budget].title'));
expectType<string[]>(get(shop, `$ .store [ 'book' ] [ 0 , 1 : 2 ]\n.title`));
expectType<string[]>(get(shop, `$.store.book[?@.title == 'a]"[b' || @.title == "it's)" || @.title == 'x\\']'].title`));
expectType<string[]>(get(shop, `$.store.book[?match(@.title, '[a-z]+') && count(@.tags[?@ == 'x']) > 1].title`));
expectType<string | undefined>(get(shop, `$.store.book[${count}].title`));

// What cannot be known
expectType<unknown>(get(JSON.parse(text), '$.a'));
expectType<unknown>(get(JSON.parse(text), '$'));
expectType<unknown>(get(untyped, '$.a'));
expectType<unknown[]>(get(untyped, '$.a[*]'));
expectType<unknown>(get(shop, text));
expectType<unknown>(get(shop, `$.store.${text}`));
expectType<unknown>(get(shop, `$['${text}']`));
expectType<unknown>(get(shop, `$${text}`));
expectType<unknown>(get(shop, jsonPath`$.store[${text}]`));
expectType<unknown[]>(getAll(shop, text));

// The other readers
expectType<string>(getOrThrow(shop, '$.store.book[0].title'));
expectType<number[]>(getOrThrow(shop, '$..price'));
expectType<number[]>(getAll(shop, '$.budget'));
expectType<Book | undefined>(getFirst(shop, '$.store.book[*]'));
expectType<boolean>(exists(shop, '$..isbn'));
expectType<JsonPathNode<number, Book | Bicycle, 'price'>[]>(nodes(shop, '$..price'));
expectType<IterableIterator<JsonPathNode<number, Book | Bicycle, 'price'>>>(iterate(shop, '$..price'));
expectType<unknown[]>(new JsonCrawler(text).find('$..price'));
expectType<number[]>(new JsonCrawler<Shop>(text).find('$..price'));
expectType<string[]>(new JsonCrawler(text).find<string>('$..name'));

// Claims
expectType<string | undefined>(get<string>(untyped, '$.user.name'));
expectType<string | undefined>(get<string>(untyped, new JsonPath().key('name'), { env: createEnvironment() }));
expectType<string>(getOrThrow<string>(untyped, '$.user.name'));
expectType<string[]>(getAll<string>(untyped, '$..name'));
// @ts-expect-error an annotation is no claim
export const _annotated: string = get(untyped, '$.user.name');
// @ts-expect-error
export const _annotatedList: string[] = getAll(untyped, '$.user.name');

// Schemas
expectType<string>(get(untyped, '$.user.name', { schema: z.string() }));
expectType<string | undefined>(get(untyped, '$.user.name', { schema: z.string().optional() }));
expectType<number[]>(get(untyped, '$..id', { schema: v.number() }));
expectType<number | number[]>(get(untyped, text, { schema: v.number() }));
expectType<number[]>(getAll(untyped, text, { schema: z.string().transform(Number) }));
expectType<unknown>(get(untyped, '$.a', { schema: z.any() }));
expectType<string>(get({ name: text }, JsonPath.from(v.object({ name: v.string() })).key('name')));
// @ts-expect-error
JsonPath.from(z.object({ name: z.string() })).key('nme');

// Helpers
declare const title: PathValue<Shop, '$.store.book[0].title'>;
declare const titles: PathResult<Shop, '$.store.book[*].title'>;
declare const either: '$.budget' | '$..title';
expectType<string>(title);
expectType<string[]>(titles);
expectType<number | string[]>(get(shop, either));

// Custom functions
createEnvironment({
  functions: {
    pick: {
      parameters: ['value', 'nodes', 'logical'],
      result: 'value',
      evaluate(value, list, flag) {
        expectType<unknown>(value);
        expectType<readonly unknown[]>(list);
        expectType<boolean>(flag);
      },
    },
  },
});

// A claimed union is an ordinary one.
expectType<number | undefined>(get(getAll<{ id: 1; size: number } | { id: 2 }>(untyped, '$.*'), '$[0].size'));
