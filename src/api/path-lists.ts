// Remembers the plans of the paths of an edit, since a logger redacts with the same ones all day.
import { areSame } from '../engine/edit/path-tree.js';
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
