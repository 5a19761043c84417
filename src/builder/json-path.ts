// A path at run time. Its types are in json-path-types.ts.

import { argumentError, unexpectedArgument } from '../engine/errors/errors.js';
import { excerpt } from '../engine/errors/excerpt.js';
import { DEFAULT_ENGINE, type Engine, engineIn, type PathOptions } from '../engine/evaluation/engine.js';
import type { Plan } from '../engine/evaluation/plan.js';
import { planOf } from '../engine/evaluation/plan-of.js';
import { isContainer, type Key } from '../engine/model/data.js';
import { pointerOf } from '../engine/model/location.js';
import type { Expression, Query, Segment, Selector } from '../engine/syntax/ast.js';
import {
  childSegment,
  isSingular,
  keySelector,
  looseKeyOfSegment,
  queryOf,
  singularKeys,
} from '../engine/syntax/nodes.js';
import { printQuery } from '../engine/syntax/printer.js';
import { assertWellTyped } from '../engine/syntax/well-typed.js';
import { Chain, type SegmentList, segmentsOf, withSegments } from './chain.js';
import { buildCondition } from './operand.js';
import { bindParameters } from './parameters.js';
import { keysOfPointer } from './pointer.js';

export class JsonPath extends Chain<JsonPath> {
  #env: Engine;
  #segments: SegmentList | undefined;
  #plan: Plan | undefined;

  constructor(options?: PathOptions) {
    super();
    this.#env = engineIn(options) ?? DEFAULT_ENGINE;
  }

  static from(schema: unknown, options?: PathOptions): JsonPath {
    if (!Object(schema)['~standard']) throw unexpectedArgument('a Standard Schema', schema);
    return new JsonPath(options);
  }

  static parse(text: unknown, options?: PathOptions & { readonly params?: unknown }): JsonPath {
    const root = new JsonPath(options);
    return options?.params === undefined
      ? root.concat(text)
      : root.append(bindParameters(text, options.params, root.#env));
  }

  static fromKeys(keys: unknown, options?: PathOptions): JsonPath {
    if (!Array.isArray(keys)) throw unexpectedArgument('an array of keys', keys);
    return new JsonPath(options).append(Array.from(keys, (key) => childSegment(keySelector(key))));
  }

  static fromPointer(pointer: unknown, data?: unknown, options?: PathOptions): JsonPath {
    return JsonPath.fromKeys(keysOfPointer(pointer, data), options);
  }

  get env(): Engine {
    return this.#env;
  }

  get ast(): Query {
    return freezeDeeply(this.#query());
  }

  get isSingular(): boolean {
    return isSingular(this.#query());
  }

  extended(selectors: Selector[], kind: Segment['kind'] = 'child'): JsonPath {
    return this.append([{ kind, selectors }]);
  }

  append(segments: readonly Segment[], env = this.#env): JsonPath {
    const path = new JsonPath();
    path.#env = env;
    path.#segments = withSegments(this.#segments, segments);
    return path;
  }

  conditionOf(source: unknown): Expression {
    return buildCondition(source, this.#env);
  }

  concat(other: unknown): JsonPath {
    // The default environment gives way, so that the other path keeps its functions and limits.
    const env = this.#env === DEFAULT_ENGINE && other instanceof JsonPath ? other.#env : this.#env;
    return this.append(planOf(other, env).query.segments, env);
  }

  /** Compiled on first use, and again only for another environment. */
  planFor(env = this.#env): Plan {
    if (this.#plan?.context !== env) {
      const query = this.#query();
      if (env !== this.#env) assertWellTyped(query, 'nodes', env);
      this.#plan = env.compile(query);
    }
    return this.#plan;
  }

  override toString(): string {
    return printQuery(this.#query());
  }

  toJSON(): string {
    return `${this}`;
  }

  toKeys(): Key[] {
    const keys = singularKeys(this.#query(), looseKeyOfSegment);
    if (keys) return keys;
    throw argumentError(`${excerpt(`${this}`)} is not singular. nodes() gives the keys and the pointer of each match.`);
  }

  toPointer(): string {
    const keys = this.toKeys();
    if (keys.every((key) => typeof key === 'string' || key >= 0)) return pointerOf(keys);
    throw argumentError(
      `A pointer cannot count from the end, as ${excerpt(`${this}`)} does. nodes() gives the keys and the pointer of each match.`,
    );
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `JsonPath ${this}`;
  }

  #query(): Query {
    return this.#plan?.query ?? queryOf('$', segmentsOf(this.#segments));
  }
}

/** Nodes are shared with other paths and with the cache, so they are frozen before anyone sees them. */
function freezeDeeply<Node>(node: Node): Node {
  if (isContainer(node) && !Object.isFrozen(node)) Object.values(Object.freeze(node)).forEach(freezeDeeply);
  return node;
}
