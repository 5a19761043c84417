import type { Plan } from '../evaluation/plan.js';
import { isContainer, type Key } from '../model/data.js';
import { type Branch, LocationTree } from '../model/location-tree.js';
import { addMember } from './containers.js';
import { storedMatches } from './targets.js';

/** What is kept of a location. */
type Kept = { readonly value: unknown };

export function pickMatches(plans: readonly Plan[], data: unknown): unknown {
  const tree = new LocationTree<Kept>();
  for (const plan of plans) for (const location of storedMatches(plan, data)) tree.branchAt(location).mark = location;
  for (const branch of tree.deepestFirst())
    branch.mark ??= { value: keepOnly(branch.location.value as object, branch.children) };
  if (tree.root) return tree.root.mark?.value;
  return isContainer(data) ? keepOnly(data) : undefined;
}

function keepOnly(container: object, children: ReadonlyMap<Key, Branch<Kept>> = new Map()): object {
  if (Array.isArray(container)) {
    return [...children].sort(([a], [b]) => (a as number) - (b as number)).map(([, branch]) => branch.mark?.value);
  }
  const copy = Object.create(Object.getPrototypeOf(container));
  for (const name of children.size > 1 ? Object.getOwnPropertyNames(container) : children.keys()) {
    const branch = children.get(name);
    if (branch) addMember(copy, name, branch.mark?.value);
  }
  return copy;
}
