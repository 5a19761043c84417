// The general way: one match at a time, with its location, on a stack of its own.
import { Ancestors } from '../budget/ancestors.js';
import type { Run } from '../budget/run.js';
import { isContainer, type Key, type Members } from '../model/data.js';
import { type Cursor, childLocation, type Location } from '../model/location.js';
import { sliceRange } from '../model/slice.js';
import { type ChildrenSelector, type CompiledSegment, namesIn } from './selectors.js';

/** One segment, being applied to one node. */
interface Visit {
  readonly at: Location;
  readonly position: number;
  /** Set for a descendant segment, with the levels gone down since it began. */
  readonly ancestors: Ancestors | undefined;
  readonly depth: number;
  selectorsBegun: number;
  cursor: Cursor | undefined;
}

const CONTAINERS: ChildrenSelector = { kind: 'children', test: isContainer, cost: 1 };

/** `from` is the position of the first segment to apply. */
export function walk(segments: readonly CompiledSegment[], start: Location, run: Run, from = 0): Cursor {
  const visits: Visit[] = [];
  let unvisited = start.value === undefined ? undefined : start;

  const begin = (at: Location, position: number, outer?: Visit) => {
    const depth = outer ? outer.depth + 1 : 0;
    let ancestors: Ancestors | undefined;
    if (segments[position]?.kind === 'descendant' && isContainer(at.value)) {
      ancestors = outer?.ancestors ?? new Ancestors(run, at);
      if (!ancestors.enter(at.value, depth)) return;
    }
    run.spend(1);
    visits.push({ at, position, ancestors, depth, selectorsBegun: 0, cursor: undefined });
  };

  return () => {
    if (unvisited) {
      unvisited = undefined;
      if (from === segments.length) return start;
      begin(start, from);
    }
    while (visits.length) {
      const visit = visits[visits.length - 1] as Visit;
      const { selectors } = segments[visit.position] as CompiledSegment;
      let found = visit.cursor?.();
      if (!found) {
        // After its selectors, a descendant segment goes into the node's children.
        const begun = visit.selectorsBegun++;
        const selector = begun < selectors.length ? selectors[begun] : undefined;
        visit.cursor = undefined;
        run.spend(1);
        if (selector === undefined) {
          if (visit.ancestors && begun === selectors.length) visit.cursor = openChildren(visit.at, CONTAINERS, run);
          else visits.pop();
        } else if (typeof selector !== 'object') found = childLocation(visit.at, selector);
        else if (selector.kind === 'extension') visit.cursor = selector.select(visit.at, run);
        else visit.cursor = openChildren(visit.at, selector, run);
        if (!found) continue;
      }
      if (visit.selectorsBegun > selectors.length) begin(found, visit.position, visit);
      else if (visit.position + 1 < segments.length) begin(found, visit.position + 1);
      else return found;
    }
    return undefined;
  };
}

export function openChildren(
  parent: Location,
  { test, cost, slice }: Omit<ChildrenSelector, 'kind'>,
  run: Run,
): Cursor {
  const container = parent.value as Members;
  const names = isContainer(container) ? namesIn(container, slice, run) : [];
  const [start, count, step] = sliceRange(slice, (names ?? container).length as number);
  let position = 0;
  return () => {
    while (position < count) {
      const key = names ? (names[position++] as Key) : start + step * position++;
      const value = container[key];
      run.spend(cost);
      if (value !== undefined && (!test || test(value, run))) return { value, parent, key };
    }
    return undefined;
  };
}
