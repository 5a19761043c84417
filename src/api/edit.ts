import type { EditRequest } from '../engine/edit/model.js';
import type { PatchOperation } from '../engine/edit/patch.js';
import { performEdit } from '../engine/edit/perform.js';
import { pickMatches } from '../engine/edit/pick.js';
import { replaceOne } from '../engine/edit/short-cuts.js';
import { argumentError, unexpectedArgument } from '../engine/errors/errors.js';
import { engineIn, type PathOptions } from '../engine/evaluation/engine.js';
import type { JsonPathNode } from '../engine/evaluation/node-maker.js';
import { planOf } from '../engine/evaluation/plan-of.js';
import type {
  AfterInsertion,
  AfterRemoval,
  AfterSet,
  AfterUpdate,
  PathInput,
  Pruned,
  Replacement,
} from '../types/edits.js';
import type { Leaf } from '../types/members.js';
import type { AsStandard, PathArgument, PathLike, PathValue } from '../types/path.js';
import { type AnyEditOptions, planEdit } from './edit-arguments.js';

/**
 * The options of the functions that edit.
 *
 * @example
 * set(shop, '$..price', 0, { mutate: true });
 */
export interface EditOptions<HasDialect extends boolean = boolean> extends PathOptions<HasDialect> {
  /** Edit in place, instead of copying what changes. */
  readonly mutate?: boolean | undefined;
  /**
   * Is called once, after the edit has succeeded, with the JSON Patch (RFC 6902) that turns the old document into the
   * new one, and with the one that turns it back. Both are empty if nothing changed.
   */
  readonly onPatch?: ((patch: PatchOperation[], inverse: PatchOperation[]) => unknown) | undefined;
}

interface SetOptions<HasDialect extends boolean = boolean, CreatesParents extends boolean = boolean>
  extends EditOptions<HasDialect> {
  /** Build the missing objects and arrays for the names and indices at the end of the path. */
  readonly createParents?: CreatesParents | undefined;
  /** With `createParents`, a parent that is `null` counts as missing. */
  readonly replaceNull?: boolean | undefined;
}

type Visitor<Value, Result> = (value: Value, node: JsonPathNode<Value>) => Result;

interface RemoveOptions<Value = unknown, HasDialect extends boolean = boolean> extends EditOptions<HasDialect> {
  /** Chooses among the matches, as they are before anything is removed. */
  readonly when?: Visitor<Value, boolean> | undefined;
}

/**
 * Replaces every match. Where the last segment is one name, it also adds that member to each parent that lacks it.
 *
 * @example
 * const onSale = set(shop, '$.store.book[?@.price > 20].price', 20);
 * set({}, JsonPath.fromKeys(keys), 1, { createParents: true });
 */
export function set<
  Data,
  const Path extends PathLike,
  HasDialect extends boolean = boolean,
  CreatesParents extends boolean = false,
  Value = unknown,
>(
  data: Data,
  path: PathArgument<Data, Path, Value, HasDialect>,
  value: NoInfer<PathInput<Data, AsStandard<Path, HasDialect>>>,
  options?: SetOptions<HasDialect, CreatesParents>,
): AfterSet<Data, AsStandard<Path, HasDialect>, CreatesParents>;
export function set(data: unknown, path: unknown, value: unknown, options?: AnyEditOptions): unknown {
  if (Array.isArray(path) || options?.onPatch !== undefined || options?.replaceNull)
    return edit('set', data, path, value, options);
  const { keys, context } = planOf(path, engineIn(options));
  const suitsShortCut = keys && value !== undefined && context.onCycle === 'throw';
  const replaced = suitsShortCut ? replaceOne(data, keys, value, !!options?.mutate) : undefined;
  return replaced === undefined ? edit('set', data, path, value, options) : replaced;
}

/**
 * Replaces every match with the callback's result, deepest first: an outer match holds the new inner ones.
 *
 * @example
 * const doubled = update(shop, '$..price', (price) => price * 2);
 */
export function update<Data, const Path extends PathLike, HasDialect extends boolean = boolean, Value = unknown>(
  data: Data,
  path: PathArgument<Data, Path, Value, HasDialect>,
  change: NoInfer<
    Visitor<
      PathValue<Data, AsStandard<Path, HasDialect>>,
      Replacement<Data, AsStandard<Path, HasDialect>> | PathInput<Data, AsStandard<Path, HasDialect>>
    >
  >,
  options?: EditOptions<HasDialect>,
): AfterUpdate<Data, AsStandard<Path, HasDialect>>;
export function update(data: unknown, path: unknown, change: unknown, options?: AnyEditOptions): unknown {
  return edit('update', data, path, change, options);
}

/**
 * As `update`, but the callback may return any type, and the result's type shows it. It never edits in place.
 *
 * @example
 * convert(json, '$.items[*].created', (text) => new Date(text));
 */
export function convert(data: unknown, path: unknown, change: unknown, options?: AnyEditOptions): unknown {
  if (options?.mutate)
    throw argumentError('convert() has no mutate, since the old variable would keep a type that is false');
  return edit('update', data, path, change, options);
}

/**
 * Adds a member that does not exist yet, or an element before an index; the array's length appends.
 *
 * @example
 * insert({ tags: ['b'] }, '$.tags[0]', 'a'); // { tags: ['a', 'b'] }
 */
export function insert<Data, const Path extends PathLike, HasDialect extends boolean = boolean, Value = unknown>(
  data: Data,
  path: PathArgument<Data, Path, Value, HasDialect>,
  value: NoInfer<PathInput<Data, AsStandard<Path, HasDialect>>>,
  options?: EditOptions<HasDialect>,
): AfterInsertion<Data, AsStandard<Path, HasDialect>>;
export function insert(data: unknown, path: unknown, value: unknown, options?: AnyEditOptions): unknown {
  return edit('insert', data, path, value, options);
}

/**
 * Adds an element to the end of each match. A match that is no array is an error.
 *
 * @example
 * append({ tags: ['a'] }, '$.tags', 'b'); // { tags: ['a', 'b'] }
 */
export function append(data: unknown, path: unknown, value: unknown, options?: AnyEditOptions): unknown {
  return edit('append', data, path, value, options);
}

/**
 * Gives each matched member a new name, in the same position.
 *
 * @example
 * rename({ db: { pass: 's' } }, '$.db.pass', 'password'); // { db: { password: 's' } }
 */
export function rename(data: unknown, path: unknown, name: unknown, options?: AnyEditOptions): unknown {
  return edit('rename', data, path, name, options);
}

/**
 * Removes every match; later elements close up. The result keeps the data's type if that type lets the
 * matches be missing, and is `Pruned` otherwise.
 *
 * @example
 * remove(shop, '$.store.book[?@.price > 20]');
 * const env = createEnvironment({ isLeaf: DateTime.isDateTime });
 * remove(data, '$..*', { when: (value) => value === null, env });
 */
export function remove<Data, const Path extends PathLike, HasDialect extends boolean = boolean, Value = unknown>(
  data: Data,
  path: PathArgument<Data, Path, Value, HasDialect>,
  options?: RemoveOptions<NoInfer<PathValue<Data, AsStandard<Path, HasDialect>>>, HasDialect>,
): AfterRemoval<Data, AsStandard<Path, HasDialect>>;
export function remove(data: unknown, path: unknown, options?: AnyEditOptions): unknown {
  return edit('remove', data, path, undefined, options);
}

/**
 * A copy that holds only the matches of these paths, with the containers that lead to them.
 *
 * @example
 * pick(user, ['$.name', '$.address.city']); // { name: 'Ada', address: { city: 'London' } }
 */
export function pick<
  Data,
  const Paths extends readonly PathLike[],
  HasDialect extends boolean = boolean,
  Value = unknown,
>(
  data: Data,
  paths: { readonly [Position in keyof Paths]: PathArgument<Data, Paths[Position], Value, HasDialect> },
  options?: PathOptions<HasDialect>,
): Pruned<Data> | (unknown extends Data ? never : Data extends Leaf ? undefined : never);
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
  return performEdit(planEdit(kind, data, path, given, options), options);
}
