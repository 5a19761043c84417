// Hands a buffered value to the engine, and puts what it finds into the order of the text.

import { limitError } from '../../engine/budget/limits.js';
import { NODE_WORDS, ResultMemory } from '../../engine/budget/result-memory.js';
import type { Run } from '../../engine/budget/run.js';
import { walk } from '../../engine/evaluation/walker.js';
import { parseExactly } from '../../engine/json/exact.js';
import { excerptsOf } from '../../engine/json/outline.js';
import { TextRun } from '../../engine/json/text-run.js';
import type { Location } from '../../engine/model/location.js';
import { type Progress, type StreamedQuery, stateWithValue } from './streamed-query.js';

/** What a reader wants of each match besides its keys. */
export type Detail = 'value' | 'text' | 'none';

export interface Wanted {
  readonly detail: Detail;
  /** Read integers that a double would round as `bigint`. */
  readonly bigint?: boolean | undefined;
}

export interface StreamMatch {
  readonly query: StreamedQuery;
  /** The budget of its top-level value. The query may have gone on to the next. */
  readonly run: Run;
  /** Only the match's own `value` is sure to be there, and only if values are wanted. */
  readonly location: Location;
  /** How often the query selects it. */
  readonly count: number;
  /** As it is written, if that is wanted. */
  text: string;
  start: number;
}

export function matchOf(query: StreamedQuery, count: number, location: Location, text = ''): StreamMatch {
  query.run.spend(count);
  return { query, run: query.run, location, count, text, start: 0 };
}

/** The matches in and of a value whose text has been buffered. `place` is where that value is. */
export function matchesInBuffered(
  text: string,
  place: Location,
  reached: readonly Progress[],
  wanted: Wanted,
): StreamMatch[] {
  const { detail, bigint } = wanted;
  const needsValue =
    detail === 'value' || reached.some(({ state, filters }) => state.selectsChildren || filters.length);
  let value: unknown;
  if (needsValue) value = bigint ? parseExactly(text, reached[0]?.query.run) : JSON.parse(text);
  // The location gets its parent last, so that the work inside the value does not grow with its depth in the document.
  const at = { value, parent: undefined as Location | undefined, key: place.key };
  const matches: StreamMatch[] = [];
  for (const progress of reached) addMatches(matches, progress, at, text);
  const hasInnerMatch = matches.some(({ location }) => location !== at);
  if (hasInnerMatch && (detail === 'text' || matches.length > 1)) orderByText(text, matches);
  at.parent = place.parent;
  return matches;
}

function addMatches(matches: StreamMatch[], progress: Progress, at: Location, text: string): void {
  const { query } = progress;
  const { context } = query.plan;
  const segments = query.plan.segments();
  const run = query.needsDocument ? new TextRun(at.value, context) : query.run;
  const memory = new ResultMemory(at.value, context);
  let total = 0;
  const add = (location: Location, count: number) => {
    total += count;
    if (total > context.limits.maxResults && location !== at) throw limitError('maxResults', context.limits);
    memory.take(NODE_WORDS);
    matches.push(matchOf(query, count, location, text));
  };
  for (const { stage, count } of stateWithValue(progress, at.value).threads) {
    if (stage.position === segments.length) {
      add(at, count);
      continue;
    }
    const next = walk(segments, at, run, stage.position, memory);
    for (let location = next(); location; location = next()) add(location, count);
  }
}

function orderByText(text: string, matches: StreamMatch[]): void {
  const locations = matches.map(({ location }) => location);
  for (const [position, excerpt] of excerptsOf(text, locations).entries())
    Object.assign(matches[position] as StreamMatch, excerpt);
  matches.sort((a, b) => a.start - b.start || a.query.index - b.query.index);
}
