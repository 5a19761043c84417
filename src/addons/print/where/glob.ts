// One alternative of a pattern as a GLOB of SQLite, which has no regular expressions of its own.
import { merged, type Range, rangeOf } from '../../../builder/patterns/code-point-ranges.js';
import { type CharacterSet, onlyCharacterOf } from '../pattern.js';
import { refusal } from '../refusal.js';
import { type Branch, isAnyText } from './branches.js';

/** GLOB takes the characters of each group for one. sqlite.ts puts U+0001 for NUL, and SQLite U+FFFD for the others. */
const CONFUSED: readonly (readonly Range[])[] = [
  [[0, 1]],
  [
    [0xd800, 0xdfff],
    [0xfffd, 0xffff],
  ],
];

/** All but NUL, `-`, `]` and `^`. */
const ORDINARY: readonly Range[] = [
  [0x01, 0x2c],
  [0x2e, 0x5c],
  [0x5f, 0x10ffff],
];

export function globOf({ atStart, parts, atEnd }: Branch): string {
  const printed = parts.map((part, position) => {
    if (part.kind === 'symbol') throw lackRefusal();
    if (part.kind !== 'set') return '';
    if (isAnyText(parts, position)) return '*';
    const next = parts[position + 1];
    const count = next?.kind === 'repeat' ? /^\{(\d+)\}$/.exec(next.text)?.[1] : 1;
    if (count === undefined) throw lackRefusal();
    return printSet(part).repeat(Number(count));
  });
  return (atStart ? '' : '*') + printed.join('') + (atEnd ? '' : '*');
}

const lackRefusal = () =>
  refusal(
    "SQLite's patterns have no groups, no repeats but {n}, and no ^ or $ in the middle",
    'Join several tests with and() or or(), such as startsWith() and endsWith()',
  );

function printSet(set: CharacterSet): string {
  const ranges = merged(set.ranges);
  for (const group of CONFUSED) {
    const shared = sizeOf(overlapOf(ranges, group));
    if (shared && shared < sizeOf(group))
      throw refusal("SQLite's patterns cannot tell NUL from U+0001, nor U+FFFD to U+FFFF from each other");
  }
  if (!ranges.length) return set.isNegated ? '?' : '[^\u0001-\u{10ffff}]';
  const only = onlyCharacterOf({ ...set, ranges });
  if (only) return only.replace(/[*?[]/, '[$&]');
  // A class has no escapes. `]` is plain only at its start, `-` where no range can begin, and `^` after its start.
  const ifHeld = (char: string) => (overlapOf(ranges, [rangeOf(char)]).length ? char : '');
  const ordinary = overlapOf(ranges, ORDINARY).map(([first, last]) =>
    first < last ? `${String.fromCodePoint(first)}-${String.fromCodePoint(last)}` : String.fromCodePoint(first),
  );
  return `[${set.isNegated ? '^' : ''}${ifHeld(']')}${ifHeld('-')}${ordinary.join('')}${ifHeld('^')}]`;
}

const overlapOf = (ranges: readonly Range[], others: readonly Range[]): Range[] =>
  ranges
    .flatMap(([first, last]) => others.map(([from, to]): Range => [Math.max(first, from), Math.min(last, to)]))
    .filter(([first, last]) => first <= last);

const sizeOf = (ranges: readonly Range[]): number => ranges.reduce((sum, [first, last]) => sum + last - first + 1, 0);
