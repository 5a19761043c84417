// Filter callbacks at run time. Their types are in operand-types.ts.
import { argumentError, unexpectedArgument } from '../engine/errors/errors.js';
import type { Engine } from '../engine/evaluation/engine.js';
import type { Comparison, Expression, Junction, Segment, Selector } from '../engine/syntax/ast.js';
import { checkedString, junctionOf, literalOf, queryOf } from '../engine/syntax/nodes.js';
import { parseCondition } from '../engine/syntax/parser.js';
import { assertWellTyped } from '../engine/syntax/well-typed.js';
import { Chain } from './chain.js';

/** Identifies the callback whose item an expression reads. */
type Scope = object | undefined;

// `@` always means the innermost item, so an outer one would silently change its meaning.
const foreignItem = () => argumentError("A filter can read its own item and the root, but not another filter's item");

function commonScope(parts: readonly unknown[]): Scope {
  let common: Scope;
  for (const part of parts) {
    const scope = isBuilt(part) ? part.scope : undefined;
    if (common && scope && common !== scope) throw foreignItem();
    common ??= scope;
  }
  return common;
}

const isBuilt = (part: unknown) => part instanceof Operand || part instanceof Condition;

const expressionOf = (part: unknown): Expression => (isBuilt(part) ? part.expression : literalOf(part));

function checkedCondition(value: unknown): Condition {
  if (value instanceof Condition) return value;
  throw unexpectedArgument("a condition, such as item.key('a').exists()", value);
}

class Condition {
  constructor(
    readonly expression: Expression,
    readonly scope: Scope,
  ) {}

  and(other: unknown): Condition {
    return this.#join('and', other);
  }

  or(other: unknown): Condition {
    return this.#join('or', other);
  }

  not(): Condition {
    return new Condition({ kind: 'not', operand: this.expression }, this.scope);
  }

  #join(kind: Junction['kind'], other: unknown): Condition {
    return new Condition(
      junctionOf(kind, [this.expression, checkedCondition(other).expression]),
      commonScope([this, other]),
    );
  }
}

class Operand extends Chain<Operand> {
  constructor(
    readonly expression: Expression,
    readonly scope: Scope,
    readonly env: Engine,
  ) {
    super();
  }

  select(selectors: Selector[], kind: Segment['kind'] = 'child'): Operand {
    const { expression } = this;
    if (expression.kind !== 'query') throw argumentError("A function's result has no members to select");
    return new Operand(queryOf(expression.root, [...expression.segments, { kind, selectors }]), this.scope, this.env);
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
    const alternatives = Array.from(values, (value) => this.eq(value).expression);
    return new Condition(junctionOf('or', alternatives), commonScope([this, ...values]));
  }

  exists(): Condition {
    return new Condition(this.expression, this.scope);
  }

  match(pattern: unknown): Condition {
    return this.test('match', checkedPattern(pattern));
  }

  search(pattern: unknown): Condition {
    return this.test('search', checkedPattern(pattern));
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
    const parts = [this, ...rest];
    const call: Expression = {
      kind: 'call',
      name: checkedString(name, 'a function name'),
      args: parts.map(expressionOf),
    };
    return new Operand(call, commonScope(parts), this.env);
  }

  test(name: unknown, ...rest: unknown[]): Condition {
    return this.call(name, ...rest).exists();
  }

  #compare(operator: Comparison['operator'], other: unknown): Condition {
    return new Condition(
      { kind: 'comparison', operator, left: this.expression, right: expressionOf(other) },
      commonScope([this, other]),
    );
  }
}

const checkedPattern = (pattern: unknown) =>
  pattern instanceof Operand ? pattern : checkedString(pattern, 'a pattern');

export function buildCondition(source: unknown, env: Engine): Expression {
  if (typeof source === 'string') return parseCondition(source, env);
  if (typeof source !== 'function') throw unexpectedArgument('a filter to be a string or a callback', source);
  const scope = {};
  const condition = checkedCondition(
    source(new Operand(queryOf('@', []), scope, env), new Operand(queryOf('$', []), undefined, env)),
  );
  if (condition.scope && condition.scope !== scope) throw foreignItem();
  assertWellTyped(condition.expression, 'logical', env, 1);
  return condition.expression;
}
