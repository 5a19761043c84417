// Turns filter expressions into closures.

import type { Run, RunSettings } from '../budget/run.js';
import { lookup, member } from '../model/data.js';
import type { Comparison, Expression, FunctionCall, Literal, Query } from '../syntax/ast.js';
import { singularKeys, subexpressions } from '../syntax/nodes.js';
import type { FunctionType } from '../syntax/well-typed.js';
import { COMPARISONS } from './compare.js';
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
        ? (current, run) => !!(call(current, run) as unknown[]).length
        : (current, run) => !!call(current, run);
    }
    default: {
      const first = compileOperand(expression, 'value', context);
      return (current, run) => first(current, run) !== undefined;
    }
  }
}

export function compileComparison({ operator, left, right }: Comparison, context: CompileContext): Test {
  const readLeft = compileOperand(left, 'value', context);
  const readRight = compileOperand(right, 'value', context);
  const compare = COMPARISONS[operator];
  const { value } = right as Partial<Literal>;
  const [exactLeft, exact] = ([left, right] as Partial<Literal>[]).map((side) => side.exact && BigInt(side.exact));
  if (exact || exactLeft) {
    // A long integer has all its digits for another such, or for a `bigint`. For a double it is a double.
    return (current, run) => {
      const [a, b] = [exactLeft ?? readLeft(current, run), exact ?? readRight(current, run)];
      return typeof a === 'number'
        ? compare(a, Number(b), run)
        : compare(typeof b === 'number' ? Number(a) : a, b, run);
    };
  }
  // Comparing two numbers spends nothing, and so needs no run.
  const ifLess = compare(0, 1, undefined as never);
  const ifEqual = compare(0, 0, undefined as never);
  const ifGreater = compare(1, 0, undefined as never);
  if (typeof value === 'number') {
    return (current, run) => {
      const found = readLeft(current, run);
      if (typeof found !== 'number') return compare(found, value, run);
      return found < value
        ? ifLess
        : found > value
          ? ifGreater
          : found === value
            ? ifEqual
            : compare(found, value, run);
    };
  }
  if (value !== undefined && ifLess === ifGreater)
    return (current, run) => (readLeft(current, run) === value ? ifEqual : ifLess);
  return (current, run) => compare(readLeft(current, run), readRight(current, run), run);
}

export function compileOperand(expression: Expression, type: FunctionType, context: CompileContext): Operand {
  if (type === 'logical') return compileTest(expression, context);
  if (expression.kind === 'literal') return () => expression.value;
  if (expression.kind === 'call') return compileCall(expression, context);
  const query = expression as Query;
  const read = compileQuery(query, type === 'nodes', context);
  return query.root === '@' ? read : fromRoot(read);
}

function compileQuery(query: Query, wantsAll: boolean, context: CompileContext): Operand {
  const keys = !wantsAll && singularKeys(query);
  if (keys) {
    const [key] = keys;
    return keys.length === 1 && typeof key === 'string'
      ? (current) => member(current, key)
      : (current) => lookup(current, keys);
  }
  const compiled = new CompiledSegments(query.segments, context);
  return (current, run) => (wantsAll ? compiled.values(current, run) : compiled.first(current, run));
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
