import { Run } from '../../engine/budget/run.js';
import { JsonPathLimitError } from '../../engine/errors/errors.js';
import type { Plan } from '../../engine/evaluation/plan.js';
import { suitsNestedLoops } from '../../engine/evaluation/segments.js';
import type { Expression } from '../../engine/syntax/ast.js';
import { singularKeys, subexpressions } from '../../engine/syntax/nodes.js';
import { lookupCode } from './access.js';
import { Loops, TOO_DEEP } from './loops.js';
import { Source } from './source.js';

/** Engines do not optimise a huge function, so a query with more parts than this gains nothing. */
const MAX_PARTS = 100;

function countParts(expression: Expression): number {
  const own = expression.kind === 'query' ? expression.segments.flatMap(({ selectors }) => selectors).length : 0;
  return subexpressions(expression).reduce((sum, inner) => sum + countParts(inner), own + 1);
}

/** The plan with generated code in it, or the same plan for a shape that is left to it. */
export function generate(plan: Plan): Plan {
  const { query, context, singular, walk } = plan;
  if (!suitsNestedLoops(query.segments, context) || countParts(query) > MAX_PARTS) return plan;
  const source = new Source();
  const keys = singularKeys(query);
  if (keys && keys.length <= context.limits.maxSteps) {
    const first = source.define('data', () => `return ${lookupCode(source, 'data', keys)};`);
    const values = source.define('data', () => `return (t = ${first}(data)) === undefined ? [] : [t];`);
    return {
      query,
      context,
      singular,
      ...source.link<Pick<Plan, 'values' | 'first'>>(`{ values: ${values}, first: ${first} }`),
      walk,
    };
  }
  const main = source.define(
    'data',
    () => `const run = new ${source.constant(Run)}(data, ${source.constant(context)}), matches = [];
      ${new Loops(source, context).collect(query.segments)}
      return matches;`,
  );
  const values = source.link<Plan['values']>(main);
  const descends = query.segments.some(({ kind }) => kind === 'descendant');
  return {
    query,
    context,
    singular,
    values: descends ? withSecondOpinion(values, plan) : values,
    first: plan.first,
    walk,
  };
}

/** A cycle shows in generated code as too much depth or work. The default plan can tell which it is. */
const withSecondOpinion =
  (values: Plan['values'], plan: Plan): Plan['values'] =>
  (data) => {
    try {
      return values(data);
    } catch (error) {
      if (error === TOO_DEEP || error instanceof JsonPathLimitError) return plan.values(data);
      throw error;
    }
  };
