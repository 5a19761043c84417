import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Environment, PathOptions } from '../engine/evaluation/engine.js';
import type { Query } from '../engine/syntax/ast.js';
import type { Checked } from '../types/mistakes/checked.js';
import type { ParseWith } from '../types/parsing/parse.js';
import type { PointerSteps } from '../types/parsing/pointer.js';
import type { Print } from '../types/parsing/print.js';
import type {
  AsStandard,
  DeclaresResult,
  DeclaresWrites,
  KnownSteps,
  PathArgument,
  PathLike,
  ResultDeclaration,
  resultOn,
  StepsOf,
  SyntaxMistake,
  TypedChain,
} from '../types/path.js';
import type { AnySteps } from '../types/steps.js';
import type { Navigation, RootOf, StepsIn, ValueAt } from './chain-types.js';
import { JsonPath as RuntimePath } from './json-path.js';

/**
 * An immutable query. `Root` is the type it is checked against as it is built, and `Steps` records the
 * chain; plain `JsonPath` stands for any path.
 *
 * @example
 * const books = new JsonPath().key('store').key('book').all();
 * String(books); // $["store"]["book"][*]
 * get(shop, books); // Book[]
 */
export interface JsonPath<Root = unknown, Steps extends AnySteps = AnySteps>
  extends Navigation,
    TypedChain<'path', Root, Root, Steps> {
  readonly [resultOn]: <Data>(data: Data) => ResultDeclaration<Data, Steps>;

  /** The syntax tree, deeply frozen. */
  readonly ast: Query;

  /** Whether the path is made of single names and indices, and so has at most one match. */
  readonly isSingular: boolean;

  /** The environment that the path is evaluated in, unless a call names another. */
  readonly env: Environment;

  /**
   * Appends the segments of another path.
   *
   * @param other A query string or a `JsonPath`. Its `$` stands for where this path ends.
   * @returns The longer path.
   * @throws `JsonPathSyntaxError` if a query is malformed.
   * @example
   * new JsonPath().key('store').concat('$.book[0]'); // $["store"]["book"][0]
   */
  concat<Self extends TypedChain, const Other extends PathLike>(
    this: Self,
    other: PathArgument<ValueAt<Self>, Other, unknown, boolean, RootOf<Self>>,
  ): JsonPath<RootOf<Self>, [...StepsIn<Self>, ...StepsOf<Other>]>;

  /**
   * The canonical form, which `JsonPath.parse` and any RFC 9535 implementation can read.
   *
   * @returns The query string.
   * @example
   * new JsonPath().key('a').all().toString(); // '$["a"][*]', also as a type
   */
  toString<Self extends TypedChain>(this: Self): Print<StepsIn<Self>>;

  /**
   * The canonical form, for `JSON.stringify`.
   *
   * @returns The query string.
   * @example
   * JSON.stringify({ path: new JsonPath().first() }); // {"path":"$[0]"}
   */
  toJSON<Self extends TypedChain>(this: Self): Print<StepsIn<Self>>;

  /**
   * The names and indices of a singular path. Any other path throws.
   *
   * @returns The names and indices.
   * @throws `JsonPathError` if the path is not singular.
   * @example
   * JsonPath.parse('$.a[0]').toKeys(); // ['a', 0]
   */
  toKeys(): (string | number)[];

  /**
   * The RFC 6901 pointer of a singular path with no negative index. Any other path throws.
   *
   * @returns The pointer.
   * @throws `JsonPathError` if the path is not singular, or has a negative index.
   * @example
   * JsonPath.parse('$.a[0]').toPointer(); // '/a/0'
   */
  toPointer(): string;
}

/**
 * A built path that can be stored with no type parameter. `get` with it gives `Result`.
 *
 * @example
 * const columns: PathTo<Book, string | undefined>[] = [new JsonPath<Book>().key('title'), JsonPath.parse('$.isbn')];
 * columns.map((path) => get(book, path)); // (string | undefined)[]
 */
export type PathTo<Data, Result> = JsonPath & DeclaresResult<Data, Result>;

/**
 * A built path that can be stored with no type parameter, and written through. Every match of it is a `Value`, and
 * every place that it selects accepts any `Value`. So `set` checks its value and gives `Data`.
 *
 * @example
 * const field: WritablePathTo<Shop, number> = new JsonPath<Shop>().key('budget');
 * set(shop, field, 20); // Shop
 * getAll(shop, field); // number[]
 */
export type WritablePathTo<Data, Value> = JsonPath & DeclaresWrites<Data, Value>;

/**
 * The constructor and the static methods of `JsonPath`.
 *
 * @inline
 */
export interface JsonPathConstructor {
  /**
   * The root, `$`. With a type argument each step is checked at once; without one, when the path meets data.
   *
   * @param options The `env` that the path remembers.
   * @example
   * new JsonPath<Shop>().key('store');
   */
  new <Root = unknown>(options?: PathOptions): JsonPath<Root, []>;

  readonly prototype: JsonPath;

  /**
   * The root, typed as the output of a Standard Schema.
   *
   * @param schema A Standard Schema. It gives the type only, and validates nothing here.
   * @param options The `env` that the path remembers.
   * @returns The root.
   * @example
   * JsonPath.from(z.object({ name: z.string() })).key('name');
   */
  from<Schema extends StandardSchemaV1>(
    schema: Schema,
    options?: PathOptions,
  ): JsonPath<StandardSchemaV1.InferOutput<Schema>, []>;

  /**
   * A path from a query string, still typed and chainable. With `params`, `$name` stands for one name, index or
   * literal, and never for syntax.
   *
   * @param text The query.
   * @param options `params`, and the `env` that the path remembers.
   * @returns The path.
   * @throws `JsonPathSyntaxError` if a query is malformed.
   * @example
   * JsonPath.parse('$.store.book').last(); // $["store"]["book"][-1]
   * JsonPath.parse('$[?@.price < $max][$field]', { params: { max: 10, field: 'title' } }); // $[?(@.price < 10)]["title"]
   */
  parse<const Text extends string, HasDialect extends boolean = boolean, const Params extends object = never>(
    text: [Params] extends [never]
      ? PathArgument<unknown, Text, unknown, HasDialect>
      : Checked<Text, SyntaxMistake<ParseWith<Text, Params>>>,
    options?: PathOptions<HasDialect> & { readonly params?: Params | undefined },
  ): JsonPath<
    unknown,
    [Params] extends [never] ? StepsOf<AsStandard<Text, HasDialect>> : KnownSteps<ParseWith<Text, Params>>
  >;

  /**
   * A singular path from names and indices.
   *
   * @param keys The names and indices.
   * @param options The `env` that the path remembers.
   * @returns The path.
   * @example
   * JsonPath.fromKeys(['a', 0]); // $["a"][0]
   */
  fromKeys<const Keys extends readonly (string | number)[]>(
    keys: Keys,
    options?: PathOptions,
  ): JsonPath<unknown, [...Keys]>;

  /**
   * A singular path from an RFC 6901 pointer. A token like `0` is an index, unless `data` has an object there.
   *
   * @param pointer The JSON Pointer.
   * @param data A document that tells a name from an index.
   * @param options The `env` that the path remembers.
   * @returns The path.
   * @throws `JsonPathError` if the pointer is malformed.
   * @example
   * JsonPath.fromPointer('/a/0'); // $["a"][0]
   * JsonPath.fromPointer('/a/0', { a: { 0: true } }); // $["a"]["0"]
   */
  fromPointer<const Pointer extends string, Data = undefined>(
    pointer: Pointer,
    data?: Data,
    options?: PathOptions,
  ): JsonPath<
    unknown,
    PointerSteps<Pointer, [Data] extends [undefined] ? (unknown extends Data ? true : false) : true>
  >;
}

/**
 * Starts a path. The methods that go on from there belong to the interface of the same name.
 *
 * @example
 * new JsonPath<Shop>().key('store').key('book').filter((book) => book.key('price').lt(10));
 */
export const JsonPath = RuntimePath as unknown as JsonPathConstructor;
