// Plans the one path, or the list of paths, that an edit is given.
import { areSeparate } from '../engine/edit/short-cuts.js';
import { unexpectedArgument } from '../engine/errors/errors.js';
import type { Engine } from '../engine/evaluation/engine.js';
import type { Plan } from '../engine/evaluation/plan.js';
import { planOf } from '../engine/evaluation/plan-of.js';

export interface PlannedPaths {
  readonly plans: readonly Plan[];
  readonly areSeparate: boolean;
  /** The order in which to call back. For separate paths it is the longest first, since an edit goes deepest first. */
  readonly callbackOrder: readonly Plan[];
}

interface KnownList extends PlannedPaths {
  readonly paths: readonly unknown[];
  readonly env: Engine | undefined;
}

const knownLists = /* @__PURE__ */ new WeakMap<object, KnownList>();

export function planPath(path: unknown, env: Engine | undefined): PlannedPaths {
  const plans = [planOf(path, env)];
  return { plans, areSeparate: areSeparate(plans), callbackOrder: plans };
}

/** A list that is used again, unchanged, is not planned again. */
export function planList(paths: readonly unknown[], env: Engine | undefined): PlannedPaths {
  const known = knownLists.get(paths);
  const isSame = known && known.env === env && known.paths.length === paths.length;
  if (isSame && known.paths.every((path, position) => path === paths[position])) return known;
  if (paths.some((path) => typeof path === 'number'))
    throw unexpectedArgument('a list of paths', paths, 'For a list of names and indices, use JsonPath.fromKeys()');
  const plans = Array.from(paths, (path) => planOf(path, env));
  const list = { paths: [...paths], env, plans, areSeparate: areSeparate(plans), callbackOrder: [...plans] };
  if (list.areSeparate)
    list.callbackOrder.sort((one, other) => other.query.segments.length - one.query.segments.length);
  knownLists.set(paths, list);
  return list;
}
