// Short cuts for the edits that people make most. Each does what apply.ts does, without its tree of locations.
// bench/fast-paths.js shows what they gain, and test/api/edit-model.test.ts ties them to the general way.

import { isDirect } from '../evaluation/locator.js';
import type { Plan } from '../evaluation/plan.js';
import type { CompiledSelector } from '../evaluation/selectors.js';
import { absoluteKey, child, isContainer, type Key, type Members } from '../model/data.js';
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

/** Comparing each path with every other is cheap only for so many. */
const MAX_SEPARATE_PATHS = 64;

/** Whether the paths are direct, and no match of one can be, or lie inside, a match of another. */
export function areSeparate(plans: readonly Plan[]): boolean {
  const isPlain = (plan: Plan) =>
    plan.context.onCycle === 'throw' && plan.query.segments.length > 0 && isDirect(plan.segments());
  if (plans.length > MAX_SEPARATE_PATHS || !plans.every(isPlain)) return false;
  return plans.every((plan, position) =>
    plans.every((other, earlier) => earlier >= position || goDifferentWays(plan, other)),
  );
}

/** An index from the end may stand for any other index. */
const goDifferentWays = (one: Plan, other: Plan): boolean =>
  one.segments().some(({ selectors: [selector] }, position) => {
    const otherSelector = other.segments()[position]?.selectors[0];
    const isFixed = (key: CompiledSelector | undefined) =>
      typeof key === 'string' || (typeof key === 'number' && key >= 0);
    return isFixed(selector) && isFixed(otherSelector) && selector !== otherSelector;
  });

/** With several paths, `replaceEach` searches a list of its copies, which is fast only while that is short. */
export const MAX_CHANGES_OF_SEVERAL_PATHS = 32;

/**
 * A copy of the document with the changes of separate paths made, in the order given. They must replace a value or
 * add a member, and build no parents.
 */
export function replaceEach(
  data: unknown,
  changes: readonly Change[],
  valueFor: ValueFor,
  hasSeveralPaths: boolean,
): unknown {
  // The matches of one path come grouped by their ancestors, so it is enough to know the latest copy at each depth.
  const originals: Location[] = [];
  const copies: object[] = [];
  const allCopies = hasSeveralPaths ? ([] as unknown[]) : undefined;
  const copyOf = (location: Location, depth: number, change: Change): object => {
    if (depth < originals.length && originals[depth] === location) return copies[depth] as object;
    const parentCopy = location.parent && (copyOf(location.parent, depth - 1, change) as Members);
    // An earlier path may have come this way.
    let copy = allCopies && ((parentCopy ? parentCopy[location.key as Key] : copies[0]) as object | undefined);
    if (!copy || !allCopies?.includes(copy)) {
      assertCopyable(change.edit.plan, location);
      copy = shallowCopy(location.value as object);
      allCopies?.push(copy);
      if (parentCopy) writeToCopy(parentCopy, location.key as Key, copy);
    }
    originals[depth] = location;
    copies[depth] = copy;
    return copy;
  };
  for (const change of changes) {
    const { at, edit } = change;
    const value = valueFor(at.value, change);
    if (Object.is(value, at.value)) continue;
    writeToCopy(copyOf(at.parent as Location, edit.plan.query.segments.length - 1, change), at.key as Key, value);
  }
  return copies[0] ?? data;
}
