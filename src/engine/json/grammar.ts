// The states of the scanner, and what to say when the text does not fit one.

import { quote } from '../errors/excerpt.js';
import type { ReasonKind } from '../errors/reason.js';
import {
  ASTERISK,
  CAPITAL_E,
  CARRIAGE_RETURN,
  DIGIT_0,
  DIGIT_9,
  DOT,
  HYPHEN,
  LINE_FEED,
  PLUS,
  SMALL_E,
  SOLIDUS,
} from './characters.js';

// Between tokens.
export const VALUE = 0;
export const FIRST_ELEMENT = 1;
export const FIRST_NAME = 2;
export const NAME = 3;
export const COLON = 4;
export const AFTER_VALUE = 5;
// Inside a token.
export const STRING = 6;
export const ESCAPE = 7;
export const HEX = 8;
export const WORD = 9;
// Inside a comment, after: its first slash, `//`, `/*`, and a star that may end it.
export const SLASH = 10;
export const LINE_COMMENT = 11;
const BLOCK_COMMENT = 12;
const BLOCK_STAR = 13;
// Inside a number, after: a minus, a leading zero, other digits, the point, and so on.
export const MINUS = 14;
const ZERO = 15;
const INTEGER = 16;
const POINT = 17;
const FRACTION = 18;
const EXPONENT_MARK = 19;
const EXPONENT_SIGN = 20;
const EXPONENT = 21;

/** The state after one more character of a number, or -1 if that character is not part of it. */
export function nextNumberState(state: number, code: number): number {
  if (code >= DIGIT_0 && code <= DIGIT_9) {
    if (state === MINUS) return code === DIGIT_0 ? ZERO : INTEGER;
    if (state === ZERO) return -1;
    return state === INTEGER ? INTEGER : state <= FRACTION ? FRACTION : EXPONENT;
  }
  if (code === DOT) return state === ZERO || state === INTEGER ? POINT : -1;
  if (code === SMALL_E || code === CAPITAL_E)
    return state === ZERO || state === INTEGER || state === FRACTION ? EXPONENT_MARK : -1;
  return state === EXPONENT_MARK && (code === PLUS || code === HYPHEN) ? EXPONENT_SIGN : -1;
}

/** The state after one more character of a comment, or -1 if the comment ends with it. */
export function nextCommentState(state: number, code: number): number {
  if (state === SLASH) return code === SOLIDUS ? LINE_COMMENT : BLOCK_COMMENT;
  if (state === LINE_COMMENT) return code === LINE_FEED || code === CARRIAGE_RETURN ? -1 : LINE_COMMENT;
  if (state === BLOCK_STAR && code === SOLIDUS) return -1;
  return code === ASTERISK ? BLOCK_STAR : BLOCK_COMMENT;
}

export const isWholeNumber = (state: number): boolean =>
  state === ZERO || state === INTEGER || state === FRACTION || state === EXPONENT;

/** `closer` is the bracket of the innermost open container, if there is one. */
function expectation(state: number, closer: string | undefined): string {
  if (state === VALUE) return 'a value';
  if (state === FIRST_ELEMENT) return 'a value or "]"';
  if (state === FIRST_NAME || state === NAME) return 'a member name in double quotes';
  if (state === COLON) return '":"';
  if (state === STRING) return 'the end of the string';
  if (state === ESCAPE) return 'an escape (a backslash itself is written \\\\)';
  if (state === HEX) return 'four hexadecimal digits';
  if (state === WORD) return 'true, false or null';
  if (state === SLASH) return '"/" or "*" to start a comment';
  if (state === BLOCK_COMMENT || state === BLOCK_STAR) return '"*/" to end the comment';
  if (state === AFTER_VALUE || isWholeNumber(state)) return closer ? `"," or "${closer}"` : 'the end of the value';
  return 'a digit';
}

/** `found` is the offending character, or nothing at the end of the input. */
export function kindOfProblem(
  state: number,
  closer: string | undefined,
  found: string | undefined,
): ReasonKind | undefined {
  if (found === undefined) return undefined;
  if (state <= AFTER_VALUE && found === '/') return 'json-comment';
  if (found === closer && (state === NAME || (state === VALUE && closer === ']'))) return 'json-trailing-comma';
  if ((state <= FIRST_ELEMENT || state === MINUS) && (found === 'N' || found === 'I')) return 'json-bare-word';
  return undefined;
}

export const SAVE_AS_UTF8 = 'If the file has another encoding, save it as UTF-8';

const LIKE_JSON5 = 'This looks like JSON5 or JavaScript, which is not read';

export function describeProblem(state: number, closer: string | undefined, found: string | undefined): string {
  const expected = `expected ${expectation(state, closer)}`;
  if (found === undefined) return `the input ends too soon: ${expected}`;
  const kind = kindOfProblem(state, closer, found);
  if (kind === 'json-comment') return 'JSON does not allow comments';
  if (kind === 'json-trailing-comma') return 'JSON does not allow a trailing comma';
  if (state <= AFTER_VALUE && found === '#') return 'JSON does not allow comments that start with "#"';
  if (state < AFTER_VALUE && found === "'") return `strings need straight double quotes. ${LIKE_JSON5}`;
  if ((state === FIRST_NAME || state === NAME) && /[\p{L}_$]/u.test(found))
    return `${expected}, but found ${quote(found)}. ${LIKE_JSON5}`;
  if (state < AFTER_VALUE && /[‘’“”]/.test(found)) return 'strings need straight double quotes';
  if (kind === 'json-bare-word')
    return `${expected}, but found ${quote(found)}: JSON has no NaN, Infinity, None or other bare words`;
  if (state === VALUE && found === '`') return 'JSON cannot be inside backticks or a Markdown code fence';
  if (state === ZERO && /\d/.test(found)) return 'a number cannot have a leading zero';
  if (state === STRING && /[\r\n]/.test(found)) return 'a string is not closed before the end of the line';
  const shown = /[\p{C}\p{Z}]/u.test(found)
    ? `U+${found.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`
    : quote(found);
  const problem =
    state === STRING ? `the control character ${shown} must be escaped in a string` : `${expected}, but found ${shown}`;
  // Read as UTF-8, the text of UTF-16 has zeros, and its byte-order mark becomes replacement characters.
  return found === '\0' || found === '\ufffd' ? `${problem}. ${SAVE_AS_UTF8}` : problem;
}

/** `opener` is the first character of a value. */
export const isContainerOpener = (opener: string): boolean => opener === '{' || opener === '[';
