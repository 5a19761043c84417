// Code that was written against jsonpath-plus 10 must compile, so these types have its names, and its `any`.
import type { PathOptions } from '../../engine/evaluation/engine.js';

// biome-ignore lint/suspicious/noExplicitAny: that code reads members of these values without a check
type Unchecked = any;

/**
 * A match as `resultType: 'all'` gives it.
 *
 * @example
 * const matches: FullResult[] = JSONPath({ path: '$..author', json: shop, resultType: 'all' });
 */
export interface FullResult {
  path: string;
  pointer: string;
  value: Unchecked;
  parent: Unchecked;
  /** A name, an index or `null`. */
  parentProperty: Unchecked;
  /** Whether `wrap: false` keeps it in an array, even if it is the only match. */
  hasArrExpr?: true;
}

interface ResultTypes extends Omit<FullResult, 'hasArrExpr'> {
  all: FullResult;
}

/**
 * Gets a match in the form of `resultType`, `'value'` or `'property'`, and the match as a {@link FullResult}.
 *
 * @example
 * const log: JSONPathCallback = (value, _type, { path }) => console.log(path, value);
 */
export type JSONPathCallback = (payload: Unchecked, payloadType: Unchecked, fullPayload: Unchecked) => Unchecked;

/**
 * Decides `@other()`, given the value, its path as an array, its parent and its name there.
 *
 * @example
 * const isDate: JSONPathOtherTypeCallback = (value) => value instanceof Date;
 */
export type JSONPathOtherTypeCallback = (...args: Unchecked[]) => unknown;

/**
 * A script engine for the option `eval`. `JSONPath()` throws if it is given one.
 *
 * @example
 * let engine: EvalClass | undefined;
 */
export interface EvalClass {
  /** It is never called. */
  runInNewContext(context: object): Unchecked;
}

/**
 * The options of `JSONPath()`, which are those of jsonpath-plus and `env`.
 *
 * @example
 * const options: JSONPathOptions = { path: '$..author', json: shop };
 */
export interface JSONPathOptions<Type extends keyof ResultTypes = keyof ResultTypes> extends PathOptions {
  /** A query in the legacy dialect, or an array of its parts. */
  path: string | readonly Unchecked[];
  /** The document. */
  json: unknown;
  /** What to give for each match. The default is `'value'`. */
  resultType?: Type | undefined;
  /** With `false`, no match is `undefined`, and the match of a singular path is not put in an array. */
  wrap?: boolean | undefined;
  /** Spreads the results that are arrays. */
  flatten?: boolean | undefined;
  /** Called for each match. */
  callback?: ((payload: ResultTypes[Type], payloadType: Unchecked, fullPayload: Unchecked) => Unchecked) | undefined;
  /** Values that filters can read by name, in an object or a `Map`. */
  sandbox?: object | undefined;
  /** What counts as the root's parent. */
  parent?: Unchecked;
  /** What counts as the root's name in that parent. */
  parentProperty?: Unchecked;
  /** Decides `@other()`. */
  otherTypeCallback?: JSONPathOtherTypeCallback | undefined;
  /** A filter that fails on a value does not match it, instead of throwing. */
  ignoreEvalErrors?: boolean | undefined;
  /** `false` refuses a query with a filter or a `[(…)]`. JavaScript is never run: `'native'` or an engine throws. */
  eval?:
    | boolean
    | 'safe'
    | 'native'
    | ((code: string, context: object) => unknown)
    | (new (
        code: string,
      ) => EvalClass)
    | undefined;
  /** `false` throws. Call `JSONPath()` each time: queries are cached. */
  autostart?: boolean | undefined;
}

/**
 * Options that `JSONPath()` throws for.
 *
 * @example
 * const isDeferred = (options: JSONPathOptions): options is JSONPathOptionsAutoStart => options.autostart === false;
 */
export interface JSONPathOptionsAutoStart extends JSONPathOptions {
  autostart: false;
}

/** `Listed<'path'>` is `string[]`. `JSONPath<any>()` also comes this way, and claims nothing. */
type Listed<Type extends keyof ResultTypes> = unknown extends Type ? Unchecked : ResultTypes[Type][];

/**
 * The ways to call `JSONPath()`. A type argument, or the type that the result is assigned to, is taken on trust.
 *
 * @example
 * const query: JSONPathCallable = JSONPath;
 */
export interface JSONPathCallable {
  /** @deprecated It throws. Call `JSONPath()` each time: queries are cached. */
  (options: JSONPathOptionsAutoStart): JSONPathClass;
  <Claim = Unchecked>(options: JSONPathOptions & { wrap: false }): Claim;
  <Type extends keyof ResultTypes = 'value', Claim = Listed<Type>>(
    options: JSONPathOptions<Type> & { json: object; wrap?: true | undefined },
  ): Claim;
  <Claim = Unchecked>(options: JSONPathOptions): Claim;
  <Claim = Unchecked>(
    path: JSONPathOptions['path'],
    json: unknown,
    callback?: JSONPathCallback,
    otherTypeCallback?: JSONPathOtherTypeCallback,
  ): Claim;
}

/**
 * The members of `JSONPath`.
 *
 * @example
 * const helpers: JSONPathClass = JSONPath;
 * helpers.toPointer(helpers.toPathArray('$.a[0]')); // '/a/0'
 */
export interface JSONPathClass {
  /** The same as calling `JSONPath()`. */
  evaluate(options: JSONPathOptions): Unchecked;
  /** The same, with the arguments by position. */
  evaluate(
    path: JSONPathOptions['path'],
    json: unknown,
    callback?: JSONPathCallback,
    otherTypeCallback?: JSONPathOtherTypeCallback,
  ): Unchecked;
  /** `'$.a[0]'` gives `['$', 'a', '0']`. */
  toPathArray(path: string): string[];
  /** `['$', 'a', '0']` gives `"$['a'][0]"`. It leaves out `~`, `^` and type selectors. */
  toPathString(path: readonly (string | number)[]): string;
  /** `['$', 'a', '0']` gives `'/a/0'`. It leaves out `~`, `^` and type selectors. */
  toPointer(path: readonly (string | number)[]): string;
  /** Forgets the compiled queries. Their number is bounded without it. */
  clearCache(): void;
  /** For code that empties the cache of jsonpath-plus 10. Nothing is kept in it. */
  cache: Unchecked;
}

/**
 * The type of `JSONPath`.
 *
 * @example
 * const { JSONPath }: { JSONPath: JSONPathType } = await import('typed-jsonpath/legacy');
 */
export type JSONPathType = JSONPathCallable & JSONPathClass;
