// Code for filters. It reads the candidate from `item`.
import { COMPARISONS } from '../../engine/evaluation/compare.js';
import { type EqualityRun, memberTest, withEqualityRuns } from '../../engine/evaluation/equality-runs.js';
import {
  type CompileContext,
  compileComparison,
  compileOperand,
  preparedCall,
} from '../../engine/evaluation/filter.js';
import type { FilterFunction } from '../../engine/evaluation/functions.js';
import { scalarOf } from '../../engine/model/single-values.js';
import type { Comparison, Expression, FunctionCall } from '../../engine/syntax/ast.js';
import { MIRRORED, queryOf, singularKeys } from '../../engine/syntax/nodes.js';
import type { FunctionType } from '../../engine/syntax/well-typed.js';
import { containerTest, lookupCode } from './lookups.js';
import type { Source } from './source.js';

type Operator = Comparison['operator'];

const IN_JAVASCRIPT: Record<Operator, string> = {
  '==': '===',
  '!=': '!==',
  '<': '<',
  '<=': '<=',
  '>': '>',
  '>=': '>=',
};

const ITEM = /* @__PURE__ */ queryOf('@', []);

export class Conditions {
  readonly #source: Source;
  readonly #context: CompileContext;
  readonly #readsRootOnce: boolean;

  /** @param readsRootOnce Whether a query from `$` is read once for the whole call, as the default engine reads it. */
  constructor(source: Source, context: CompileContext, readsRootOnce = false) {
    this.#source = source;
    this.#context = context;
    this.#readsRootOnce = readsRootOnce;
  }

  test(expression: Expression | EqualityRun): string {
    switch (expression.kind) {
      case 'among':
        return `${expression.isNegated ? '!' : ''}${this.#source.constant(memberTest(expression.literals))}(${this.#operand(expression.subject, 'value')})`;
      case 'and':
      case 'or':
        return `(${withEqualityRuns(expression)
          .map((operand) => this.test(operand))
          .join(expression.kind === 'and' ? ' && ' : ' || ')})`;
      case 'not':
        return `!${this.test(expression.operand)}`;
      case 'comparison':
        return `(${this.#comparison(expression)})`;
      case 'call':
        return `(!!${this.#call(expression)}${this.#functionOf(expression).result === 'nodes' ? '.length' : ''})`;
      case 'query':
      case 'literal':
        return `(${this.#operand(expression, 'value')} !== undefined)`;
    }
  }

  #comparison(comparison: Comparison): string {
    const { operator, left, right } = comparison;
    if (left.kind === 'literal' && right.kind === 'literal')
      return `${this.#source.constant(compileComparison(comparison, this.#context))}(item, run)`;
    if (left.kind === 'literal' && right.kind !== 'literal') {
      return this.#comparison({ kind: 'comparison', operator: MIRRORED[operator], left: right, right: left });
    }
    const [a, b] = [this.#operand(left, 'value'), this.#operand(right, 'value')];
    if (right.kind === 'literal') {
      const inJavaScript = `${IN_JAVASCRIPT[operator]} ${b}`;
      if (typeof right.value === 'number') {
        const compare = this.#source.constant(compileComparison({ ...comparison, left: ITEM }, this.#context));
        const otherwise = `typeof t === 'bigint' || ${containerTest('t')} ? ${compare}(t, run) : ${operator === '!='}`;
        return `typeof (t = ${a}) === 'number' ? t ${inJavaScript} : ${otherwise}`;
      }
      if (operator === '==' || operator === '!=')
        return `(typeof (t = ${a}) === 'object' ? ${this.#source.constant(scalarOf)}(t) : t) ${inJavaScript}`;
    }
    return `${this.#source.constant(COMPARISONS[operator])}(${a}, ${b}, run)`;
  }

  #operand(expression: Expression, type: FunctionType): string {
    if (type === 'logical') return this.test(expression);
    switch (expression.kind) {
      case 'literal':
        return this.#source.constant(expression.value);
      case 'call':
        return this.#call(expression);
      case 'query': {
        const keys = type === 'value' ? singularKeys(expression) : undefined;
        if (keys && expression.root === '@') return lookupCode(this.#source, 'item', keys, this.#context.onMiss);
        if (keys && !this.#readsRootOnce) return lookupCode(this.#source, 'run.root', keys, this.#context.onMiss);
        return `${this.#source.constant(compileOperand(expression, type, this.#context))}(item, run)`;
      }
      case 'and':
      case 'or':
      case 'not':
      case 'comparison':
        return this.test(expression);
    }
  }

  #call(call: FunctionCall): string {
    const { parameters, evaluate } = this.#functionOf(call);
    const args = call.args.map((argument, position) => this.#operand(argument, parameters[position] as FunctionType));
    const prepared = preparedCall(call, this.#context);
    if (prepared) return `${this.#source.constant(prepared)}(${args[0]}, run)`;
    return `${this.#source.constant(evaluate)}.call(${['run', ...args].join(', ')})`;
  }

  #functionOf({ name }: FunctionCall): FilterFunction {
    return this.#context.functions.get(name) as FilterFunction;
  }
}
