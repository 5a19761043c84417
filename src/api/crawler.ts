import { onlyFlagIn } from '../engine/errors/options.js';
import type { Environment } from '../engine/evaluation/engine.js';
import { engineIn } from '../engine/evaluation/engine.js';
import { planOf } from '../engine/evaluation/plan-of.js';
import { decodeWhole } from '../engine/json/decoder.js';
import { bytesOf, parseJson } from '../engine/json/document.js';
import { parseExactly } from '../engine/json/exact.js';
import { TextRun } from '../engine/json/text-run.js';
import type { NoEnv } from '../types/mistakes/functions.js';
import type { PathArgument, PathLike } from '../types/path.js';
import { READ_OPTIONS } from './read.js';
import type { Inferred, Match, OptionalSchema, ReadOptions } from './read-types.js';
import { allValues } from './schema.js';

interface CrawlerOptions {
  /** With `false`, an integer beyond ±(2⁵³ − 1) is rounded as `JSON.parse` does, and is no `bigint`. */
  readonly bigint?: boolean | undefined;
}

/**
 * Queries JSON text or bytes (UTF-8, or UTF-16 with a byte-order mark), parsed once.
 * `Data` is your unchecked claim about the document. An integer beyond ±(2⁵³ − 1) is a `bigint`.
 *
 * @example
 * const crawler = new JsonCrawler<Shop>(await readFile('shop.json'));
 * crawler.find('$..price'); // number[]
 */
export class JsonCrawler<Data = unknown> {
  // A `#` field would throw behind a proxy, as in a Vue `ref`.
  private readonly data: unknown;

  constructor(json: string | ArrayBufferView | ArrayBuffer, options?: CrawlerOptions) {
    const text = typeof json === 'string' ? json : decodeWhole(bytesOf(json));
    this.data = onlyFlagIn(options, 'bigint') === false ? parseJson(text) : parseExactly(text);
  }

  /**
   * All matches, as `getAll` gives them.
   *
   * @param path A query string or a `JsonPath`.
   * @param options `schema` and `env`.
   * @returns The matches, or an empty array.
   * @throws `JsonPathSyntaxError` if a query is malformed.
   * @throws `JsonPathValidationError` if a match does not fit the schema.
   * @example
   * new JsonCrawler('{"a": [1, 2]}').find('$.a[*]'); // [1, 2]
   */
  find<
    Claim = Inferred,
    const Path extends PathLike = PathLike,
    Schema extends OptionalSchema = OptionalSchema,
    Env extends Environment = NoEnv,
    Value = unknown,
  >(
    path: PathArgument<Data, Path, Value, Env>,
    options?: ReadOptions<Schema, Env>,
  ): Match<Claim, Data, Path, Schema, Env, Value>[];
  find(path: unknown, options?: ReadOptions): unknown[] {
    const plan = planOf(path, engineIn(options, READ_OPTIONS));
    return allValues(plan, this.data, options?.schema, new TextRun(this.data, plan.context));
  }
}
