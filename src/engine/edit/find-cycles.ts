import type { Run } from '../budget/run.js';
import { hasChildren } from '../evaluation/leaves.js';
import { childValues, type Members } from '../model/data.js';
import { isCopyable } from './containers.js';

/** Whether an edit may follow a reference into this value, and copy it. */
export const isLinkable = (value: unknown, run: Run): value is Members => hasChildren(value, run) && isCopyable(value);

/** Gives objects the same number if each can be reached from the other. It is Tarjan's algorithm, without recursion. */
export function findCycles(run: Run): Map<unknown, number> {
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
      if (!isLinkable(value, run) || cycleOf.has(value)) continue;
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
