import type { Expression } from '../../engine/syntax/ast.js';
import { subexpressions } from '../../engine/syntax/nodes.js';

/** Engines do not optimise a huge function, so a query with more parts than this gains nothing. */
export const MAX_PARTS = 100;

export function countParts(expression: Expression): number {
  const own = expression.kind === 'query' ? expression.segments.flatMap(({ selectors }) => selectors).length : 0;
  return subexpressions(expression).reduce((sum, inner) => sum + countParts(inner), own + 1);
}
