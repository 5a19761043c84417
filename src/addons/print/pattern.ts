// Reads an I-Regexp into parts, and prints them in the regular expressions of a database.
import type { Range } from '../../builder/patterns/code-point-ranges.js';
import type { Limits } from '../../engine/budget/limits.js';
import { lexIRegexp, TOKEN } from '../../engine/regexp/i-regexp.js';
import { assemble } from '../../engine/regexp/program.js';
import { unicodeEscape } from '../../engine/syntax/escape.js';
import { type Database, refusal } from './refusal.js';

/** One character among these. A negated set without ranges is any character. */
export interface CharacterSet {
  readonly kind: 'set';
  readonly isNegated: boolean;
  readonly ranges: readonly Range[];
}

/** A symbol is one of `( ) | ^ $`. */
export type PatternPart = CharacterSet | { readonly kind: 'symbol' | 'repeat'; readonly text: string };

const MAX_REPEAT = 255;

const CLASS_PART = /\\[pP]\{.*?\}|\\.|./gsu;

const CONTROLS: Readonly<Record<string, string>> = { '\\n': '\n', '\\r': '\r', '\\t': '\t' };

/** The pattern must be valid. Every database refuses the same parts, so that a pattern for one is nearly always for all. */
export function partsOf(pattern: string, limits: Limits, database: Database): PatternPart[] {
  // This refuses one that is too large, as a read would.
  assemble(lexIRegexp(pattern), limits);
  let depth = 0;
  let previous = '';
  return Array.from(pattern.matchAll(TOKEN), ([token, repeat, symbol, anchor]): PatternPart => {
    // PostgreSQL takes exponential time to compile one such as `(^|$|a){0,30}`, and no timeout stops it.
    if ((anchor && depth) || (repeat && (previous === '^' || previous === '$')))
      throw refusal(
        `A pattern for ${database} can have no ^ or $ in a group or a repeat`,
        'Write alternatives, as in ^a|,a',
      );
    depth += Number(token === '(') - Number(token === ')');
    previous = token;
    if (repeat?.match(/\d+/g)?.some((count) => Number(count) > MAX_REPEAT))
      throw refusal(
        `A pattern for ${database} can have no repeat above {${MAX_REPEAT}}`,
        'Write several repeats in a row',
      );
    if (repeat) return { kind: 'repeat', text: token };
    if (symbol || anchor) return { kind: 'symbol', text: token };
    if (token === '.') return setOf('[^\\n\\r]', database);
    return setOf(token.startsWith('[') ? token : `[${token}]`, database);
  });
}

function setOf(characterClass: string, database: Database): CharacterSet {
  const isNegated = characterClass[1] === '^';
  const items: string[] = characterClass.slice(isNegated ? 2 : 1, -1).match(CLASS_PART) ?? [];
  const categories = new Set(items.filter((item) => /^\\p/i.test(item)));
  // A category with its complement is how I-Regexp says "any character", as `startsWith` does.
  if ([...categories].some((category) => category[1] === 'p' && categories.has(category.replace('p', 'P'))))
    return { kind: 'set', isNegated: !isNegated, ranges: [] };
  if (categories.size)
    throw refusal(
      `A pattern for ${database} can have no Unicode categories, such as \\p{L}`,
      'List the characters, as in [a-zé]',
    );
  const ranges: Range[] = [];
  for (let position = 0; position < items.length; position++) {
    const first = codePointOfItem(items[position] as string);
    if (items[position + 1] === '-' && position + 2 < items.length) position += 2;
    ranges.push([first, codePointOfItem(items[position] as string)]);
  }
  return { kind: 'set', isNegated, ranges };
}

const codePointOfItem = (item: string): number => (CONTROLS[item] ?? item.replace(/^\\/, '')).codePointAt(0) as number;

/** The character of a part that stands for just one. */
export function onlyCharacterOf(part: PatternPart | undefined): string | undefined {
  const [range, second] = part?.kind === 'set' && !part.isNegated ? part.ranges : [];
  return range && !second && range[0] === range[1] ? String.fromCodePoint(range[0]) : undefined;
}

/** What differs between the regular expressions of databases. */
export interface RegexSyntax {
  readonly start: string;
  readonly end: string;
  readonly anyCharacter: string;
  readonly noCharacter: string;
  /** Means that character alone, also in a class. */
  character(codePoint: number): string;
}

const LINE_ENDS: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r' };

/** It runs with the flag `s`. */
export const POSTGRES_REGEX: RegexSyntax = {
  start: '^',
  end: '$',
  anyCharacter: '.',
  noCharacter: '[^\\u0000-\\U0010FFFF]',
  character: (codePoint) =>
    String.fromCodePoint(codePoint).replace(/[^\w \x80-\u{10ffff}]/u, (char) => LINE_ENDS[char] ?? unicodeEscape(char)),
};

/** What MySQL's ICU and MongoDB's PCRE have in common. Their `$` would also match before a last line end. */
export const PERL_REGEX: RegexSyntax = {
  start: '\\A',
  end: '\\z',
  anyCharacter: '[\\x{0}-\\x{10ffff}]',
  noCharacter: '[^\\x{0}-\\x{10ffff}]',
  character: (codePoint) => String.fromCodePoint(codePoint).replace(/\W/u, `\\x{${codePoint.toString(16)}}`),
};

export function printParts(parts: readonly PatternPart[], syntax: RegexSyntax): string {
  const symbols: Readonly<Record<string, string>> = { '(': '(?:', '^': syntax.start, $: syntax.end };
  return parts
    .map((part) => (part.kind === 'set' ? printSet(part, syntax) : (symbols[part.text] ?? part.text)))
    .join('');
}

function printSet(set: CharacterSet, { anyCharacter, noCharacter, character }: RegexSyntax): string {
  if (!set.ranges.length) return set.isNegated ? anyCharacter : noCharacter;
  const items = set.ranges
    .map(([first, last]) => character(first) + (first < last ? `-${character(last)}` : ''))
    .join('');
  return onlyCharacterOf(set) ? items : `[${set.isNegated ? '^' : ''}${items}]`;
}
