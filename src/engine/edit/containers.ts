// Copies and writes that treat `__proto__` as the ordinary name it is in JSON.
import { isObject, type Key, type Members } from '../model/data.js';

/** Whether members can be added to it. A `Date` or a `Map` keeps its content where a copy cannot reach. */
export const isRecord = (value: unknown): value is Members =>
  isObject(value) &&
  !(
    value instanceof Date ||
    value instanceof RegExp ||
    value instanceof Map ||
    value instanceof Set ||
    ArrayBuffer.isView(value)
  );

export const addMember = (container: object, key: Key, value: unknown): boolean =>
  Reflect.defineProperty(container, key, { value, writable: true, enumerable: true, configurable: true });

/** False if the container refuses. */
export const writeChild = (container: object, key: Key, value: unknown): boolean =>
  Object.hasOwn(container, key) ? Reflect.set(container, key, value) : addMember(container, key, value);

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

export function removeChildren(container: object, keys: ReadonlySet<Key>): void {
  if (!Array.isArray(container)) {
    for (const key of keys) Reflect.deleteProperty(container, key);
    return;
  }
  let kept = 0;
  for (let index = 0; index < container.length; index++) if (!keys.has(index)) container[kept++] = container[index];
  container.length = kept;
}

/** `wrapIn(['a', 0], 1)` is `{ a: [1] }`. */
export const wrapIn = (keys: readonly Key[], value: unknown): unknown =>
  keys.reduceRight((inner, key) => (typeof key === 'number' ? [inner] : { [key]: inner }), value);
