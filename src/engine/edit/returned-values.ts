// Finds where the values that the callbacks of `update` returned lead back into a cycle of the old document.
import type { Run } from '../budget/run.js';
import { child, childKeys, childValues, type Key, type Members } from '../model/data.js';
import type { ChangeBranch } from './apply.js';
import { isLinkable } from './find-cycles.js';

export class ReturnedValues {
  /** The objects and arrays that took the place of another value. */
  readonly byBranch = new Map<ChangeBranch, Members>();
  /** The old cycles that the edit has changed something on. */
  readonly #changedCycles = new Set<number | undefined>();
  /** The objects that callbacks made, and from which one of those cycles can be reached. */
  readonly #leadingBack = new Set<unknown>();
  readonly #editCopies = new Set<unknown>();
  /** Many results may hold one large object, which is looked through only once. */
  readonly #compared = new Set<unknown>();
  readonly #cycleOf: ReadonlyMap<unknown, number>;
  readonly #run: Run;

  constructor(branches: readonly ChangeBranch[], newRoot: unknown, cycleOf: ReadonlyMap<unknown, number>, run: Run) {
    this.#cycleOf = cycleOf;
    this.#run = run;
    for (const branch of branches) {
      const { parent, key, mark, location } = branch;
      if (mark?.edit.request.kind !== 'update') continue;
      const value = parent ? child(parent.copy, key as Key) : newRoot;
      if (value !== (branch.copy ?? location.value) && isLinkable(value, run)) this.byBranch.set(branch, value);
    }
    if (!this.byBranch.size) return;
    for (const branch of branches) {
      if (branch.copy) this.#editCopies.add(branch.copy);
      if (branch.copy || this.byBranch.has(branch)) this.#noteChange(branch.location.value);
    }
    if (this.#changedCycles.size) this.#findLeadingBack();
  }

  leadsBack(value: unknown): boolean {
    return this.#leadingBack.has(value) || this.#changedCycles.has(this.#cycleOf.get(value));
  }

  /**
   * What a callback returned, if references to the old value should now lead to it, as for `{ ...old, a: 1 }`.
   * They should not for `{ data: old }`, which would then hold itself and lose the old value.
   */
  successorAt(branch: ChangeBranch): Members | undefined {
    const value = this.byBranch.get(branch);
    const old = branch.location.value;
    if (!value || !this.#isNew(value) || !this.leadsBack(old)) return undefined;
    const given = branch.copy ?? old;
    let staysOnCycle = false;
    const pairs = new Map([[value, given]]);
    for (const [now, before] of pairs) {
      for (const key of childKeys(now)) {
        this.#run.spend(1);
        const [held, heldBefore] = [now[key], child(before, key)];
        staysOnCycle ||= this.leadsBack(held) || this.#editCopies.has(held);
        if (held === heldBefore) continue;
        if (held === old || held === given) return undefined;
        if (!this.#isNew(held) || this.#compared.has(held)) continue;
        this.#compared.add(held);
        pairs.set(held, heldBefore);
      }
    }
    return staysOnCycle ? value : undefined;
  }

  #isNew(value: unknown): value is Members {
    return isLinkable(value, this.#run) && !this.#cycleOf.has(value) && !this.#editCopies.has(value);
  }

  #noteChange(old: unknown): void {
    const cycle = this.#cycleOf.get(old);
    if (cycle === undefined || this.#changedCycles.has(cycle)) return;
    // An object that is on no cycle has a number too, but none of its children has that number.
    if (childValues(old as object).some((inner) => this.#cycleOf.get(inner) === cycle)) this.#changedCycles.add(cycle);
  }

  #findLeadingBack(): void {
    const holdersOf = new Map<unknown, Members[]>();
    for (const value of this.byBranch.values()) if (this.#isNew(value)) holdersOf.set(value, []);
    for (const holder of holdersOf.keys() as Iterable<Members>) {
      for (const inner of childValues(holder)) {
        this.#run.spend(1);
        if (this.#changedCycles.has(this.#cycleOf.get(inner))) this.#leadingBack.add(holder);
        else if (holdersOf.has(inner)) holdersOf.get(inner)?.push(holder);
        else if (this.#isNew(inner)) holdersOf.set(inner, [holder]);
      }
    }
    for (const value of this.#leadingBack)
      for (const holder of holdersOf.get(value) ?? []) this.#leadingBack.add(holder);
  }
}
