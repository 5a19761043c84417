// Every match with its location, at once.
import { NODE_WORDS, ResultMemory } from '../budget/result-memory.js';
import type { Run } from '../budget/run.js';
import type { Key } from '../model/data.js';
import { DataLocation, type Location, rootLocation } from '../model/location.js';
import {
  accepts,
  type ChildrenSelector,
  type CompiledSegment,
  type CompiledSelector,
  candidateKey,
  candidatesIn,
  candidateValue,
  isKey,
  selectKey,
} from './selectors.js';
import { walk } from './walker.js';

/** Each segment of a direct query takes a stack frame. */
const MAX_DIRECT_SEGMENTS = 64;

const isDirectSegment = ({ kind, selectors }: CompiledSegment): boolean => {
  const only = selectors[0] as CompiledSelector;
  return kind === 'child' && selectors.length === 1 && (isKey(only) || only.kind === 'children');
};

/** Whether each segment is one standard selector of children. Such a query's matches are distinct, and equally deep. */
export const isDirect = (segments: readonly CompiledSegment[]): boolean =>
  segments.length <= MAX_DIRECT_SEGMENTS && segments.every(isDirectSegment);

/** Calls `onMatch` for each match in `run.root`. */
export function forEachMatch(
  segments: readonly CompiledSegment[],
  run: Run,
  memory: ResultMemory,
  onMatch: (location: Location) => void,
  root = rootLocation(run.root),
): void {
  if (run.root !== undefined && isDirect(segments)) {
    locateDirectly(segments, 0, root, run, onMatch);
    return;
  }
  const next = walk(segments, root, run, 0, memory);
  for (let location = next(); location; location = next()) onMatch(location);
}

/** What `make` gives for each match in `run.root`, within the limits on a result. */
export function mapMatches<Match>(
  segments: readonly CompiledSegment[],
  run: Run,
  make: (location: Location, memory: ResultMemory) => Match,
  root?: Location,
): Match[] {
  const matches: Match[] = [];
  const memory = new ResultMemory(run.root, run.settings);
  const add = (location: Location) => {
    run.addMatch(matches, make(location, memory));
    memory.take(NODE_WORDS);
  };
  forEachMatch(segments, run, memory, add, root);
  return matches;
}

export const locateAll = (segments: readonly CompiledSegment[], run: Run, root?: Location): Location[] =>
  mapMatches(segments, run, (location) => location, root);

/** What the walker does for a direct query, by plain recursion. It is about twice as fast: see bench/fast-paths.js. */
function locateDirectly(
  segments: readonly CompiledSegment[],
  position: number,
  parent: Location,
  run: Run,
  onMatch: (location: Location) => void,
): void {
  if (position === segments.length) {
    onMatch(parent);
    return;
  }
  const segment = segments[position] as CompiledSegment;
  const selector = segment.selectors[0] as Key | ChildrenSelector;
  run.spend(segment.steps);
  if (isKey(selector)) {
    const found = selectKey(parent, selector, segment, run);
    if (found) locateDirectly(segments, position + 1, found, run, onMatch);
    return;
  }
  const candidates = candidatesIn(parent.value, selector, run);
  run.spend(candidates.count * selector.stepsPerChild);
  for (let i = 0; i < candidates.count; i++) {
    const value = candidateValue(parent.value, candidates, i);
    if (accepts(selector, value, run))
      locateDirectly(
        segments,
        position + 1,
        new DataLocation(value, parent, candidateKey(candidates, i)),
        run,
        onMatch,
      );
  }
}
