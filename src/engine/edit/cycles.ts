// With `onCycle: 'skip'`, a copy must not lead back to the old document, where a redacted secret could still be read.
import type { Run } from '../budget/run.js';
import { childKeys, isContainer, type Key, type Members } from '../model/data.js';
import type { ChangeBranch } from './apply.js';
import { shallowCopy, writeToCopy } from './containers.js';
import type { ChangeTree } from './find-changes.js';
import { findCycles } from './find-cycles.js';
import { ReturnedValues } from './returned-values.js';

/** A copy whose references have yet to be looked at. `branch` is the nearest place of the edit that leads to it. */
interface Unfinished {
  readonly original: Members;
  readonly copy: Members;
  readonly branch: ChangeBranch | undefined;
}

/**
 * Makes each reference that lies on a cycle with a changed container lead to a copy too. The rest of that cycle is
 * copied for it. Call it before the writer's `finish`, while the copies still have their old keys. It gives the root.
 */
export function relinkCycles(tree: ChangeTree, newRoot: unknown, run: Run): unknown {
  if (newRoot === run.root || !isContainer(run.root)) return newRoot;
  const branches = tree.levels.flat();
  const cycleOf = findCycles(run);
  const returned = new ReturnedValues(branches, newRoot, cycleOf, run);
  const unfinished: Unfinished[] = [];
  const copies = new Map<unknown, object>();
  const copyOf = (original: unknown, branch?: ChangeBranch): object => {
    let copy = copies.get(original);
    if (!copy) {
      copy = shallowCopy(original as object);
      copies.set(original, copy);
      unfinished.push({ original: original as Members, copy: copy as Members, branch });
    }
    return copy;
  };

  const versions = new Map<ChangeBranch, object>();
  for (const branch of branches) {
    const [original, copy] = [branch.location.value as Members, branch.copy as Members | undefined];
    if (copy) unfinished.push({ original, copy, branch });
    const successor = returned.successorAt(branch);
    const version = returned.leadsBack(successor) ? copyOf(successor, branch) : (successor ?? copy);
    if (!version) continue;
    versions.set(branch, version);
    // An object that was edited at several places has several versions. The one nearest to the root stands for it.
    if (!copies.has(original)) copies.set(original, version);
  }
  const relinked = (target: unknown, from: ChangeBranch | undefined): object => {
    if (!cycleOf.has(target)) return copyOf(target, from);
    for (let branch = from; branch; branch = branch.parent) {
      run.spend(1);
      if (branch.location.value === target) return versions.get(branch) ?? copyOf(target);
    }
    return copyOf(target);
  };

  let root = newRoot;
  for (const [branch, value] of returned.byBranch) {
    if (!returned.leadsBack(value)) continue;
    if (branch.parent) writeToCopy(branch.parent.copy as object, branch.key as Key, relinked(value, branch));
    else root = relinked(value, branch);
  }
  for (const { original, copy, branch } of unfinished) {
    const cycle = cycleOf.get(original);
    for (const key of childKeys(copy)) {
      const target = copy[key];
      const leadsBack = cycle === undefined ? returned.leadsBack(target) : cycleOf.get(target) === cycle;
      if (leadsBack) writeToCopy(copy, key, relinked(target, branch));
    }
  }
  return root;
}
