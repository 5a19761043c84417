import { Run } from '../budget/run.js';
import { describe, excerpt, quote } from '../errors/excerpt.js';
import { builtInClass, isPlain } from '../model/built-ins.js';
import { inheritedProperty, isObject, type Key, memberNames } from '../model/data.js';
import { type Location, rootLocation } from '../model/location.js';
import { looseKeyOfSegment, queryOf } from '../syntax/nodes.js';
import { printQuery, printSegment } from '../syntax/printer.js';
import type { Plan } from './plan.js';
import { CompiledSegments } from './segments.js';

/** How many of an object's names a message lists. */
export const SUMMARIZED_NAMES = 20;

/** Says at which segment the data ran out, for a query that has no match. */
export function whyNoMatch({ query: { segments }, context }: Plan, data: unknown): string {
  // A prefix without a match has no longer prefix with one, so bisect.
  let matched = 0;
  let failed = segments.length;
  let last: Location = rootLocation(data);
  while (failed - matched > 1) {
    const middle = Math.floor((matched + failed) / 2);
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
  const found = summarize(last.value) + whyNoMember(last.value, looseKeyOfSegment(segment));
  return `${excerpt(printSegment(segment))} selects nothing at ${excerpt(prefix)}, where there is ${found}`;
}

/** JavaScript reads some things that are no members, so their absence needs explaining. */
function whyNoMember(value: unknown, key: Key | undefined): string {
  if (!isObject(value)) return '';
  const kind = builtInClass(value);
  if (kind === 'Map') return '. Its entries are not members: convert it with Object.fromEntries()';
  if (kind === 'Set') return '. Its values are not elements: convert it with Array.from()';
  if (typeof key !== 'string' || !inheritedProperty(value, key)) return '';
  return `. It inherits ${quote(key)}, and only an own property is a member: copy it into a plain object`;
}

/** The shape of a value and none of its content, which may be secret. */
export function summarize(value: unknown): string {
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  if (!isObject(value)) return value === null || value === undefined ? describe(value) : `a ${typeof value}`;
  const kind = builtInClass(value);
  if (kind) return `a built-in ${excerpt(kind)}`;
  const names = memberNames(value).slice(0, SUMMARIZED_NAMES);
  if (names.length) return `an object with ${excerpt(JSON.stringify(names).slice(1, -1))}`;
  return isPlain(value) ? 'an empty object' : 'an instance of a class, with no own members';
}
