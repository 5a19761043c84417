import type { Run } from '../budget/run.js';
import { hasChildren } from '../evaluation/selectors.js';
import { childKeys, childValues, type Members } from '../model/data.js';
import type { ChangeBranch } from './apply.js';
import { isCopyable, shallowCopy, writeToCopy } from './containers.js';
import type { ChangeTree } from './find-changes.js';

/**
 * Makes each reference that lies on a cycle with a copied container lead to a copy too. The rest of that cycle is
 * copied for it. Call it before the writer's `finish`, while the copies still have their old keys.
 */
export function relinkCycles(tree: ChangeTree, run: Run): void {
  const copied = tree.levels.flat().filter(({ copy }) => copy);
  if (!copied.length) return;
  const cycleOf = findCycles(run);
  // An object that was edited at several places has several copies. The one nearest to the root stands for it.
  const copies = new Map<unknown, object>();
  const unfinished: { original: Members; copy: Members; branch?: ChangeBranch }[] = [];
  for (const branch of copied) {
    const [original, copy] = [branch.location.value as Members, branch.copy as Members];
    if (!copies.has(original)) copies.set(original, copy);
    unfinished.push({ original, copy, branch });
  }
  for (const { original, copy, branch } of unfinished) {
    const cycle = cycleOf.get(original);
    for (const key of childKeys(copy)) {
      const target = copy[key];
      if (cycle === undefined || cycleOf.get(target) !== cycle) continue;
      let targetCopy = ancestorCopy(branch, target, run) ?? copies.get(target);
      if (!targetCopy) {
        targetCopy = shallowCopy(target as object);
        copies.set(target, targetCopy);
        unfinished.push({ original: target as Members, copy: targetCopy as Members });
      }
      writeToCopy(copy, key, targetCopy);
    }
  }
}

function ancestorCopy(from: ChangeBranch | undefined, original: unknown, run: Run): object | undefined {
  for (let branch = from; branch; branch = branch.parent) {
    run.spend(1);
    if (branch.location.value === original) return branch.copy;
  }
  return undefined;
}

/** Gives objects the same number if each can be reached from the other. It is Tarjan's algorithm, without recursion. */
function findCycles(run: Run): Map<unknown, number> {
  const cycleOf = new Map<unknown, number>();
  const orderOf = new Map<unknown, number>();
  const unassigned: object[] = [];
  const frames: { children: readonly unknown[]; done: number; order: number; earliest: number; start: number }[] = [];
  const enter = (container: object) => {
    const order = orderOf.size;
    orderOf.set(container, order);
    frames.push({ children: childValues(container), done: 0, order, earliest: order, start: unassigned.length });
    unassigned.push(container);
  };
  enter(run.root as object);
  for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
    if (frame.done < frame.children.length) {
      const value = frame.children[frame.done++];
      if (!hasChildren(value, run) || !isCopyable(value) || cycleOf.has(value)) continue;
      const order = orderOf.get(value);
      if (order === undefined) enter(value);
      else frame.earliest = Math.min(frame.earliest, order);
      continue;
    }
    frames.pop();
    const outer = frames.at(-1);
    if (outer) outer.earliest = Math.min(outer.earliest, frame.earliest);
    // Nothing below this object leads back above it, so it and all that waits below it form one group.
    if (frame.earliest === frame.order)
      for (const member of unassigned.splice(frame.start)) cycleOf.set(member, frame.order);
  }
  return cycleOf;
}
