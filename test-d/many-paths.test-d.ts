import { expectAssignable, expectType } from 'tsd';
import { createEnvironment, extract, extractAll, JsonPath, type JsonPathNode, visit } from 'typed-jsonpath';
import { legacy } from 'typed-jsonpath/legacy';
import { type Book, type Circle, shapes, shop, text, untyped } from './fixtures.js';

expectType<{ budget: number; books: { titles: string[] } }>(
  extract(shop, { budget: '$.budget', books: { titles: '$.store.book[*].title' } }),
);
expectType<{ built: number; typed: unknown }>(extract(shop, { built: new JsonPath().key('budget'), typed: text }));
expectType<{ a: unknown; all: unknown[] }>(extract(untyped, { a: '$.a', all: '$.*' }));
expectType<{ count: unknown }>(
  extract(shop, { count: 'store.book.length' }, { env: createEnvironment({ dialect: legacy }) }),
);
declare const columns: Record<string, string>;
expectType<{ [name: string]: unknown }>(extract(shop, columns));

expectType<{ title: string; isbn: string | undefined }[]>(
  extractAll(shop, '$.store.book[*]', { title: '$.title', isbn: '$.isbn' }),
);
expectType<{ size: number; whole: Circle }[]>(
  extractAll(shapes, "$[?@.kind == 'circle']", { size: '$.radius', whole: '$' }),
);

extract(shop, {
  fine: '$.budget',
  inner: {
    // @ts-expect-error
    wrong: '$.store.bok',
  },
});
extractAll(shop, '$.store.book[*]', {
  title: '$.title',
  // @ts-expect-error in a field, $ is the match
  budget: '$.budget',
});
// @ts-expect-error
extractAll(shop, '$.store.bok[*]', { title: '$.title' });
// @ts-expect-error
extract(shop, { budget: 1 });

visit(shop, [
  ['$..price', (price, node) => [expectType<number>(price), expectAssignable<JsonPathNode<number>>(node)]],
  [new JsonPath().key('store').key('book').all(), (book) => expectType<Book>(book)],
  // @ts-expect-error a spread does not copy what is worked out on demand
  ['$.budget', (_, node) => ({ ...node }).path],
  [text, (value) => expectType<unknown>(value)],
]);
visit(shop, [
  ['$.budget', () => {}],
  // @ts-expect-error
  ['$..prise', () => {}],
]);

expectType<{ size: number | undefined }[]>(extractAll(shapes, '$[*]', { size: '$.radius' }));
// @ts-expect-error
extract(shop, { a: '$.budget', ...(text.length > 0 && { b: '$.budgt' }) });
