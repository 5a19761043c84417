// Translates one class, escape or dot of a `RegExp` to a class of I-Regexp (RFC 9485).
import { BoundedCache } from '../../engine/budget/cache.js';
import {
  codePointOf,
  complementOf,
  isSurrogate,
  LAST_CODE_POINT,
  merged,
  type Range,
  rangeOf,
  rangesMatching,
} from './code-point-ranges.js';

/** I-Regexp has the general categories too, so they stay as they are. They would be hundreds of ranges. */
export const CATEGORY = /^\\[pP]\{(?!Cs)[CLMNPSZ][a-z]?\}$/;

const EVERY_CHARACTER = '\\p{L}\\P{L}';

const ESCAPE = String.raw`\\(?:[pPu]\{.*?\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c\w|[0-3][0-7]{0,2}|[4-7][0-7]?|[^c])`;
/** A character or an escape, and after a hyphen the one that ends its range. */
const CLASS_ITEM = /* @__PURE__ */ new RegExp(`(${ESCAPE}|.)(?:-(${ESCAPE}|.))?`, 'gsu');
const SET_ESCAPE = /^\\(?:[dswDSW]$|[pP]\{)/;

const LAST_ASCII = 0x7f;
const LAST_CASED = 0x1ffff;
/** The only characters outside ASCII that are the same as a letter inside it, when case is ignored. */
const LONG_S_AND_KELVIN = ['\u017f', '\u212a'];
const WHITE_SPACE = '\t\n\v\f\r \xa0\u1680\u2028\u2029\u202f\u205f\u3000\ufeff';

const CACHED_CLASSES = 1000;
const classes = /* @__PURE__ */ new BoundedCache<string>(CACHED_CLASSES);
let casedCharacters: string[] | undefined;

/** `atom` is a class such as `[a-z]`, a dot, an escape or a plain character. `flags` are among `i`, `s` and `u`. */
export function characterClass(atom: string, flags: string): string {
  const key = `${flags}/${atom}`;
  return classes.get(key) ?? classes.add(key, translate(atom, flags));
}

function translate(atom: string, flags: string): string {
  if (atom === '.') return flags.includes('s') ? `[${EVERY_CHARACTER}]` : '[^\n\r\u2028\u2029]';
  const isNegated = atom.startsWith('[^');
  const body = atom.startsWith('[') ? atom.slice(isNegated ? 2 : 1, -1) : atom;
  const categories: string[] = [];
  const ranges: Range[] = [];
  for (const item of itemsOf(body, flags)) {
    if (typeof item !== 'string') ranges.push(item);
    else if (CATEGORY.test(item)) categories.push(item);
    else ranges.push(...rangesOfEscape(item, flags));
  }
  if (flags.includes('i')) {
    // A caret that came second in a negated class must not negate this one.
    const caseless = new RegExp(`[${body.replace(/^\^/, '\\^')}]`, flags);
    const inCategories = new RegExp(`[${categories.join('')}]`, 'u');
    const isAscii = !/[^\0-\x7f]|\\[pPux0-7]/.test(body);
    for (const char of isAscii ? asciiCases() : allCases())
      if (caseless.test(char) && !inCategories.test(char)) ranges.push(rangeOf(char));
  }
  return printClass(categories, merged(ranges), isNegated);
}

/** The ranges in a class, and the escapes that stand for a whole set. */
function* itemsOf(body: string, flags: string): Generator<Range | string> {
  for (const [, first = '', last] of body.matchAll(CLASS_ITEM)) {
    if (last !== undefined && !SET_ESCAPE.test(first) && !SET_ESCAPE.test(last)) {
      yield [codePointOfItem(first, flags), codePointOfItem(last, flags)];
      continue;
    }
    // Next to an escape such as `\w`, a hyphen makes no range.
    for (const item of last === undefined ? [first] : [first, '-', last])
      yield SET_ESCAPE.test(item) ? item : [codePointOfItem(item, flags), codePointOfItem(item, flags)];
  }
}

function codePointOfItem(item: string, flags: string): number {
  if (!/^\\./s.test(item)) return codePointOf(item);
  if (/^\\u./.test(item)) return Number.parseInt(item.slice(2).replace(/[{}]/g, ''), 16);
  // Any other escape stands for one of the first 256 characters, or for the one after the backslash.
  const [range] = rangesMatching(new RegExp(`[${item}]`, flags.replace('i', '')), 0xff);
  return range?.[0] ?? codePointOf(item.slice(1));
}

function rangesOfEscape(item: string, flags: string): Range[] {
  const letter = item.charAt(1);
  if (letter === 'p' || letter === 'P') return rangesMatching(new RegExp(item, 'u'), LAST_CODE_POINT);
  const positive = new RegExp(item.toLowerCase(), flags);
  const ranges = rangesMatching(positive, LAST_ASCII);
  for (const char of [...LONG_S_AND_KELVIN, ...WHITE_SPACE]) if (positive.test(char)) ranges.push(rangeOf(char));
  if (positive.test('\u2000')) ranges.push([0x2000, 0x200a]);
  return letter === letter.toLowerCase() ? ranges : complementOf(ranges);
}

const asciiCases = (): string[] => [...charactersIn(rangesMatching(/[a-z]/i, LAST_ASCII)), ...LONG_S_AND_KELVIN];

/** Listing these takes some milliseconds, which a pattern in ASCII never pays. */
function allCases(): string[] {
  casedCharacters ??= charactersIn(rangesMatching(/\p{Changes_When_Casemapped}/iu, LAST_CASED));
  return casedCharacters;
}

const charactersIn = (ranges: readonly Range[]): string[] =>
  ranges.flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, n) => String.fromCodePoint(first + n)),
  );

function printClass(categories: readonly string[], ranges: readonly Range[], isNegated: boolean): string {
  // `[^0-9]` is easier to read than the ranges on both sides of the digits.
  if (!categories.length && ranges.at(-1)?.[1] === LAST_CODE_POINT)
    return printClass([], complementOf(ranges), !isNegated);
  const items = categories.join('') + ranges.map(printRange).join('');
  // I-Regexp has no empty class.
  if (!items) return isNegated ? `[${EVERY_CHARACTER}]` : `[^${EVERY_CHARACTER}]`;
  return isNegated ? `[^${items}]` : `[${items}]`;
}

function printRange(range: Range): string {
  // A query cannot hold a surrogate, which is only half a character.
  const first = isSurrogate(range[0]) ? 0xe000 : range[0];
  const last = isSurrogate(range[1]) ? 0xd7ff : range[1];
  if (first > last) return '';
  return first === last ? printCharacter(first) : `${printCharacter(first)}-${printCharacter(last)}`;
}

const printCharacter = (codePoint: number) => String.fromCodePoint(codePoint).replace(/[-[\\\]^]/, '\\$&');
