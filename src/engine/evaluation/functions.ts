// The standard function extensions of RFC 9535, section 2.4.

import { CATEGORY_PATTERN_CHARACTER_STEPS, PATTERN_CHARACTER_STEPS } from '../budget/costs.js';
import type { Limits } from '../budget/limits.js';
import type { Run } from '../budget/run.js';
import { hidesContent } from '../model/built-ins.js';
import { memberNames } from '../model/data.js';
import { scalarOf } from '../model/single-values.js';
import { lexIRegexp } from '../regexp/i-regexp.js';
import { Matcher } from '../regexp/matcher.js';
import { plainTest } from '../regexp/plain.js';
import { assemble, InvalidPattern } from '../regexp/program.js';
import type { Signature } from '../syntax/well-typed.js';
import { hasChildren } from './leaves.js';

/** A function as the engine calls it. `this` lets it pay for work that grows with the data. */
export interface FilterFunction extends Signature {
  evaluate(this: Run, ...args: unknown[]): unknown;
  /** A faster form of a function of two values, if the second is this literal. */
  withSecond?(literal: unknown): ((first: unknown, run: Run) => unknown) | undefined;
}

/**
 * What the compiled patterns of one function may take together, in array slots. That is room for some 2,000 words, and
 * for some dozens of the largest patterns. If each filter kept its own, a stranger's queries could fill the heap.
 */
const MATCHER_SLOTS = 6_000_000;
const SLOTS_PER_CHARACTER = 32;
const SLOTS_PER_STATE = 8;

function length(this: Run, value: unknown): number | undefined {
  if (typeof value === 'string') {
    this.spendOnText(value.length);
    let count = 0;
    for (let offset = 0; offset < value.length; count++)
      offset += (value.codePointAt(offset) as number) > 0xffff ? 2 : 1;
    return count;
  }
  if (Array.isArray(value)) return value.length;
  if (!hasChildren(value, this) || hidesContent(value)) return undefined;
  const count = memberNames(value).length;
  this.spend(count);
  return count;
}

/** `match` or `search`. */
function patternFunction(whole: boolean, limits: Limits): FilterFunction {
  const matchers = new Map<string, Matcher | false>();
  let slots = 0;
  const take = (more: number) => {
    slots += more;
  };
  const compile = (pattern: string, run: Run) => {
    run.spend(pattern.length * (/\\p/i.test(pattern) ? CATEGORY_PATTERN_CHARACTER_STEPS : PATTERN_CHARACTER_STEPS));
    take(pattern.length * SLOTS_PER_CHARACTER);
    try {
      const states = assemble(lexIRegexp(pattern), limits, run);
      take(states.length * SLOTS_PER_STATE);
      return new Matcher(states, whole, take);
    } catch (error) {
      if (error instanceof InvalidPattern) return false;
      throw error;
    }
  };
  return {
    parameters: ['value', 'value'],
    result: 'logical',
    evaluate(subject, pattern) {
      const text = scalarOf(subject);
      if (typeof text !== 'string' || pattern === undefined || pattern === null) return false;
      if (typeof pattern !== 'string') return (this.guard ?? this.settings).onInvalidPattern?.(pattern) ?? false;
      this.spendOnText(pattern.length);
      if (slots > MATCHER_SLOTS) {
        matchers.clear();
        slots = 0;
      }
      let matcher = matchers.get(pattern);
      if (matcher === undefined) {
        matcher = compile(pattern, this);
        matchers.set(pattern, matcher);
      }
      if (matcher) return matcher.test(text, this);
      (this.guard ?? this.settings).onInvalidPattern?.(pattern);
      return false;
    },
    withSecond(pattern) {
      const test = typeof pattern === 'string' && pattern.length <= limits.maxPatternSize && plainTest(pattern, whole);
      if (!test) return undefined;
      return (subject, run) => {
        const text = scalarOf(subject);
        if (typeof text !== 'string') return false;
        run.spendOnText(text.length * 2);
        return test(text, run);
      };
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
