// The containers that `createParents` builds around a value.
import type { Key } from '../model/data.js';

/** The children of a new container. Where an entry is `undefined`, the value goes. An array has only the index 0. */
export type NewParents = Map<Key, NewParents | undefined>;

export const newParentsOf = (keys: readonly Key[]): NewParents | undefined =>
  keys.reduceRight<NewParents | undefined>((inner, key) => new Map([[key, inner]]), undefined);

/** Adds `other` to `one`. Where one of them has the value and the other a container, the value wins, as an outer match does. */
export function mergedParents(
  one: NewParents,
  other: NewParents | undefined,
  conflict: () => Error,
): NewParents | undefined {
  if (!other) return undefined;
  const pending: [NewParents, NewParents][] = [[one, other]];
  for (const [target, source] of pending) {
    if (target.has(0) !== source.has(0)) throw conflict();
    for (const [key, inner] of source) {
      const existing = target.get(key);
      if (existing && inner) pending.push([existing, inner]);
      else target.set(key, target.has(key) ? undefined : inner);
    }
  }
  return one;
}

/** Builds the containers from the inside out. `makeArray` and `makeObject` may make values or text. */
export function buildParents<Built>(
  parents: NewParents | undefined,
  value: Built,
  makeArray: (only: Built) => Built,
  makeObject: (members: [string, Built][]) => Built,
): Built {
  if (!parents) return value;
  const outermostFirst = [parents];
  for (const container of outermostFirst) for (const inner of container.values()) if (inner) outermostFirst.push(inner);
  const built = new Map<NewParents | undefined, Built>([[undefined, value]]);
  for (const container of outermostFirst.reverse()) {
    const members = Array.from(container, ([key, inner]): [string, Built] => [`${key}`, built.get(inner) as Built]);
    built.set(container, container.has(0) ? makeArray(built.get(container.get(0)) as Built) : makeObject(members));
  }
  return built.get(parents) as Built;
}

export const withNewParents = (parents: NewParents | undefined, value: unknown): unknown =>
  parents ? buildParents(parents, value, (only) => [only], Object.fromEntries) : value;
