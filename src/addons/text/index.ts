import { wantsBigInts } from '../../api/big-integers.js';
import type { AnyEditOptions } from '../../api/edit-arguments.js';
import type { ReadOptions } from '../../api/read-types.js';
import type { EditRequest } from '../../engine/edit/model.js';
import { unexpectedArgument } from '../../engine/errors/errors.js';
import { engineIn, type PathOptions } from '../../engine/evaluation/engine.js';
import type { JsonPathNode } from '../../engine/evaluation/node-maker.js';
import { SourceDocument } from './source-document.js';

/**
 * A match in a {@link JsonText}, with its place in the text. All four numbers count UTF-16 code units.
 *
 * @example
 * const [node] = new JsonText('{"a": 1.50}').nodes('$.a'); // start: 6, end: 10, line: 1, column: 7
 */
export interface TextNode<Value = unknown> extends JsonPathNode<Value> {
  /** `text.slice(start, end)` is the match's own text. */
  readonly start: number;
  readonly end: number;
  /** Where the match starts, counted from 1. A byte-order mark takes no column. */
  readonly line: number;
  readonly column: number;
}

interface JsonTextOptions extends PathOptions {
  /** Allow comments and trailing commas, as in a tsconfig.json. */
  readonly jsonc?: boolean | undefined;
  /** Read integers beyond ±(2⁵³ − 1) as `bigint`. The text keeps the digits of what you do not edit either way. */
  readonly bigint?: boolean | undefined;
}

/**
 * JSON text that you can read and edit by path. An edit gives a new `JsonText`, in which all that it does not touch
 * is as it was written: comments, layout, line ends and the digits of numbers. `Data` is your unchecked claim about
 * the value.
 *
 * @example
 * const config = new JsonText<TsConfig>(source, { jsonc: true }).set('$.compilerOptions.strict', true);
 * await writeFile('tsconfig.json', String(config));
 */
export class JsonText<Data = unknown> {
  #document: SourceDocument;

  /**
   * @param text One JSON value, with or without a byte-order mark.
   * @throws `InvalidJsonError` if the text is not that.
   */
  constructor(text: string, options?: JsonTextOptions) {
    if (typeof text !== 'string')
      throw unexpectedArgument('JSON as a string', text, "Read a file with the encoding 'utf8'");
    const bigint = wantsBigInts(options);
    const { jsonc = false } = options ?? {};
    if (typeof jsonc !== 'boolean') throw unexpectedArgument('jsonc to be true or false', jsonc);
    this.#document = SourceDocument.checked(text, { jsonc, bigint, env: engineIn(options) });
  }

  /**
   * As the function `get`.
   *
   * @example
   * new JsonText('{"a": [1, 2]}').get('$.a[0]'); // 1
   */
  get(path: unknown, options?: ReadOptions): unknown {
    return this.#document.get(path, options);
  }

  /**
   * As the function `getAll`.
   *
   * @example
   * new JsonText('{"a": [1, 2]}').getAll('$.a[*]'); // [1, 2]
   */
  getAll(path: unknown, options?: ReadOptions): unknown[] {
    return this.#document.getAll(path, options);
  }

  /**
   * As the function `nodes`, and each node has its place in the text.
   *
   * @example
   * for (const { line, column } of config.nodes('$..outDir')) console.log(`tsconfig.json:${line}:${column}`);
   */
  nodes(path: unknown, options?: ReadOptions): TextNode[] {
    return this.#document.nodes(path, options);
  }

  /**
   * As the function `set`. The new value is laid out like the text around it.
   *
   * @example
   * String(new JsonText('{"a": 1.0}').set('$.b', [2])); // '{"a": 1.0, "b": [2]}'
   */
  set(path: unknown, value: unknown, options?: AnyEditOptions): JsonText<Data> {
    return this.#edited('set', path, value, options);
  }

  /**
   * As the function `update`. Where the callback returns an object or an array, only what differs in it is written anew.
   *
   * @example
   * config.update('$.compilerOptions', (options) => ({ ...options, strict: true }));
   */
  update(path: unknown, change: unknown, options?: AnyEditOptions): JsonText<Data> {
    return this.#edited('update', path, change, options);
  }

  /**
   * As the function `insert`.
   *
   * @example
   * String(new JsonText('[80, 443]').insert('$[1]', 8080)); // '[80, 8080, 443]'
   */
  insert(path: unknown, value: unknown, options?: AnyEditOptions): JsonText<Data> {
    return this.#edited('insert', path, value, options);
  }

  /**
   * As the function `append`.
   *
   * @example
   * config.append('$.include', 'test', { createParents: true });
   */
  append(path: unknown, value: unknown, options?: AnyEditOptions): JsonText<Data> {
    return this.#edited('append', path, value, options);
  }

  /**
   * As the function `rename`.
   *
   * @example
   * String(new JsonText('{"pass": 1}').rename('$.pass', 'password')); // '{"password": 1}'
   */
  rename(path: unknown, name: unknown, options?: AnyEditOptions): JsonText<Data> {
    return this.#edited('rename', path, name, options);
  }

  /**
   * As the function `remove`. A comment beside a match, on its line, goes with it. One on a line of its own stays.
   *
   * @example
   * config.remove('$.compilerOptions.types[?@ == "jest"]');
   */
  remove(path: unknown, options?: AnyEditOptions): JsonText<Data> {
    return this.#edited('remove', path, undefined, options);
  }

  /**
   * The text.
   *
   * @example
   * String(new JsonText('[1.0]')); // '[1.0]'
   */
  toString(): string {
    return this.#document.text;
  }

  #edited<Result>(
    kind: EditRequest['kind'],
    path: unknown,
    given: unknown,
    options: AnyEditOptions | undefined,
  ): JsonText<Result> {
    const document = this.#document.edit(kind, path, given, options);
    // The constructor would check the new text, which is valid already.
    const edited = new JsonText<Result>('null');
    edited.#document = document;
    return edited;
  }
}
