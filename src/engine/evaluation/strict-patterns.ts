// What `onInvalidPattern: 'throw'` adds to an environment.
import type { Limits } from '../budget/limits.js';
import { JsonPathError, JsonPathSyntaxError } from '../errors/errors.js';
import { quote } from '../errors/excerpt.js';
import { lexIRegexp } from '../regexp/i-regexp.js';
import { assemble, InvalidPattern } from '../regexp/program.js';
import type { Expression, Query } from '../syntax/ast.js';
import { subexpressions } from '../syntax/nodes.js';
import { printQuery } from '../syntax/printer.js';
import { type FilterFunction, patternFunction } from './functions.js';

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

/** `match` and `search`, which refuse an invalid pattern that comes from the data. */
export function strictPatternFunctions(limits: Limits): Record<string, FilterFunction> {
  const refuse = (pattern: string): never => {
    throw new JsonPathError('EVALUATION', `${problemOf(pattern)}\n${adviceFor(pattern)}`);
  };
  return { match: patternFunction(true, limits, refuse), search: patternFunction(false, limits, refuse) };
}

/** Refuses an invalid literal pattern at once, whether or not any data would reach it. */
export function assertValidPatterns(query: Query, limits: Limits, expression: Expression = query): void {
  const [, pattern] = expression.kind === 'call' && /^(?:match|search)$/.test(expression.name) ? expression.args : [];
  if (pattern?.kind === 'literal' && typeof pattern.value === 'string') {
    try {
      assemble(lexIRegexp(pattern.value), limits);
    } catch (error) {
      if (!(error instanceof InvalidPattern)) throw error;
      const text = printQuery(query);
      const offset = text.indexOf(`, ${JSON.stringify(pattern.value)})`) + 2;
      throw new JsonPathSyntaxError(problemOf(pattern.value), text, offset, adviceFor(pattern.value));
    }
  }
  for (const inner of subexpressions(expression)) assertValidPatterns(query, limits, inner);
}
