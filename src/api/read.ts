import type { ResultMemory } from '../engine/budget/result-memory.js';
import { Run } from '../engine/budget/run.js';
import { JsonPathNotFoundError } from '../engine/errors/errors.js';
import type { Environment, PathOptions } from '../engine/evaluation/engine.js';
import { engineIn } from '../engine/evaluation/engine.js';
import { mapMatches } from '../engine/evaluation/locator.js';
import { whyNoMatch } from '../engine/evaluation/no-match.js';
import { createNodeMaker, type JsonPathNode } from '../engine/evaluation/node-maker.js';
import { type Plan, walkPlan } from '../engine/evaluation/plan.js';
import { planOf } from '../engine/evaluation/plan-of.js';
import { absoluteKey, child, type Key } from '../engine/model/data.js';
import { type Location, normalizedPath } from '../engine/model/location.js';
import { looseKeyOfSegment } from '../engine/syntax/nodes.js';
import { printQuery } from '../engine/syntax/printer.js';
import type { PathKey, PathParent } from '../types/evaluating/node.js';
import type { NoEnv } from '../types/mistakes/functions.js';
import type { PathArgument, PathLike } from '../types/path.js';
import type { FoundResult, Inferred, Match, OptionalSchema, ReadOptions, Result } from './read-types.js';
import { allValues, outputReader, validatorOf } from './schema.js';

export const READ_OPTIONS: readonly string[] = ['env', 'schema'];

/**
 * Reads a path. A singular path (single names and indices only) gives its value or `undefined`; any other
 * gives an array of all matches. `get<T>` is your unchecked claim about that whole result.
 *
 * @param data The document.
 * @param path A query string or a `JsonPath`.
 * @param options `schema` and `env`.
 * @returns The value of a singular path, or `undefined`. For any other path, an array of the matches.
 * @throws `JsonPathSyntaxError` if a query is malformed.
 * @throws `JsonPathValidationError` if a match does not fit the schema.
 * @example
 * get(shop, '$.store.bicycle.price'); // number
 * get(shop, '$.store.book[*].title'); // string[]
 * get(untyped, '$.user.name', { schema: z.string() }); // string, checked at run time
 */
export function get<
  Claim = Inferred,
  Data = unknown,
  const Path extends PathLike = PathLike,
  Schema extends OptionalSchema = OptionalSchema,
  Env extends Environment = NoEnv,
  Value = unknown,
>(
  data: Data,
  path: PathArgument<Data, Path, Value, Env>,
  options?: ReadOptions<Schema, Env>,
): Result<Claim, Data, Path, Schema, Env, Value>;
export function get(data: unknown, path: unknown, options?: ReadOptions): unknown {
  const plan = planOf(path, engineIn(options, READ_OPTIONS));
  if (options?.schema !== undefined) return resultOf(plan, data, options.schema);
  return plan.singular ? plan.first(data) : plan.values(data);
}

/**
 * As `get`, but no match throws a `JsonPathNotFoundError` that names the segment where the data ran out.
 *
 * @param data The document.
 * @param path A query string or a `JsonPath`.
 * @param options `schema` and `env`.
 * @returns The value of a singular path. For any other path, an array of at least one match.
 * @throws `JsonPathNotFoundError` if there is no match.
 * @throws `JsonPathSyntaxError` if a query is malformed.
 * @throws `JsonPathValidationError` if a match does not fit the schema.
 * @example
 * getOrThrow(shop, '$.store.book[0].title'); // string
 */
export function getOrThrow<
  Claim = Inferred,
  Data = unknown,
  const Path extends PathLike = PathLike,
  Schema extends OptionalSchema = OptionalSchema,
  Env extends Environment = NoEnv,
  Value = unknown,
>(
  data: Data,
  path: PathArgument<Data, Path, Value, Env>,
  options?: ReadOptions<Schema, Env>,
): FoundResult<Claim, Data, Path, Schema, Env, Value>;
export function getOrThrow(data: unknown, path: unknown, options?: ReadOptions): unknown {
  const plan = planOf(path, engineIn(options, READ_OPTIONS));
  const values = allValues(plan, data, options?.schema);
  if (!values.length) throw new JsonPathNotFoundError(printQuery(plan.query), whyNoMatch(plan, data));
  return plan.singular ? values[0] : values;
}

/**
 * All matches, always as an array. The one to use when the path arrives at run time.
 *
 * @param data The document.
 * @param path A query string or a `JsonPath`.
 * @param options `schema` and `env`.
 * @returns The matches, or an empty array.
 * @throws `JsonPathSyntaxError` if a query is malformed.
 * @throws `JsonPathValidationError` if a match does not fit the schema.
 * @example
 * getAll(shop, '$.store.bicycle.price'); // number[]
 */
export function getAll<
  Claim = Inferred,
  Data = unknown,
  const Path extends PathLike = PathLike,
  Schema extends OptionalSchema = OptionalSchema,
  Env extends Environment = NoEnv,
  Value = unknown,
>(
  data: Data,
  path: PathArgument<Data, Path, Value, Env>,
  options?: ReadOptions<Schema, Env>,
): Match<Claim, Data, Path, Schema, Env, Value>[];
export function getAll(data: unknown, path: unknown, options?: ReadOptions): unknown[] {
  return allValues(planOf(path, engineIn(options, READ_OPTIONS)), data, options?.schema);
}

/**
 * The first match, or `undefined`. It reads no further.
 *
 * @param data The document.
 * @param path A query string or a `JsonPath`.
 * @param options `schema` and `env`.
 * @returns The first match, or `undefined`.
 * @throws `JsonPathSyntaxError` if a query is malformed.
 * @throws `JsonPathValidationError` if a match does not fit the schema.
 * @example
 * getFirst(shop, '$.store.book[?@.price < 10]'); // Book | undefined
 */
export function getFirst<
  Claim = Inferred,
  Data = unknown,
  const Path extends PathLike = PathLike,
  Schema extends OptionalSchema = OptionalSchema,
  Env extends Environment = NoEnv,
  Value = unknown,
>(
  data: Data,
  path: PathArgument<Data, Path, Value, Env>,
  options?: ReadOptions<Schema, Env>,
): Match<Claim, Data, Path, Schema, Env, Value> | undefined;
export function getFirst(data: unknown, path: unknown, options?: ReadOptions): unknown {
  const plan = planOf(path, engineIn(options, READ_OPTIONS));
  if (options?.schema === undefined) return plan.first(data);
  const outputOf = outputReader(options.schema);
  const location = walkPlan(plan, new Run(data, plan.context))();
  return location && outputOf(location);
}

/**
 * Whether there is a match, whatever its value. It stops at the first.
 *
 * @param data The document.
 * @param path A query string or a `JsonPath`.
 * @param options `env`.
 * @returns `true` if the path selects anything, even `null` or `false`.
 * @throws `JsonPathSyntaxError` if a query is malformed.
 * @example
 * exists(shop, '$.store.book[?@.isbn]'); // true
 */
export function exists<Data, const Path extends PathLike, Env extends Environment = NoEnv, Value = unknown>(
  data: Data,
  path: PathArgument<Data, Path, Value, Env>,
  options?: PathOptions<Env>,
): boolean;
export function exists(data: unknown, path: unknown, options?: PathOptions): boolean {
  return planOf(path, engineIn(options)).first(data) !== undefined;
}

/**
 * All matches, each with its location.
 *
 * @param data The document.
 * @param path A query string or a `JsonPath`.
 * @param options `schema` and `env`.
 * @returns A node for each match, with its value, path, pointer, keys, parent and key.
 * @throws `JsonPathSyntaxError` if a query is malformed.
 * @throws `JsonPathValidationError` if a match does not fit the schema.
 * @example
 * nodes(shop, '$..price').map((node) => node.pointer); // ['/store/book/0/price', …]
 */
export function nodes<
  Claim = Inferred,
  Data = unknown,
  const Path extends PathLike = PathLike,
  Schema extends OptionalSchema = OptionalSchema,
  Env extends Environment = NoEnv,
  Value = unknown,
>(
  data: Data,
  path: PathArgument<Data, Path, Value, Env>,
  options?: ReadOptions<Schema, Env>,
): JsonPathNode<Match<Claim, Data, Path, Schema, Env, Value>, PathParent<Data, Path, Env>, PathKey<Data, Path, Env>>[];
export function nodes(data: unknown, path: unknown, options?: ReadOptions): JsonPathNode[] {
  const plan = planOf(path, engineIn(options, READ_OPTIONS));
  const run = new Run(data, plan.context);
  const generated = options?.schema === undefined && plan.nodes?.(run);
  return generated || mapMatches(plan.segments(), run, nodeReader(options?.schema, run));
}

/**
 * The same nodes as `nodes`, found one at a time as you ask for them.
 *
 * @param data The document.
 * @param path A query string or a `JsonPath`.
 * @param options `schema` and `env`.
 * @returns An iterator over the nodes.
 * @throws `JsonPathSyntaxError` if a query is malformed.
 * @throws `JsonPathValidationError` if a match does not fit the schema.
 * @example
 * for (const node of iterate(shop, '$..price')) if (node.value > 100) break;
 */
export function iterate<
  Claim = Inferred,
  Data = unknown,
  const Path extends PathLike = PathLike,
  Schema extends OptionalSchema = OptionalSchema,
  Env extends Environment = NoEnv,
  Value = unknown,
>(
  data: Data,
  path: PathArgument<Data, Path, Value, Env>,
  options?: ReadOptions<Schema, Env>,
): IterableIterator<
  JsonPathNode<Match<Claim, Data, Path, Schema, Env, Value>, PathParent<Data, Path, Env>, PathKey<Data, Path, Env>>
>;
export function iterate(data: unknown, path: unknown, options?: ReadOptions): IterableIterator<JsonPathNode> {
  // Outside the generator, so that a bad query throws at the call.
  const plan = planOf(path, engineIn(options, READ_OPTIONS));
  const run = new Run(data, plan.context);
  const nodeOf = nodeReader(options?.schema, run);
  const next = walkPlan(plan, run);
  return (function* () {
    for (let location = next(); location; location = next()) yield nodeOf(location);
  })();
}

export function nodeReader(
  schema: OptionalSchema,
  run: Run,
): (location: Location, memory?: ResultMemory) => JsonPathNode {
  const outputOf = outputReader(schema);
  const makeNode = createNodeMaker();
  return (location, memory) => makeNode(location, outputOf(location), run, memory);
}

/** What `get` gives, by way of the list of all matches. */
export function resultOf(plan: Plan, data: unknown, schema: OptionalSchema, run?: Run): unknown {
  const values = allValues(plan, data, schema, run);
  if (!plan.singular) return values;
  if (values.length || schema === undefined) return values[0];
  // The schema decides what a missing value means, so that `.optional()` and `.default()` work.
  return validatorOf(schema)(undefined, () => pathOfMissing(plan, data));
}

/** The Normalized Path where a value is missing. It ends before an index from the end that stands for no element. */
function pathOfMissing({ query }: Plan, data: unknown): string {
  const keys: Key[] = [];
  let value = data;
  for (const segment of query.segments) {
    const key = absoluteKey(value, looseKeyOfSegment(segment) ?? -Infinity);
    if (typeof key === 'number' && key < 0) break;
    keys.push(key);
    value = child(value, key);
  }
  return normalizedPath(keys);
}
