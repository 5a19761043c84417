// JavaScript's `&&`, `!` and `? :` cannot be overloaded, so on conditions they leave one out of the query.
import { argumentError } from '../engine/errors/errors.js';
import { excerpt } from '../engine/errors/excerpt.js';
import type { Expression } from '../engine/syntax/ast.js';
import { queryOf, subexpressions } from '../engine/syntax/nodes.js';
import { printExpression } from '../engine/syntax/printer.js';

/** The first member that a condition tests. Nested filters are left out, since their literals may be secret. */
function testedMember(condition: Expression): string {
  let query: Expression | undefined = condition;
  while (query && query.kind !== 'query') query = subexpressions(query)[0];
  if (!query) return '@';
  const filterAt = query.segments.findIndex(({ selectors }) => selectors.some(({ kind }) => kind === 'filter'));
  return printExpression(filterAt < 0 ? query : queryOf(query.root, query.segments.slice(0, filterAt)));
}

export const unusedConditionError = (condition: Expression): Error =>
  argumentError(`A filter built a condition on ${excerpt(testedMember(condition))} and left it out of the query`, {
    advice:
      'In place of &&, || and !, write .and(), .or(), .not() or allOf(). If you meant to leave it out, build it ' +
      "only where it is used, or use createEnvironment({ onUnusedCondition: 'ignore' }).",
  });
