import type * as ES from 'estree';
import { expectAssignable, expectType } from 'tsd';
import {
  allOf,
  anyOf,
  get,
  getAll,
  JsonPath,
  nodes,
  type PathArgument,
  type PathInput,
  type PathLike,
  type PathResult,
  type PathTo,
  remove,
  set,
  update,
} from 'typed-jsonpath';
import { type Book, type Circle, count, type Shape, type Shop, type Square, shapes, shop, text } from './fixtures.js';

// Paths in a user's own signatures
function read<const Path extends PathLike>(path: PathArgument<Shop, Path>): PathResult<Shop, Path> {
  return get(shop, path);
}
function write<const Path extends PathLike>(path: PathArgument<Shop, Path>, value: PathInput<Shop, Path>) {
  return set(shop, path, value);
}
function total<const Path extends PathLike>(path: PathArgument<Shop, Path, number>): number {
  return getAll(shop, path).reduce((sum, price) => sum + price, 0);
}
const readAny = <Data, const Path extends PathLike>(data: Data, path: PathArgument<Data, Path>) => get(data, path);
const locate = <const Path extends PathLike>(path: PathArgument<Shop, Path>) => nodes(shop, path);
const drop = <const Path extends PathLike>(path: PathArgument<Shop, Path>) => remove(shop, path);
const touch = <const Path extends PathLike>(path: PathArgument<Shop, Path>, value: PathInput<Shop, Path>) =>
  update(shop, path, () => value);
const twice = <const Path extends PathLike>(path: PathArgument<Shop, Path, number>) =>
  [total(path), read(path)] as const;
// @ts-expect-error
export const _unchecked = <const Path extends PathLike>(path: PathArgument<Shop, Path>) => total(path);
declare function names<const Path extends PathLike>(path: PathArgument<ES.Program, Path, string>): string[];

expectType<number[]>(read('$..price'));
expectType<number>(read(new JsonPath().key('budget')));
expectType<unknown>(read(text));
expectType<Shape[]>(readAny(shapes, '$[*]'));
expectType<Shop>(write('$.store.book[*].category', 'fiction'));
expectType<string[]>(locate('$..title').map(({ value }) => value));
expectType<Shop>(drop('$..isbn'));
expectType<Shop>(touch('$.budget', 1));
expectType<number>(twice('$.budget')[1]);
total('$.store.book[0].price');
names('$..callee.name');
// @ts-expect-error
read('not a path');
// @ts-expect-error
readAny(shop, '$.store.bok');
// @ts-expect-error
write('$.budget', 'free');
// @ts-expect-error
total('$..title');
// @ts-expect-error
total('$.store.bicycle.*');
// @ts-expect-error
total(text);

const book = new JsonPath<Book>();
declare const emma: Book;
const columns: { path: PathTo<Book, string | undefined> }[] = [
  { path: book.key('title') },
  { path: book.concat('$.isbn') },
  { path: JsonPath.parse('$.tags[0]') },
];
expectType<(string | undefined)[]>(columns.map(({ path }) => get(emma, path)));
expectType<string[][]>(columns.map(({ path }) => getAll(emma, path)));
declare const tags: PathTo<Book, string[]>;
expectType<string[]>(get(emma, tags));
expectAssignable<JsonPath>(tags);
expectAssignable<PathTo<Book, unknown>>(tags);
expectAssignable<PathTo<Book, string[]>>(book.key('tags').all());
// @ts-expect-error
columns.push({ path: book.key('price') });
// @ts-expect-error
columns.push({ path: new JsonPath().key('titel') });
// @ts-expect-error
columns.push({ path: JsonPath.parse(text) });
// @ts-expect-error
get(shop, tags);

// Parameters
const cheap = JsonPath.parse('$.store.book[?@.price < $max][$field]', { params: { max: 10, field: 'title' } });
expectType<string[]>(get(shop, cheap));
expectType<string | undefined>(
  get(shop, JsonPath.parse('$.store.book[$at].$field', { params: { at: count, field: 'isbn' } })),
);
expectType<Book[]>(get(shop, JsonPath.parse('$..book[$from:$to]', { params: { from: 1, to: count } })));
expectType<Circle[]>(get(shapes, JsonPath.parse('$[?@.kind == $kind]', { params: { kind: 'circle' } })));
expectType<Book[]>(
  get(shop, JsonPath.parse('$..book[?search(@.title, $q) && @.price < $.budget]', { params: { q: text } })),
);
expectType<unknown>(get(shop, JsonPath.parse(text, { params: { a: 1 } })));
// @ts-expect-error
JsonPath.parse('$[?@.price < $max]', { params: { min: 1 } });
// @ts-expect-error
JsonPath.parse('$[?@.price < $max]');
// @ts-expect-error
JsonPath.parse('$[?@.price < $max]', { params: { max: new Date() } });
// @ts-expect-error
JsonPath.parse('$[?search(@, $pattern)]', { params: { pattern: '\\d' } });
// @ts-expect-error
get(shop, JsonPath.parse('$..book[?@.price == $max]', { params: { max: '10' } }));
// @ts-expect-error
get(shop, JsonPath.parse('$.store[$field]', { params: { field: 'bok' } }));

// Conditions
const books = new JsonPath<Book[]>();
const typed = new JsonPath<Shape[]>();
declare const max: number | undefined;
declare const mixed: ({ id: string; a: 1 } | { id: number; a: 2 } | { id: string[]; a: 3 })[];
const found = <Data, const Path extends PathLike>(data: Data, path: PathArgument<Data, Path>) => getAll(data, path);
const withIsbn = books.filter((item) => item.key('isbn').startsWith('0', { ignoreCase: true }));
expectType<string[]>(found([emma], withIsbn).map(({ isbn }) => isbn));
expectType<1[]>(found(mixed, new JsonPath().filter((item) => item.key('id').contains(text)).key('a')));
expectType<1[]>(found(mixed, new JsonPath().filter((item) => item.key('id').match(/\d/)).key('a')));
expectType<3[]>(found(mixed, new JsonPath().filter((item) => item.key('id').includes(text)).key('a')));
expectType<(1 | 2 | 3)[]>(found(mixed, new JsonPath().filter((item) => item.key('id').endsWith(text).not()).key('a')));
const circles = typed.filter((shape) =>
  allOf(shape.key('kind').eq('circle'), max !== undefined ? shape.key('radius').lt(max) : undefined),
);
expectType<Circle[]>(found(shapes, circles));
const two = typed.filter((shape) => anyOf(shape.key('kind').eq('circle'), shape.key('side').exists()));
expectType<(Circle | Square)[]>(found(shapes, two));
const maybe = typed.filter((shape) => allOf(max ? shape.key('kind').eq('circle') : null));
expectType<Shape[]>(found(shapes, maybe));
const spread = typed.filter((shape) => anyOf(...[text].map(() => shape.key('kind').eq('circle'))).not());
expectType<Shape[]>(found(shapes, spread));
const misspelt = new JsonPath().filter((item) => allOf(max !== undefined ? item.key('prise').lt(max) : null));
// @ts-expect-error
get([emma], misspelt);
declare const allowed: boolean;
// @ts-expect-error
books.filter((item) => allOf(item.exists(), allowed && item.key('price').lt(5)));
// @ts-expect-error
books.filter((item) => anyOf(!item.key('isbn').exists()));
// @ts-expect-error
books.filter((item) => item.exists().and(max === undefined ? undefined : allowed));
const guarded = typed.filter((shape) => shape.key('kind').eq('circle').and(allowed));
expectType<Circle[]>(found(shapes, guarded));
const overridden = typed.filter((shape) => shape.key('kind').eq('circle').or(allowed));
expectType<Shape[]>(found(shapes, overridden));
const denied = typed.filter((shape) => shape.key('kind').eq('circle').and(allowed).not());
expectType<Shape[]>(found(shapes, denied));
const either = typed.filter((shape) =>
  shape
    .key('side')
    .exists()
    .or(allowed || shape.key('kind').eq('circle')),
);
expectType<Shape[]>(found(shapes, either));
// @ts-expect-error
books.filter((item) => allOf(count && item.key('price').lt(count)));
// @ts-expect-error
books.filter((item) => item.key('price').contains('1'));
// @ts-expect-error
books.filter((item) => item.key('tags').includes(1));
// @ts-expect-error
books.filter((item) => item.key('title').includes('a'));

// Patterns
books.filter((item) => item.key('title').search('\\\\d[(?]\\(?'));
// @ts-expect-error
books.filter((item) => item.key('title').search('(?i)a'));
// @ts-expect-error
get([emma], "$[?match(@.title, 'a\\\\s')]");

books.filter((item) => allOf(...(max ? [item.key('price').lt(max)] : [])));
// @ts-expect-error
export const _misspelt: PathTo<Book, unknown> = JsonPath.parse('$.titel');
