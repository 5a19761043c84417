import { Run } from '../engine/budget/run.js';
import { applyEdit, type ValueFor } from '../engine/edit/apply.js';
import { replaceEach, replaceOne, suitsReplaceEach } from '../engine/edit/direct.js';
import { pickMatches } from '../engine/edit/pick.js';
import {
  editError,
  insertTargets,
  pathOf,
  removeTargets,
  setTargets,
  storedMatches,
  updateTargets,
} from '../engine/edit/targets.js';
import { unexpectedArgument } from '../engine/errors/errors.js';
import type { PathOptions } from '../engine/evaluation/engine.js';
import { engineIn } from '../engine/evaluation/engine.js';
import { createNodeMaker, type JsonPathNode } from '../engine/evaluation/node-maker.js';
import type { Plan } from '../engine/evaluation/plan.js';
import { planOf } from '../engine/evaluation/plan-of.js';
import type { Location } from '../engine/model/location.js';
import { LocationTree } from '../engine/model/location-tree.js';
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

/**
 * The options of the functions that edit.
 *
 * @example
 * set(shop, '$..price', 0, { mutate: true });
 */
export interface EditOptions<HasDialect extends boolean = boolean> extends PathOptions<HasDialect> {
  /** Edit in place, instead of copying what changes. */
  readonly mutate?: boolean | undefined;
}

interface SetOptions<HasDialect extends boolean = boolean, CreatesParents extends boolean = boolean>
  extends EditOptions<HasDialect> {
  /** Build the missing objects and arrays of a singular path. */
  readonly createParents?: CreatesParents | undefined;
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
export function set(data: unknown, path: unknown, value: unknown, options?: SetOptions): unknown {
  const plan = planOf(path, engineIn(options));
  const replaced = plan.keys && value !== undefined ? replaceOne(data, plan.keys, value, !!options?.mutate) : undefined;
  if (replaced !== undefined) return replaced;
  const valueFor = always(plan, value);
  if (suitsReplaceEach(plan, options?.mutate) && !options?.createParents)
    return replaceEach(plan, new Run(data, plan.context), valueFor, true);
  return applyEdit(plan, data, setTargets(plan, data, !!options?.createParents), valueFor, !!options?.mutate);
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
export function update(data: unknown, path: unknown, change: unknown, options?: EditOptions): unknown {
  const plan = planOf(path, engineIn(options));
  const run = new Run(data, plan.context);
  const visit = visitorOf(change, run);
  const valueFor: ValueFor = (current, at) => {
    const next = visit(current, at);
    if (next === undefined)
      throw editError(plan, `the callback returned undefined for ${pathOf(at)}. To delete, use remove().`);
    return next;
  };
  if (suitsReplaceEach(plan, options?.mutate)) return replaceEach(plan, run, valueFor, false);
  return applyEdit(plan, data, updateTargets(plan, data, run), valueFor, !!options?.mutate);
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
export function insert(data: unknown, path: unknown, value: unknown, options?: EditOptions): unknown {
  const plan = planOf(path, engineIn(options));
  const valueFor = always(plan, value);
  return applyEdit(plan, data, insertTargets(plan, data), valueFor, !!options?.mutate);
}

/**
 * Removes every match; later elements close up. The result keeps the data's type if that type lets the
 * matches be missing, and is `Pruned` otherwise.
 *
 * @example
 * remove(shop, '$.store.book[?@.price > 20]');
 * remove(data, '$..*', { when: (value) => value === null });
 */
export function remove<Data, const Path extends PathLike, HasDialect extends boolean = boolean, Value = unknown>(
  data: Data,
  path: PathArgument<Data, Path, Value, HasDialect>,
  options?: RemoveOptions<NoInfer<PathValue<Data, AsStandard<Path, HasDialect>>>, HasDialect>,
): AfterRemoval<Data, AsStandard<Path, HasDialect>>;
export function remove(data: unknown, path: unknown, options?: RemoveOptions<never>): unknown {
  const plan = planOf(path, engineIn(options));
  const run = new Run(data, plan.context);
  const isChosen = options?.when === undefined ? undefined : visitorOf(options.when, run);
  let locations = storedMatches(plan, data, run);
  if (isChosen) locations = distinct(locations).filter((at) => isChosen(at.value, at));
  return applyEdit(plan, data, removeTargets(plan, locations), () => undefined, !!options?.mutate);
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

function always(plan: Plan, value: unknown): ValueFor {
  if (value === undefined) throw editError(plan, 'the value is undefined. To delete, use remove().');
  return () => value;
}

function visitorOf(callback: unknown, run: Run): ValueFor {
  if (typeof callback !== 'function') throw unexpectedArgument('a callback', callback);
  const makeNode = createNodeMaker();
  return (value, at) => callback(value, makeNode(at, value, run));
}

function distinct(locations: readonly Location[]): Location[] {
  const tree = new LocationTree();
  return [...new Set(locations.map((at) => tree.branchAt(at)))].map(({ location }) => location);
}
