// Works out which children of a container stay, move, go or are new.
import type { Key } from '../../../engine/model/data.js';

export interface Alignment {
  /** For each new child, the position of the old one that it is, or -1. */
  readonly origins: readonly number[];
  /** The origins that can stay where they are written. */
  readonly unmoved: ReadonlySet<number>;
}

export function alignNames(oldNames: readonly Key[], newNames: readonly Key[]): Alignment {
  const origins = originsOf(oldNames, newNames);
  return { origins, unmoved: unmovedAmong(origins) };
}

/** For each new child, the position of the old one with the same id, or -1. Each old one is used once. */
export function originsOf(oldIds: readonly Key[], newIds: readonly Key[]): number[] {
  const positionsOf = new Map<Key, number[]>();
  for (let position = oldIds.length - 1; position >= 0; position--) {
    const id = oldIds[position] as Key;
    const positions = positionsOf.get(id) ?? [];
    positions.push(position);
    positionsOf.set(id, positions);
  }
  return newIds.map((id) => positionsOf.get(id)?.pop() ?? -1);
}

/** As many of the origins as can stay where they are: a longest increasing subsequence, by patience sorting. */
export function unmovedAmong(origins: readonly number[]): Set<number> {
  // For each length, the lowest origin that ends an increasing subsequence of that length.
  const ends: number[] = [];
  const predecessorOf = new Map<number, number | undefined>();
  for (const origin of origins) {
    if (origin < 0) continue;
    const length = countBelow(ends, origin);
    predecessorOf.set(origin, ends[length - 1]);
    ends[length] = origin;
  }
  const unmoved = new Set<number>();
  for (let origin = ends.at(-1); origin !== undefined; origin = predecessorOf.get(origin)) unmoved.add(origin);
  return unmoved;
}

/** How many numbers of a sorted list are less than this one. */
export function countBelow(sorted: readonly number[], number: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if ((sorted[middle] as number) < number) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Takes an element that has no origin for a changed version of the unused old element at its place, if there is one. */
export function pairChangedElements(origins: number[], unmoved: Set<number>, oldLength: number): void {
  const used = new Set(origins);
  let next = 0;
  origins.forEach((origin, position) => {
    if (unmoved.has(origin)) next = origin + 1;
    if (origin >= 0) return;
    // Those that have moved away leave no place to take.
    while (used.has(next) && !unmoved.has(next)) next++;
    if (next >= oldLength || used.has(next)) return;
    origins[position] = next;
    unmoved.add(next++);
  });
}
