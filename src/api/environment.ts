import { DEFAULT_LIMITS, isLimit, type Limits } from '../engine/budget/limits.js';
import type { Compiler } from '../engine/edit/perform.js';
import { argumentError, unexpectedArgument } from '../engine/errors/errors.js';
import { assertOptions } from '../engine/errors/options.js';
import { DEFAULT_ENGINE, type Dialect, Engine, type Environment } from '../engine/evaluation/engine.js';
import type { FilterFunction } from '../engine/evaluation/functions.js';
import { assertValidPatterns, refusePattern } from '../engine/evaluation/strict-patterns.js';
import { isPromise } from '../engine/model/built-ins.js';
import { isObject } from '../engine/model/data.js';
import type { FunctionType } from '../engine/syntax/well-typed.js';
import type { Uninferred } from '../types/mistakes/checked.js';
import type { ArgumentCounts, InferredFromArgument } from '../types/mistakes/functions.js';

interface Arguments {
  value: unknown;
  logical: boolean;
  nodes: readonly unknown[];
}

type ArgumentsOf<Parameters> = {
  -readonly [Position in keyof Parameters]: Arguments[Parameters[Position] & FunctionType];
};

/**
 * An RFC 9535 function extension. A `'value'` is any value, or `undefined` for nothing; a `'logical'`
 * is a boolean; `'nodes'` is an array of matched values. It must have no side effects.
 *
 * @example
 * const lower: FunctionExtension<['value']> = {
 *   parameters: ['value'],
 *   result: 'value',
 *   evaluate: (text) => (typeof text === 'string' ? text.toLowerCase() : undefined),
 * };
 */
export interface FunctionExtension<Parameters = readonly FunctionType[]> {
  /** The type of each parameter. */
  readonly parameters: Parameters & readonly FunctionType[];
  /** The type of the result. */
  readonly result: FunctionType;
  /** Works out the result. It must be synchronous. */
  evaluate(...args: ArgumentsOf<Parameters> & unknown[]): unknown;
}

interface EnvironmentOptions<Functions, Syntax> {
  /** Function extensions by name: lower-case letters, digits and `_`. */
  readonly functions?: { readonly [Name in keyof Functions]: FunctionExtension<Functions[Name]> } | undefined;
  /** The limits that are to differ from their defaults. */
  readonly limits?: { readonly [Name in keyof Limits]?: number | undefined } | undefined;
  /** What `..` and `==` do where data refers back to an ancestor. The default is `'throw'`. */
  readonly onCycle?: 'throw' | 'skip' | undefined;
  /** What a read does with a pattern outside I-Regexp. The default, `'no-match'`, is the RFC's rule. An edit always throws. */
  readonly onInvalidPattern?: 'no-match' | 'throw' | undefined;
  /** What `filter` does when its callback leaves a condition out of its result, as `&&` does. The default is `'throw'`. */
  readonly onUnusedCondition?: 'throw' | 'ignore' | undefined;
  /**
   * Says which objects `*`, `..` and filters must not look into, beside typed arrays and instances whose JSON is a
   * primitive. A name still selects their own members. Plain objects and arrays are not asked about.
   */
  readonly isLeaf?: ((object: object) => boolean) | undefined;
  /** Another back end: `jit` or `jitForJson` from `typed-jsonpath/jit`. */
  readonly compiler?: Compiler | undefined;
  /** Another syntax for query strings: `legacy` from `typed-jsonpath/legacy`. */
  readonly dialect?: Syntax;
}

/**
 * Makes an environment. It has its own cache of compiled queries, so make one and keep it.
 *
 * @param options The functions, limits, back end, dialect and other settings. Each has a default.
 * @returns The environment, to pass as `{ env }`. Its type records the functions.
 * @throws `JsonPathError` if an option is unknown or has a wrong value.
 * @example
 * const env = createEnvironment({ limits: { maxResults: 1000, maxSteps: 1_000_000 } });
 * getAll(data, queryFromUser, { env });
 */
export function createEnvironment<const Functions, Syntax extends Dialect | undefined = undefined, Given = undefined>(
  options?: EnvironmentOptions<Functions, Syntax> | InferredFromArgument<Given>,
): Environment<Syntax extends Dialect ? true : false, ArgumentCounts<Uninferred<Functions>, Given>>;
export function createEnvironment(options: EnvironmentOptions<unknown, Dialect | undefined> = {}): Environment {
  assertOptions(options as unknown, OPTION_NAMES);
  const { functions = {}, isLeaf, compiler, dialect } = options;
  const onCycle = checkedChoice('onCycle', options.onCycle, ['throw', 'skip']);
  const onInvalidPattern = checkedChoice('onInvalidPattern', options.onInvalidPattern, ['no-match', 'throw']);
  const onUnusedCondition = checkedChoice('onUnusedCondition', options.onUnusedCondition, ['throw', 'ignore']);
  if (compiler !== undefined && typeof compiler?.compile !== 'function')
    throw unexpectedArgument('a compiler such as jit', compiler);
  if (dialect !== undefined && typeof dialect?.parse !== 'function')
    throw unexpectedArgument('a dialect such as legacy', dialect);
  if (isLeaf !== undefined && typeof isLeaf !== 'function') throw unexpectedArgument('isLeaf to be a function', isLeaf);
  if (!isObject(functions)) throw unexpectedArgument('functions to be an object', functions);
  const limits = checkedLimits(options.limits === undefined ? {} : options.limits);
  const isStrict = onInvalidPattern === 'throw';
  const extensions = Object.entries(functions).map(([name, extension]) => [name, checkedFunction(name, extension)]);
  const engine: Environment = new Engine({
    functions: Object.fromEntries(extensions),
    limits,
    onCycle,
    onInvalidPattern: isStrict ? refusePattern : undefined,
    onUnusedCondition,
    isLeaf,
    compiler: isStrict ? checkingPatterns(compiler) : compiler,
    dialect,
  });
  return engine as Environment<never>;
}

const checkingPatterns = (compiler: Compiler | undefined): Compiler => ({
  ...compiler,
  compile(plan) {
    assertValidPatterns(plan.query);
    return compiler?.compile(plan) ?? plan;
  },
});

const OPTION_NAMES = [
  'functions',
  'limits',
  'onCycle',
  'onInvalidPattern',
  'onUnusedCondition',
  'isLeaf',
  'compiler',
  'dialect',
];

/** The first choice is the default. */
function checkedChoice<Choice extends string>(name: string, given: unknown, choices: readonly Choice[]): Choice {
  const choice = given === undefined ? choices[0] : choices.find((one) => one === given);
  if (choice) return choice;
  throw unexpectedArgument(`${name} to be ${choices.map((one) => `'${one}'`).join(' or ')}`, given);
}

function checkedLimits(limits: object): Limits {
  // A misspelt limit that was ignored would leave a server unguarded.
  assertOptions(limits, Object.keys(DEFAULT_LIMITS), 'limit');
  const given = Object.entries(limits).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!isLimit(value)) throw unexpectedArgument(`${name} to be a positive integer or Infinity`, value);
  }
  return { ...DEFAULT_LIMITS, ...Object.fromEntries(given) };
}

const isFunctionType = (type: unknown): type is FunctionType =>
  type === 'value' || type === 'logical' || type === 'nodes';

function checkedFunction(name: string, extension: unknown): FilterFunction {
  if (!/^[a-z][a-z\d_]*$/.test(name))
    throw unexpectedArgument('a function name of lower-case letters, digits and "_"', name);
  if (DEFAULT_ENGINE.functions.has(name))
    throw argumentError(`${name}() is a standard function, and cannot be replaced`);
  const { parameters, result, evaluate } = Object(extension);
  if (!Array.isArray(parameters) || ![...parameters, result].every(isFunctionType) || typeof evaluate !== 'function') {
    throw argumentError(
      `${name}() needs { parameters, result, evaluate }, where each type is 'value', 'logical' or 'nodes'`,
    );
  }
  return {
    parameters: [...parameters],
    result,
    evaluate(...args) {
      const value = evaluate.apply(this, args);
      if (result === 'nodes' && !Array.isArray(value)) throw unexpectedArgument(`${name}() to return an array`, value);
      if (isPromise(value)) throw argumentError(`${name}() returned a promise, but queries are synchronous`);
      return value;
    },
  };
}
