// The errors of edits.
import { JsonPathEditError } from '../errors/errors.js';
import { excerpt, quote } from '../errors/excerpt.js';
import type { Details } from '../errors/reason.js';
import type { Plan } from '../evaluation/plan.js';
import { builtInClass } from '../model/built-ins.js';
import { inheritedProperty, isObject, type Key, ownsName } from '../model/data.js';
import { keysOf, type Location, normalizedPath } from '../model/location.js';
import { printQuery } from '../syntax/printer.js';
import { isCopyable, isRecord, plainCopy, shallowCopy } from './containers.js';

/** A longer name is cut short before it is escaped, since the message has no room for it anyway. */
const LONG_NAME = 240;

export const editError = (plan: Plan, reason: string, details?: Details): JsonPathEditError =>
  new JsonPathEditError(printQuery(plan.query), reason, details);

export const pathOf = (location: Location): string =>
  excerpt(
    normalizedPath(
      keysOf(location).map((key) => (typeof key === 'string' && key.length > LONG_NAME ? excerpt(key) : key)),
    ),
  );

export const returnedNothing = (plan: Plan, at: Location): Error =>
  editError(plan, `the callback returned undefined for ${pathOf(at)}. To delete, use remove().`);

/** Refuses to copy, or to remove from, an object that keeps its content out of reach. */
export function assertCopyable(plan: Plan, location: Location): void {
  const container = location.value as object;
  if (isCopyable(container)) return;
  throw editError(
    plan,
    `${pathOf(location)} is a built-in ${builtInClass(container)}, which an edit can only replace whole`,
  );
}

/** A shallow copy of the container at a location, unless `assertCopyable` refuses it. */
export function checkedCopy(plan: Plan, location: Location): object {
  const copy = plainCopy(location.value as object);
  if (copy) return copy;
  assertCopyable(plan, location);
  return shallowCopy(location.value as object);
}

/** Refuses what a dialect works out, such as a length. */
export function assertStored(plan: Plan, { derived }: Location): void {
  if (derived) throw editError(plan, 'it selects something computed, not a part of the document');
}

/** A class with a setter keeps the value somewhere else. Adding a member would hide it, and any other edit would miss it. */
export function assertNotHidden(plan: Plan, parent: Location, key: Key): void {
  const { value } = parent;
  if (typeof key !== 'string' || key === '__proto__' || !isObject(value) || !(key in value) || !isRecord(value)) return;
  if (ownsName.call(value, key) || !inheritedProperty(value, key)?.set) return;
  throw editError(
    plan,
    `${pathOf(parent)} keeps ${quote(key)} behind a setter of its class, and only an own property is a member`,
    {
      advice: 'Assign to it yourself, or edit a plain copy of the object.',
    },
  );
}
