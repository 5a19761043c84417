// Where a match is, as jsonpath-plus writes it. Each match has a text of its own, so the run pays for it first.
import type { Run } from '../../engine/budget/run.js';
import { excerpt } from '../../engine/errors/excerpt.js';
import type { Key } from '../../engine/model/data.js';
import { keysOf, type Location, normalizedSegment, pointerOf } from '../../engine/model/location.js';

/** A Normalized Path, except that a name of digits has no quotes. */
export const keyInPath = (key: Key): string => (/^\d+$/.test(`${key}`) ? `[${key}]` : normalizedSegment(key));

const pathFromKeys = (keys: readonly Key[]): string => `$${keys.map(keyInPath).join('')}`;

export function chargedKeysOf(location: Location, run: Run): Key[] {
  const keys = keysOf(location);
  run.spend(keys.length);
  return keys;
}

/** What a key adds to a path besides a name's own characters: brackets, quotes or the digits of an index. */
const PUNCTUATION_PER_NAME = 4;
const ALLOWANCE_PER_KEY = 8;

function chargedText(location: Location, run: Run, write: (keys: readonly Key[]) => string): string {
  const keys = chargedKeysOf(location, run);
  let expectedLength = ALLOWANCE_PER_KEY * keys.length;
  for (const key of keys) {
    if (typeof key === 'number') continue;
    run.spendOnText(key.length);
    expectedLength += key.length + PUNCTUATION_PER_NAME;
  }
  const text = write(keys);
  // Anything longer is escapes, which are slow to write, and can be six times as long as their characters.
  run.spend(Math.max(0, text.length - expectedLength));
  return text;
}

export const pathOfMatch = (location: Location, run: Run): string => chargedText(location, run, pathFromKeys);

export const pointerTo = (location: Location, run: Run): string => chargedText(location, run, pointerOf);

/** For a message. Each name is cut short before they are joined. */
export const shortPathOf = (location: Location): string =>
  excerpt(pathFromKeys(keysOf(location).map((key) => (typeof key === 'string' ? excerpt(key) : key))));
