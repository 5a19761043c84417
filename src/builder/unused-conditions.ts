// JavaScript's `&&`, `!` and `? :` cannot be overloaded, so on conditions and operands they leave one out of the query.
import { argumentError } from '../engine/errors/errors.js';
import { excerpt } from '../engine/errors/excerpt.js';
import type { Expression } from '../engine/syntax/ast.js';
import { queryOf, subexpressions } from '../engine/syntax/nodes.js';
import { printExpression } from '../engine/syntax/printer.js';
import { Condition, type Part } from './condition.js';

/** The first member that a condition tests. Nested filters are left out, since their literals may be secret. */
function testedMember(condition: Expression): string {
  let query: Expression | undefined = condition;
  while (query && query.kind !== 'query') query = subexpressions(query)[0];
  if (!query) return '@';
  const filterAt = query.segments.findIndex(({ selectors }) => selectors.some(({ kind }) => kind === 'filter'));
  return printExpression(filterAt < 0 ? query : queryOf(query.root, query.segments.slice(0, filterAt)));
}

export function unusedPartError(part: Part): Error {
  const member = excerpt(testedMember(part.expression));
  const [built, instead] =
    part instanceof Condition
      ? [`a condition on ${member}`, 'In place of &&, || and !, write .and(), .or(), .not() or allOf().']
      : [
          `the operand ${member}`,
          'It has no value, so in place of !==, && or if, write a test such as .ne(null) or .eq(true).',
        ];
  return argumentError(`A filter built ${built} and left it out of the query`, {
    advice: `${instead} If you meant to leave it out, build it only where it is used, or use createEnvironment({ onUnusedCondition: 'ignore' }).`,
  });
}
