// The data model. Throughout the engine `undefined` means "absent", the RFC's Nothing.

/** A member name or an array index. */
export type Key = string | number;

export type Members = Record<Key, unknown>;

export const isContainer = (value: unknown): value is Members => typeof value === 'object' && value !== null;

export const isObject = (value: unknown): value is Members => isContainer(value) && !Array.isArray(value);

// Measurably faster than `Object.hasOwn`.
export const ownsName = Object.prototype.hasOwnProperty;

/** What a read does about a name that an object does not own. It is `null` where the caller lists the members anyway. */
export type OnMiss = ((object: Members, name: string) => void) | null;

/** Vue and MobX track a missing member through this call. It is not written with `in`, which a minifier would drop. */
export const trackMiss: OnMiss = Reflect.has;

export function member(value: unknown, name: string, onMiss = trackMiss): unknown {
  if (!isObject(value)) return undefined;
  if (ownsName.call(value, name)) return value[name];
  onMiss?.(value, name);
  return undefined;
}

export const element = (value: unknown, index: number): unknown => (Array.isArray(value) ? value.at(index) : undefined);

export const child = (value: unknown, key: Key, onMiss?: OnMiss): unknown =>
  typeof key === 'string' ? member(value, key, onMiss) : element(value, key);

/** The key as a location spells it: an index from the end becomes one from the start. */
export const absoluteKey = (value: unknown, key: Key): Key =>
  typeof key === 'number' && key < 0 && Array.isArray(value) ? key + value.length : key;

export function lookup(start: unknown, keys: readonly Key[], onMiss?: OnMiss): unknown {
  let value = start;
  for (let i = 0; i < keys.length && value !== undefined; i++) value = child(value, keys[i] as Key, onMiss);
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
