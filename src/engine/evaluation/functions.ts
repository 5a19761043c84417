// The standard function extensions of RFC 9535, section 2.4.

import { BoundedCache } from '../budget/cache.js';
import { CATEGORY_PATTERN_CHARACTER_STEPS, PATTERN_CHARACTER_STEPS } from '../budget/costs.js';
import type { Limits } from '../budget/limits.js';
import type { Run } from '../budget/run.js';
import { isContainer, memberNames } from '../model/data.js';
import { lexIRegexp } from '../regexp/i-regexp.js';
import { Matcher } from '../regexp/matcher.js';
import { assemble, InvalidPattern } from '../regexp/program.js';
import type { Signature } from '../syntax/well-typed.js';

/** A function as the engine calls it. `this` lets it pay for work that grows with the data. */
export interface FilterFunction extends Signature {
  evaluate(this: Run, ...args: unknown[]): unknown;
}

const CACHED_PATTERNS = 64;

function length(this: Run, value: unknown): number | undefined {
  if (typeof value === 'string') {
    this.spendOnText(value.length);
    let count = 0;
    for (let offset = 0; offset < value.length; count++)
      offset += (value.codePointAt(offset) as number) > 0xffff ? 2 : 1;
    return count;
  }
  if (Array.isArray(value)) return value.length;
  if (!isContainer(value)) return undefined;
  const count = memberNames(value).length;
  this.spend(count);
  return count;
}

/** `match` or `search`. `onInvalid` says what a pattern outside I-Regexp gives. */
export function patternFunction(
  whole: boolean,
  limits: Limits,
  onInvalid: (pattern: string) => false = () => false,
): FilterFunction {
  const matchers = new BoundedCache<Matcher | false>(CACHED_PATTERNS);
  const compile = (pattern: string, run: Run) => {
    run.spend(pattern.length * (/\\p/i.test(pattern) ? CATEGORY_PATTERN_CHARACTER_STEPS : PATTERN_CHARACTER_STEPS));
    try {
      return new Matcher(assemble(lexIRegexp(pattern), limits, run), whole);
    } catch (error) {
      if (error instanceof InvalidPattern) return onInvalid(pattern);
      throw error;
    }
  };
  return {
    parameters: ['value', 'value'],
    result: 'logical',
    evaluate(text, pattern) {
      if (typeof text !== 'string' || typeof pattern !== 'string') return false;
      this.spendOnText(pattern.length);
      const matcher = matchers.get(pattern) ?? matchers.add(pattern, compile(pattern, this));
      return matcher !== false && matcher.test(text, this);
    },
  };
}

/** Made for each environment, since compiled patterns depend on its limits. */
export const standardFunctions = (limits: Limits): Record<string, FilterFunction> => ({
  length: { parameters: ['value'], result: 'value', evaluate: length },
  count: { parameters: ['nodes'], result: 'value', evaluate: (nodes: unknown[]) => nodes.length },
  match: patternFunction(true, limits),
  search: patternFunction(false, limits),
  value: {
    parameters: ['nodes'],
    result: 'value',
    evaluate: (nodes: unknown[]) => (nodes.length === 1 ? nodes[0] : undefined),
  },
});
