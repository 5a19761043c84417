// The short cut for `set` on a singular path whose value exists, which is the commonest edit of all.
// bench/fast-paths.js shows what it gains, and test/api/edit-model.test.ts ties it to the general way.
import { absoluteKey, child, isContainer, type Key } from '../model/data.js';
import { isCopyable, shallowCopy, writeChild, writeToCopy } from './containers.js';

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
