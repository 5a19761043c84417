// Conditions at run time. Their types are in condition-types.ts.
import { argumentError, unexpectedArgument } from '../engine/errors/errors.js';
import type { Expression, Junction } from '../engine/syntax/ast.js';
import { junctionOf } from '../engine/syntax/nodes.js';

/** Identifies the callback whose item an expression reads. */
export type CallbackId = object | undefined;

/** A condition or an operand. */
export interface Built {
  readonly expression: Expression;
  readonly scope: CallbackId;
}

// `@` always means the innermost item, so an outer one would silently change its meaning.
export const foreignItem = (): Error =>
  argumentError("A filter can read its own item and the root, but not another filter's item");

export function commonScope(parts: readonly Built[]): CallbackId {
  let common: CallbackId;
  for (const { scope } of parts) {
    if (common && scope && common !== scope) throw foreignItem();
    common ??= scope;
  }
  return common;
}

/** The conditions that the running callback has built. */
let builtByCallback: Condition[] | undefined;

/** Runs a filter's callback. It gives the result, and the conditions that were built and then left out of it. */
export function runCallback(callback: () => unknown): { result: Condition; unused: Condition[] } {
  const outer = builtByCallback;
  const built: Condition[] = [];
  builtByCallback = built;
  try {
    const result = usedCondition(callback());
    return { result, unused: built.filter((condition) => !usedConditions.has(condition)) };
  } finally {
    builtByCallback = outer;
  }
}

const usedConditions = /* @__PURE__ */ new WeakSet<Condition>();

/** Checks that a value is a condition, and notes that it has become part of something larger. */
export function usedCondition(value: unknown): Condition {
  if (!(value instanceof Condition)) throw unexpectedArgument("a condition, such as item.key('a').exists()", value);
  usedConditions.add(value);
  return value;
}

export class Condition implements Built {
  constructor(
    readonly expression: Expression,
    readonly scope: CallbackId,
  ) {
    builtByCallback?.push(this);
  }

  and(other: unknown): Condition {
    return joined('and', [this, other]);
  }

  or(other: unknown): Condition {
    return joined('or', [this, other]);
  }

  not(): Condition {
    return new Condition({ kind: 'not', operand: usedCondition(this).expression }, this.scope);
  }
}

export function joined(kind: Junction['kind'], parts: readonly unknown[]): Condition {
  const conditions = parts.map(usedCondition);
  return new Condition(
    junctionOf(
      kind,
      conditions.map(({ expression }) => expression),
    ),
    commonScope(conditions),
  );
}
