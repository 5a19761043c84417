// Translates I-Regexp to PostgreSQL's regular expressions, one token at a time. They run with the flag `s`.
import type { Limits } from '../../engine/budget/limits.js';
import { lexIRegexp, TOKEN } from '../../engine/regexp/i-regexp.js';
import { assemble } from '../../engine/regexp/program.js';
import { unicodeEscape } from '../../engine/syntax/escape.js';
import { refusal } from './refusal.js';

const MAX_REPEAT = 255;

const CLASS_PART = /\\[pP]\{.*?\}|\\.|./gsu;

const CONTROLS: Readonly<Record<string, string>> = { '\\n': '\n', '\\r': '\r', '\\t': '\t' };

/** The pattern must be valid. */
export function translatePattern(pattern: string, limits: Limits): string {
  // This refuses one that is too large, as a read would.
  assemble(lexIRegexp(pattern), limits);
  let depth = 0;
  let previous = '';
  return pattern.replace(TOKEN, (token: string, repeat?: string, symbol?: string, anchor?: string) => {
    // PostgreSQL takes exponential time to compile one such as `(^|$|a){0,30}`, and no timeout stops it.
    if ((anchor && depth) || (repeat && (previous === '^' || previous === '$')))
      throw refusal('PostgreSQL may hang on ^ or $ in a group or a repeat', 'Write alternatives, as in ^a|,a');
    depth += Number(token === '(') - Number(token === ')');
    previous = token;
    if (repeat) return checkedRepeat(repeat);
    if (symbol || anchor) return token === '(' ? '(?:' : token;
    if (token === '.') return '[^\\n\\r]';
    if (token.startsWith('[')) return translateClass(token);
    return translateCharacter(token);
  });
}

function checkedRepeat(repeat: string): string {
  if (repeat.match(/\d+/g)?.some((count) => Number(count) > MAX_REPEAT))
    throw refusal(`PostgreSQL has no repeat above {${MAX_REPEAT}} in a pattern`, 'Write several repeats in a row');
  return repeat;
}

function translateClass(characterClass: string): string {
  const isNegated = characterClass[1] === '^';
  const parts: string[] = characterClass.slice(isNegated ? 2 : 1, -1).match(CLASS_PART) ?? [];
  // A category with its complement is how I-Regexp says "any character", as `startsWith` does.
  const items = new Set(parts);
  if (parts.some((part) => part.startsWith('\\p') && items.has(part.replace('p', 'P'))))
    return isNegated ? '[^\\u0000-\\U0010FFFF]' : '.';
  const makesRange = (part: string, position: number) => part === '-' && position > 0 && position < parts.length - 1;
  const translated = parts.map((part, position) => (makesRange(part, position) ? part : translateCharacter(part)));
  return `[${isNegated ? '^' : ''}${translated.join('')}]`;
}

/** Punctuation is written by its code, which means that character alone, also in a class. */
function translateCharacter(token: string): string {
  if (/^\\p/i.test(token))
    throw refusal(
      'PostgreSQL has no Unicode categories, such as \\p{L}, in a pattern',
      'List the characters, as in [a-zé]',
    );
  const char = CONTROLS[token] ?? (token.startsWith('\\') ? token.slice(1) : token);
  return /[\w \x80-\u{10ffff}]/u.test(char) ? char : unicodeEscape(char);
}
