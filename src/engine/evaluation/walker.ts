// The general way: one match at a time, with its location, on a stack of its own.

import { Ancestors } from '../budget/ancestors.js';
import { DESCENT_STEPS } from '../budget/costs.js';
import type { ResultMemory } from '../budget/result-memory.js';
import type { Run } from '../budget/run.js';
import { isContainer } from '../model/data.js';
import type { Cursor, Location } from '../model/location.js';
import { isLeaf } from './leaves.js';
import {
  CHILD_CONTAINERS,
  type CompiledSegment,
  type CompiledSelector,
  isKey,
  selectChildren,
  selectKey,
} from './selectors.js';

/** One segment, being applied to one value. */
interface Frame {
  readonly at: Location;
  /** The segment's position in the query. */
  readonly position: number;
  /** Set for a descendant segment, with the levels gone down since it began. */
  readonly ancestors: Ancestors | undefined;
  readonly depth: number;
  nextSelector: number;
  /** After its selectors, a descendant segment is applied again to each child. */
  isDescending: boolean;
  /** Gives the rest of what the current selector selects, or of the children to descend into. */
  cursor: Cursor | undefined;
}

/** The matches of the segments from position `from` on, applied to `start`. A caller that keeps them gives `memory`. */
export function walk(
  segments: readonly CompiledSegment[],
  start: Location,
  run: Run,
  from = 0,
  memory?: ResultMemory,
): Cursor {
  const frames: Frame[] = [];
  let hasStarted = false;

  function apply(position: number, at: Location, descendsFrom?: Frame): void {
    const segment = segments[position] as CompiledSegment;
    const depth = descendsFrom ? descendsFrom.depth + 1 : 0;
    let ancestors: Ancestors | undefined;
    if (segment.kind === 'descendant' && isContainer(at.value)) {
      ancestors = descendsFrom?.ancestors ?? new Ancestors(run, at);
      if (isLeaf(at.value, run) || !ancestors.enter(at.value, depth)) return;
      run.spend(DESCENT_STEPS);
    }
    run.spend(segment.steps);
    frames.push({ at, position, ancestors, depth, nextSelector: 0, isDescending: false, cursor: undefined });
  }

  /** The next location that a frame selects or descends into, or nothing once it is done. */
  function nextIn(frame: Frame): Location | undefined {
    const segment = segments[frame.position] as CompiledSegment;
    const { selectors } = segment;
    let found = frame.cursor?.();
    while (!found && frame.nextSelector < selectors.length) {
      const selector = selectors[frame.nextSelector++] as CompiledSelector;
      if (isKey(selector)) {
        frame.cursor = undefined;
        found = selectKey(frame.at, selector, segment, run);
      } else {
        frame.cursor =
          selector.kind === 'children'
            ? selectChildren(frame.at, selector, run)
            : selector.select(frame.at, run, segment.onMiss);
        found = frame.cursor();
      }
    }
    if (found || !frame.ancestors || frame.isDescending) return found;
    frame.isDescending = true;
    frame.cursor = selectChildren(frame.at, CHILD_CONTAINERS, run);
    return frame.cursor();
  }

  return () => {
    if (!hasStarted) {
      hasStarted = true;
      if (start.value === undefined) return undefined;
      if (from === segments.length) return start;
      apply(from, start);
    }
    // The frames that stay open hold the locations that the next match shares with the last one.
    let shared = frames.length;
    while (frames.length) {
      const frame = frames[frames.length - 1] as Frame;
      const found = nextIn(frame);
      if (!found) {
        frames.pop();
        shared = Math.min(shared, frames.length);
      } else if (frame.isDescending) apply(frame.position, found, frame);
      else if (frame.position + 1 < segments.length) apply(frame.position + 1, found);
      else {
        memory?.takeLevels(frames.length - shared, frames.length);
        return found;
      }
    }
    return undefined;
  };
}
