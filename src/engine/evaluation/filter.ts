// Turns filter expressions into closures.

import { CHILD_STEPS, FREE_TEXT_LENGTH } from '../budget/costs.js';
import type { Run, RunSettings } from '../budget/run.js';
import { lookup, member, type OnMiss } from '../model/data.js';
import { scalarOf } from '../model/single-values.js';
import type { Comparison, Expression, FunctionCall, Query, Segment } from '../syntax/ast.js';
import { singularKeys, subexpressions } from '../syntax/nodes.js';
import type { FunctionType } from '../syntax/well-typed.js';
import { COMPARISONS } from './compare.js';
import { type EqualityRun, memberTest, withEqualityRuns } from './equality-runs.js';
import type { FilterFunction } from './functions.js';

/** A query inside a filter, ready to run from the value that is tested. */
export interface InnerQuery {
  first(start: unknown, run: Run): unknown;
  values(start: unknown, run: Run): unknown[];
}

export interface CompileContext extends RunSettings {
  readonly functions: ReadonlyMap<string, FilterFunction>;
  readonly onMiss: OnMiss;
  /** A query holds filters and a filter holds queries. The filter is handed this, so that imports point one way. */
  compileInner(segments: readonly Segment[]): InnerQuery;
}

export type CompiledOperand<Result = unknown> = (current: unknown, run: Run) => Result;
export type Test = CompiledOperand<boolean>;

/** The steps that testing one child costs, apart from the work that grows with the data. */
export function stepsOf(expression: Expression | EqualityRun): number {
  const sumOf = (operands: readonly (Expression | EqualityRun)[]) =>
    operands.reduce((sum, operand) => sum + stepsOf(operand), 0);
  switch (expression.kind) {
    case 'query':
      return Math.max(1, expression.segments.length) * CHILD_STEPS;
    case 'literal':
      return typeof expression.value === 'string' ? Math.floor(expression.value.length / FREE_TEXT_LENGTH) : 0;
    case 'comparison':
      return Math.max(1, sumOf([expression.left, expression.right]));
    case 'among':
      // The value is read once, and compared in full with at most one literal.
      return stepsOf(expression.subject) + expression.literals.reduce((most, one) => Math.max(most, stepsOf(one)), 0);
    case 'and':
    case 'or':
      return 1 + sumOf(withEqualityRuns(expression));
    case 'not':
    case 'call':
      return 1 + sumOf(subexpressions(expression));
  }
}

export function compileTest(expression: Expression | EqualityRun, context: CompileContext): Test {
  switch (expression.kind) {
    case 'among': {
      const read = compileOperand(expression.subject, 'value', context);
      const isAmong = memberTest(expression.literals);
      const { isNegated } = expression;
      return (current, run) => isAmong(read(current, run)) !== isNegated;
    }
    case 'and':
    case 'or': {
      const tests = withEqualityRuns(expression).map((operand) => compileTest(operand, context));
      // One true operand settles `||`, and one false operand settles `&&`.
      const decisive = expression.kind === 'or';
      return (current, run) => {
        for (let i = 0; i < tests.length; i++) if ((tests[i] as Test)(current, run) === decisive) return decisive;
        return !decisive;
      };
    }
    case 'not': {
      const test = compileTest(expression.operand, context);
      return (current, run) => !test(current, run);
    }
    case 'comparison':
      return compileComparison(expression, context);
    case 'call': {
      const call = compileCall(expression, context);
      return context.functions.get(expression.name)?.result === 'nodes'
        ? (current, run) => !!(call(current, run) as unknown[]).length
        : (current, run) => !!call(current, run);
    }
    case 'query':
    case 'literal': {
      const first = compileOperand(expression, 'value', context);
      return (current, run) => first(current, run) !== undefined;
    }
  }
}

/** What each operator gives where its left side is less than, equal to, or greater than its right side. */
const OUTCOMES: Record<Comparison['operator'], { less: boolean; equal: boolean; greater: boolean }> = {
  '==': { less: false, equal: true, greater: false },
  '!=': { less: true, equal: false, greater: true },
  '<': { less: true, equal: false, greater: false },
  '<=': { less: true, equal: true, greater: false },
  '>': { less: false, equal: false, greater: true },
  '>=': { less: false, equal: true, greater: true },
};

const longIntegerOf = (side: Expression) => (side.kind === 'literal' && side.exact ? BigInt(side.exact) : undefined);

export function compileComparison({ operator, left, right }: Comparison, context: CompileContext): Test {
  const readLeft = compileOperand(left, 'value', context);
  const readRight = compileOperand(right, 'value', context);
  const compare = COMPARISONS[operator];
  const [longLeft, longRight] = [longIntegerOf(left), longIntegerOf(right)];
  if (longLeft !== undefined || longRight !== undefined) {
    // A long integer in the query keeps its digits beside a `bigint`, and is rounded beside a double.
    return (current, run) => {
      const leftValue = longLeft ?? readLeft(current, run);
      const rightValue = longRight ?? readRight(current, run);
      const [one, other] = [scalarOf(leftValue), scalarOf(rightValue)];
      const hasDouble = typeof one === 'number' || typeof other === 'number';
      return hasDouble ? compare(Number(one), Number(other), run) : compare(leftValue, rightValue, run);
    };
  }
  // Most filters compare with a literal, which is done here without a call. bench/fast-paths.js shows the gain.
  const literal = right.kind === 'literal' ? right.value : undefined;
  const { less, equal, greater } = OUTCOMES[operator];
  if (typeof literal === 'number') {
    return (current, run) => {
      const found = readLeft(current, run);
      if (typeof found === 'number') {
        if (found < literal) return less;
        if (found > literal) return greater;
        if (found === literal) return equal;
      }
      return compare(found, literal, run);
    };
  }
  if (literal !== undefined && (operator === '==' || operator === '!='))
    return (current, run) => (scalarOf(readLeft(current, run)) === literal ? equal : !equal);
  return (current, run) => compare(readLeft(current, run), readRight(current, run), run);
}

export function compileOperand(expression: Expression, type: FunctionType, context: CompileContext): CompiledOperand {
  if (type === 'logical') return compileTest(expression, context);
  switch (expression.kind) {
    case 'literal':
      return () => expression.value;
    case 'call':
      return compileCall(expression, context);
    case 'query': {
      const read = compileQuery(expression, type === 'nodes', context);
      return expression.root === '@' ? read : onceFromRoot(read);
    }
    case 'and':
    case 'or':
    case 'not':
    case 'comparison':
      return compileTest(expression, context);
  }
}

function compileQuery(query: Query, wantsAll: boolean, context: CompileContext): CompiledOperand {
  const keys = !wantsAll && singularKeys(query);
  if (keys) {
    const [key] = keys;
    if (key === undefined) return (current) => current;
    const { onMiss } = context;
    return keys.length === 1 && typeof key === 'string'
      ? (current) => member(current, key, onMiss)
      : (current) => lookup(current, keys, onMiss);
  }
  const compiled = context.compileInner(query.segments);
  return (current, run) => (wantsAll ? compiled.values(current, run) : compiled.first(current, run));
}

const onceFromRoot =
  (read: CompiledOperand): CompiledOperand =>
  (_, run) => {
    run.rootOperands ??= new Map();
    if (!run.rootOperands.has(read)) run.rootOperands.set(read, read(run.root, run));
    return run.rootOperands.get(read);
  };

/** The call as a function of its first argument alone, if it has such a form. */
export function preparedCall({ name, args: [, second] }: FunctionCall, context: CompileContext) {
  return second?.kind === 'literal' ? context.functions.get(name)?.withSecond?.(second.value) : undefined;
}

function compileCall(call: FunctionCall, context: CompileContext): CompiledOperand {
  const { name, args } = call;
  const { parameters, evaluate } = context.functions.get(name) as FilterFunction;
  const operands = args.map((argument, i) => compileOperand(argument, parameters[i] as FunctionType, context));
  const prepared = preparedCall(call, context);
  const first = operands[0] as CompiledOperand;
  if (prepared) return (current, run) => prepared(first(current, run), run);
  return (current, run) =>
    evaluate.apply(
      run,
      operands.map((operand) => operand(current, run)),
    );
}
