// Every match with its location, at once.
import { Run } from '../budget/run.js';
import { isContainer } from '../model/data.js';
import { childLocation, type Location, rootLocation } from '../model/location.js';
import { sliceRange } from '../model/slice.js';
import type { Segment } from '../syntax/ast.js';
import { type Plan, walkPlan } from './plan.js';
import { type ChildrenSelector, type CompiledSegment, type CompiledSelector, namesIn } from './selectors.js';

const STEPS_BEFORE_TRIAL = 1_000_000;

/** Each segment of a direct query takes a stack frame. */
const MAX_DIRECT_SEGMENTS = 64;

/** Whether each segment is one standard selector of children. Such a query's matches are distinct, and equally deep. */
export const isDirect = (segments: readonly Segment[]): boolean =>
  segments.length <= MAX_DIRECT_SEGMENTS &&
  segments.every(
    ({ kind, selectors }) => kind === 'child' && selectors.length === 1 && selectors[0]?.kind !== 'extension',
  );

export const locateAll = (plan: Plan, data: unknown, run = new Run(data, plan.context)): Location[] =>
  mapLocations(plan, run, (location) => location);

/** What `make` gives for each match of `run.root`. Locations that are not kept die young, which costs nothing. */
export function mapLocations<Match>(plan: Plan, run: Run, make: (location: Location) => Match): Match[] {
  const matches: Match[] = [];
  let trialAt = run.stepsLeft - STEPS_BEFORE_TRIAL;
  const hold = (location: Location) => {
    run.hold(matches, make(location));
    // Locations take many times the memory of values. If a limit is going to refuse a large
    // result, a trial on values alone finds that out before the heap is full.
    if (run.stepsLeft < trialAt) {
      trialAt = -1;
      plan.values(run.root);
    }
  };
  if (!isDirect(plan.query.segments)) {
    const next = walkPlan(plan, run);
    for (let location = next(); location; location = next()) hold(location);
  } else if (run.root !== undefined) locateDirectly(plan.segments().segments, 0, rootLocation(run.root), run, hold);
  return matches;
}

/** What the walker does for a direct query, by plain recursion. */
export function locateDirectly(
  segments: readonly CompiledSegment[],
  position: number,
  parent: Location,
  run: Run,
  hold: (location: Location) => void,
): void {
  if (position === segments.length) {
    hold(parent);
    return;
  }
  const selector = (segments[position] as CompiledSegment).selectors[0] as CompiledSelector;
  const container = parent.value;
  run.spend(1);
  if (typeof selector !== 'object') {
    const found = childLocation(parent, selector);
    if (found) locateDirectly(segments, position + 1, found, run, hold);
  } else if (isContainer(container)) {
    const { test, cost, slice } = selector as ChildrenSelector;
    const names = namesIn(container, slice, run);
    const [start, count, step] = sliceRange(slice, (names ?? container).length as number);
    run.spend(count * cost);
    for (let i = 0; i < count; i++) {
      const key = names ? (names[i] as string) : start + i * step;
      const value = container[key];
      if (value !== undefined && (!test || test(value, run)))
        locateDirectly(segments, position + 1, { value, parent, key }, run, hold);
    }
  }
}
