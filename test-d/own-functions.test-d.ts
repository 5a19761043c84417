import { expectAssignable, expectType } from 'tsd';
import {
  createEnvironment,
  type Environment,
  extract,
  extractAll,
  type FunctionExtension,
  get,
  getAll,
  JsonCrawler,
  JsonPath,
  type JsonPathNode,
  nodes,
  type PathArgument,
  type PathInput,
  type PathLike,
  type PathOptions,
  type PathTo,
  type PathValue,
  pick,
  remove,
  set,
  update,
  visit,
  type WritablePathTo,
} from 'typed-jsonpath';
import { extraFunctions } from 'typed-jsonpath/legacy';
import { scan, streamValues } from 'typed-jsonpath/stream';
import { z } from 'zod';
import { type Bicycle, type Book, type Shape, type Shop, shapes, shop, text, untyped } from './fixtures.js';

// A wrapper that is generic in the path can store its result.
let current = shop;
function write<const Path extends PathLike>(path: PathArgument<Shop, Path>, value: PathInput<Shop, Path>) {
  current = set(current, path, value);
}
function change<const Path extends PathLike>(
  path: PathArgument<Shop, Path>,
  callback: (value: PathValue<Shop, Path>) => PathInput<Shop, Path>,
) {
  current = update(current, path, callback);
  current = update(current, path, (value) => callback(value));
}
class Store<State> {
  constructor(public state: State) {}
  set<const Path extends PathLike>(path: PathArgument<State, Path>, value: PathInput<State, Path>): void {
    this.state = set(this.state, path, value);
  }
  update<const Path extends PathLike>(
    path: PathArgument<State, Path>,
    callback: (value: PathValue<State, Path>) => PathInput<State, Path>,
  ): void {
    this.state = update(this.state, path, callback);
  }
}
write('$.budget', 1);
change('$..price', (price) => price * 2);
new Store(shop).update('$..price', (price) => price * 2);
// @ts-expect-error
new Store(shop).set('$.budget', 'free');
// @ts-expect-error
change('$..price', String);
// @ts-expect-error with a path typed `string`, the result is unknown
export const _anywhere = <State>(state: State, path: string): State => set(state, path, 1 as never);
const written = <const Path extends PathLike>(path: PathArgument<Shop, Path>, value: PathInput<Shop, Path>) =>
  set(shop, path, value);
expectType<unknown>(written(text, 1));

// Stored paths that can be written through
const prices: WritablePathTo<Shop, number>[] = [new JsonPath<Shop>().key('budget'), JsonPath.parse('$..price')];
const budget: WritablePathTo<Shop, number> = JsonPath.parse('$.budget');
const isbn: WritablePathTo<Book, string> = JsonPath.parse('$.isbn');
declare const book: Book;
expectType<Shop>(set(shop, budget, 1));
expectType<Shop>(update(shop, budget, (price) => price * 2));
expectType<number[]>(getAll(shop, budget));
expectType<number | number[] | undefined>(get(shop, budget));
expectType<Book>(set(book, isbn, ''));
expectType<Book>(set({ ...book, isbn: 'only this' as const }, isbn, ''));
expectAssignable<PathTo<Book, unknown>>(isbn);
declare const readable: PathTo<Shop, number>;
// @ts-expect-error
set(shop, budget, 'oops');
// @ts-expect-error
update(shop, budget, String);
// @ts-expect-error
set(book, budget, 1);
// @ts-expect-error
prices.push(JsonPath.parse('$..title'));
// @ts-expect-error
prices.push(JsonPath.parse(text));
// @ts-expect-error
prices.push(readable);
// @ts-expect-error not every string is a category
export const _category: WritablePathTo<Book, string> = JsonPath.parse('$.category');
// @ts-expect-error `set` would give a square a radius
export const _radius: WritablePathTo<Shape[], number> = JsonPath.parse('$[*].radius');

// A schema says what the matches are.
expectType<unknown>(update(untyped, '$..price', (price) => price * 2, { schema: z.number() }));
expectType<Shop>(update(shop, '$..title', (length) => length.toFixed(), { schema: z.string().transform(Number) }));
// @ts-expect-error
update(shop, '$..title', (length) => length, { schema: z.string().transform(Number) });

// A node's parent and key
expectType<JsonPathNode<string, Book, 'title'>[]>(nodes(shop, '$.store.book[*].title'));
expectType<JsonPathNode<Book, Book[], number>[]>(nodes(shop, '$.store.book[?@.price > 1]'));
expectType<JsonPathNode<string | number, Bicycle, 'color' | 'price'>[]>(nodes(shop, '$.store.bicycle.*'));
expectType<JsonPathNode<Shop, undefined, undefined>[]>(nodes(shop, '$'));
expectType<JsonPathNode<unknown, unknown, 'id'>[]>(nodes(untyped, '$..id'));
expectType<JsonPathNode<unknown, unknown, string | number>[]>(nodes(untyped, '$.*'));
expectType<JsonPathNode[]>(nodes(shop, text));
expectType<JsonPathNode<string>[]>(nodes<string>(shop, '$..title'));
expectType<'circle'[]>(nodes(shapes, '$[*].radius').map(({ parent }) => parent.kind));
expectAssignable<JsonPathNode<number>[]>(nodes(shop, '$..price'));
export const _located = <const Path extends PathLike>(path: Path): JsonPathNode[] => nodes(shop, path);
update(shop, '$.store.book[*].price', (price, { parent }) => price + parent.tags.length);
remove(shop, '$..isbn', { when: (_, { parent }) => parent.price > 1 });
visit(shop, [['$..isbn', (_, { parent, key }) => expectType<string | undefined>(parent[key])]]);

// Function names are checked where the environment is certain.
const env = createEnvironment({
  functions: { ...extraFunctions, lower: { parameters: ['value'], result: 'value', evaluate: (value) => value } },
});
declare const plain: Environment;
declare const options: PathOptions;
declare const loaded: Record<string, FunctionExtension>;
const books = shop.store.book;
const lower = new JsonPath({ env }).filter((item) => item.key('title').call('lower').eq('a'));
const lowr = new JsonPath({ env }).filter((item) => item.key('title').call('lowr').eq('a'));
const tooMany = new JsonPath({ env }).filter((item) => item.test('is_string', 1));
expectType<Book[]>(get(books, "$[?lower(@.title) == 'a' && is_string(@.isbn)]", { env }));
expectType<Book[]>(get(books, lower, { env }));
get(books, lower);
get(books, '$[?any(@)]', { env: plain });
get(books, '$[?any(@)]', options);
get(books, '$[?any(@)]', { env: createEnvironment(JSON.parse(text)) });
get(books, '$[?any(@)]', { env: createEnvironment({ functions: JSON.parse(text) }) });
get(books, '$[?any(@)]', { env: JSON.parse(text) });
get(books, '$[?any(@)]', { env: createEnvironment({ functions: loaded }) });
get(books, '$[?is_null(@)]', { env: text ? env : undefined });
get(books, '$[?is_null(@)]', { env: createEnvironment({ functions: text ? extraFunctions : undefined }) });
get<Book[]>(books, '$[?is_null(@)]', { env });
JsonPath.parse('$[?is_null(@)]', { env }).concat('$[?is_null(@)]');
extract(books, { a: { b: '$[?is_null(@)]' }, c: lower }, { env });
extractAll(books, '$[?is_null(@)]', { a: '$[?is_null(@)]' }, { env });
pick(books, ['$[?is_null(@)]', lower], { env });
visit(books, [['$[?is_null(@)]', () => {}]], { env });
scan([], [['$[?is_null(@)]', () => {}]], { env });
const inEnv = <const Path extends PathLike>(path: PathArgument<Book[], Path>) => get(books, path, { env });
expectType<Book[]>(inEnv('$[?is_null(@)]'));
export let _reassigned = createEnvironment();
_reassigned = env;
let placeholder: Environment = createEnvironment();
if (books.length) placeholder = env;
get(books, '$[?is_null(@)]', { env: placeholder });
// @ts-expect-error
get(books, '$[?lenght(@.title) > 1]');
// @ts-expect-error
get(untyped, '$..[?@.a[?!(1 < count(@[?lenght(@) > 1]))]]', { schema: z.string() });
// @ts-expect-error
get(books, '$[?match(@.title)]');
// @ts-expect-error
get(books, '$[?is_null(@)]', { env: createEnvironment({ onCycle: 'skip' }) });
// @ts-expect-error
createEnvironment({ onCycle: 'skip', limit: {} });
// @ts-expect-error
get(books, '$[?is_null(@)]', { env: createEnvironment({ onCycle: 'skip' }) });
// @ts-expect-error
get(books, "$[?lowr(@.title) == 'a']", { env });
// @ts-expect-error
get(books, "$[?lower(@.title, 1) == 'a']", { env });
// @ts-expect-error
get(books, lowr, { env });
// @ts-expect-error
get(books, tooMany, { env });
// @ts-expect-error
remove(books, '$[?is_null(@)]');
// @ts-expect-error
extract(books, { a: '$[?is_null(@)]' });
// @ts-expect-error
extractAll(books, '$[*]', { a: '$[?is_null(@)]' });
// @ts-expect-error
pick(books, ['$[?is_null(@)]']);
// @ts-expect-error
visit(books, [['$[?is_null(@)]', () => {}]]);
// @ts-expect-error
scan([], [['$[?is_null(@)]', () => {}]]);
// @ts-expect-error
streamValues([], '$[?is_null(@)]');
// @ts-expect-error
new JsonCrawler(text).find('$[?is_null(@)]');
