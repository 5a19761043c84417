// Hands a buffered value to the engine, and puts what it finds into the order of the text.
import { limitError } from '../../engine/budget/limits.js';
import { Run } from '../../engine/budget/run.js';
import { locateAll } from '../../engine/evaluation/locator.js';
import { walk } from '../../engine/evaluation/walker.js';
import { parseExactly } from '../../engine/json/exact.js';
import { excerptsOf } from '../../engine/json/outline.js';
import type { Location } from '../../engine/model/location.js';
import { isMatch, type Route, type Thread } from './route.js';

/** What a reader wants of each match besides its keys. */
export type Detail = 'value' | 'text' | 'none';

export interface Wanted {
  readonly detail: Detail;
  /** Read integers that a double would round as `bigint`. */
  readonly bigint?: boolean | undefined;
}

export interface StreamMatch {
  readonly route: Route;
  /** The budget of its top-level value. The route may have gone on to the next. */
  readonly run: Run;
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
  return { route, run: route.run, location, count, text, start: 0 };
}

export function judge(text: string, place: Location, threads: readonly Thread[], wanted: Wanted): StreamMatch[] {
  const { detail, bigint } = wanted;
  const isSettled = threads.every((thread) => isMatch(thread) && !thread.test);
  const value =
    isSettled && detail !== 'value' ? undefined : bigint ? parseExactly(text, threads[0]?.route.run) : JSON.parse(text);
  // It gets its parent last, so that no work on what is inside it grows with its depth.
  const at = { value, parent: undefined as Location | undefined, key: place.key };
  const matches: StreamMatch[] = [];
  let route: Route | undefined;
  let firstOfRoute = 0;
  for (const thread of threads) {
    const { run } = thread.route;
    if (thread.route !== route) firstOfRoute = matches.length;
    route = thread.route;
    if (thread.test && !thread.test(value, run)) continue;
    if (isMatch(thread)) matches.push(matchOf(thread, at, text));
    else for (const location of locate(thread, at)) matches.push(matchOf(thread, location));
    const { limits } = run.settings;
    if (matches.length - firstOfRoute > limits.maxResults) throw limitError('maxResults', limits);
  }
  if (matches.length > (detail === 'text' ? 0 : 1) && matches.some(({ location }) => location !== at))
    orderByText(text, matches);
  at.parent = place.parent;
  return matches;
}

function orderByText(text: string, matches: StreamMatch[]): void {
  const locations = matches.map(({ location }) => location);
  for (const [position, excerpt] of excerptsOf(text, locations).entries())
    Object.assign(matches[position] as StreamMatch, excerpt);
  matches.sort((a, b) => a.start - b.start || a.route.index - b.route.index);
}

/** Past this many locations, a trial that holds none finds out whether a limit is going to refuse them. */
const LOCATIONS_BEFORE_TRIAL = 500_000;

function locate({ route, position }: Thread, at: Location): Location[] {
  const { plan, segments, run } = route;
  if (route.needsDocument) return locateAll(plan, at.value, new Run(at.value, plan.context, true));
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
