// Copies and writes that treat `__proto__` as the ordinary name it is in JSON.
import { builtInClass, isPlain } from '../model/built-ins.js';
import {
  childKeys,
  inheritedProperty,
  isContainer,
  isObject,
  type Key,
  type Members,
  ownsName,
} from '../model/data.js';

/** Whether it can be copied, and members added to it. A `Date` or a `Map` keeps its content where a copy cannot reach. */
export const isRecord = (value: unknown): value is Members =>
  isObject(value) && (builtInClass(value) ?? 'Error') === 'Error';

export const isCopyable = (container: object): boolean => Array.isArray(container) || isRecord(container);

/** Whether assigning to a missing member would run a prototype's setter, or be refused by a prototype. */
function isIntercepted(container: object, key: Key): boolean {
  const inherited = key in container ? inheritedProperty(container, key) : undefined;
  return !!inherited && !inherited.writable;
}

/** By assignment wherever that is safe, since the proxies of immer and Vue see nothing else. */
export const addMember = (container: object, key: Key, value: unknown): boolean =>
  isIntercepted(container, key)
    ? Reflect.defineProperty(container, key, { value, writable: true, enumerable: true, configurable: true })
    : Reflect.set(container, key, value) && ownsName.call(container, key);

/** Writes in place. False if the container refuses. */
export function writeChild(container: object, key: Key, value: unknown): boolean {
  if (!ownsName.call(container, key)) return addMember(container, key, value);
  const old = (container as Members)[key];
  if (!Reflect.set(container, key, value)) return false;
  if (!Object.is((container as Members)[key], old) || Object.is(old, value)) return true;
  // Vue's `readonly` ignores a write and reports success. A setter may keep the old value, and a proxy may wrap the new one.
  const stored = Object.getOwnPropertyDescriptor(container, key);
  return !stored?.writable || Object.is(stored.value, value);
}

/** Writes to a copy that `shallowCopy` made, whose own members are all plain and writable. */
export function writeToCopy(copy: object, key: Key, value: unknown): void {
  if (typeof key === 'number' || ownsName.call(copy, key)) (copy as Members)[key] = value;
  else addMember(copy, key, value);
}

/** Whether the element at an index can be moved. Those in a snapshot of valtio cannot. */
export const canShiftElement = (array: readonly unknown[], index: number): boolean =>
  [index, 'length'].every((key) => Object.getOwnPropertyDescriptor(array, key)?.writable !== false);

/** A copy of an array or of an object literal, which nearly all containers are. Anything else gives `undefined`. */
export function plainCopy(container: object): object | undefined {
  if (Array.isArray(container)) return container.slice();
  return Object.getPrototypeOf(container) === Object.prototype ? { ...container } : undefined;
}

export const shallowCopy = (container: object): object => plainCopy(container) ?? instanceCopy(container);

function instanceCopy(container: object): object {
  const copy = { ...container };
  for (const name of Object.getOwnPropertyNames(container)) {
    if (Object.hasOwn(copy, name)) continue;
    Object.defineProperty(copy, name, { value: (container as Members)[name], writable: true, configurable: true });
  }
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(container));
}

export function firstIndexOf(indices: ReadonlySet<Key>): number {
  let first = Infinity;
  for (const index of indices) first = Math.min(first, index as number);
  return first;
}

/** False if the container ignored it. */
export function removeChildren(container: object, keys: ReadonlySet<Key>): boolean {
  if (!Array.isArray(container)) {
    for (const key of keys) if (!Reflect.deleteProperty(container, key) || ownsName.call(container, key)) return false;
    return true;
  }
  let kept = firstIndexOf(keys);
  for (let index = kept; index < container.length; index++) if (!keys.has(index)) container[kept++] = container[index];
  container.length = kept;
  return container.length === kept;
}

/**
 * Copies the plain objects and the arrays in a value, without recursion. Give several calls one `copies` to share what they
 * share. `convert` gets every other value.
 */
export function deepCopy(
  value: unknown,
  copies = new Map<unknown, object>(),
  convert = (other: unknown) => other,
): unknown {
  const unfinished: object[] = [];
  const copyOf = (original: unknown) => {
    if (!isContainer(original) || !(Array.isArray(original) || isPlain(original))) return convert(original);
    let copy = copies.get(original);
    if (!copy) {
      copy = shallowCopy(original);
      copies.set(original, copy);
      unfinished.push(copy);
    }
    return copy;
  };
  const result = copyOf(value);
  for (const copy of unfinished)
    for (const key of childKeys(copy)) writeToCopy(copy, key, copyOf((copy as Members)[key]));
  return result;
}
