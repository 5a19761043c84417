// The errors of edits.
import { JsonPathEditError } from '../errors/errors.js';
import { excerpt, quote } from '../errors/excerpt.js';
import type { Details } from '../errors/reason.js';
import type { Plan } from '../evaluation/plan.js';
import { builtInClass } from '../model/built-ins.js';
import { type Key, ownsName } from '../model/data.js';
import { accessorOfClass } from '../model/getters.js';
import { keysOf, type Location, normalizedPath } from '../model/location.js';
import { isInstance } from '../model/single-values.js';
import { printQuery } from '../syntax/printer.js';
import { isCopyable, plainCopy, shallowCopy } from './containers.js';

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

/** Refuses a name that is no member, but may have a value elsewhere. Adding it would hide that, and any other edit miss it. */
export function assertNotHidden(plan: Plan, parent: Location, key: Key): void {
  const { value } = parent;
  if (typeof key !== 'string' || !isInstance(value) || ownsName.call(value, key)) return;
  const builtIn = builtInClass(value);
  // These keep entries by name: a Map, Headers, FormData, and a URL with its parameters.
  if (builtIn && (builtIn === 'URL' || typeof value.get === 'function'))
    throw editError(plan, `${pathOf(parent)} is a built-in ${excerpt(builtIn)}, whose content is not in its members`, {
      advice: 'Pass a plain copy of it, or replace it whole.',
    });
  if (accessorOfClass(value, key))
    throw editError(
      plan,
      `${pathOf(parent)} keeps ${quote(key)} behind a getter or a setter of its class, and only an own property is a member`,
      { advice: 'Pass a plain copy of the object, or assign to it yourself.' },
    );
}
