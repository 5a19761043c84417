// Decides what each edit changes, and refuses what cannot be done, before anything is touched.

import { Run } from '../budget/run.js';
import { JsonPathEditError } from '../errors/errors.js';
import { excerpt } from '../errors/excerpt.js';
import type { Details } from '../errors/reason.js';
import { locateAll } from '../evaluation/locator.js';
import { summarize } from '../evaluation/no-match.js';
import { createPlan, type Plan } from '../evaluation/plan.js';
import { builtInClass } from '../model/built-ins.js';
import { absoluteKey, isObject, type Key } from '../model/data.js';
import { childLocation, keysOf, type Location, normalizedPath, rootLocation } from '../model/location.js';
import { looseKeyOfSegment, queryOf, singularKeys } from '../syntax/nodes.js';
import { printQuery } from '../syntax/printer.js';
import { isCopyable, isRecord } from './containers.js';

export interface Target {
  /** `add` makes a new member, or a new element before the one at that index. */
  readonly action: 'replace' | 'add' | 'remove';
  readonly at: Location;
  /** The keys of the containers to build around an added value. */
  readonly missing?: readonly Key[];
}

export const editError = (plan: Plan, reason: string, details?: Details): JsonPathEditError =>
  new JsonPathEditError(printQuery(plan.query), reason, details);

export const pathOf = (location: Location): string =>
  excerpt(
    normalizedPath(keysOf(location).map((key) => (typeof key === 'string' && key.length > 240 ? excerpt(key) : key))),
  );

/** Refuses to copy, or to remove from, an object that keeps its content out of reach. */
export function assertCopyable(plan: Plan, location: Location): void {
  const container = location.value as object;
  if (!isCopyable(container))
    throw editError(
      plan,
      `${pathOf(location)} is a built-in ${builtInClass(container)}, which an edit can only replace whole`,
    );
}

export function storedMatches(plan: Plan, data: unknown, run?: Run): Location[] {
  const locations = locateAll(plan, data, run);
  if (locations.some(({ derived }) => derived))
    throw editError(plan, 'it selects something computed, not a part of the document');
  return locations;
}

export const updateTargets = (plan: Plan, data: unknown, run?: Run): Target[] =>
  storedMatches(plan, data, run).map((at) => ({ action: 'replace', at }));

export function removeTargets(plan: Plan, locations: readonly Location[]): Target[] {
  if (locations.some(({ parent }) => !parent))
    throw editError(plan, 'the root cannot be removed', { kind: 'root-removal' });
  return locations.map((at) => ({ action: 'remove', at }));
}

export function setTargets(plan: Plan, data: unknown, createParents: boolean): Target[] {
  const { segments } = plan.query;
  const last = segments.at(-1);
  if (!last) return [{ action: 'replace', at: rootLocation(data) }];
  const keys = singularKeys(plan.query, looseKeyOfSegment);
  if (keys) {
    const existing = updateTargets(plan, data);
    return existing.length ? existing : [missingTarget(plan, data, keys, createParents)];
  }
  if (createParents) throw editError(plan, 'createParents needs a singular path');
  const name = looseKeyOfSegment(last);
  if (typeof name !== 'string') return updateTargets(plan, data);
  const parents = locateAll(createPlan(queryOf('$', segments.slice(0, -1)), plan.context), data);
  const targets: Target[] = [];
  for (const parent of parents) {
    const at = childLocation(parent, name);
    if (at) targets.push({ action: 'replace', at });
    else if (isRecord(parent.value)) targets.push({ action: 'add', at: { value: undefined, parent, key: name } });
  }
  return targets;
}

function missingTarget(plan: Plan, data: unknown, keys: readonly Key[], createParents: boolean): Target {
  const [parent, reached] = follow(plan, data, keys.length - 1);
  const missing = keys.slice(reached + 1);
  const at = newLocation(plan, parent, keys[reached] as Key);
  if (missing.length && !createParents)
    throw editError(plan, `${pathOf(at)} is missing`, {
      kind: 'parent-missing',
      advice: 'Pass { createParents: true } to build it.',
    });
  if (missing.some((key) => typeof key === 'number' && key !== 0))
    throw editError(plan, 'a new array can only be given index 0');
  if (Array.isArray(parent.value)) {
    // An element that is there but undefined is absent, and its place is simply filled.
    if ((at.key as number) < parent.value.length) return { action: 'replace', at, missing };
    if (!createParents)
      throw editError(plan, `${pathOf(at)} is past the end`, {
        kind: 'past-the-end',
        advice: 'To append, use insert().',
      });
  }
  return { action: 'add', at, missing };
}

export function insertTargets(plan: Plan, data: unknown): Target[] {
  const keys = singularKeys(plan.query, looseKeyOfSegment);
  if (!keys?.length) throw editError(plan, 'insert needs a singular path that ends in a name or an index');
  const [parent, reached] = follow(plan, data, keys.length - 1);
  const at = newLocation(plan, parent, keys[reached] as Key);
  if (reached < keys.length - 1) throw editError(plan, `${pathOf(at)} is missing`);
  if (typeof at.key === 'string' && childLocation(parent, at.key)) throw editError(plan, 'that member exists already');
  return [{ action: 'add', at }];
}

/** Goes down at most `count` segments of a singular path: where the data ends, and how many it took. */
function follow({ query, context }: Plan, data: unknown, count: number): [Location, number] {
  const run = new Run(data, context);
  let at = rootLocation(data);
  for (const [reached, segment] of query.segments.slice(0, count).entries()) {
    const [selector] = segment.selectors;
    run.spend(1);
    const next =
      selector?.kind === 'extension'
        ? selector.select(at, run)()
        : childLocation(at, looseKeyOfSegment(segment) as Key);
    if (!next) return [at, reached];
    at = next;
  }
  return [at, count];
}

/** The place for a new child, if the parent can take one under this key. */
function newLocation(plan: Plan, parent: Location, givenKey: Key): Location {
  const { value } = parent;
  const key = absoluteKey(value, givenKey);
  const fits = typeof key === 'string' ? isRecord(value) : Array.isArray(value) && key >= 0 && key <= value.length;
  if (fits) return { value: undefined, parent, key };
  const wanted = typeof key === 'string' ? 'a member' : `index ${givenKey}`;
  const actual = isObject(value) && !isRecord(value) ? 'a built-in object' : summarize(value);
  throw editError(plan, `${pathOf(parent)} is ${actual}, which has no place for ${wanted}`);
}
