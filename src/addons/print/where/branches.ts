// A pattern as its alternatives, each of which is sought anywhere in a text, or at its start or end.
import { onlyCharacterOf, type PatternPart, printParts, type RegexSyntax } from '../pattern.js';

export interface Branch {
  readonly atStart: boolean;
  readonly parts: readonly PatternPart[];
  readonly atEnd: boolean;
}

const spells = (part: PatternPart | undefined, text: string): boolean => part?.kind !== 'set' && part?.text === text;

/** Whether the two parts at this position say "any text". */
export function isAnyText(parts: readonly PatternPart[], position: number): boolean {
  const set = parts[position];
  return set?.kind === 'set' && set.isNegated && !set.ranges.length && spells(parts[position + 1], '*');
}

/** `isWhole` is whether the whole text must match. */
export function branchesOf(parts: readonly PatternPart[], isWhole: boolean): Branch[] {
  let current: PatternPart[] = [];
  const alternatives = [current];
  let depth = 0;
  for (const part of parts) {
    depth += Number(spells(part, '(')) - Number(spells(part, ')'));
    if (depth || !spells(part, '|')) current.push(part);
    else {
      current = [];
      alternatives.push(current);
    }
  }
  return alternatives.map((alternative) => branchOf(alternative, isWhole));
}

/** Any text at an edge goes, with its anchor. An engine that backtracks would give up on it in a long string. */
function branchOf(given: readonly PatternPart[], isWhole: boolean): Branch {
  const [hasStart, hasEnd] = [spells(given[0], '^'), spells(given.at(-1), '$')];
  const inner = given.slice(Number(hasStart), given.length - Number(hasEnd));
  const endsOpen = isAnyText(inner, inner.length - 2);
  const head = endsOpen ? inner.slice(0, -2) : inner;
  const startsOpen = isAnyText(head, 0);
  return {
    atStart: (isWhole || hasStart) && !startsOpen,
    parts: startsOpen ? head.slice(2) : head,
    atEnd: (isWhole || hasEnd) && !endsOpen,
  };
}

export function printBranches(branches: readonly Branch[], syntax: RegexSyntax): string {
  const printed = branches.map(
    ({ atStart, parts, atEnd }) =>
      (atStart ? syntax.start : '') + printParts(parts, syntax) + (atEnd ? syntax.end : ''),
  );
  // MySQL takes no empty pattern.
  return `(?:${printed.join('|')})`;
}

/** The strings from `from` up to, but not including, `to`. It `isExact` if all of them match. */
export interface PrefixRange {
  readonly from: string;
  readonly to: string;
  readonly isExact: boolean;
}

/** The range of the strings that start as every match must, which an index can find. */
export function prefixRangeOf([branch, second]: readonly Branch[]): PrefixRange | undefined {
  if (!branch?.atStart || second) return undefined;
  const { parts, atEnd } = branch;
  const characters: string[] = [];
  for (const [position, part] of parts.entries()) {
    const character = onlyCharacterOf(part);
    // No value can hold NUL, and the other two have no character after them.
    if (!character || /[\0\ud7ff\u{10ffff}]/u.test(character) || parts[position + 1]?.kind === 'repeat') break;
    characters.push(character);
  }
  const last = characters.at(-1)?.codePointAt(0);
  if (last === undefined) return undefined;
  return {
    from: characters.join(''),
    to: characters.slice(0, -1).join('') + String.fromCodePoint(last + 1),
    isExact: !atEnd && characters.length === parts.length,
  };
}
