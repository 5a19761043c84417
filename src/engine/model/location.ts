import { absoluteKey, child, type Key, type OnMiss } from './data.js';

/** A value and the way to it, as a list linked towards the root. */
export interface Location {
  readonly value: unknown;
  readonly parent: Location | undefined;
  readonly key: Key | undefined;
  /** Set by a dialect on a value that the document does not hold, such as a length. It cannot be edited. */
  readonly derived?: true;
}

/** Gives the next location at each call, then `undefined`. */
export type Cursor = () => Location | undefined;

/**
 * A location in the data. It is a class because V8 moves the objects of a literal to its old heap once many of them
 * have lived long, which made an edit of 10,000 matches three times slower.
 */
export class DataLocation implements Location {
  constructor(
    readonly value: unknown,
    readonly parent: Location | undefined,
    readonly key: Key | undefined,
  ) {}
}

export const rootLocation = (value: unknown): Location => new DataLocation(value, undefined, undefined);

export function childLocation(parent: Location, key: Key, onMiss?: OnMiss): Location | undefined {
  const value = child(parent.value, key, onMiss);
  return value === undefined ? undefined : new DataLocation(value, parent, absoluteKey(parent.value, key));
}

export function keysOf(location: Location): Key[] {
  const keys: Key[] = [];
  for (let at = location; at.parent; at = at.parent) keys.push(at.key as Key);
  return keys.reverse();
}

/** Whether a name has only digits, letters and the like, which neither a path nor a pointer escapes. A loop is faster than a pattern. */
function isPlainName(name: string): boolean {
  for (let offset = 0; offset < name.length; offset++) {
    const code = name.charCodeAt(offset);
    if (code < 0x30 || code === 0x5c || code === 0x7e) return false;
  }
  return true;
}

export function normalizedSegment(key: Key): string {
  if (typeof key === 'number') return `[${key}]`;
  if (isPlainName(key)) return `['${key}']`;
  // JSON's escapes, with the roles of the two quotes exchanged.
  const json = JSON.stringify(key).slice(1, -1);
  return `['${json.replace(/\\.|'/g, (found) => (found === "'" ? "\\'" : found === '\\"' ? '"' : found))}']`;
}

export const normalizedPath = (keys: readonly Key[]): string => `$${keys.map(normalizedSegment).join('')}`;

export const pointerToken = (key: Key): string =>
  typeof key === 'string' && !isPlainName(key) ? `/${key.replaceAll('~', '~0').replaceAll('/', '~1')}` : `/${key}`;

export const pointerOf = (keys: readonly Key[]): string => keys.map(pointerToken).join('');
