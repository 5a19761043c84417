// Turns filter expressions into closures.

import type { Run, RunSettings } from '../budget/run.js';
import { lookup, member } from '../model/data.js';
import type { Comparison, Expression, FunctionCall, Query } from '../syntax/ast.js';
import { singularKeys, subexpressions } from '../syntax/nodes.js';
import type { FunctionType } from '../syntax/well-typed.js';
import { COMPARISONS, literalFor } from './compare.js';
import type { FilterFunction } from './functions.js';
import { CompiledSegments } from './segments.js';

export interface CompileContext extends RunSettings {
  readonly functions: ReadonlyMap<string, FilterFunction>;
}

export type Operand<Result = unknown> = (current: unknown, run: Run) => Result;
export type Test = Operand<boolean>;

/** The steps that testing one node costs, apart from the work that grows with the data. */
export function costOf(expression: Expression): number {
  if (expression.kind === 'query') return expression.segments.length || 1;
  if (expression.kind === 'literal') return typeof expression.value === 'string' ? expression.value.length >> 6 : 0;
  const inner = subexpressions(expression).reduce((sum, operand) => sum + costOf(operand), 0);
  return expression.kind === 'comparison' ? inner || 1 : inner + 1;
}

export function compileTest(expression: Expression, context: CompileContext): Test {
  switch (expression.kind) {
    case 'and':
    case 'or': {
      const tests = expression.operands.map((operand) => compileTest(operand, context));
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
        ? (current, run) => (call(current, run) as unknown[]).length > 0
        : (current, run) => !!call(current, run);
    }
    default: {
      const first = compileOperand(expression, 'value', context);
      return (current, run) => first(current, run) !== undefined;
    }
  }
}

export const MIRRORED = { '==': '==', '!=': '!=', '<': '>', '<=': '>=', '>': '<', '>=': '<=' } as const;

export function compileComparison({ operator, left, right }: Comparison, context: CompileContext): Test {
  if (left.kind === 'literal' && right.kind !== 'literal')
    return compileComparison({ kind: 'comparison', operator: MIRRORED[operator], left: right, right: left }, context);
  const readLeft = left.kind === 'literal' ? () => left.exact ?? left.value : compileOperand(left, 'value', context);
  const compare = COMPARISONS[operator];
  if (right.kind !== 'literal') {
    const readRight = compileOperand(right, 'value', context);
    return (current, run) => compare(readLeft(current, run), readRight(current, run), run);
  }
  const { value } = right;
  // What the comparison gives for something less than the literal, equal to it, and greater.
  const ifLess = operator[0] === '<' || operator === '!=';
  const ifEqual = operator.length === 2 && operator !== '!=';
  const ifGreater = operator[0] === '>' || operator === '!=';
  if (typeof value === 'number') {
    return (current, run) => {
      const found = readLeft(current, run);
      if (typeof found !== 'number') return compare(found, literalFor(found, right), run);
      return found < value ? ifLess : found > value ? ifGreater : found === value ? ifEqual : operator === '!=';
    };
  }
  if (ifLess === ifGreater) return (current, run) => (readLeft(current, run) === value) === ifEqual;
  return (current, run) => compare(readLeft(current, run), value, run);
}

export function compileOperand(expression: Expression, type: FunctionType, context: CompileContext): Operand {
  if (type === 'logical') return compileTest(expression, context);
  if (expression.kind === 'literal') return () => expression.value;
  if (expression.kind === 'call') return compileCall(expression, context);
  const query = expression as Query;
  const read = type === 'nodes' ? compileAllMatches(query, context) : compileFirstMatch(query, context);
  return query.root === '@' ? read : fromRoot(read);
}

function compileAllMatches({ segments }: Query, context: CompileContext): Operand {
  const compiled = new CompiledSegments(segments, context);
  return (current, run) => compiled.values(current, run);
}

function compileFirstMatch(query: Query, context: CompileContext): Operand {
  const keys = singularKeys(query);
  const key = keys?.length === 1 ? keys[0] : undefined;
  if (typeof key === 'string') return (current) => member(current, key);
  if (keys) return (current) => lookup(current, keys);
  const compiled = new CompiledSegments(query.segments, context);
  return (current, run) => compiled.first(current, run);
}

const fromRoot =
  (read: Operand): Operand =>
  (_, run) => {
    run.memo ??= new Map();
    if (!run.memo.has(read)) run.memo.set(read, read(run.root, run));
    return run.memo.get(read);
  };

function compileCall({ name, args }: FunctionCall, context: CompileContext): Operand {
  const { parameters, evaluate } = context.functions.get(name) as FilterFunction;
  const operands = args.map((argument, i) => compileOperand(argument, parameters[i] as FunctionType, context));
  return (current, run) =>
    evaluate.apply(
      run,
      operands.map((operand) => operand(current, run)),
    );
}
