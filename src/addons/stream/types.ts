import type { Match, OptionalSchema, ReadOptions } from '../../api/read-types.js';
import type { Environment, PathOptions } from '../../engine/evaluation/engine.js';
import type { JsonPathNode } from '../../engine/evaluation/node-maker.js';
import type { AsStandard, PathArgument, PathValue, TypedChain, types } from '../../types/path.js';
import type { Chunks, Signal } from './source.js';

declare const document: unique symbol;

/**
 * A Node stream, a web `ReadableStream`, or any iterable of bytes or strings. `Data` is your unchecked
 * claim about each top-level value in it.
 *
 * @example
 * const source: JsonSource<Shop> = createReadStream('shop.json');
 * streamValues(source, '$..price'); // AsyncIterableIterator<number>
 */
export type JsonSource<Data = unknown> = Chunks & { readonly [document]?: Data };

/**
 * A match and where it is. It has no `parent`, since a stream never builds one.
 *
 * @example
 * const describe = (node: StreamNode<number>) => `${node.pointer} is ${node.value}`;
 */
export type StreamNode<Value = unknown> = Omit<JsonPathNode<Value>, 'parent'>;

export interface ScanOptions<Env extends Environment = Environment> extends PathOptions<Env> {
  /** With `false`, an integer beyond ±(2⁵³ − 1) is rounded as `JSON.parse` does, and is no `bigint`. */
  readonly bigint?: boolean | undefined;
  /** Stops the reading and releases the source. Its reason is thrown. */
  readonly signal?: Signal | undefined;
  /** The characters that one buffered value may have. Default 100,000,000. */
  readonly maxBufferLength?: number | undefined;
}

/**
 * The options of the functions that stream.
 *
 * @example
 * streamValues(source, '$[*]', { schema: z.number(), signal: AbortSignal.timeout(5000) });
 */
export interface StreamOptions<Schema extends OptionalSchema = OptionalSchema, Env extends Environment = Environment>
  extends ScanOptions<Env>,
    ReadOptions<Schema, Env> {}

/** The source's claim, or else the root type that the path was built on. */
export type DocumentOf<Data, Path> = unknown extends Data
  ? Path extends TypedChain
    ? Path[typeof types]['root']
    : unknown
  : Data;

type Handler<Value> = (value: Value, node: StreamNode<Value>) => unknown;

export type Subscriptions<Data, Paths, Env> = {
  readonly [Position in keyof Paths]: readonly [
    path: PathArgument<Data, Paths[Position], unknown, Env>,
    handler: NoInfer<Handler<PathValue<DocumentOf<Data, Paths[Position]>, AsStandard<Paths[Position], Env>>>>,
  ];
};

/** One match in a stream. */
export type StreamedValue<Claim, Data, Path, Schema, Env> = Match<Claim, DocumentOf<Data, Path>, Path, Schema, Env>;
