import { expectType } from 'tsd';
import { insert, JsonPath, type JsonPathNode, type Pruned, pick, remove, set, update } from 'typed-jsonpath';
import { type Book, type Shop, shapes, shop, text, untyped } from './fixtures.js';

declare const book: Book;
declare const mixed: { a: number; b: string; pair: [number, number]; byName: Record<string, number> };

expectType<Shop>(set(shop, '$..price', 0));
expectType<Shop>(set(shop, '$.store.book[*].category', 'fiction'));
expectType<Shop>(set(shop, new JsonPath().key('store').key('book').all().key('isbn'), 'x', { mutate: true }));
expectType<Shop>(set(shop, '$', shop));
expectType<Shop>(set(shop, text, 1));
expectType<unknown>(set(JSON.parse(text), '$.a.b', 1, { createParents: true }));
expectType<Shop>(insert(shop, '$.store.book[0]', book));
set(shapes, "$[?@.kind == 'circle']", { kind: 'square', side: 1 });
set(mixed, '$.byName.x', 1);
update(shop, '$..price', (price, node) => {
  expectType<number>(price);
  expectType<JsonPathNode<number>>(node);
  return price * 2;
});
update(shop, '$.store.book[*].category', () => 'fiction');
update(untyped, '$.a', (value) => [value]);

// @ts-expect-error
set(shop, '$.budget', 'free');
// @ts-expect-error
set(shop, '$.store.book[0].isbn', undefined);
// @ts-expect-error a number does not fit `b`
set(mixed, "$['a','b']", 1);
// @ts-expect-error
set(shop, '$.budgt', 1);
// @ts-expect-error
insert(shop, '$.store.book[0]', { title: 'x' });
// @ts-expect-error
update(shop, '$..price', (price) => `${price}`);

expectType<Shop>(remove(shop, '$.store.book[?@.price > 20]'));
expectType<Shop>(remove(shop, '$..isbn', { when: (isbn) => isbn.startsWith('0') }));
expectType<typeof mixed>(remove(mixed, '$.byName.*'));
expectType<Pruned<Shop>>(remove(shop, '$.budget'));
expectType<Pruned<Shop>>(remove(shop, text));
expectType<number[] | undefined>(remove(mixed, '$.pair[0]').pair);
expectType<unknown>(remove(untyped, '$.a'));
expectType<Pruned<Shop>>(pick(shop, ['$.budget', new JsonPath().deepScan('title')]));
// @ts-expect-error
pick(shop, ['$.budget', '$.stor']);
