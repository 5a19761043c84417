// Hands a buffered value to the engine, and puts what it finds into the order of the text.
import { limitError } from '../../engine/budget/limits.js';
import { Run } from '../../engine/budget/run.js';
import { locateAll } from '../../engine/evaluation/matches.js';
import { walk } from '../../engine/evaluation/walker.js';
import { outline, placesOf } from '../../engine/json/outline.js';
import type { Location } from '../../engine/model/location.js';
import { LocationTree } from '../../engine/model/location-tree.js';
import { isMatch, type Route, type Thread } from './route.js';

/** What a reader wants of each match besides its keys. */
export type Detail = 'value' | 'text' | 'none';

export interface StreamMatch {
  readonly route: Route;
  /** Only the match's own `value` is sure to be there, and only if values are wanted. */
  readonly location: Location;
  /** How often the query selects it. */
  readonly count: number;
  /** As it is written, if that is wanted. */
  text: string;
  start: number;
}

export function matchOf({ route, count }: Thread, location: Location, text = ''): StreamMatch {
  route.run.spend(count);
  return { route, location, count, text, start: 0 };
}

export function judge(text: string, place: Location, threads: readonly Thread[], detail: Detail): StreamMatch[] {
  const isSettled = threads.every((thread) => isMatch(thread) && !thread.test);
  const at =
    isSettled && detail !== 'value' ? place : { value: JSON.parse(text), parent: place.parent, key: place.key };
  const matches: StreamMatch[] = [];
  for (const thread of threads) {
    if (thread.test && !thread.test(at.value, thread.route.run)) continue;
    if (isMatch(thread)) matches.push(matchOf(thread, at, text));
    else for (const location of locate(thread, at)) matches.push(matchOf(thread, location));
  }
  if (matches.length < (detail === 'text' ? 1 : 2)) return matches;
  if (matches.some(({ location }) => location !== at)) findInText(text, at, matches);
  return matches.sort((a, b) => a.start - b.start || a.route.index - b.route.index);
}

/** Past this many locations, a trial that holds none finds out whether a limit is going to refuse them. */
const LOCATIONS_BEFORE_TRIAL = 500_000;

function locate({ route, position }: Thread, at: Location): Location[] {
  const { plan, segments, run } = route;
  if (route.needsDocument) return locateAll(plan, at.value);
  const locations: Location[] = [];
  const next = walk(segments, at, run, position);
  for (let location = next(); location; location = next()) {
    run.hold(locations, location);
    if (locations.length !== LOCATIONS_BEFORE_TRIAL) continue;
    const trial = walk(segments, at, new Run(undefined, plan.context), position);
    for (let count = 1; trial(); count++) {
      if (count > plan.context.limits.maxResults) throw limitError('maxResults', plan.context.limits);
    }
  }
  return locations;
}

function findInText(text: string, at: Location, matches: readonly StreamMatch[]): void {
  const tree = new LocationTree();
  const root = tree.branchAt(at);
  const branches = matches.map(({ location }) => tree.branchAt(location));
  const places = placesOf(outline(text, root));
  for (const [position, match] of matches.entries()) {
    let branch = branches[position];
    // What a dialect computes, such as a length, stands where its parent does.
    while (branch && !places.has(branch)) branch = branch.parent;
    const { start, end } = places.get(branch ?? root) ?? { start: 0, end: 0 };
    match.start = start;
    match.text = match.location.derived ? JSON.stringify(match.location.value) : text.slice(start, end);
  }
}
