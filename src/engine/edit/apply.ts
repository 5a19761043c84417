import type { Plan } from '../evaluation/plan.js';
import type { Key, Members } from '../model/data.js';
import type { Location } from '../model/location.js';
import { type Branch, LocationTree } from '../model/location-tree.js';
import { canRemove, insertElement, removeChildren, shallowCopy, wrapIn, writeChild } from './containers.js';
import { assertCopyable, editError, pathOf, type Target } from './targets.js';

/** The new value for a location, given its value once the edits inside it are made. */
export type ValueFor = (current: unknown, at: Location) => unknown;

/** Keys by the container that holds them. */
class Places extends Map<object, Set<Key>> {
  /** False if the place was there already. */
  add(container: object, key: Key): boolean {
    const keys = this.get(container) ?? new Set();
    this.set(container, keys);
    return keys.size < keys.add(key).size;
  }
}

/** One edit in progress. It writes to copies, or with `mutate` to the data while keeping an undo log. */
class Edit {
  private readonly copies = new Map<Branch<Target>, object>();
  private readonly undo: (() => void)[] = [];
  private readonly written = new Places();
  private readonly removals = new Places();

  constructor(
    private readonly plan: Plan,
    private readonly valueFor: ValueFor,
    private readonly mutate: boolean,
  ) {}

  run(tree: LocationTree<Target>): unknown {
    try {
      let value: unknown;
      for (const branch of tree.deepestFirst()) value = this.settle(branch);
      // Removal comes last and cannot fail half-way: it shifts indices, and key order cannot be put back.
      for (const [container, keys] of this.removals) {
        if (!canRemove(container, keys)) throw editError(this.plan, 'the data is frozen or sealed');
      }
      for (const [container, keys] of this.removals) {
        if (!removeChildren(container, keys)) throw editError(this.plan, 'the data is read-only');
      }
      return value;
    } catch (error) {
      for (const step of this.undo.reverse()) step();
      throw error;
    }
  }

  /** Works out a branch's final value, and puts it into its parent. */
  private settle(branch: Branch<Target>): unknown {
    const { parent, mark: target } = branch;
    const location = target?.at ?? branch.location;
    const key = location.key as Key;
    let value = this.copies.get(branch) ?? location.value;
    if (parent && target?.action === 'remove') {
      assertCopyable(this.plan, parent.location);
      this.removals.add(this.draftOf(parent), key);
      return undefined;
    }
    // In place, an object that is referenced twice is one place, and is edited once.
    if (target && (!this.mutate || !parent || this.written.add(this.draftOf(parent), key))) {
      value = wrapIn(target.missing ?? [], this.valueFor(value, location));
    }
    if (parent && !Object.is(value, location.value)) {
      if (!this.write(this.draftOf(parent), key, value, target?.action === 'add')) {
        throw editError(this.plan, `${pathOf(location)} is read-only`);
      }
    }
    return value;
  }

  private draftOf(branch: Branch<Target>): object {
    const original = branch.location.value as object;
    if (this.mutate) return original;
    let copy = this.copies.get(branch);
    if (!copy) {
      assertCopyable(this.plan, branch.location);
      copy = shallowCopy(original);
      this.copies.set(branch, copy);
    }
    return copy;
  }

  private write(container: object, key: Key, value: unknown, isNew: boolean): boolean {
    // Only singular paths add elements, so nothing comes after this that could need it undone.
    if (isNew && Array.isArray(container)) return insertElement(container, key as number, value);
    if (this.mutate) {
      const existed = Object.hasOwn(container, key);
      const old = existed ? (container as Members)[key] : undefined;
      this.undo.push(() => (existed ? Reflect.set(container, key, old) : Reflect.deleteProperty(container, key)));
    }
    return writeChild(container, key, value);
  }
}

export function treeOf(targets: readonly Target[]): LocationTree<Target> {
  const tree = new LocationTree<Target>();
  for (const target of targets) tree.branchAt(target.at).mark = target;
  return tree;
}

/** Makes the changes, deepest first and each location once, and gives the new document. */
export const applyEdit = (
  plan: Plan,
  data: unknown,
  targets: readonly Target[],
  valueFor: ValueFor,
  mutate: boolean,
): unknown => (targets.length ? new Edit(plan, valueFor, mutate).run(treeOf(targets)) : data);
