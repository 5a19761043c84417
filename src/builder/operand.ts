// Operands at run time. Their types are in operand-types.ts.

import { argumentError, unexpectedArgument } from '../engine/errors/errors.js';
import { onlyFlagIn } from '../engine/errors/options.js';
import type { Engine } from '../engine/evaluation/engine.js';
import { planOf } from '../engine/evaluation/plan-of.js';
import { assertValidPattern } from '../engine/evaluation/strict-patterns.js';
import { isDate, isRegExp } from '../engine/model/built-ins.js';
import { isContainer } from '../engine/model/data.js';
import { isSingleValue } from '../engine/model/single-values.js';
import { ANY_TEXT } from '../engine/regexp/plain.js';
import type { Comparison, Expression, FunctionCall, Segment, Selector } from '../engine/syntax/ast.js';
import {
  assertNotRounded,
  checkedString,
  hasExtension,
  isSingular,
  literalOf,
  queryOf,
  subexpressions,
} from '../engine/syntax/nodes.js';
import { parseCondition, parseQuery } from '../engine/syntax/parser.js';
import { assertWellTyped } from '../engine/syntax/well-typed.js';
import { Chain } from './chain.js';
import {
  assertNoMore,
  type Built,
  type CallbackId,
  Condition,
  commonScope,
  foreignItem,
  joined,
  noteBuilt,
  noteUsed,
  type Part,
  runCallback,
  usedCondition,
} from './condition.js';
import { plainPattern } from './patterns/plain-text.js';
import { translateRegExp } from './patterns/translate-regexp.js';
import { unusedPartError } from './unused-conditions.js';

/** An argument of a comparison or a function, which may be a literal. */
function builtOf(part: unknown): Built {
  if (part instanceof Operand) return noteUsed(part);
  if (part instanceof Condition) return usedCondition(part);
  if (isContainer(part) && !isDate(part))
    throw unexpectedArgument(
      'a literal or an operand',
      part,
      isSingleValue(part)
        ? 'Pass its toJSON(), or for a date a Date.'
        : 'Test each member, and join the tests with and(). For the elements of an array, use some().',
    );
  return { expression: literalOf(part), scope: undefined };
}

const textPattern = (text: unknown, options: unknown) =>
  plainPattern(checkedString(text, 'a literal'), onlyFlagIn(options, 'ignoreCase') ? 'iu' : 'u');

export class Operand extends Chain<Operand> implements Part {
  isUsed = false;
  readonly document: CallbackId = noteBuilt(this);

  constructor(
    readonly expression: Expression,
    readonly scope: CallbackId,
    readonly env: Engine,
  ) {
    super();
  }

  extended(selectors: Selector[], kind: Segment['kind'] = 'child'): Operand {
    return this.#append([{ kind, selectors }]);
  }

  concat(other: unknown): Operand {
    // A condition is always in standard syntax, also in an environment with a dialect.
    const { segments } = typeof other === 'string' ? parseQuery(other, this.env) : planOf(other, this.env).query;
    if (hasExtension(segments)) throw argumentError("An operand cannot hold a dialect's selectors");
    return this.#append(segments);
  }

  conditionOf(source: unknown): Expression {
    return buildCondition(source, this.env);
  }

  eq(other: unknown): Condition {
    return this.#compare('==', other);
  }

  ne(other: unknown): Condition {
    return this.#compare('!=', other);
  }

  lt(other: unknown): Condition {
    return this.#compare('<', other);
  }

  lte(other: unknown): Condition {
    return this.#compare('<=', other);
  }

  gt(other: unknown): Condition {
    return this.#compare('>', other);
  }

  gte(other: unknown): Condition {
    return this.#compare('>=', other);
  }

  oneOf(values: unknown): Condition {
    if (!Array.isArray(values)) throw unexpectedArgument('an array of values', values);
    // The standard has no `false`, but nothing is less than itself.
    if (!values.length) return this.lt(this);
    return joined(
      'or',
      Array.from(values, (value) => this.eq(value)),
    );
  }

  exists(): Condition {
    return new Condition(builtOf(this).expression, this.scope, this.env.limits);
  }

  match(pattern: unknown, ...rest: unknown[]): Condition {
    return this.#fits('match', pattern, rest);
  }

  search(pattern: unknown, ...rest: unknown[]): Condition {
    return this.#fits('search', pattern, rest);
  }

  contains(text: unknown, options?: unknown): Condition {
    return this.#fitsOwnPattern('search', textPattern(text, options));
  }

  startsWith(text: unknown, options?: unknown): Condition {
    return this.#fitsOwnPattern('match', textPattern(text, options) + ANY_TEXT);
  }

  endsWith(text: unknown, options?: unknown): Condition {
    return this.#fitsOwnPattern('match', ANY_TEXT + textPattern(text, options));
  }

  includes(value: unknown): Condition {
    return this.some((element: Operand) => element.eq(value));
  }

  some(source: unknown): Condition {
    return this.#hasElements().and(this.filter(source).exists());
  }

  every(source: unknown): Condition {
    const isList = this.#hasElements().or(this.isEmpty().and(this.ne('')));
    const failing = this.extended([{ kind: 'filter', condition: { kind: 'not', operand: this.conditionOf(source) } }]);
    return isList.and(failing.exists().not());
  }

  isEmpty(): Condition {
    this.#assertOneValue();
    return this.length().eq(0);
  }

  length(): Operand {
    return this.call('length');
  }

  count(): Operand {
    return this.call('count');
  }

  value(): Operand {
    return this.call('value');
  }

  call(name: unknown, ...rest: unknown[]): Operand {
    const parts = [this, ...rest].map(builtOf);
    const args = parts.map(({ expression }) => expression);
    const call: FunctionCall = { kind: 'call', name: checkedString(name, 'a function name'), args };
    assertValidPattern(call);
    return new Operand(call, commonScope(parts), this.env);
  }

  test(name: unknown, ...rest: unknown[]): Condition {
    return this.call(name, ...rest).exists();
  }

  [Symbol.toPrimitive](): never {
    throw argumentError('An operand has no value, since the callback runs once to build the query', {
      advice: 'In place of >, == or a template, write .gt(), .eq() or another of its tests.',
    });
  }

  #assertOneValue(): void {
    if (this.expression.kind === 'query' && !isSingular(this.expression))
      throw argumentError('Expected a value, but this operand may have several', {
        advice: 'To ask if some element passes, call some() on the array.',
      });
  }

  /** A filter alone would look among an object's members too, but only an array has a slice. */
  #hasElements(): Condition {
    this.#assertOneValue();
    return this.slice().exists();
  }

  #append(segments: readonly Segment[]): Operand {
    const { expression } = builtOf(this);
    if (expression.kind !== 'query') throw argumentError("A function's result has no members to select");
    return new Operand(queryOf(expression.root, [...expression.segments, ...segments]), this.scope, this.env);
  }

  #compare(operator: Comparison['operator'], other: unknown): Condition {
    this.#assertOneValue();
    assertNotRounded(operator, other);
    const right = builtOf(other);
    return new Condition(
      { kind: 'comparison', operator, left: builtOf(this).expression, right: right.expression },
      commonScope([this, right]),
      this.env.limits,
    );
  }

  #fits(name: 'match' | 'search', pattern: unknown, rest: unknown[]): Condition {
    this.#assertOneValue();
    assertNoMore(rest, name, 'To ignore case, pass a RegExp with the flag i.');
    if (isRegExp(pattern)) return this.#fitsOwnPattern(...translateRegExp(name, pattern));
    return this.test(name, pattern instanceof Operand ? pattern : checkedString(pattern, 'a pattern'));
  }

  /** For a pattern that the builder has written, which needs no check. */
  #fitsOwnPattern(name: string, pattern: string): Condition {
    this.#assertOneValue();
    return new Condition(
      { kind: 'call', name, args: [builtOf(this).expression, literalOf(pattern)] },
      this.scope,
      this.env.limits,
    );
  }
}

/** Asking for this method, and not for the class, keeps predicates out of a bundle that has none. */
interface BuiltPredicate {
  filterIn?(env: Engine): Expression;
}

export function buildCondition(source: unknown, env: Engine): Expression {
  if (typeof source === 'string') return filterOfText(source, env);
  const ofPredicate = (source as BuiltPredicate | undefined)?.filterIn?.(env);
  if (ofPredicate) return ofPredicate;
  if (typeof source !== 'function')
    throw unexpectedArgument('a filter to be a string, a callback or a predicate', source);
  return conditionFrom(source as Callback, env, '@');
}

const rootsIn = (expression: Expression): string[] =>
  expression.kind === 'query' ? [expression.root] : subexpressions(expression).flatMap(rootsIn);

/** A saved predicate calls its document `$`. As a filter it would test the root, and so keep all the children or none. */
function filterOfText(text: string, env: Engine): Expression {
  const condition = parseCondition(text, env);
  const roots = rootsIn(condition);
  if (!roots.length || roots.includes('@')) return condition;
  throw argumentError('The text of this filter never reads its item, @', {
    advice: 'For a saved predicate, pass where(text). To test the root, use the second argument of a callback.',
  });
}

export type Callback = (item: Built, root: Built) => unknown;

/** `item` says what the callback's first argument stands for: the item of a filter, or the document of a predicate. */
export function conditionFrom(callback: Callback, env: Engine, item: '@' | '$'): Expression {
  const id = {};
  const scope = item === '@' ? id : undefined;
  const { result, unused } = runCallback(
    // The callback is free to ignore its arguments.
    () =>
      callback(
        builtOf(new Operand(queryOf(item, []), scope, env)),
        builtOf(new Operand(queryOf('$', []), undefined, env)),
      ),
    scope ? undefined : id,
  );
  if (result.scope && result.scope !== scope) throw foreignItem();
  const { expression } = result;
  assertWellTyped(expression, 'logical', env, scope ? 1 : 0);
  if (unused && env.onUnusedCondition === 'throw') throw unusedPartError(unused);
  return expression;
}
