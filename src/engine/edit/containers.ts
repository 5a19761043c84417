// Copies and writes that treat `__proto__` as the ordinary name it is in JSON.
import { builtInClass } from '../model/built-ins.js';
import { isObject, type Key, type Members } from '../model/data.js';

/** Whether it can be copied, and members added to it. A `Date` or a `Map` keeps its content where a copy cannot reach. */
export const isRecord = (value: unknown): value is Members =>
  isObject(value) && (builtInClass(value) ?? 'Error') === 'Error';

export const isCopyable = (container: object): boolean => Array.isArray(container) || isRecord(container);

// Measurably faster than `Object.hasOwn`.
const ownsName = Object.prototype.hasOwnProperty;

/** Whether assigning to a missing member would run a prototype's setter, or be refused by a prototype. */
function isIntercepted(container: object, key: Key): boolean {
  if (!(key in container)) return false;
  for (let owner = Object.getPrototypeOf(container); owner; owner = Object.getPrototypeOf(owner)) {
    const inherited = Object.getOwnPropertyDescriptor(owner, key);
    if (inherited) return !inherited.writable;
  }
  return false;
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

/** False if the array refuses. */
export function insertElement(array: unknown[], index: number, value: unknown): boolean {
  const { length } = array;
  if (Object.isExtensible(array)) array.splice(index, 0, value);
  return array.length > length;
}

export function shallowCopy(container: object): object {
  if (Array.isArray(container)) return container.slice();
  const copy = { ...container };
  const prototype = Object.getPrototypeOf(container);
  if (prototype === Object.prototype) return copy;
  for (const name of Object.getOwnPropertyNames(container)) {
    if (Object.hasOwn(copy, name)) continue;
    Object.defineProperty(copy, name, { value: (container as Members)[name], writable: true, configurable: true });
  }
  return Object.setPrototypeOf(copy, prototype);
}

export const canRemove = (container: object, keys: ReadonlySet<Key>): boolean =>
  Array.isArray(container)
    ? !Object.isSealed(container)
    : [...keys].every((key) => Object.getOwnPropertyDescriptor(container, key)?.configurable);

/** False if the container ignored it. */
export function removeChildren(container: object, keys: ReadonlySet<Key>): boolean {
  if (!Array.isArray(container))
    return [...keys].every((key) => Reflect.deleteProperty(container, key) && !ownsName.call(container, key));
  let kept = 0;
  for (let index = 0; index < container.length; index++) if (!keys.has(index)) container[kept++] = container[index];
  container.length = kept;
  return container.length === kept;
}

/** `wrapIn(['a', 0], 1)` is `{ a: [1] }`. */
export const wrapIn = (keys: readonly Key[], value: unknown): unknown =>
  keys.reduceRight((inner, key) => (typeof key === 'number' ? [inner] : { [key]: inner }), value);
