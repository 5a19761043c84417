import { SharedBudget } from '../budget/shared-budget.js';
import type { Plan } from '../evaluation/plan.js';
import { isContainer, type Key } from '../model/data.js';
import { type Branch, LocationTree } from '../model/location-tree.js';
import { addMember, isCopyable } from './containers.js';
import { assertCopyable, storedMatches } from './targets.js';

/** What is kept of a location, and a path that asked for it. */
type Kept = { readonly value: unknown; readonly plan: Plan };

export function pickMatches(plans: readonly Plan[], data: unknown): unknown {
  const tree = new LocationTree<Kept>();
  const budget = new SharedBudget();
  for (const plan of plans) {
    for (const location of budget.evaluate(data, plan.context, (run) => storedMatches(plan, data, run))) {
      tree.branchAt(location).mark = { value: location.value, plan };
    }
  }
  // What lies inside a match is kept with it, and so is not copied.
  const isInsideMatch = new Set<Branch<Kept> | undefined>();
  for (const branch of tree.levels.flat())
    if (branch.parent?.mark || isInsideMatch.has(branch.parent)) isInsideMatch.add(branch);
  for (const branch of tree.deepestFirst()) {
    if (branch.mark || isInsideMatch.has(branch)) continue;
    const [child] = branch.children?.values() ?? [];
    const { plan } = (child as Branch<Kept>).mark as Kept;
    assertCopyable(plan, branch.location);
    branch.mark = { value: keepOnly(branch.location.value as object, branch.children), plan };
  }
  if (tree.root) return tree.root.mark?.value;
  return isContainer(data) && isCopyable(data) ? keepOnly(data) : undefined;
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
