// Remembers what has been worked out for the paths of an edit, since a logger redacts with the same ones all day.
import { type PathTree, pathTreeOf } from '../engine/edit/path-tree.js';
import { unexpectedArgument } from '../engine/errors/errors.js';
import type { Engine } from '../engine/evaluation/engine.js';
import type { Plan } from '../engine/evaluation/plan.js';
import { planOf } from '../engine/evaluation/plan-of.js';

interface KnownList {
  readonly paths: readonly unknown[];
  readonly env: Engine | undefined;
  readonly plans: readonly Plan[];
}

const knownLists = /* @__PURE__ */ new WeakMap<object, KnownList>();
/** By the first plan, which also finds the tree of a list that is written anew for each call. */
const knownTrees = /* @__PURE__ */ new WeakMap<Plan, { plans: readonly Plan[]; tree: PathTree | undefined }>();

const areSame = (one: readonly unknown[], other: readonly unknown[]): boolean =>
  one === other || (one.length === other.length && one.every((item, position) => item === other[position]));

/** A list that is used again, unchanged, is not planned again. */
export function planList(paths: readonly unknown[], env: Engine | undefined): readonly Plan[] {
  const known = knownLists.get(paths);
  if (known && known.env === env && areSame(known.paths, paths)) return known.plans;
  if (paths.some((path) => typeof path === 'number'))
    throw unexpectedArgument('a list of paths', paths, 'For a list of names and indices, use JsonPath.fromKeys()');
  const plans = Array.from(paths, (path) => planOf(path, env));
  knownLists.set(paths, { paths: [...paths], env, plans });
  return plans;
}

export function treeFor(plans: readonly Plan[]): PathTree | undefined {
  const [first] = plans;
  if (!first) return undefined;
  const known = knownTrees.get(first);
  if (known && areSame(known.plans, plans)) return known.tree;
  const tree = pathTreeOf(plans);
  knownTrees.set(first, { plans, tree });
  return tree;
}
