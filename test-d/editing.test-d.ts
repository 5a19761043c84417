import { expectAssignable, expectType } from 'tsd';
import { insert, JsonPath, type JsonPathNode, type Pruned, pick, remove, set, update } from 'typed-jsonpath';
import { type Bicycle, type Book, type Shop, shapes, shop, text, untyped } from './fixtures.js';

declare const book: Book;
declare const mixed: { a: number; b: string; pair: [number, number]; byName: Record<string, number> };

expectType<Shop>(set(shop, '$..price', 0));
expectType<Shop>(set(shop, '$.store.book[*].category', 'fiction'));
expectType<Shop>(set(shop, new JsonPath().key('store').key('book').all().key('isbn'), 'x', { mutate: true }));
expectType<Shop>(set(shop, '$', shop));
expectType<unknown>(set(JSON.parse(text), '$.a.b', 1, { createParents: true }));
expectType<Shop>(insert(shop, '$.store.book[0]', book));
set(shapes, "$[?@.kind == 'circle']", { kind: 'square', side: 1 });
set(mixed, '$.byName.x', 1);
update(shop, '$..price', (price, node) => {
  expectType<number>(price);
  expectType<JsonPathNode<number, Book | Bicycle, 'price'>>(node);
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
expectType<{ store: Shop['store']; budget?: number }>(remove(shop, '$.budget'));
expectType<Pruned<Shop>>(remove(shop, text));
expectType<number[]>(remove(mixed, '$.pair[0]').pair);
expectType<unknown>(remove(untyped, '$.a'));
expectAssignable<Pruned<Shop>>(pick(shop, ['$.budget', new JsonPath().deepScan('title')]));
// @ts-expect-error
pick(shop, ['$.budget', '$.stor']);

// An edit keeps the data's type only if that is still true.
expectType<unknown>(set(shop, text, 1));
expectType<unknown>(set(shop, JsonPath.fromKeys([text].slice()), 1, { createParents: true }));
expectType<unknown>(update(shop, text, () => 1));
expectType<unknown>(insert(shop, text, 1));

expectType<Shop>(update(shop, '$..price', (price) => price * 2));
expectType<Shop>(update(shop, '$.store.book[*].category', () => 'fiction'));
expectType<Shop>(update(shop, '$.store.book[*]', (old) => ({ ...old, category: 'fiction' })));
expectType<typeof shapes>(update(shapes, "$[?@.kind == 'circle']", (old) => ({ kind: 'square', side: old.radius })));
expectType<typeof mixed>(update(mixed, '$.pair', ([x, y]) => [y, x]));
expectType<unknown>(update(mixed, "$['a','b']", () => 0));
expectType<unknown>(update(shapes, '$[*].kind', () => 'square'));

declare const config: {
  db?: { host: string; port: number };
  log?: { level?: string; files?: { name: string }[] };
  users: Record<string, { id: number; name: string }>;
  extra: Record<string, unknown>;
};
const creating = { createParents: true };
expectType<typeof config>(set(config, '$.db.port', 1));
expectType<typeof config>(set(config, '$.db.port', 1, { createParents: false }));
expectType<typeof config>(set(config, '$.db', { host: '', port: 1 }, creating));
expectType<typeof config>(set(config, '$.log.files[0].name', '', creating));
expectType<typeof config>(set(config, '$.extra.a.b', 1, creating));
expectType<Pruned<typeof config>>(set(config, '$.db.port', 1, { createParents: true }));
expectType<Pruned<typeof config>>(set(config, '$.users.ada.id', 1, creating));

declare const lists: { entry: [string, number]; some: [string, ...string[]]; frozen: readonly string[] };
expectType<Pruned<typeof lists>>(insert(lists, '$.entry[0]', ''));
expectType<typeof lists>(insert(lists, '$.some[0]', ''));
expectType<typeof lists>(insert(lists, '$.frozen[0]', ''));

expectType<Shop>(remove(shop, '$.store.book[?@.isbn].isbn'));
expectType<(string | undefined)[]>(remove(shop, '$.store.book[?@.isbn].title').store.book.map(({ title }) => title));
