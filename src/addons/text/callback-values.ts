// Looks at values that a callback made, which may be deep, shared or cyclic.
import type { Run } from '../../engine/budget/run.js';
import { isPlain } from '../../engine/model/built-ins.js';
import { childValues, isContainer, isObject } from '../../engine/model/data.js';

/** The bracket of a value that is written child by child. */
export function openerOf(value: unknown): '[' | '{' | undefined {
  if (Array.isArray(value)) return '[';
  return isObject(value) && isPlain(value) && typeof value.toJSON !== 'function' ? '{' : undefined;
}

/** An object or an array, and then each one inside it, once. `enters` may keep it out of some. */
export function containersIn(root: object, run: Run, enters = (_: object) => true): Set<object> {
  const containers = new Set([root]);
  for (const container of containers) {
    run.spend(1);
    if (container !== root && !enters(container)) continue;
    for (const value of childValues(container)) if (isContainer(value)) containers.add(value);
  }
  return containers;
}
