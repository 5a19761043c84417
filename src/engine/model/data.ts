// The data model. Throughout the engine `undefined` means "absent", the RFC's Nothing.

/** A member name or an array index. */
export type Key = string | number;

export type Members = Record<Key, unknown>;

export const isContainer = (value: unknown): value is Members => typeof value === 'object' && value !== null;

export const isObject = (value: unknown): value is Members => isContainer(value) && !Array.isArray(value);

// Measurably faster than `Object.hasOwn`.
const ownsName = Object.prototype.hasOwnProperty;

/**
 * Vue and MobX do not see a test for an own property, so `Reflect.has` tells them that a missing member was
 * wanted, unless the caller also lists the members. A minifier would drop an `in` whose result is not used.
 */
export const member = (value: unknown, name: string, isListed?: boolean): unknown =>
  isObject(value)
    ? ownsName.call(value, name)
      ? value[name]
      : void (isListed || Reflect.has(value, name))
    : undefined;

export const element = (value: unknown, index: number): unknown => (Array.isArray(value) ? value.at(index) : undefined);

export const child = (value: unknown, key: Key, isListed?: boolean): unknown =>
  typeof key === 'string' ? member(value, key, isListed) : element(value, key);

/** The key as a location spells it: an index from the end becomes one from the start. */
export const absoluteKey = (value: unknown, key: Key): Key =>
  typeof key === 'number' && key < 0 && Array.isArray(value) ? key + value.length : key;

export function lookup(start: unknown, keys: readonly Key[]): unknown {
  let value = start;
  for (let i = 0; i < keys.length && value !== undefined; i++) value = child(value, keys[i] as Key);
  return value;
}

/** The children in order. Absent ones are still in the list, as `undefined`. */
export const childValues = (container: object): readonly unknown[] =>
  Array.isArray(container) ? container : Object.values(container);

export const childKeys = (container: object): Key[] =>
  Array.isArray(container) ? [...container.keys()] : Object.keys(container);

export const memberNames = (object: Members): string[] =>
  Object.keys(object).filter((name) => object[name] !== undefined);

export const hasLoneSurrogate = (text: string): boolean => /\p{Cs}/u.test(text);

/** The property of this name that an object has from a prototype, if any. No getter is run. */
export function inheritedProperty(object: object, key: Key): PropertyDescriptor | undefined {
  for (let owner = Object.getPrototypeOf(object); owner; owner = Object.getPrototypeOf(owner)) {
    const property = Object.getOwnPropertyDescriptor(owner, key);
    if (property) return property;
  }
  return undefined;
}
