import fc from 'fast-check';
import { getAll, JsonPathNotFoundError } from 'typed-jsonpath';
import { schemaAt } from 'typed-jsonpath/zod';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { documents, queries } from '../support/arbitraries.js';
import { errorOf } from '../support/helpers.js';

const text = z.string();
const number = z.number();
const flag = z.boolean();
const price = number.positive();
const book = z.object({ title: text, price, isbn: text.optional() });
const shop = z.object({ books: z.array(book).default([]) });
const tree = z.object({
  id: number,
  get children() {
    return z.array(tree);
  },
});
const endless = () => z.object({ id: number, next: z.lazy(endless) });
const shape = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('a'), size: number }),
  z.object({ kind: z.literal('b'), size: text }),
]);
const SAMPLES = ['s', 1, true, null, undefined];

test('it gives the very schema, with its checks', () => {
  for (const path of ['$.books[0].price', '$.books[1:].price', '$..price', '$.books[?@.isbn].price'])
    expect(schemaAt(shop, path)).toBe(price);
  expect(schemaAt(shop, '$.books[*].isbn')).toBe(text);
  expect(schemaAt(shop, '$')).toBe(shop);
});

test.each([
  [book, '$.*', ['s', 1]],
  [book.nullable().readonly().catch(null), '$.title', ['s']],
  [z.object({ a: text.optional().nullable() }), '$.a', ['s', null]],
  [z.object({ a: z.union([text, z.undefined()]) }), '$.a', ['s']],
  [z.tuple([text, number, flag]), '$[-1]', [true]],
  [z.tuple([text, number, flag]), '$[::-2]', ['s', true]],
  [z.tuple([text, number, flag.optional()]), '$[-1]', [1, true]],
  [z.tuple([text, number], flag), '$[7]', [true]],
  [z.tuple([text, number], flag), '$[-1]', [1, true]],
  [z.tuple([text, number], flag), '$[1:]', [1, true]],
  [z.tuple([text, number], flag), '$[:2]', ['s', 1]],
  [z.record(text, number), '$.anything', [1]],
  [z.record(number, flag), '$["12"]', [true]],
  [z.record(z.enum(['a']), number), '$.a', [1]],
  [book.catchall(flag), '$.other', [true]],
  [shape, '$.size', ['s', 1]],
  [z.intersection(book, z.object({ sold: flag })), '$["sold","title"]', ['s', true]],
  [z.intersection(z.strictObject({ a: text }), z.strictObject({ b: flag })), '$.b', [true]],
  [z.intersection(z.object({ a: z.union([text, number]) }), z.object({ a: number })), '$.a', [1]],
  [z.preprocess(JSON.parse, book), '$.price', [1]],
  [tree, '$.children[0].children[*].id', [1]],
  [tree, '$..id', [1]],
  [z.json(), '$.a[0]..b', ['s', 1, true, null]],
  [book.loose(), '$.other.deeper', SAMPLES],
  [book.transform(String), '$.anything', SAMPLES],
  [endless(), '$..id', SAMPLES],
])('case %# accepts the right values', (schema, path, accepted) => {
  expect(SAMPLES.filter((sample) => schemaAt(schema, path).safeParse(sample).success)).toEqual(accepted);
});

test.each([
  [shop, '$.books[0].prise', 'rules out ["prise"] at $["books"][0], where it has the members "title","price","isbn"'],
  [shop, '$.books[0]["title","prise"]', 'rules out ["prise"]'],
  [shop, '$.books[?@.prise > 1]', 'rules out ["prise"] at @'],
  [shop, '$.books[?@.price > $.budget]', 'rules out ["budget"] at $,'],
  [shop, '$..prise', 'rules out ..["prise"]'],
  [shop, '$.books.title', 'where it has an array'],
  [shop, '$[0]', 'rules out [0]'],
  [shop, '$.constructor', 'rules out ["constructor"]'],
  [book, '$.title.*', 'no object or array'],
  [book.strict(), '$.other', 'rules out ["other"]'],
  [z.object({ at: z.date() }), '$.at.getTime', 'no object or array'],
  [z.tuple([text]), '$[-2]', 'a tuple of length 1'],
  [z.record(z.uuid(), text), '$.a', 'no such member'],
])('case %# is ruled out', (schema, path, reason) => {
  const error = errorOf(() => schemaAt(schema, path));
  expect(error).toBeInstanceOf(JsonPathNotFoundError);
  expect(error.message).toContain(reason);
});

test('it needs a zod schema', () => expect(errorOf(() => schemaAt({}, '$')).message).toContain('a zod 4 schema'));

test("every match in a document fits the schema at the match's path", () => {
  const schemaOf = (value) => {
    if (typeof value !== 'object' || value === null) return z.literal(value);
    if (!Array.isArray(value))
      return z.strictObject(
        Object.fromEntries(Object.entries(value).map(([name, member]) => [name, schemaOf(member)])),
      );
    return value.length % 2
      ? z.tuple(value.slice(0, -1).map(schemaOf), schemaOf(value.at(-1)))
      : z.tuple(value.map(schemaOf));
  };
  // One selector to a segment and no filter, since a part that can never match is refused on purpose.
  const plainQueries = queries.filter((query) => !/[?,]/.test(query));
  fc.assert(
    fc.property(documents, plainQueries, (data, query) => {
      for (const match of getAll(data, query)) expect(schemaAt(schemaOf(data), query).parse(match)).toEqual(match);
    }),
  );
});
