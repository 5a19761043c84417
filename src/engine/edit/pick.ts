import { SharedBudget } from '../budget/shared-budget.js';
import { locateAll } from '../evaluation/locator.js';
import type { Plan } from '../evaluation/plan.js';
import { isContainer, type Key } from '../model/data.js';
import { type Branch, LocationTree } from '../model/location-tree.js';
import { addMember, isCopyable } from './containers.js';
import { assertPatternsOf, guardOf } from './guard.js';
import { assertCopyable, assertStored } from './refusals.js';

/** What is kept of a location, and a path that asked for it. */
type Kept = { readonly value: unknown; readonly plan: Plan };

export function pickMatches(plans: readonly Plan[], data: unknown): unknown {
  const tree = new LocationTree<Kept>();
  const budget = new SharedBudget();
  for (const plan of plans) {
    assertPatternsOf(plan);
    const locations = budget.evaluate(data, plan.context, (run) => {
      run.guard = guardOf(plan);
      return locateAll(plan.segments(), run);
    });
    for (const location of locations) {
      assertStored(plan, location);
      tree.branchAt(location).mark = { value: location.value, plan };
    }
  }
  // What lies inside a match is kept with it, and so is not copied.
  const isInsideMatch = new Set<Branch<Kept> | undefined>();
  for (const branch of tree.levels.flat())
    if (branch.parent?.mark || isInsideMatch.has(branch.parent)) isInsideMatch.add(branch);
  for (const branch of tree.deepestFirst()) {
    if (branch.mark || isInsideMatch.has(branch)) continue;
    const [child] = branch.children ?? [];
    const { plan } = (child as Branch<Kept>).mark as Kept;
    assertCopyable(plan, branch.location);
    branch.mark = { value: keepOnly(branch.location.value as object, branch), plan };
  }
  if (tree.root) return tree.root.mark?.value;
  return isContainer(data) && isCopyable(data) ? keepOnly(data) : undefined;
}

/** A container of the same kind, with only the children that have a branch, in their old order. */
function keepOnly(container: object, branch?: Branch<Kept>): object {
  const children = branch?.children ?? [];
  if (Array.isArray(container))
    return [...children].sort((a, b) => (a.key as number) - (b.key as number)).map(({ mark }) => mark?.value);
  const copy = Object.create(Object.getPrototypeOf(container));
  for (const name of children.length > 1
    ? Object.getOwnPropertyNames(container)
    : children.map(({ key }) => key as Key)) {
    const kept = branch?.child(name);
    if (kept) addMember(copy, name, kept.mark?.value);
  }
  return copy;
}
