// By the RFC an invalid pattern matches nothing, so its negation holds for everything. Only a read of a string keeps that.
import { JsonPathError, JsonPathSyntaxError } from '../errors/errors.js';
import { describe, quote } from '../errors/excerpt.js';
import { isIRegexp } from '../regexp/i-regexp.js';
import type { Expression, FunctionCall } from '../syntax/ast.js';
import { subexpressions } from '../syntax/nodes.js';
import { printExpression } from '../syntax/printer.js';

const CLASSES: Record<string, string> = { d: '0-9', w: 'A-Za-z0-9_', s: ' \\t\\n\\r' };

function adviceFor(pattern: string): string {
  // Escapes, the start of a special group, and lazy repeats.
  const tokens: string[] = pattern.match(/\\.|\(\?|[*+?}]\?/gsu) ?? [];
  for (const token of tokens) {
    const letter = token.slice(1);
    const items = CLASSES[letter.toLowerCase()];
    if (token === '(?') return 'Write ( for a group, and [Aa] for either case. There is no lookaround.';
    if (token[0] !== '\\') return `Write ${token[0]} for ${token}`;
    const isNegated = letter !== letter.toLowerCase();
    if (items) return `Write [${isNegated ? '^' : ''}${items}] for ${token}`;
    if (/[bB]/.test(letter)) return `For ${token}, spell out the characters around the word`;
    if (/[$/]/.test(letter)) return `Write [${letter}] for ${token}`;
    if (/\d/.test(letter)) return 'There are no back-references';
  }
  return 'Check its brackets and repeats. To mean one of ( ) [ ] { } * + ? . | \\ itself, put a backslash before it.';
}

const problemOf = (pattern: string) => `The pattern ${quote(pattern)} is not an I-Regexp (RFC 9485)`;

/** For an invalid pattern that a filter meets as it runs. */
export function refusePattern(pattern: unknown): never {
  if (typeof pattern !== 'string')
    throw new JsonPathError('EVALUATION', `A pattern must be a string, but it is ${describe(pattern)}`);
  throw new JsonPathError('EVALUATION', `${problemOf(pattern)}\n${adviceFor(pattern)}`);
}

/** Refuses a call of `match` or `search` with an invalid literal. The error points at it in `whole`. */
export function assertValidPattern(call: FunctionCall, whole: Expression = call): void {
  const pattern = call.name === 'match' || call.name === 'search' ? call.args[1] : undefined;
  if (pattern?.kind !== 'literal' || typeof pattern.value !== 'string' || isIRegexp(pattern.value)) return;
  const text = printExpression(whole);
  const offset = text.indexOf(`, ${JSON.stringify(pattern.value)})`) + 2;
  throw new JsonPathSyntaxError(problemOf(pattern.value), text, offset, adviceFor(pattern.value));
}

/** Refuses an invalid literal pattern at once, whether or not any data would reach it. */
export function assertValidPatterns(whole: Expression, part = whole): void {
  if (part.kind === 'call') assertValidPattern(part, whole);
  for (const inner of subexpressions(part)) assertValidPatterns(whole, inner);
}
