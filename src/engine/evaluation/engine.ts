import type { HasFunctions } from '../../types/mistakes/functions.js';
import { BoundedCache } from '../budget/cache.js';
import { DEFAULT_LIMITS, type Limits } from '../budget/limits.js';
import type { RunSettings } from '../budget/run.js';
import { unexpectedArgument } from '../errors/errors.js';
import { assertOptions } from '../errors/options.js';
import { refuseGetter } from '../model/getters.js';
import type { Query, Segment } from '../syntax/ast.js';
import { parseQuery } from '../syntax/parser.js';
import type { SyntaxContext } from '../syntax/well-typed.js';
import type { CompileContext, InnerQuery } from './filter.js';
import { type FilterFunction, standardFunctions } from './functions.js';
import { createPlan, type Plan, type PlanCompiler, type PlanContext } from './plan.js';
import { CompiledSegments } from './segments.js';

/** Another syntax. What the standard lacks becomes extension selectors in the one AST. */
export interface Dialect {
  readonly parse: (text: string, context: CompileContext & SyntaxContext) => Query;
}

/**
 * Functions, limits, a back end and a dialect, made by `createEnvironment`.
 *
 * @example
 * const env: Environment = createEnvironment({ limits: { maxResults: 1000 } });
 * getAll(data, text, { env });
 */
export interface Environment<HasDialect extends boolean = boolean, Functions = unknown>
  extends HasFunctions<Functions> {
  readonly limits: Limits;
  readonly onCycle: 'throw' | 'skip';
  /** Queries in a dialect are not checked or inferred at compile time. */
  readonly hasDialect: HasDialect;
}

/**
 * The option that every function with a path takes.
 *
 * @example
 * const options: PathOptions = { env: createEnvironment({ onCycle: 'skip' }) };
 */
export interface PathOptions<Env extends Environment = Environment> {
  /** Functions, limits, back end and dialect. It overrides the environment that a `JsonPath` remembers. */
  readonly env?: Env | undefined;
}

interface EngineOptions {
  readonly functions?: Readonly<Record<string, FilterFunction>> | undefined;
  readonly limits?: Limits;
  readonly onCycle?: 'throw' | 'skip' | undefined;
  readonly isLeaf?: RunSettings['isLeaf'];
  readonly onInvalidPattern?: RunSettings['onInvalidPattern'];
  readonly onUnusedCondition?: 'throw' | 'ignore';
  readonly compiler?: PlanCompiler | undefined;
  readonly dialect?: Dialect | undefined;
}

const CACHED_QUERIES = 1000;

/** What an {@link Environment} is at run time. */
export class Engine implements Environment, PlanContext {
  readonly limits: Limits;
  readonly onCycle: 'throw' | 'skip';
  readonly isLeaf: RunSettings['isLeaf'];
  readonly onInvalidPattern: RunSettings['onInvalidPattern'];
  readonly onUnusedCondition: 'throw' | 'ignore';
  readonly hasDialect: boolean;
  readonly functions: ReadonlyMap<string, FilterFunction>;
  readonly compiler: PlanCompiler | undefined;
  readonly onMiss = refuseGetter;
  /** A path holds this in place of the engine, since proxies and deep clones leave a function as it is. */
  readonly itself = (): Engine => this;
  readonly #plans = new BoundedCache<Plan | 'seen once'>(CACHED_QUERIES);
  readonly #options: EngineOptions;

  constructor(options: EngineOptions) {
    this.#options = options;
    this.limits = Object.freeze(options.limits ?? DEFAULT_LIMITS);
    this.onCycle = options.onCycle ?? 'throw';
    this.onInvalidPattern = options.onInvalidPattern;
    this.onUnusedCondition = options.onUnusedCondition ?? 'throw';
    this.isLeaf = options.isLeaf;
    this.compiler = options.compiler;
    this.hasDialect = !!options.dialect;
    this.functions = new Map(Object.entries({ ...standardFunctions(this.limits), ...options.functions }));
  }

  parse(text: string): Query {
    try {
      return (this.#options.dialect?.parse ?? parseQuery)(text, this);
    } catch (error) {
      // V8 keeps ten frames of a stack, and the parser's own would leave no room for the caller's line.
      Error.captureStackTrace?.(error as Error);
      throw error;
    }
  }

  compile(query: Query): Plan {
    const plan = createPlan(query, this);
    return this.compiler?.compile(plan) ?? plan;
  }

  compileInner(segments: readonly Segment[]): InnerQuery {
    return new CompiledSegments(segments, this);
  }

  planOf(text: string): Plan {
    const known = this.#plans.get(text);
    if (typeof known === 'object') return known;
    const plan = this.compile(this.parse(text));
    // A plan is kept once its text comes back. Keeping those that never do would burden the garbage collector.
    this.#plans.add(text, known ? plan : 'seen once');
    return plan;
  }
}

export const DEFAULT_ENGINE: Engine = /* @__PURE__ */ new Engine({});

const ONLY_ENV = ['env'];

/** The engine that an options argument names, if any. `known` is all the options that the caller takes. */
export function engineIn(options: PathOptions | undefined, known: readonly string[] = ONLY_ENV): Engine | undefined {
  if (options === undefined) return undefined;
  if (options instanceof Engine) throw unexpectedArgument('options such as { env }', options);
  assertOptions(options, known);
  const { env } = options;
  if (env instanceof Engine) return env.itself();
  if (env !== undefined) throw unexpectedArgument('env to come from createEnvironment()', env);
  return undefined;
}
