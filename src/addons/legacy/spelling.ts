// Where a match is, as jsonpath-plus spells it. Each match has a text of its own, so the run pays for it first.
import type { Run } from '../../engine/budget/run.js';
import { excerpt } from '../../engine/errors/excerpt.js';
import type { Key } from '../../engine/model/data.js';
import { keysOf, type Location, normalizedSegment, pointerOf } from '../../engine/model/location.js';

/** A Normalized Path, except that a name of digits has no quotes. */
export const spellKey = (key: Key): string => (/^\d+$/.test(`${key}`) ? `[${key}]` : normalizedSegment(key));

const spellPath = (keys: readonly Key[]): string => `$${keys.map(spellKey).join('')}`;

export function paidKeysOf(location: Location, run: Run): Key[] {
  const keys = keysOf(location);
  run.spend(keys.length);
  return keys;
}

function spell(location: Location, run: Run, write: (keys: readonly Key[]) => string): string {
  const keys = paidKeysOf(location, run);
  let length = 0;
  for (const key of keys) {
    if (typeof key === 'number') continue;
    run.spendOnText(key.length);
    length += key.length + 4;
  }
  const text = write(keys);
  // An escape is slow to write, and can be six times as long as its character.
  run.spend(Math.max(0, text.length - length - 8 * keys.length));
  return text;
}

export const pathOf = (location: Location, run: Run): string => spell(location, run, spellPath);

export const pointerTo = (location: Location, run: Run): string => spell(location, run, pointerOf);

/** For a message. Each name is cut short before they are joined. */
export const shortPathOf = (location: Location): string =>
  excerpt(spellPath(keysOf(location).map((key) => (typeof key === 'string' ? excerpt(key) : key))));
