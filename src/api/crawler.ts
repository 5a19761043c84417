import { bytesOf, decodeJson, parseJson } from '../engine/json/document.js';
import type { CheckedPath, PathLike } from '../types/path.js';
import { getAll } from './read.js';
import type { Inferred, Match, OptionalSchema, ReadOptions } from './read-types.js';

/**
 * Queries JSON text or bytes (UTF-8 or UTF-16, with or without a byte-order mark), parsed once.
 * `Data` is your unchecked claim about the document.
 *
 * @example
 * const crawler = new JsonCrawler<Shop>(await readFile('shop.json'));
 * crawler.find('$..price'); // number[]
 */
export class JsonCrawler<Data = unknown> {
  private readonly data: unknown;

  constructor(json: string | ArrayBufferView | ArrayBuffer) {
    this.data = parseJson(typeof json === 'string' ? json : decodeJson(bytesOf(json)).text);
  }

  /**
   * All matches, as `getAll` gives them.
   *
   * @example
   * new JsonCrawler('{"a": [1, 2]}').find('$.a[*]'); // [1, 2]
   */
  find<
    Claim = Inferred,
    const Path extends PathLike = PathLike,
    Schema extends OptionalSchema = OptionalSchema,
    HasDialect extends boolean = boolean,
  >(
    path: CheckedPath<Data, Path, HasDialect>,
    options?: ReadOptions<Schema, HasDialect>,
  ): Match<Claim, Data, Path, Schema, HasDialect>[];
  find(path: unknown, options?: ReadOptions): unknown[] {
    return getAll(this.data, path as PathLike, options);
  }
}
