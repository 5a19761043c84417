import { isContainer } from './data.js';

/** Whether it is an object literal or an object from `JSON.parse`, of any realm. */
export function isPlain(object: object): boolean {
  const prototype = Object.getPrototypeOf(object);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

/** The class of a built-in object such as a `Map` or a `URL`, of any realm. Any other object has none. */
export function builtInClass(object: object): string | undefined {
  if (isPlain(object)) return undefined;
  const name = Object.prototype.toString.call(object).slice(8, -1);
  // A dot marks those in a namespace, such as `Temporal.Instant`.
  return name !== 'Object' && (name in globalThis || name.includes('.')) ? name : undefined;
}

// `instanceof` would miss an object from another realm, such as a frame or the sandbox that Jest runs tests in.
const isOfClass = (value: unknown, name: string): boolean => isContainer(value) && builtInClass(value) === name;

export const isDate = (value: unknown): value is Date => isOfClass(value, 'Date');

export const isRegExp = (value: unknown): value is RegExp => isOfClass(value, 'RegExp');

export const isMap = (value: unknown): value is Map<unknown, unknown> => isOfClass(value, 'Map');

export const isPromise = (value: unknown): value is Promise<unknown> => isOfClass(value, 'Promise');

/** Whatever `await` would wait for, such as a promise or the query of an ORM. */
export const isThenable = (value: unknown): boolean => isContainer(value) && typeof value.then === 'function';

export const isArrayBuffer = (value: unknown): value is ArrayBuffer => isOfClass(value, 'ArrayBuffer');

export const isErrorNamed = (value: unknown, name: 'EvalError' | 'RangeError' | 'TypeError'): value is Error =>
  isContainer(value) && value.name === name;

/** Whether an object keeps its content out of its members, as a `Map` or an instance with only private fields does. */
export function hidesContent(object: object): boolean {
  const name = builtInClass(object);
  // The elements of a typed array are its members.
  if (name) return !name.endsWith('Array');
  return !isPlain(object) && !Object.keys(object).length;
}
