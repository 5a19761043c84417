// JavaScript's `&&`, `!` and `? :` cannot be overloaded, so on conditions they leave one out of the query.
// Valid code can leave one out too, which is why the default is only a warning.
import { argumentError } from '../engine/errors/errors.js';
import { excerpt } from '../engine/errors/excerpt.js';
import type { Engine } from '../engine/evaluation/engine.js';
import type { Expression } from '../engine/syntax/ast.js';
import { queryOf, subexpressions } from '../engine/syntax/nodes.js';
import { printExpression } from '../engine/syntax/printer.js';

/** Names may come from outside, so there is no end to the different messages. */
const MAX_WARNINGS = 5;

const warningsGiven = /* @__PURE__ */ new WeakMap<Engine, Set<string>>();

/** The first member that a condition tests. Nested filters are left out, since their literals may be secret. */
function testedMember(condition: Expression): string {
  let query: Expression | undefined = condition;
  while (query && query.kind !== 'query') query = subexpressions(query)[0];
  if (!query) return '@';
  const filterAt = query.segments.findIndex(({ selectors }) => selectors.some(({ kind }) => kind === 'filter'));
  return printExpression(filterAt < 0 ? query : queryOf(query.root, query.segments.slice(0, filterAt)));
}

export function reportUnusedCondition(condition: Expression, env: Engine): void {
  if (env.onUnusedCondition === 'ignore') return;
  const message =
    `A filter built a condition on ${excerpt(testedMember(condition))} and left it out of the query. ` +
    'In place of &&, || and !, write .and(), .or(), .not() or allOf(). If you meant to leave it out, build it ' +
    "only where it is used, or use createEnvironment({ onUnusedCondition: 'ignore' }).";
  if (env.onUnusedCondition === 'throw') throw argumentError(message);
  const given = warningsGiven.get(env) ?? new Set();
  if (given.has(message) || given.size >= MAX_WARNINGS) return;
  warningsGiven.set(env, given.add(message));
  console.warn(`typed-jsonpath: ${message}`);
}
