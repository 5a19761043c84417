import type { PathOptions } from '../../engine/evaluation/engine.js';

type Key = string | number;

/**
 * A match as `resultType: 'all'` gives it.
 *
 * @example
 * const matches: FullResult[] = JSONPath({ path: '$..author', json: shop, resultType: 'all' });
 */
export interface FullResult {
  path: string;
  pointer: string;
  value: unknown;
  parent: unknown;
  parentProperty: Key | null;
  /** Whether `wrap: false` keeps it in an array, even if it is the only match. */
  hasArrExpr?: true;
}

export interface ResultTypes {
  value: unknown;
  path: string;
  pointer: string;
  parent: unknown;
  parentProperty: Key | null;
  all: FullResult;
}

export type Callback<Type extends keyof ResultTypes = 'value'> = (
  result: ResultTypes[Type],
  type: 'value' | 'property',
  full: FullResult,
) => void;

export type OtherTypeCallback = (value: unknown, path: Key[], parent: unknown, parentProperty: Key | null) => unknown;

/**
 * The options of `JSONPath()`, which are those of jsonpath-plus and `env`.
 *
 * @example
 * const options: JSONPathOptions = { path: '$..author', json: shop };
 */
export interface JSONPathOptions<Type extends keyof ResultTypes = keyof ResultTypes> extends PathOptions {
  readonly path: string | readonly Key[];
  readonly json: unknown;
  readonly resultType?: Type | undefined;
  /** With `false`, no match is `undefined`, and the match of a singular path is not put in an array. */
  readonly wrap?: boolean | undefined;
  /** Spreads the results that are arrays. */
  readonly flatten?: boolean | undefined;
  /** Called for each match. */
  callback?(...args: Parameters<Callback<Type>>): void;
  /** Values that filters can read by name. */
  readonly sandbox?: object | undefined;
  /** What counts as the root's parent. */
  readonly parent?: unknown;
  readonly parentProperty?: Key | null | undefined;
  /** Decides `@other()`. */
  readonly otherTypeCallback?: OtherTypeCallback | undefined;
  /** A filter that fails on a value does not match it, instead of throwing. */
  readonly ignoreEvalErrors?: boolean | undefined;
  /** `false` refuses a query with a filter or a `[(…)]`. JavaScript is never run. */
  readonly eval?: boolean | 'safe' | undefined;
}
