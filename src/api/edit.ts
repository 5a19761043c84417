import type { EditRequest } from '../engine/edit/model.js';
import { performEdit } from '../engine/edit/perform.js';
import { pickMatches } from '../engine/edit/pick.js';
import { argumentError, unexpectedArgument } from '../engine/errors/errors.js';
import type { Environment } from '../engine/evaluation/engine.js';
import { engineIn, type PathOptions } from '../engine/evaluation/engine.js';
import { planOf } from '../engine/evaluation/plan-of.js';
import type {
  AfterAppend,
  AfterConvert,
  AfterInsertion,
  AfterPick,
  AfterRemoval,
  AfterRename,
  AfterSet,
  AfterUpdate,
} from '../types/edits/after-edit.js';
import type { InferredFromArgument, NoEnv } from '../types/mistakes/functions.js';
import type { EachPathArgument, PathArgument, PathLike } from '../types/path.js';
import { type AnyEditOptions, editCallOf, synchronous } from './edit-arguments.js';
import type {
  ConvertCallback,
  Convertible,
  CopyOptions,
  EditOptions,
  ElementArgument,
  NameArgument,
  ParentOptions,
  PathOrList,
  SchemaOption,
  UpdateCallback,
  UpdateValue,
  ValueArgument,
  WhenOption,
} from './edit-types.js';
import type { OptionalSchema } from './read-types.js';

export type { EditOptions };

/**
 * Replaces every match. Where the last segment is one name, it also adds that member to each parent that lacks it.
 *
 * @param data The document. It stays as it is, unless you pass `mutate`.
 * @param path A path, or a list of paths that are edited at once.
 * @param value The new value. It must fit every declared place that the path can select.
 * @param options `createParents` and `replaceNull`, and those of every edit.
 * @returns The new document. It has the data's type, unless the edit may have made that type false.
 * @throws `JsonPathEditError` if the value is `undefined`, or if the parent of a singular path is missing.
 * @example
 * const onSale = set(shop, '$.store.book[?@.price > 20].price', 20);
 * set({}, JsonPath.fromKeys(keys), 1, { createParents: true });
 */
export function set<
  Data,
  const Path extends PathOrList,
  Env extends Environment = NoEnv,
  CreatesParents extends boolean = false,
  Value = unknown,
  ReplacesNull extends boolean = false,
>(
  data: Data,
  path: PathArgument<Data, Path, Value, Env>,
  value: ValueArgument<Data, Path, Env>,
  options?: EditOptions<Env> & ParentOptions<CreatesParents, ReplacesNull>,
): AfterSet<Data, Path, Env, CreatesParents, ReplacesNull>;
export function set(data: unknown, path: unknown, value: unknown, options?: AnyEditOptions): unknown {
  return edit('set', data, path, value, options);
}

/**
 * Replaces every match with the callback's result, deepest first: an outer match holds the new inner ones.
 *
 * @param data The document. It stays as it is, unless you pass `mutate`.
 * @param path A path, or a list of paths that are edited at once.
 * @param change Gets each match and its node, and returns a value that fits the match's place.
 * @param options `schema`, and those of every edit.
 * @returns The new document. It is typed `unknown` if the callback's result may not fit some place.
 * @throws `JsonPathEditError` if the callback returns `undefined`, and `JsonPathError` if it returns a promise.
 * @throws `JsonPathValidationError` if a match does not fit the schema.
 * @example
 * const doubled = update(shop, '$..price', (price) => price * 2);
 */
export function update<
  Data,
  const Path extends PathOrList,
  Env extends Environment = NoEnv,
  Value = unknown,
  Schema extends OptionalSchema = OptionalSchema,
  Returned = UpdateValue<Data, Path, Env>,
>(
  data: Data,
  path: PathArgument<Data, Path, Value, Env>,
  change: UpdateCallback<Data, Path, Env, Schema, Returned>,
  options?: EditOptions<Env> & SchemaOption<Schema>,
): AfterUpdate<Data, Path, Env, Returned>;
export function update(data: unknown, path: unknown, change: unknown, options?: AnyEditOptions): unknown {
  return edit('update', data, path, synchronous(change), options);
}

/**
 * As `update`, but the callback may return any type, and the result's type shows it. It never edits in place.
 *
 * @param data The document. It stays as it is.
 * @param path A path, or a list of paths that are edited at once.
 * @param change Gets each match and its node, and returns its new value.
 * @param options `schema`, `onPatch` and `env`.
 * @returns The new document. A place that a filter or an index may pass over has both the old type and the new.
 * @throws `JsonPathEditError` if the callback returns `undefined`.
 * @throws `JsonPathValidationError` if a match does not fit the schema.
 * @example
 * convert(json, '$.items[*].created', (text) => new Date(text));
 */
export function convert<
  Data,
  const Path extends PathOrList,
  Converted extends Convertible,
  Env extends Environment = NoEnv,
  Value = unknown,
  Schema extends OptionalSchema = OptionalSchema,
>(
  data: Data,
  path: PathArgument<Data, Path, Value, Env>,
  change: ConvertCallback<Data, Path, Env, Schema, Converted>,
  options?: CopyOptions<Env> & SchemaOption<Schema>,
): AfterConvert<Data, Path, Env, Converted>;
export function convert(data: unknown, path: unknown, change: unknown, options?: AnyEditOptions): unknown {
  if (options?.mutate !== undefined)
    throw argumentError('convert() has no mutate, since the old variable would keep a type that is false');
  return edit('update', data, path, change, options);
}

/**
 * Adds a member that does not exist yet, or an element before an index; the array's length appends.
 *
 * @param data The document. It stays as it is, unless you pass `mutate`.
 * @param path A singular path that ends in the new member's name or the new element's index.
 * @param value The new member or element.
 * @param options Those of every edit.
 * @returns The new document. It is typed `Pruned` if the new element moves those of a tuple.
 * @throws `JsonPathEditError` if the path is not singular, the parent is missing, the member exists, or the index is past the end.
 * @example
 * insert({ tags: ['b'] }, '$.tags[0]', 'a'); // { tags: ['a', 'b'] }
 */
export function insert<Data, const Path extends PathLike, Env extends Environment = NoEnv, Value = unknown>(
  data: Data,
  path: PathArgument<Data, Path, Value, Env>,
  value: ValueArgument<Data, Path, Env>,
  options?: EditOptions<Env>,
): AfterInsertion<Data, Path, Env>;
export function insert(data: unknown, path: unknown, value: unknown, options?: AnyEditOptions): unknown {
  return edit('insert', data, path, value, options);
}

/**
 * Adds an element to the end of each match. On a singular path, it also adds a missing last member as a new array.
 *
 * @param data The document. It stays as it is, unless you pass `mutate`.
 * @param path Selects the arrays.
 * @param value The new element. It must fit each of the arrays.
 * @param options `createParents` and `replaceNull`, and those of every edit.
 * @returns The new document. It has the data's type, except that a tuple gets longer.
 * @throws `JsonPathEditError` if a match is not an array, the parent of a singular path is missing, or the value is `undefined`.
 * @example
 * append({ tags: ['a'] }, '$.tags', 'b'); // { tags: ['a', 'b'] }
 */
export function append<
  Data,
  const Path extends PathLike,
  Env extends Environment = NoEnv,
  CreatesParents extends boolean = false,
  Value = unknown,
  ReplacesNull extends boolean = false,
  Given extends Convertible = Convertible,
>(
  data: Data,
  path: PathArgument<Data, Path, Value, Env>,
  value: ElementArgument<Data, Path, Env> | InferredFromArgument<Given>,
  options?: EditOptions<Env> & ParentOptions<CreatesParents, ReplacesNull>,
): AfterAppend<Data, Path, Env, CreatesParents, ReplacesNull, Given>;
export function append(data: unknown, path: unknown, value: unknown, options?: AnyEditOptions): unknown {
  return edit('append', data, path, value, options);
}

/**
 * Gives each matched member a new name. It keeps its position, except that JavaScript lists names such as `'1'` first.
 *
 * @param data The document. It stays as it is, unless you pass `mutate`.
 * @param path Selects the members.
 * @param name The new name. A member's own name changes nothing.
 * @param options Those of every edit.
 * @returns The new document, typed with the new name. Where the path may pass a member over, both names are optional.
 * @throws `JsonPathEditError` if a match is an element or the root, or if another member has the name.
 * @example
 * rename({ db: { pass: 's' } }, '$.db.pass', 'password'); // { db: { password: 's' } }
 */
export function rename<
  Data,
  const Path extends PathLike,
  const Name extends string,
  Env extends Environment = NoEnv,
  Value = unknown,
>(
  data: Data,
  path: PathArgument<Data, Path, Value, Env>,
  name: NameArgument<Data, Path, Env, Name>,
  options?: EditOptions<Env>,
): AfterRename<Data, Path, Env, Name>;
export function rename(data: unknown, path: unknown, name: unknown, options?: AnyEditOptions): unknown {
  return edit('rename', data, path, name, options);
}

/**
 * Removes every match; later elements close up.
 *
 * @param data The document. It stays as it is, unless you pass `mutate`.
 * @param path A path, or a list of paths that are edited at once.
 * @param options `when`, and those of every edit.
 * @returns The new document. In its type, what the path can remove is optional, and all else is as it was.
 * @throws `JsonPathEditError` if the path selects the root.
 * @example
 * remove(shop, '$.store.book[?@.price > 20]');
 * remove(data, '$..*', { when: (value) => value === null });
 */
export function remove<Data, const Path extends PathOrList, Env extends Environment = NoEnv, Value = unknown>(
  data: Data,
  path: PathArgument<Data, Path, Value, Env>,
  options?: EditOptions<Env> & WhenOption<Data, Path, Env>,
): AfterRemoval<Data, Path, Env>;
export function remove(data: unknown, path: unknown, options?: AnyEditOptions): unknown {
  return edit('remove', data, path, undefined, options);
}

/**
 * A copy that holds only the matches of these paths, with the containers that lead to them.
 *
 * @param data The document. It stays as it is.
 * @param paths The paths whose matches are kept.
 * @param options `env`.
 * @returns The copy. In its type, what is surely picked is required, and all else is optional.
 * @throws `JsonPathEditError` if a match lies inside a built-in object, such as a `Map`.
 * @example
 * pick(user, ['$.name', '$.address.city']); // { name: 'Ada', address: { city: 'London' } }
 */
export function pick<Data, const Paths extends readonly PathLike[], Env extends Environment = NoEnv, Value = unknown>(
  data: Data,
  paths: EachPathArgument<Data, Paths, Value, Env>,
  options?: PathOptions<Env>,
): AfterPick<Data, Paths, Env>;
export function pick(data: unknown, paths: unknown, options?: PathOptions): unknown {
  if (!Array.isArray(paths)) throw unexpectedArgument('an array of paths', paths);
  const env = engineIn(options);
  return pickMatches(
    paths.map((path) => planOf(path, env)),
    data,
  );
}

function edit(
  kind: EditRequest['kind'],
  data: unknown,
  path: unknown,
  given: unknown,
  options?: AnyEditOptions,
): unknown {
  return performEdit(editCallOf(kind, path, given, options), data);
}
