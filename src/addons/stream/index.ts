/**
 * Queries JSON and JSON Lines that are too big to load.
 *
 * @module typed-jsonpath/stream
 */

import type { Inferred, OptionalSchema } from '../../api/read-types.js';
import { outputReader } from '../../api/schema.js';
import { checkedPairs } from '../../api/visit.js';
import { checkedFlag } from '../../engine/errors/options.js';
import type { Environment } from '../../engine/evaluation/engine.js';
import { engineIn } from '../../engine/evaluation/engine.js';
import { planOf } from '../../engine/evaluation/plan-of.js';
import type { Uninferred } from '../../types/mistakes/checked.js';
import type { NoEnv } from '../../types/mistakes/functions.js';
import type { PathArgument, PathLike } from '../../types/path.js';
import { batchReader } from './batches.js';
import type { StreamMatch } from './buffered-value.js';
import { createStreamNodeMaker } from './nodes.js';
import { SourceReader } from './source.js';
import type { JsonSource, ScanOptions, StreamedValue, StreamNode, StreamOptions, Subscriptions } from './types.js';

export type { JsonSource, StreamNode, StreamOptions };

const SCAN_OPTIONS = ['env', 'bigint', 'signal', 'maxBufferLength'];
const STREAM_OPTIONS = [...SCAN_OPTIONS, 'schema'];

/**
 * The matches in a stream of JSON or JSON Lines, in document order. What cannot match is never built.
 *
 * @param source A Node stream, a web `ReadableStream`, or any iterable of bytes or strings.
 * @param path The path, which is applied to each top-level value.
 * @param options How to read the source.
 * @returns The matches. Leaving the loop releases the source.
 * @throws `JsonPathSyntaxError` at once if a query is not valid. While it reads, it throws `InvalidJsonError` if the
 * text is not JSON, and `JsonPathLimitError` past a limit.
 * @example
 * for await (const id of streamValues(createReadStream('orders.json'), '$.orders[*].id')) console.log(id);
 */
export function streamValues<
  Claim = Inferred,
  Data = unknown,
  const Path extends PathLike = PathLike,
  Schema extends OptionalSchema = OptionalSchema,
  Env extends Environment = NoEnv,
  Value = unknown,
>(
  source: JsonSource<Data>,
  path: PathArgument<Data, Path, Value, Env>,
  options?: StreamOptions<Schema, Env>,
): AsyncIterableIterator<StreamedValue<Claim, Uninferred<Data>, Path, Schema, Env>>;
export function streamValues(source: unknown, path: unknown, options?: StreamOptions): AsyncIterableIterator<unknown> {
  const outputOf = outputReader(options?.schema);
  return readMatches(source, [path], options, STREAM_OPTIONS, ({ location }) => outputOf(location));
}

/**
 * The same matches as `streamValues`, each with its location.
 *
 * @param source A Node stream, a web `ReadableStream`, or any iterable of bytes or strings.
 * @param path The path, which is applied to each top-level value.
 * @param options How to read the source.
 * @returns A node for each match, without `parent`. Leaving the loop releases the source.
 * @throws `JsonPathSyntaxError` at once if a query is not valid. While it reads, it throws `InvalidJsonError` if the
 * text is not JSON, and `JsonPathLimitError` past a limit.
 * @example
 * for await (const { pointer, value } of streamNodes(createReadStream('shop.json'), '$..price'))
 *   console.log(pointer, value);
 */
export function streamNodes<
  Claim = Inferred,
  Data = unknown,
  const Path extends PathLike = PathLike,
  Schema extends OptionalSchema = OptionalSchema,
  Env extends Environment = NoEnv,
  Value = unknown,
>(
  source: JsonSource<Data>,
  path: PathArgument<Data, Path, Value, Env>,
  options?: StreamOptions<Schema, Env>,
): AsyncIterableIterator<StreamNode<StreamedValue<Claim, Uninferred<Data>, Path, Schema, Env>>>;
export function streamNodes(
  source: unknown,
  path: unknown,
  options?: StreamOptions,
): AsyncIterableIterator<StreamNode> {
  const outputOf = outputReader(options?.schema);
  const nodeOf = createStreamNodeMaker();
  return readMatches(source, [path], options, STREAM_OPTIONS, (match) => nodeOf(match, outputOf(match.location)));
}

/**
 * Serves many paths in one pass. Handlers are called in document order, and a promise that one returns is awaited.
 *
 * @param source A Node stream, a web `ReadableStream`, or any iterable of bytes or strings.
 * @param subscriptions Pairs of a path and a handler, which gets each match and its node.
 * @param options How to read the source.
 * @returns A promise that is fulfilled at the end of the source.
 * @throws The promise is rejected with a `JsonPathSyntaxError` if a query is not valid, an `InvalidJsonError` if the
 * text is not JSON, or a `JsonPathLimitError` past a limit.
 * @example
 * await scan(source, [
 *   ['$.meta.version', (version) => console.log(version)],
 *   ['$.orders[*]', (order, node) => save(node.key, order)],
 * ]);
 */
export function scan<Data, const Paths extends readonly PathLike[], Env extends Environment = NoEnv>(
  source: JsonSource<Data>,
  subscriptions: Subscriptions<Data, Paths, Env>,
  options?: ScanOptions<Env>,
): Promise<void>;
export async function scan(source: unknown, subscriptions: unknown, options?: ScanOptions): Promise<void> {
  const pairs = checkedPairs<(value: unknown, node: StreamNode) => unknown>(subscriptions);
  const paths = pairs.map(([path]) => path);
  const nodeOf = createStreamNodeMaker();
  for await (const match of readMatches(source, paths, options, SCAN_OPTIONS, (found) => found)) {
    const { query, location } = match;
    const [, handle] = pairs[query.index] as (typeof pairs)[number];
    await handle(location.value, nodeOf(match, location.value));
  }
}

function readMatches<Item>(
  source: unknown,
  paths: readonly unknown[],
  options: ScanOptions | undefined,
  known: readonly string[],
  itemOf: (match: StreamMatch) => Item,
): AsyncIterableIterator<Item> {
  const env = engineIn(options, known);
  const plans = paths.map((path) => planOf(path, env));
  const batchesOf = batchReader(plans, {
    detail: 'value',
    bigint: checkedFlag(options?.bigint, 'bigint') ?? true,
    maxBufferLength: options?.maxBufferLength,
  });
  const reader = new SourceReader(source, options?.signal);
  const items = (async function* () {
    for await (const batch of batchesOf(reader)) {
      for (const match of batch) {
        for (let turn = 0; turn < match.count; turn++) {
          options?.signal?.throwIfAborted();
          yield itemOf(match);
        }
      }
    }
  })();
  return {
    next: () => items.next(),
    async return(value) {
      // A generator that has not started runs no `finally`.
      return items.return(value).finally(() => reader.close());
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
