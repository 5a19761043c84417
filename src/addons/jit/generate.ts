import { Run } from '../../engine/budget/run.js';
import { JsonPathLimitError } from '../../engine/errors/errors.js';
import type { Plan } from '../../engine/evaluation/plan.js';
import { suitsNestedLoops } from '../../engine/evaluation/segments.js';
import { lookupCode } from './lookups.js';
import { Loops, TOO_DEEP } from './loops.js';
import { generateNodes } from './nodes.js';
import { countParts, MAX_PARTS } from './parts.js';
import { Source } from './source.js';

/** The plan with generated code in it, or the same plan for a query that generated code does not suit. */
export function generate(plan: Plan, isForJson: boolean): Plan {
  if (!suitsNestedLoops(plan.query.segments, plan.context) || countParts(plan.query) > MAX_PARTS) return plan;
  return { ...plan, ...generateReads(plan, isForJson), nodes: nodesOnDemand(plan) };
}

function generateReads(plan: Plan, isForJson: boolean): Partial<Pick<Plan, 'values' | 'first'>> | undefined {
  const { query, context, keys } = plan;
  const source = new Source(isForJson);
  if (keys) {
    const first = source.define('data', () => `return ${lookupCode(source, 'data', keys, context.onMiss)};`);
    const values = source.define('data', () => `return (t = ${first}(data)) === undefined ? [] : [t];`);
    return source.link(`{ values: ${values}, first: ${first} }`);
  }
  const main = source.define(
    `data, run = new ${source.constant(Run)}(data, ${source.constant(context)})`,
    () => `const matches = [];
      ${new Loops(source, context).collect(query.segments)}
      return matches;`,
  );
  const values = source.link<Plan['values']>(main);
  const descends = query.segments.some(({ kind }) => kind === 'descendant');
  return values && { values: descends ? withFallback(values, plan) : values };
}

/** Most queries are never asked for their nodes, so that code is generated at the first call. */
function nodesOnDemand(plan: Plan): NonNullable<Plan['nodes']> {
  let nodes: Plan['nodes'];
  return (run) => {
    nodes ??= generateNodes(plan) ?? (() => undefined);
    return nodes(run);
  };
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
