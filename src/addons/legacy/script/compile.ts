// Turns a script's syntax tree into closures.

import { JsonPathError } from '../../../engine/errors/errors.js';
import { excerpt } from '../../../engine/errors/excerpt.js';
import type { CompileContext } from '../../../engine/evaluation/filter.js';
import type { FilterFunction } from '../../../engine/evaluation/functions.js';
import { CompiledSegments } from '../../../engine/evaluation/segments.js';
import { isErrorNamed } from '../../../engine/model/built-ins.js';
import { FAULT_STEPS, SCRIPT_CHARACTERS_PER_STEP } from '../costs.js';
import { hostOf } from '../host.js';
import { shortPathOf } from '../match-paths.js';
import { hasType } from '../selectors.js';
import type { Link, ScriptExpression } from './ast.js';
import { constructorNameOf } from './constructor-name.js';
import { LongInteger } from './long-integer.js';
import { callMethod, isOrdinaryName, METHOD, readPropertyOrMethod } from './methods.js';
import { BINARY_OPERATORS, UNARY_OPERATORS } from './operators.js';
import { assertUsable, Fault, readMember, textOf } from './values.js';
import { type Evaluate, type ScriptScope, sandboxVariable, VARIABLES } from './variables.js';

/** Gives `undefined` where the script fails and that is to be ignored. */
export type Script<Result> = Evaluate<Result | undefined>;

export const compileFilter = (expression: ScriptExpression, text: string, context: CompileContext): Script<boolean> =>
  guarded(new Compiler(context).condition(expression), text);

export function compileKey(expression: ScriptExpression, text: string, context: CompileContext): Script<string> {
  const evaluate = new Compiler(context).value(expression);
  return guarded((scope) => textOf(evaluate(scope), scope.run), text);
}

/** Charges a script's steps, and turns its faults into an error or, where they are ignored, into `undefined`. */
const guarded =
  <Result>(evaluate: Evaluate<Result>, text: string): Script<Result> =>
  (scope) => {
    scope.run.spend(Math.floor(text.length / SCRIPT_CHARACTERS_PER_STEP));
    try {
      return evaluate(scope);
    } catch (error) {
      if (!(error instanceof Fault || isErrorNamed(error, 'RangeError'))) throw error;
      scope.run.spend(FAULT_STEPS);
      if (hostOf(scope.run).ignoreEvalErrors) return undefined;
      const { reason, advice } = error instanceof Fault ? error : new Fault(error.message);
      throw new JsonPathError(
        'EVALUATION',
        `(${excerpt(text)}) fails at ${shortPathOf(scope.current)}: ${reason}. ${advice ?? 'Guard it with && or ?., or pass { ignoreEvalErrors: true }.'}`,
      );
    }
  };

class Compiler {
  readonly #context: CompileContext;

  constructor(context: CompileContext) {
    this.#context = context;
  }

  /** Truthiness, except that a list of matches holds only if it is not empty. */
  condition(expression: ScriptExpression): Evaluate<boolean> {
    if (expression.kind === 'group') return this.condition(expression.inner);
    const operator = expression.kind === 'binary' ? expression.rest[0]?.[0] : undefined;
    if (expression.kind === 'binary' && (operator === '&&' || operator === '||')) {
      const tests = [expression.first, ...expression.rest.map(([, operand]) => operand)].map((operand) =>
        this.condition(operand),
      );
      // One true operand settles `||`, and one false operand settles `&&`.
      const decisive = operator === '||';
      return (scope) => {
        for (let i = 0; i < tests.length; i++) if ((tests[i] as Evaluate<boolean>)(scope) === decisive) return decisive;
        return !decisive;
      };
    }
    const evaluate = this.value(expression);
    return this.#givesMatches(expression)
      ? (scope) => !!(evaluate(scope) as unknown[] | undefined)?.length
      : (scope) => !!evaluate(scope);
  }

  value(expression: ScriptExpression): Evaluate {
    switch (expression.kind) {
      case 'constant':
        return () => expression.value;
      case 'variable':
        return VARIABLES.get(expression.name) ?? sandboxVariable(expression.name);
      case 'typeTest':
        return ({ current, run }) => hasType(current, expression.type, run);
      case 'array':
        return this.#list(expression.elements);
      case 'group':
        return this.value(expression.inner);
      case 'unary': {
        const operate = UNARY_OPERATORS[expression.operator];
        if (!operate) {
          const negated = this.condition(expression.operand);
          return (scope) => !negated(scope);
        }
        const operand = this.value(expression.operand);
        return (scope) => operate(operand(scope), scope.run);
      }
      case 'binary':
        return this.#binary(expression.first, expression.rest);
      case 'conditional': {
        const [test, yes, no] = [
          this.condition(expression.test),
          this.value(expression.yes),
          this.value(expression.no),
        ];
        return (scope) => (test(scope) ? yes(scope) : no(scope));
      }
      case 'call':
        return this.#call(expression.name, expression.args);
      case 'chain':
        return this.#chain(expression.start, expression.links);
    }
  }

  #givesMatches(expression: ScriptExpression): boolean {
    if (expression.kind === 'call') return this.#context.functions.get(expression.name)?.result === 'nodes';
    return expression.kind === 'chain' && expression.links.at(-1)?.kind === 'segments';
  }

  #list(expressions: readonly ScriptExpression[]): Evaluate<unknown[]> {
    const parts = expressions.map((expression) => this.value(expression));
    return (scope) => parts.map((part) => part(scope));
  }

  #binary(first: ScriptExpression, rest: readonly (readonly [string, ScriptExpression])[]): Evaluate {
    const start = this.value(first);
    const steps = rest.map(([operator, operand]): ((left: unknown, scope: ScriptScope) => unknown) => {
      const right = this.value(operand);
      const operate = BINARY_OPERATORS[operator];
      if (operate) return (left, scope) => operate(left, right(scope), scope.run);
      if (operator === '??') return (left, scope) => left ?? right(scope);
      return operator === '&&' ? (left, scope) => left && right(scope) : (left, scope) => left || right(scope);
    });
    return (scope) => {
      let value = start(scope);
      for (let i = 0; i < steps.length; i++) value = (steps[i] as (typeof steps)[number])(value, scope);
      return value;
    };
  }

  #call(name: string, args: readonly ScriptExpression[]): Evaluate {
    const { parameters, evaluate } = this.#context.functions.get(name) as FilterFunction;
    const operands = args.map((argument, position): Evaluate => {
      if (parameters[position] === 'logical') return this.condition(argument);
      const operand = this.#argument(argument);
      if (parameters[position] === 'value' || this.#givesMatches(argument)) return operand;
      return (scope) => [operand(scope)].filter((value) => value !== undefined);
    });
    return (scope) =>
      evaluate.apply(
        scope.run,
        operands.map((operand) => operand(scope)),
      );
  }

  /** A function knows nothing of the dialect's own values. */
  #argument(expression: ScriptExpression): Evaluate {
    if (expression.kind === 'group') return this.#argument(expression.inner);
    if (expression.kind === 'array') {
      const elements = expression.elements.map((element) => this.#argument(element));
      return (scope) => elements.map((element) => element(scope));
    }
    const evaluate = this.value(expression);
    return (scope) => {
      const value = evaluate(scope);
      assertUsable(value);
      return value === METHOD ? undefined : LongInteger.valueBeside(value);
    };
  }

  #chain(start: ScriptExpression, links: readonly Link[]): Evaluate {
    const first = this.value(start);
    // What leads up to segments is part of a query, and so finds nothing rather than failing.
    const queryEnd = links.findLastIndex(({ kind }) => kind === 'segments');
    const steps = links.map((link) => this.#link(link));
    return (scope) => {
      let value = first(scope);
      for (let position = 0; position < links.length; position++) {
        const link = links[position] as Link;
        if ((value === undefined || value === null) && link.kind !== 'segments') {
          if (position < queryEnd) continue;
          if (link.optional) return undefined;
        }
        value = steps[position]?.(value, scope);
      }
      return value;
    };
  }

  #link(link: Link): (value: unknown, scope: ScriptScope) => unknown {
    if (link.kind === 'segments') {
      const segments = new CompiledSegments(link.segments, this.#context);
      return (value, { run }) => {
        assertUsable(value);
        return segments.values(value, run);
      };
    }
    if (link.kind === 'constructorName') return (value, { run }) => constructorNameOf(value, run);
    if (link.kind === 'method') {
      const args = this.#list(link.args);
      return (value, scope) => callMethod(value, link.name, args(scope), scope.run);
    }
    // bench/lead.js shows what it gains to tell this once, and not for each value.
    const written = link.name.kind === 'constant' && link.name.value;
    if (typeof written === 'string' && isOrdinaryName(written))
      return (value, scope) => readMember(value, written, scope.onMiss);
    const name = this.value(link.name);
    return (value, scope) => readPropertyOrMethod(value, textOf(name(scope), scope.run), scope.onMiss);
  }
}
