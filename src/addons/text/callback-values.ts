// Looks at values that a callback made, which may be deep, shared or cyclic.
import type { Run } from '../../engine/budget/run.js';
import { isCopyable, shallowCopy } from '../../engine/edit/containers.js';
import { isPlain } from '../../engine/model/built-ins.js';
import { child, childKeys, childValues, isContainer, isObject, type Members } from '../../engine/model/data.js';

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

export function numberCountsIn(root: unknown, run: Run): Map<number, number> {
  const counts = new Map<number, number>();
  for (const container of containersIn([root], run))
    for (const one of childValues(container)) if (typeof one === 'number') counts.set(one, (counts.get(one) ?? 0) + 1);
  return counts;
}

/** A copy with other numbers, or with `inPlace` the value itself. `choose` also gets what `guide` has at the same place. */
export function replaceNumbers(
  root: unknown,
  guide: unknown,
  choose: (own: number, other: unknown) => unknown,
  inPlace = false,
) {
  const holder = [root];
  const copies = new Map<unknown, [copy: object, guide: unknown]>([[holder, [holder, [guide]]]]);
  for (const [container, other] of copies.values() as Iterable<[Members, unknown]>) {
    for (const key of childKeys(container)) {
      const value = container[key];
      if (typeof value === 'number') container[key] = choose(value, child(other, key));
      if (!isContainer(value) || !isCopyable(value) || typeof value.toJSON === 'function') continue;
      if (!copies.has(value)) copies.set(value, [inPlace ? value : shallowCopy(value), child(other, key)]);
      container[key] = copies.get(value)?.[0];
    }
  }
  return holder[0];
}
