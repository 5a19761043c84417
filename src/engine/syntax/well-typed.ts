// The type system of RFC 9535, section 2.4. A check returns the problem, or nothing.

import { type Limits, limitError } from '../budget/limits.js';
import { argumentError } from '../errors/errors.js';
import { quote } from '../errors/excerpt.js';
import type { Expression, FunctionCall } from './ast.js';
import { isSingular, subexpressions } from './nodes.js';

/** ValueType, LogicalType and NodesType. */
export type FunctionType = 'value' | 'logical' | 'nodes';

export interface Signature {
  readonly parameters: readonly FunctionType[];
  readonly result: FunctionType;
}

/** What a parser needs of an environment. */
export interface SyntaxContext {
  readonly limits: Limits;
  readonly functions: ReadonlyMap<string, Signature>;
}

const EXPECTED: Record<FunctionType, string> = {
  value: 'a value (a literal, a query of single names and indices, or a function that gives one)',
  logical: 'a condition (a comparison, a query, or a function that tests)',
  nodes: 'a query',
};

function fits(expression: Expression, type: FunctionType, { functions }: SyntaxContext): boolean {
  if (expression.kind === 'query') return type !== 'value' || isSingular(expression);
  if (expression.kind === 'literal') return type === 'value';
  const actual = expression.kind === 'call' ? functions.get(expression.name)?.result : 'logical';
  return actual === type || (actual === 'nodes' && type === 'logical');
}

export const typeProblem = (expression: Expression, type: FunctionType, context: SyntaxContext): string | undefined =>
  fits(expression, type, context) ? undefined : `Expected ${EXPECTED[type]}`;

export function callProblem({ name, args }: FunctionCall, { functions }: SyntaxContext): string | undefined {
  const count = functions.get(name)?.parameters.length;
  if (count === undefined) return `Unknown function ${quote(name)}`;
  return count === args.length ? undefined : `${name}() takes ${count} argument${count === 1 ? '' : 's'}`;
}

/** Checks an expression that no parser has checked in this environment. */
export function assertWellTyped(expression: Expression, type: FunctionType, context: SyntaxContext, depth = 0): void {
  if (depth > context.limits.maxQueryNesting) throw limitError('maxQueryNesting', context.limits);
  const { kind } = expression;
  const problem = (kind === 'call' && callProblem(expression, context)) || typeProblem(expression, type, context);
  if (problem) throw argumentError(`${problem} in a filter`);
  const parameters = kind === 'call' ? context.functions.get(expression.name)?.parameters : undefined;
  subexpressions(expression).forEach((inner, position) => {
    // Depth is counted as the parser would count it in the canonical form, where only these add brackets.
    const nests = kind === 'and' ? inner.kind === 'or' : kind !== 'or' && kind !== 'comparison';
    const innerType = parameters?.[position] ?? (kind === 'comparison' ? 'value' : 'logical');
    assertWellTyped(inner, innerType, context, depth + Number(nests));
  });
}
