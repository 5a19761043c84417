/**
 * Reads and edits JSON text, and keeps its comments and layout.
 *
 * @module typed-jsonpath/text
 */

import { type AnyEditOptions, synchronous } from '../../api/edit-arguments.js';
import type {
  Convertible,
  CopyOptions,
  ElementArgument,
  NameArgument,
  ParentOptions,
  PathOrList,
  SchemaOption,
  UpdateCallback,
  UpdateValue,
  ValueArgument,
  WhenOption,
} from '../../api/edit-types.js';
import type { Inferred, Match, OptionalSchema, ReadOptions, Result } from '../../api/read-types.js';
import type { EditRequest } from '../../engine/edit/model.js';
import { unexpectedArgument } from '../../engine/errors/errors.js';
import { checkedFlag } from '../../engine/errors/options.js';
import { type Environment, engineIn } from '../../engine/evaluation/engine.js';
import type { JsonPathNode } from '../../engine/evaluation/node-maker.js';
import type {
  AfterAppend,
  AfterInsertion,
  AfterRemoval,
  AfterRename,
  AfterSet,
  AfterUpdate,
} from '../../types/edits/after-edit.js';
import type { PathKey, PathParent } from '../../types/evaluating/node.js';
import type { InferredFromArgument } from '../../types/mistakes/functions.js';
import type { PathArgument, PathLike } from '../../types/path.js';
import { SourceDocument } from './source-document.js';

/**
 * A match in a {@link JsonText}, with its place in the text. All four numbers count UTF-16 code units.
 *
 * @example
 * const [node] = new JsonText('{"a": 1.50}').nodes('$.a'); // start: 6, end: 10, line: 1, column: 7
 */
export interface TextNode<Value = unknown, Parent = unknown, OwnKey = string | number | undefined>
  extends JsonPathNode<Value, Parent, OwnKey> {
  /** `text.slice(start, end)` is the match's own text. */
  readonly start: number;
  readonly end: number;
  /** Where the match starts, counted from 1. A byte-order mark takes no column. */
  readonly line: number;
  readonly column: number;
}

/** The key under which a text carries the type of its value. It does not exist at run time. */
declare const dataType: unique symbol;

/** Each method reads the type from `this`, so that a `JsonText<Config>` is assignable to a plain `JsonText`. */
interface HoldsData<Data> {
  readonly [dataType]: Data;
}

interface JsonTextOptions<Env> {
  /** The environment of every call that names none. */
  readonly env?: Env | undefined;
  /** Allow comments and trailing commas, as in a tsconfig.json. */
  readonly jsonc?: boolean | undefined;
  /** With `false`, a read returns an integer beyond ±(2⁵³ − 1) rounded, and not as a `bigint`. Filters and edits stay exact. */
  readonly bigint?: boolean | undefined;
}

/**
 * JSON text that you can read and edit by path. An edit gives a new `JsonText`, in which all that it does not touch
 * is as it was written: comments, layout, line ends and the digits of numbers. `Data` is your unchecked claim about
 * the value. An integer beyond ±(2⁵³ − 1) is a `bigint`.
 *
 * @example
 * const config = new JsonText<TsConfig>(source, { jsonc: true }).set('$.compilerOptions.strict', true);
 * await writeFile('tsconfig.json', String(config));
 */
export class JsonText<Data = unknown, TextEnv extends Environment = Environment> {
  declare readonly [dataType]: Data;
  // A `#` field would throw behind a proxy, as in a Vue `ref`. Proxies leave a function as it is.
  declare private document: () => SourceDocument;
  /** The one enumerable member, which deep equality compares. */
  private text = '';

  /**
   * @param text One JSON value, with or without a byte-order mark. With `jsonc`, it may also have no value yet.
   * @param options `jsonc`, `bigint` and `env`.
   * @throws `InvalidJsonError` if the text is not that.
   */
  constructor(text: string, options?: JsonTextOptions<TextEnv>) {
    if (typeof text !== 'string')
      throw unexpectedArgument('JSON as a string', text, "Read a file with the encoding 'utf8'");
    const env = engineIn(options, ['env', 'jsonc', 'bigint']);
    const [jsonc = false, bigint = true] = [
      checkedFlag(options?.jsonc, 'jsonc'),
      checkedFlag(options?.bigint, 'bigint'),
    ];
    this.hold(SourceDocument.checked(text, { jsonc, bigint, env }));
  }

  /**
   * As the function `get`.
   *
   * @param path A query string or a `JsonPath`.
   * @param options `schema`, and an `env` in place of the text's own.
   * @returns A copy of the value of a singular path, or `undefined`. For any other path, an array of copies.
   * @throws `JsonPathValidationError` if a match does not fit the schema.
   * @example
   * new JsonText('{"a": [1, 2]}').get('$.a[0]'); // 1
   */
  get<
    Claim = Inferred,
    const Path extends PathLike = PathLike,
    Schema extends OptionalSchema = OptionalSchema,
    Env extends Environment = TextEnv,
    Value = unknown,
    Own = Data,
  >(
    this: HoldsData<Own>,
    path: PathArgument<Own, Path, Value, Env>,
    options?: ReadOptions<Schema, Env>,
  ): Result<Claim, Own, Path, Schema, Env, Value>;
  get(path: unknown, options?: ReadOptions): unknown {
    return this.document().get(path, options);
  }

  /**
   * As the function `getAll`.
   *
   * @param path A query string or a `JsonPath`.
   * @param options `schema`, and an `env` in place of the text's own.
   * @returns A copy of each match.
   * @throws `JsonPathValidationError` if a match does not fit the schema.
   * @example
   * new JsonText('{"a": [1, 2]}').getAll('$.a[*]'); // [1, 2]
   */
  getAll<
    Claim = Inferred,
    const Path extends PathLike = PathLike,
    Schema extends OptionalSchema = OptionalSchema,
    Env extends Environment = TextEnv,
    Value = unknown,
    Own = Data,
  >(
    this: HoldsData<Own>,
    path: PathArgument<Own, Path, Value, Env>,
    options?: ReadOptions<Schema, Env>,
  ): Match<Claim, Own, Path, Schema, Env, Value>[];
  getAll(path: unknown, options?: ReadOptions): unknown[] {
    return this.document().getAll(path, options);
  }

  /**
   * As the function `nodes`, and each node has its place in the text.
   *
   * @param path A query string or a `JsonPath`.
   * @param options `schema`, and an `env` in place of the text's own.
   * @returns A node for each match, with its `start`, `end`, `line` and `column`.
   * @throws `JsonPathValidationError` if a match does not fit the schema.
   * @example
   * for (const { line, column } of config.nodes('$..outDir')) console.log(`tsconfig.json:${line}:${column}`);
   */
  nodes<
    Claim = Inferred,
    const Path extends PathLike = PathLike,
    Schema extends OptionalSchema = OptionalSchema,
    Env extends Environment = TextEnv,
    Value = unknown,
    Own = Data,
  >(
    this: HoldsData<Own>,
    path: PathArgument<Own, Path, Value, Env>,
    options?: ReadOptions<Schema, Env>,
  ): TextNode<Match<Claim, Own, Path, Schema, Env, Value>, PathParent<Own, Path, Env>, PathKey<Own, Path, Env>>[];
  nodes(path: unknown, options?: ReadOptions): TextNode[] {
    return this.document().nodes(path, options);
  }

  /**
   * As the function `set`. The new value is laid out like the text around it.
   *
   * @param path A path, or a list of paths that are edited at once.
   * @param value The new value.
   * @param options `createParents`, `replaceNull`, `onPatch`, and an `env` in place of the text's own.
   * @returns The new text.
   * @throws `JsonPathEditError` where the function `set` does.
   * @example
   * String(new JsonText('{"a": 1.0}').set('$.b', [2])); // '{"a": 1.0, "b": [2]}'
   */
  set<
    const Path extends PathOrList,
    Env extends Environment = TextEnv,
    CreatesParents extends boolean = false,
    Value = unknown,
    ReplacesNull extends boolean = false,
    Own = Data,
  >(
    this: HoldsData<Own>,
    path: PathArgument<Own, Path, Value, Env>,
    value: ValueArgument<Own, Path, Env>,
    options?: CopyOptions<Env> & ParentOptions<CreatesParents, ReplacesNull>,
  ): JsonText<AfterSet<Own, Path, Env, CreatesParents, ReplacesNull>, TextEnv>;
  set(path: unknown, value: unknown, options?: AnyEditOptions): unknown {
    return this.edited('set', path, value, options);
  }

  /**
   * As the function `update`. Where the callback returns an object or an array, only what differs in it is written anew.
   *
   * @param path A path, or a list of paths that are edited at once.
   * @param change Gets each match and its node, and returns its new value.
   * @param options `schema`, `onPatch`, and an `env` in place of the text's own.
   * @returns The new text.
   * @throws `JsonPathEditError` where the function `update` does, and where a long decimal would lose digits.
   * @example
   * config.update('$.compilerOptions', (options) => ({ ...options, strict: true }));
   */
  update<
    const Path extends PathOrList,
    Env extends Environment = TextEnv,
    Value = unknown,
    Schema extends OptionalSchema = OptionalSchema,
    Own = Data,
    Returned = UpdateValue<Own, Path, Env>,
  >(
    this: HoldsData<Own>,
    path: PathArgument<Own, Path, Value, Env>,
    change: UpdateCallback<Own, Path, Env, Schema, Returned>,
    options?: CopyOptions<Env> & SchemaOption<Schema>,
  ): JsonText<AfterUpdate<Own, Path, Env, Returned>, TextEnv>;
  update(path: unknown, change: unknown, options?: AnyEditOptions): unknown {
    return this.edited('update', path, synchronous(change), options);
  }

  /**
   * As the function `insert`.
   *
   * @param path A singular path that ends in the new member's name or the new element's index.
   * @param value The new member or element.
   * @param options `onPatch`, and an `env` in place of the text's own.
   * @returns The new text.
   * @throws `JsonPathEditError` where the function `insert` does.
   * @example
   * String(new JsonText('[80, 443]').insert('$[1]', 8080)); // '[80, 8080, 443]'
   */
  insert<const Path extends PathLike, Env extends Environment = TextEnv, Value = unknown, Own = Data>(
    this: HoldsData<Own>,
    path: PathArgument<Own, Path, Value, Env>,
    value: ValueArgument<Own, Path, Env>,
    options?: CopyOptions<Env>,
  ): JsonText<AfterInsertion<Own, Path, Env>, TextEnv>;
  insert(path: unknown, value: unknown, options?: AnyEditOptions): unknown {
    return this.edited('insert', path, value, options);
  }

  /**
   * As the function `append`.
   *
   * @param path Selects the arrays.
   * @param value The new element.
   * @param options `createParents`, `replaceNull`, `onPatch`, and an `env` in place of the text's own.
   * @returns The new text.
   * @throws `JsonPathEditError` where the function `append` does.
   * @example
   * config.append('$.include', 'test', { createParents: true });
   */
  append<
    const Path extends PathLike,
    Env extends Environment = TextEnv,
    CreatesParents extends boolean = false,
    Value = unknown,
    ReplacesNull extends boolean = false,
    Own = Data,
    Given extends Convertible = Convertible,
  >(
    this: HoldsData<Own>,
    path: PathArgument<Own, Path, Value, Env>,
    value: ElementArgument<Own, Path, Env> | InferredFromArgument<Given>,
    options?: CopyOptions<Env> & ParentOptions<CreatesParents, ReplacesNull>,
  ): JsonText<AfterAppend<Own, Path, Env, CreatesParents, ReplacesNull, Given>, TextEnv>;
  append(path: unknown, value: unknown, options?: AnyEditOptions): unknown {
    return this.edited('append', path, value, options);
  }

  /**
   * As the function `rename`.
   *
   * @param path Selects the members.
   * @param name The new name.
   * @param options `onPatch`, and an `env` in place of the text's own.
   * @returns The new text.
   * @throws `JsonPathEditError` where the function `rename` does.
   * @example
   * String(new JsonText('{"pass": 1}').rename('$.pass', 'password')); // '{"password": 1}'
   */
  rename<
    const Path extends PathLike,
    const Name extends string,
    Env extends Environment = TextEnv,
    Value = unknown,
    Own = Data,
  >(
    this: HoldsData<Own>,
    path: PathArgument<Own, Path, Value, Env>,
    name: NameArgument<Own, Path, Env, Name>,
    options?: CopyOptions<Env>,
  ): JsonText<AfterRename<Own, Path, Env, Name>, TextEnv>;
  rename(path: unknown, name: unknown, options?: AnyEditOptions): unknown {
    return this.edited('rename', path, name, options);
  }

  /**
   * As the function `remove`. A comment beside a match, on its line, goes with it. One on a line of its own stays.
   *
   * @param path A path, or a list of paths that are edited at once.
   * @param options `when`, `onPatch`, and an `env` in place of the text's own.
   * @returns The new text.
   * @throws `JsonPathEditError` where the function `remove` does.
   * @example
   * config.remove('$.compilerOptions.types[?@ == "jest"]');
   */
  remove<const Path extends PathOrList, Env extends Environment = TextEnv, Value = unknown, Own = Data>(
    this: HoldsData<Own>,
    path: PathArgument<Own, Path, Value, Env>,
    options?: CopyOptions<Env> & WhenOption<Own, Path, Env>,
  ): JsonText<AfterRemoval<Own, Path, Env>, TextEnv>;
  remove(path: unknown, options?: AnyEditOptions): unknown {
    return this.edited('remove', path, undefined, options);
  }

  /**
   * The text.
   *
   * @example
   * String(new JsonText('[1.0]')); // '[1.0]'
   */
  toString(): string {
    return this.text;
  }

  private hold(document: SourceDocument): void {
    this.text = document.text;
    Object.defineProperty(this, 'document', { value: () => document, configurable: true });
  }

  private edited(
    kind: EditRequest['kind'],
    path: unknown,
    given: unknown,
    options: AnyEditOptions | undefined,
  ): JsonText {
    const document = this.document().edit(kind, path, given, options);
    // The constructor would check the new text, which is valid already.
    const edited = new JsonText('null');
    edited.hold(document);
    return edited;
  }
}
