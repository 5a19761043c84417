// Short cuts for the edits that people make most. Each does what apply.ts does, without its tree of locations.
import { limitError } from '../budget/limits.js';
import type { Run } from '../budget/run.js';
import { isDirect, locateDirectly } from '../evaluation/locator.js';
import type { Plan } from '../evaluation/plan.js';
import { absoluteKey, child, isContainer, type Key, member } from '../model/data.js';
import { type Location, rootLocation } from '../model/location.js';
import type { ValueFor } from './apply.js';
import { isCopyable, isRecord, shallowCopy, writeChild, writeToCopy } from './containers.js';
import { assertCopyable } from './targets.js';

/** Each key takes a stack frame. */
const MAX_KEYS = 64;

/** The document with one existing value replaced. `undefined` leaves the case to the general way. */
export function replaceOne(data: unknown, keys: readonly Key[], value: unknown, mutate: boolean): unknown {
  if (!keys.length || keys.length > MAX_KEYS) return undefined;
  if (!mutate) return replacedBelow(data, keys, 0, value);
  let parent = data;
  for (let i = 0; i < keys.length - 1; i++) parent = child(parent, keys[i] as Key);
  const key = keys[keys.length - 1] as Key;
  const old = child(parent, key);
  if (old === undefined) return undefined;
  return Object.is(old, value) || writeChild(parent as object, absoluteKey(parent, key), value) ? data : undefined;
}

function replacedBelow(container: unknown, keys: readonly Key[], position: number, value: unknown): unknown {
  const key = keys[position] as Key;
  const old = child(container, key);
  if (old === undefined || !isContainer(container)) return undefined;
  const next = position + 1 === keys.length ? value : replacedBelow(old, keys, position + 1, value);
  if (Object.is(next, old)) return container;
  if (next === undefined || !isCopyable(container)) return undefined;
  const copy = shallowCopy(container);
  writeToCopy(copy, absoluteKey(container, key), next);
  return copy;
}

/** Whether `replaceEach` can do the work. */
export const suitsReplaceEach = (plan: Plan, mutate: unknown): boolean =>
  !mutate && !plan.singular && isDirect(plan.query.segments);

/**
 * A copy with each match replaced. The matches of a direct query come grouped by their ancestors, so each of
 * those is copied once. With `addsMembers`, a last name is also added where it is missing.
 */
export function replaceEach(plan: Plan, run: Run, valueFor: ValueFor, addsMembers: boolean): unknown {
  /** At each depth, the latest container that was copied, and its copy. */
  const originals: Location[] = [];
  const copies: object[] = [];
  const copyOf = (location: Location, depth: number): object => {
    if (originals[depth] === location) return copies[depth] as object;
    assertCopyable(plan, location);
    const copy = shallowCopy(location.value as object);
    if (location.parent) writeToCopy(copyOf(location.parent, depth - 1), location.key as Key, copy);
    originals[depth] = location;
    copies[depth] = copy;
    return copy;
  };
  const { segments } = plan.segments();
  const { limits } = plan.context;
  let count = 0;
  const replace = (at: Location) => {
    if (++count > limits.maxResults) throw limitError('maxResults', limits);
    const value = valueFor(at.value, at);
    if (!Object.is(value, at.value))
      writeToCopy(copyOf(at.parent as Location, segments.length - 1), at.key as Key, value);
  };
  const key = segments.at(-1)?.selectors[0];
  if (!addsMembers || typeof key !== 'string') locateDirectly(segments, 0, rootLocation(run.root), run, replace);
  else {
    locateDirectly(segments.slice(0, -1), 0, rootLocation(run.root), run, (parent) => {
      const value = member(parent.value, key);
      if (value !== undefined || isRecord(parent.value)) replace({ value, parent, key });
    });
  }
  return copies[0] ?? run.root;
}
