// A predicate at run time. Its types are in predicate-types.ts.

import { Run, type RunSettings } from '../engine/budget/run.js';
import { argumentError, unexpectedArgument } from '../engine/errors/errors.js';
import { DEFAULT_ENGINE, type Engine, engineIn, type PathOptions } from '../engine/evaluation/engine.js';
import { compileTest, stepsOf } from '../engine/evaluation/filter.js';
import { assertValidPatterns, refusePattern } from '../engine/evaluation/strict-patterns.js';
import { isThenable } from '../engine/model/built-ins.js';
import type { Expression, Junction, Query } from '../engine/syntax/ast.js';
import { hasFilterOnRoot, queryOf } from '../engine/syntax/nodes.js';
import { parseCondition } from '../engine/syntax/parser.js';
import { printExpression } from '../engine/syntax/printer.js';
import { assertWellTyped } from '../engine/syntax/well-typed.js';
import { assertNoMore, flattened, junctionWith } from './condition.js';
import { assertSize, sizeOf } from './condition-size.js';
import { RefusedByDrivers } from './drivers.js';
import { ENVIRONMENT, type EnvironmentReference, referenceTo } from './environment-reference.js';
import { type Callback, conditionFrom } from './operand.js';
import { bindCondition } from './parameters.js';

// All that a predicate is lies in two own properties, so that deep equality compares it and a deep clone copies it.
const TEXT = '~condition';

/** A proxy or a clone of a predicate lacks its private fields, so a real one of the same value does its work. */
const twins = /* @__PURE__ */ new WeakMap<object, Predicate>();

const ALWAYS = /* @__PURE__ */ queryOf('$', []);

export class Predicate extends RefusedByDrivers {
  declare readonly [TEXT]: string;
  declare readonly [ENVIRONMENT]: EnvironmentReference;
  /** A junction in it may still hold others of its kind, so that joining copies nothing. */
  readonly #tree: Expression;
  readonly #env: Engine;
  readonly #size: number;
  #text: string | undefined;
  #test: ((document: unknown) => boolean) | undefined;

  constructor(tree: Expression, env = DEFAULT_ENGINE, size = tree && sizeOf(tree, env.limits)) {
    super();
    assertSize(size, env.limits);
    this.#tree = tree;
    this.#env = env;
    this.#size = size;
    // A cloner such as klona calls the constructor with no arguments, and then copies the properties.
    if (!tree) return;
    // Printing waits until it is needed, or joining many would take quadratic time.
    const get = () => (this.#text ??= printExpression(this.#condition()));
    Object.defineProperty(this, TEXT, { get, enumerable: true, configurable: true });
    this[ENVIRONMENT] = referenceTo(env);
  }

  /** The predicate itself, or the twin of a proxy or a clone. Every use of a private member goes through it. */
  real(): Predicate {
    return #tree in this && this.#tree ? this : twinOf(this);
  }

  get test(): (document: unknown) => boolean {
    const own = this.real();
    own.#test ??= compilePredicate(own.#condition(), own.#env);
    return own.#test;
  }

  and(other: unknown, ...rest: unknown[]): Predicate {
    assertNoMore(rest, 'and', 'Call it once for each.');
    return this.real().#joined('and', other);
  }

  or(other: unknown, ...rest: unknown[]): Predicate {
    assertNoMore(rest, 'or', 'Call it once for each.');
    return this.real().#joined('or', other);
  }

  not(...rest: unknown[]): Predicate {
    if (rest.length) throw argumentError('not() takes no argument', { advice: 'Write and(other.not()).' });
    const own = this.real();
    return new Predicate({ kind: 'not', operand: flattened(own.#tree) }, own.#env, own.#size + 1);
  }

  /** The condition of a filter that tests each child, in a path of this environment. */
  filterIn(env: Engine): Expression {
    const own = this.real();
    if (own.#env !== env && own.#env !== DEFAULT_ENGINE)
      throw argumentError('The predicate has another environment than the chain that it is given to', {
        advice: 'Start that chain with new JsonPath({ env }) or where(callback, { env }).',
      });
    const condition = startingAt('@', own.#condition());
    if (hasFilterOnRoot(condition))
      throw argumentError('A nested condition of this predicate reads the document, which a filter cannot say', {
        advice: 'Read the items first, and then call items.filter(predicate.test).',
      });
    assertWellTyped(condition, 'logical', env, 1);
    return condition;
  }

  /** For the printers. In the condition, `$` is the document. */
  conditionAndEnv(): [Expression, Engine] {
    const own = this.real();
    return [own.#condition(), own.#env];
  }

  override toString(): string {
    return this.real()[TEXT];
  }

  toJSON(): string {
    return this.toString();
  }

  planFor(): never {
    throw argumentError('A predicate is no path', {
      advice: 'Call predicate.test(document), or pass it to the filter() of a path.',
    });
  }

  toPostgres(): never {
    throw argumentError('A database cannot take a predicate as a parameter or a filter', {
      advice: 'Print it with postgresWhere(), mongoFilter() or their like. To store it, pass String(predicate).',
    });
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `Predicate ${this}`;
  }

  /** Joining may have nested it too deeply, or moved it to an environment with lower limits. */
  #condition(): Expression {
    const condition = flattened(this.#tree);
    assertWellTyped(condition, 'logical', this.#env);
    return condition;
  }

  #joined(kind: Junction['kind'], given: unknown): Predicate {
    if (given === (kind === 'and')) return this;
    if (typeof given === 'boolean') {
      const always = new Predicate(ALWAYS, this.#env);
      return this.#joined(kind, given ? always : always.not());
    }
    if (!(given instanceof Predicate))
      throw unexpectedArgument('a predicate or a boolean', given, 'To make one of a text or a callback, use where().');
    const other = given.real();
    const env = this.#env === DEFAULT_ENGINE ? other.#env : this.#env;
    // A function of one name could mean two things.
    if (other.#env !== env && other.#env !== DEFAULT_ENGINE)
      throw argumentError('The predicates have different environments', { advice: 'Pass one { env } to both.' });
    return new Predicate(junctionWith(kind, [this.#tree, other.#tree]), env, this.#size + other.#size);
  }
}

function twinOf(copy: Predicate): Predicate {
  let twin = twins.get(copy);
  if (!twin) {
    if (copy[TEXT] === undefined || copy[ENVIRONMENT] === undefined)
      throw argumentError('This predicate is empty, since it was cloned without its properties');
    const env = copy[ENVIRONMENT]?.() ?? DEFAULT_ENGINE;
    // One that was built may be longer than a string that is read may be.
    const context = { functions: env.functions, limits: { ...env.limits, maxQueryLength: Infinity } };
    twin = new Predicate(parseCondition(copy[TEXT], context), env);
    twins.set(copy, twin);
  }
  return twin;
}

/** Gives this root to each query that is not inside a nested filter. */
function startingAt(root: Query['root'], expression: Expression): Expression {
  const moved = (inner: Expression) => startingAt(root, inner);
  switch (expression.kind) {
    case 'literal':
      return expression;
    case 'query':
      return queryOf(root, expression.segments);
    case 'comparison':
      return { ...expression, left: moved(expression.left), right: moved(expression.right) };
    case 'not':
      return { kind: 'not', operand: moved(expression.operand) };
    case 'call':
      return { ...expression, args: expression.args.map(moved) };
    case 'and':
    case 'or':
      return { kind: expression.kind, operands: expression.operands.map(moved) };
  }
}

function compilePredicate(condition: Expression, env: Engine): (document: unknown) => boolean {
  // The document is both the root and the item, and the item is the quicker to read.
  const holds = compileTest(startingAt('@', condition), env);
  const steps = stepsOf(condition);
  const { limits, onCycle, isLeaf } = env;
  const settings: RunSettings = { limits, onCycle, isLeaf, onInvalidPattern: refusePattern };
  return (document) => {
    // A row that was not found must not pass a test such as `ne`.
    if (document === undefined) return false;
    if (isThenable(document)) throw argumentError('A predicate cannot test a promise', { advice: 'Await it first.' });
    const run = new Run(document, settings);
    run.spend(steps);
    return holds(document, run);
  };
}

export function predicateOf(source: unknown, options?: PathOptions & { readonly params?: unknown }): Predicate {
  const env = engineIn(options, typeof source === 'string' ? ['env', 'params'] : ['env']) ?? DEFAULT_ENGINE;
  if (typeof source === 'function')
    return new Predicate(startingAt('$', conditionFrom(source as Callback, env, '$')), env);
  if (typeof source !== 'string') throw unexpectedArgument('a callback or a string', source);
  const params = options?.params;
  const condition = params === undefined ? parseCondition(source, env) : bindCondition(source, params, env);
  assertValidPatterns(condition);
  return new Predicate(startingAt('$', condition), env);
}
