// Short cuts for the edits that people make most. Each does what apply.ts does, without its tree of locations.
// bench/fast-paths.js shows what they gain, and test/api/edit-model.test.ts ties them to the general way.
import { absoluteKey, child, isContainer, type Key } from '../model/data.js';
import type { Location } from '../model/location.js';
import type { ValueFor } from './apply.js';
import { isCopyable, shallowCopy, writeChild, writeToCopy } from './containers.js';
import type { Change } from './model.js';
import { assertCopyable } from './refusals.js';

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

/**
 * A copy of the document with the changes of one direct path made. Those come grouped by their ancestors, so each
 * ancestor is copied once. They must replace a value or add a member, `depth` levels down, and build no parents.
 */
export function replaceEach(data: unknown, changes: readonly Change[], depth: number, valueFor: ValueFor): unknown {
  // At each depth, the latest container that was copied, and its copy.
  const originals: Location[] = [];
  const copies: object[] = [];
  const copyOf = (location: Location, level: number, change: Change): object => {
    if (originals[level] === location) return copies[level] as object;
    assertCopyable(change.edit.plan, location);
    const copy = shallowCopy(location.value as object);
    if (location.parent) writeToCopy(copyOf(location.parent, level - 1, change), location.key as Key, copy);
    originals[level] = location;
    copies[level] = copy;
    return copy;
  };
  for (const change of changes) {
    const { at } = change;
    const value = valueFor(at.value, change);
    if (!Object.is(value, at.value))
      writeToCopy(copyOf(at.parent as Location, depth - 1, change), at.key as Key, value);
  }
  return copies[0] ?? data;
}
