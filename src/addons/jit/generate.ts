import { Run } from '../../engine/budget/run.js';
import { JsonPathLimitError } from '../../engine/errors/errors.js';
import type { Plan } from '../../engine/evaluation/plan.js';
import { suitsNestedLoops } from '../../engine/evaluation/segments.js';
import type { Expression } from '../../engine/syntax/ast.js';
import { subexpressions } from '../../engine/syntax/nodes.js';
import { lookupCode } from './lookups.js';
import { Loops, TOO_DEEP } from './loops.js';
import { Source } from './source.js';

/** Engines do not optimise a huge function, so a query with more parts than this gains nothing. */
const MAX_PARTS = 100;

function countParts(expression: Expression): number {
  const own = expression.kind === 'query' ? expression.segments.flatMap(({ selectors }) => selectors).length : 0;
  return subexpressions(expression).reduce((sum, inner) => sum + countParts(inner), own + 1);
}

/** The plan with generated code in it, or the same plan for a query that generated code does not suit. */
export function generate(plan: Plan, isForJson: boolean): Plan {
  const { query, context, keys } = plan;
  if (!suitsNestedLoops(query.segments, context) || countParts(query) > MAX_PARTS) return plan;
  const source = new Source(isForJson);
  if (keys) {
    const first = source.define('data', () => `return ${lookupCode(source, 'data', keys)};`);
    const values = source.define('data', () => `return (t = ${first}(data)) === undefined ? [] : [t];`);
    return { ...plan, ...source.link<Pick<Plan, 'values' | 'first'>>(`{ values: ${values}, first: ${first} }`) };
  }
  const main = source.define(
    `data, run = new ${source.constant(Run)}(data, ${source.constant(context)})`,
    () => `const matches = [];
      ${new Loops(source, context).collect(query.segments)}
      return matches;`,
  );
  const values = source.link<Plan['values']>(main);
  const descends = query.segments.some(({ kind }) => kind === 'descendant');
  return { ...plan, values: descends ? withFallback(values, plan) : values };
}

/** A cycle shows in generated code as too much depth or work. The default plan can tell which it is. */
const withFallback =
  (values: Plan['values'], plan: Plan): Plan['values'] =>
  (data, run = new Run(data, plan.context)) => {
    const { stepsLeft } = run;
    try {
      return values(data, run);
    } catch (error) {
      if (error !== TOO_DEEP && !(error instanceof JsonPathLimitError)) throw error;
      run.stepsLeft = stepsLeft;
      return plan.values(data, run);
    }
  };
