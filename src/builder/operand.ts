// Operands at run time. Their types are in operand-types.ts.

import { argumentError, unexpectedArgument } from '../engine/errors/errors.js';
import { onlyFlagIn } from '../engine/errors/options.js';
import type { Engine } from '../engine/evaluation/engine.js';
import { planOf } from '../engine/evaluation/plan-of.js';
import { assertValidPattern } from '../engine/evaluation/strict-patterns.js';
import { isRegExp } from '../engine/model/built-ins.js';
import { ANY_TEXT } from '../engine/regexp/plain.js';
import type { Comparison, Expression, FunctionCall, Segment, Selector } from '../engine/syntax/ast.js';
import { assertNotRounded, checkedString, hasExtension, literalOf, queryOf } from '../engine/syntax/nodes.js';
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
  type Part,
  runCallback,
  usedCondition,
} from './condition.js';
import { plainPattern } from './patterns/plain-text.js';
import { translateRegExp } from './patterns/translate-regexp.js';
import { unusedPartError } from './unused-conditions.js';

/** An argument of a comparison or a function, which may be a literal. */
function builtOf(part: unknown): Built {
  if (part instanceof Operand) {
    part.isUsed = true;
    return part;
  }
  if (part instanceof Condition) return usedCondition(part);
  return { expression: literalOf(part), scope: undefined };
}

const textPattern = (text: unknown, options: unknown) =>
  plainPattern(checkedString(text, 'a literal'), onlyFlagIn(options, 'ignoreCase') ? 'iu' : 'u');

export class Operand extends Chain<Operand> implements Part {
  isUsed = false;

  constructor(
    readonly expression: Expression,
    readonly scope: CallbackId,
    readonly env: Engine,
  ) {
    super();
    noteBuilt(this);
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
    // A filter alone would look among an object's members too, but only an array has a slice.
    return this.slice()
      .exists()
      .and(this.filter((element: Operand) => element.eq(value)).exists());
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

  #append(segments: readonly Segment[]): Operand {
    const { expression } = builtOf(this);
    if (expression.kind !== 'query') throw argumentError("A function's result has no members to select");
    return new Operand(queryOf(expression.root, [...expression.segments, ...segments]), this.scope, this.env);
  }

  #compare(operator: Comparison['operator'], other: unknown): Condition {
    assertNotRounded(operator, other);
    const right = builtOf(other);
    return new Condition(
      { kind: 'comparison', operator, left: builtOf(this).expression, right: right.expression },
      commonScope([this, right]),
      this.env.limits,
    );
  }

  #fits(name: 'match' | 'search', pattern: unknown, rest: unknown[]): Condition {
    assertNoMore(rest, name, 'To ignore case, pass a RegExp with the flag i.');
    if (isRegExp(pattern)) return this.#fitsOwnPattern(...translateRegExp(name, pattern));
    return this.test(name, pattern instanceof Operand ? pattern : checkedString(pattern, 'a pattern'));
  }

  /** For a pattern that the builder has written, which needs no check. */
  #fitsOwnPattern(name: string, pattern: string): Condition {
    return new Condition(
      { kind: 'call', name, args: [builtOf(this).expression, literalOf(pattern)] },
      this.scope,
      this.env.limits,
    );
  }
}

export function buildCondition(source: unknown, env: Engine): Expression {
  if (typeof source === 'string') return parseCondition(source, env);
  if (typeof source !== 'function') throw unexpectedArgument('a filter to be a string or a callback', source);
  const scope = {};
  // The callback is free to ignore its arguments.
  const given = [new Operand(queryOf('@', []), scope, env), new Operand(queryOf('$', []), undefined, env)].map(builtOf);
  const { result, unused } = runCallback(() => source(...given));
  if (result.scope && result.scope !== scope) throw foreignItem();
  assertWellTyped(result.expression, 'logical', env, 1);
  if (unused && env.onUnusedCondition === 'throw') throw unusedPartError(unused);
  return result.expression;
}
