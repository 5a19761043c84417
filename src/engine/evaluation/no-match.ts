import { Run } from '../budget/run.js';
import { describe, excerpt } from '../errors/excerpt.js';
import { isObject, memberNames } from '../model/data.js';
import { type Location, rootLocation } from '../model/location.js';
import { queryOf } from '../syntax/nodes.js';
import { printQuery, printSegment } from '../syntax/printer.js';
import type { Plan } from './plan.js';
import { CompiledSegments } from './segments.js';

/** Says at which segment the data ran out, for a query that has no match. */
export function whyNoMatch({ query: { segments }, context }: Plan, data: unknown): string {
  // A prefix without a match has no longer prefix with one, so bisect.
  let matched = 0;
  let failed = segments.length;
  let last: Location = rootLocation(data);
  while (failed - matched > 1) {
    const middle = (matched + failed) >> 1;
    const found = new CompiledSegments(segments.slice(0, middle), context).walk(
      rootLocation(data),
      new Run(data, context),
    )();
    if (found) [matched, last] = [middle, found];
    else failed = middle;
  }
  const segment = segments[matched];
  if (!segment || data === undefined) return 'the data is undefined';
  const prefix = printQuery(queryOf('$', segments.slice(0, matched)));
  return `${excerpt(printSegment(segment))} selects nothing at ${excerpt(prefix)}, where there is ${summarize(last.value)}`;
}

/** The shape of a value and none of its content, which may be secret. */
export function summarize(value: unknown): string {
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  if (!isObject(value)) return value === null || value === undefined ? describe(value) : `a ${typeof value}`;
  const names = memberNames(value).slice(0, 20);
  return names.length ? `an object with ${excerpt(JSON.stringify(names).slice(1, -1))}` : 'an empty object';
}
