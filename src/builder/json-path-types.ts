import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Environment, PathOptions } from '../engine/evaluation/engine.js';
import type { Query } from '../engine/syntax/ast.js';
import type { Checked } from '../types/mistakes/checked.js';
import type { NoEnv } from '../types/mistakes/functions.js';
import type { ParseWith } from '../types/parsing/parse.js';
import type { PointerMistake, PointerSteps } from '../types/parsing/pointer.js';
import type { Print } from '../types/parsing/print.js';
import type {
  KnownSteps,
  PathArgument,
  PathLike,
  ResultDeclaration,
  ResultOf,
  StepsInEnv,
  StepsOf,
  SyntaxMistake,
  TypedChain,
  types,
  UncheckedPath,
} from '../types/path.js';
import type { AnySteps } from '../types/steps.js';
import type { inferredAs, Remembered, resultOn } from '../types/stored.js';
import type { Navigation, RootOf } from './chain-types.js';
import { JsonPath as RuntimePath } from './json-path.js';
import type { AnchoredConcat, ConcatSubject, InferredIfAnchored, ParentOf } from './stored-path-types.js';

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
  // The further parameter keeps this signature apart from a stored path's, which the compiler would take for the same.
  readonly [inferredAs]: (data: Remembered<Root>, ..._: unknown[]) => Remembered<ResultOf<Root, Steps>>;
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
   * @param other A query string or a `JsonPath`. It starts where this path ends, but a `$` inside one of its filters
   * stays the root of the whole document.
   * @returns The longer path.
   * @throws `JsonPathSyntaxError` if a query is malformed.
   * @example
   * new JsonPath().key('store').concat('$.book[0]'); // $["store"]["book"][0]
   */
  concat<Self extends TypedChain, const Other extends PathLike, OwnMark = unknown, Mark = unknown>(
    this: Self & InferredIfAnchored<OwnMark>,
    other: PathArgument<ConcatSubject<Self, Mark>, Other, unknown, Environment, RootOf<Self>> &
      InferredIfAnchored<Mark>,
  ): unknown extends OwnMark & Mark
    ? JsonPath<Self[typeof types]['root'], [...Self[typeof types]['steps'], ...StepsOf<Other>]>
    : AnchoredConcat<Self, Other>;

  /**
   * The path without its last segment.
   *
   * @returns The shorter path, or `undefined` for `$`.
   * @example
   * JsonPath.parse('$.rows[2]').parent(); // $["rows"]
   */
  parent<Self extends TypedChain>(this: Self): ParentOf<Self>;

  /**
   * Whether two paths have the same segments and the same environment, which is what deep equality compares.
   *
   * @param other A `JsonPath`, or a query string, which is read in this path's environment.
   * @returns `true` if they are the same path.
   * @throws `JsonPathSyntaxError` if a query is malformed.
   * @example
   * new JsonPath().key('a').first().equals('$.a[0]'); // true
   */
  equals(other: UncheckedPath): boolean;

  /**
   * The segments that follow a prefix, as a path of their own.
   *
   * @param prefix A `JsonPath`, or a query string, which is read in this path's environment.
   * @returns The rest, from `$`, or `undefined` if this path does not start with the segments of the prefix.
   * @throws `JsonPathSyntaxError` if a query is malformed, and `JsonPathError` if a filter in the rest reads `$`.
   * @example
   * JsonPath.parse('$.billing.lines[0]').relativeTo('$.billing'); // $["lines"][0]
   */
  relativeTo(prefix: UncheckedPath): JsonPath | undefined;

  /**
   * Whether replacing what one of two paths selects may change what the other selects. Inserting or removing an element
   * moves its neighbours, so after such an edit ask the `parent()` of its path.
   *
   * @param other A `JsonPath`, or a query string, which is read in this path's environment.
   * @returns `false` only if that cannot happen in any document.
   * @throws `JsonPathSyntaxError` if a query is malformed.
   * @example
   * JsonPath.parse('$.rows[*].price').mayOverlap('$.rows[0]'); // true
   * JsonPath.parse('$.rows[*].price').mayOverlap('$.rows[0].name'); // false
   */
  mayOverlap(other: UncheckedPath): boolean;

  /**
   * The canonical form, which `JsonPath.parse` and any RFC 9535 implementation can read.
   *
   * @returns The query string.
   * @example
   * new JsonPath().key('a').all().toString(); // '$["a"][*]', also as a type
   */
  toString<Self extends TypedChain>(this: Self): Print<Self[typeof types]['steps']>;

  /**
   * The canonical form, for `JSON.stringify`.
   *
   * @returns The query string.
   * @example
   * JSON.stringify({ path: new JsonPath().first() }); // {"path":"$[0]"}
   */
  toJSON<Self extends TypedChain>(this: Self): Print<Self[typeof types]['steps']>;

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
 * The path of a schema's issue, as zod, valibot and Standard Schema type it. It is `never` unless `Given` was inferred
 * from an argument, so `Parameters` of `fromKeys` has plain keys.
 */
export type IssuePath<Given> = unknown extends Given
  ? never
  : Given & readonly (PropertyKey | { readonly key: unknown })[];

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
  parse<const Text extends string, Env extends Environment = NoEnv, const Params extends object = never>(
    text: [Params] extends [never]
      ? PathArgument<unknown, Text, unknown, Env>
      : Checked<Text, SyntaxMistake<ParseWith<Text, Params>>>,
    options?: PathOptions<Env> & {
      /** The value of each `$name` in the query. */
      readonly params?: Params | undefined;
    },
  ): JsonPath<unknown, [Params] extends [never] ? StepsInEnv<Text, Env> : KnownSteps<ParseWith<Text, Params>>>;

  /**
   * A singular path from names and indices, such as the `path` of a schema's issue.
   *
   * @param keys The names and indices. Each may be wrapped as `{ key }`.
   * @param options The `env` that the path remembers.
   * @returns The path.
   * @throws `JsonPathError` for any other key, such as a symbol or `null`.
   * @example
   * JsonPath.fromKeys(['a', 0]); // $["a"][0]
   * JsonPath.fromKeys(issue.path ?? []);
   */
  fromKeys<const Keys extends readonly (string | number)[], Given = unknown>(
    keys: Keys | IssuePath<Given>,
    options?: PathOptions,
  ): JsonPath<unknown, [...Keys]>;

  /**
   * A singular path from an RFC 6901 pointer. A token of digits needs `data`, and is a name where that has an object.
   *
   * @param pointer The JSON Pointer, also as the fragment of a URI, such as `#/a%20b`.
   * @param data A document that tells a name from an index.
   * @param options The `env` that the path remembers.
   * @returns The path.
   * @throws `JsonPathError` if the pointer is malformed, or has a token of digits and there is no `data`.
   * @example
   * JsonPath.fromPointer('/a/b'); // $["a"]["b"]
   * JsonPath.fromPointer('/a/0', { a: [true] }); // $["a"][0]
   * JsonPath.fromPointer('/a/0', { a: { 0: true } }); // $["a"]["0"]
   */
  fromPointer<const Pointer extends string, Data = undefined>(
    pointer: Checked<Pointer, PointerMistake<Pointer, Data>>,
    data?: Data,
    options?: PathOptions,
  ): JsonPath<unknown, PointerSteps<Pointer>>;
}

/**
 * Starts a path. The methods that go on from there belong to the interface of the same name.
 *
 * @example
 * new JsonPath<Shop>().key('store').key('book').filter((book) => book.key('price').lt(10));
 */
export const JsonPath = RuntimePath as unknown as JsonPathConstructor;
