// Conditions at run time. Their types are in condition-types.ts.
import type { Limits } from '../engine/budget/limits.js';
import { argumentError, unexpectedArgument } from '../engine/errors/errors.js';
import type { Expression, Junction } from '../engine/syntax/ast.js';
import { queryOf } from '../engine/syntax/nodes.js';
import { assertSize, sizeOf } from './condition-size.js';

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

/** The conditions and operands that the running callback has built. */
let builtByCallback: Part[] | undefined;

/** A condition or an operand, which notes whether it has become part of something larger. */
export interface Part extends Built {
  isUsed: boolean;
  /** The callback of `where` in which it was built, if any. */
  readonly document: CallbackId;
}

let runningWhere: CallbackId;

/** Gives the part's `document`. */
export function noteBuilt(part: Part): CallbackId {
  builtByCallback?.push(part);
  return runningWhere;
}

export function noteUsed<Used extends Part>(part: Used): Used {
  // In a predicate `$` is its document, so a part from outside would silently change its meaning.
  if (part.document !== runningWhere) throw argumentError('A predicate can read its own document, and nothing else');
  part.isUsed = true;
  return part;
}

/** Runs a filter's callback. It gives the result, and the first part that was built and then left out of it. */
export function runCallback(
  callback: () => unknown,
  document = runningWhere,
): { result: Condition; unused: Part | undefined } {
  const [outer, outerWhere] = [builtByCallback, runningWhere];
  const built: Part[] = [];
  builtByCallback = built;
  runningWhere = document;
  try {
    const result = usedCondition(callback());
    return { result, unused: built.find(({ isUsed }) => !isUsed) };
  } finally {
    builtByCallback = outer;
    runningWhere = outerWhere;
  }
}

export function usedCondition(value: unknown): Condition {
  if (!(value instanceof Condition))
    throw unexpectedArgument(
      "a condition, such as item.key('a').exists()",
      value,
      Object(value).filterIn && 'This is a predicate. Join it with its own and() or or().',
    );
  // One that reads nothing, such as `allOf()`, means the same anywhere.
  if (value.limits) return noteUsed(value);
  value.isUsed = true;
  return value;
}

/** A second argument that was ignored might be the one that denies. */
export function assertNoMore(rest: readonly unknown[], method: string, advice: string): void {
  if (rest.length) throw argumentError(`${method}() takes one argument`, { advice });
}

export class Condition implements Part {
  isUsed = false;
  readonly document: CallbackId = noteBuilt(this);

  /** In `tree`, a junction may still hold others of its kind. */
  constructor(
    readonly tree: Expression,
    readonly scope: CallbackId,
    readonly limits: Limits | undefined,
    readonly size = sizeOf(tree, limits),
  ) {}

  get expression(): Expression {
    return flattened(this.tree);
  }

  and(other: unknown, ...rest: unknown[]): Condition {
    assertNoMore(rest, 'and', 'Call it once for each, or use allOf().');
    return other === true ? this : joined('and', [this, other === false ? constant(false) : other]);
  }

  or(other: unknown, ...rest: unknown[]): Condition {
    assertNoMore(rest, 'or', 'Call it once for each, or use anyOf().');
    return other === false ? this : joined('or', [this, other === true ? constant(true) : other]);
  }

  not(): Condition {
    return new Condition(
      { kind: 'not', operand: usedCondition(this).expression },
      this.scope,
      this.limits,
      this.size + 1,
    );
  }

  [Symbol.toPrimitive](): never {
    throw argumentError('A condition has no value or text, since the callback runs once to build the query', {
      advice: 'To combine conditions, write .and(), .or() or .not().',
    });
  }
}

/** The standard has no `true`, but the item always exists. */
export function constant(holds: boolean): Condition {
  const always = new Condition(queryOf('@', []), undefined, undefined);
  return holds ? always : always.not();
}

export function joined(kind: Junction['kind'], parts: readonly unknown[]): Condition {
  const conditions = parts.map(usedCondition);
  const limits = conditions.find((part) => part.limits)?.limits;
  const size = conditions.reduce((sum, part) => sum + part.size, 0);
  assertSize(size, limits);
  const trees = conditions.map(({ tree }) => tree);
  const tree = trees.length > 1 ? junctionWith(kind, trees) : (trees[0] as Expression);
  return new Condition(tree, commonScope(conditions), limits, size);
}

/** Joins without flattening the junctions of the same kind, which would copy all that came before. */
export const junctionWith = (kind: Junction['kind'], trees: readonly Expression[]): Junction => ({
  kind,
  operands: trees.map((tree) => (tree.kind === kind ? tree : flattened(tree))),
});

export function flattened(tree: Expression): Expression {
  if (tree.kind !== 'and' && tree.kind !== 'or') return tree;
  const operands: Expression[] = [];
  const pending: Expression[] = [tree];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.kind === tree.kind) for (const operand of next.operands) pending.push(operand);
    else operands.push(next);
  }
  return { kind: tree.kind, operands: operands.reverse() };
}
