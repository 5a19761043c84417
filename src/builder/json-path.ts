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
  areSameTrees,
  childSegment,
  hasFilterOnRoot,
  isSingular,
  keySelector,
  looseKeyOfSegment,
  queryOf,
  singularKeys,
} from '../engine/syntax/nodes.js';
import { printQuery } from '../engine/syntax/printer.js';
import { assertWellTyped } from '../engine/syntax/well-typed.js';
import { Chain, type SegmentList, segmentsOf, withSegments } from './chain.js';
import { ENVIRONMENT, type EnvironmentReference, referenceTo } from './environment-reference.js';
import { buildCondition } from './operand.js';
import { mayOverlap } from './overlap.js';
import { bindParameters } from './parameters.js';
import { keysOfPointer } from './pointer.js';
import { frozenCopy } from './trees.js';

// All that a path is lies in two own properties, so that deep equality compares it and a deep clone copies it. Its JSON
// is a string, so a query such as `$..name` does not look into a path that is part of the data.
const SEGMENTS = '~segments';

/** A proxy or a clone of a path lacks its private fields, so a real path of the same value does its work. */
const twins = /* @__PURE__ */ new WeakMap<object, JsonPath>();

export class JsonPath extends Chain<JsonPath> {
  declare [SEGMENTS]: SegmentList;
  declare [ENVIRONMENT]: EnvironmentReference;
  #plan: Plan | undefined;
  #ast: Query | undefined;

  constructor(options?: PathOptions) {
    super();
    // Taken for options, a query would be ignored, and an edit at this path would replace the whole document.
    if (options !== undefined && isQuery(options))
      throw unexpectedArgument('options such as { env }', options, 'To make a path of a query, use JsonPath.parse()');
    this[SEGMENTS] = null;
    this[ENVIRONMENT] = referenceTo(engineIn(options));
  }

  static from(schema: unknown, options?: PathOptions): JsonPath {
    if (!Object(schema)['~standard']) throw unexpectedArgument('a Standard Schema', schema);
    return new JsonPath(options);
  }

  static parse(text: unknown, options?: PathOptions & { readonly params?: unknown }): JsonPath {
    const root = rootOf(engineIn(options, ['env', 'params']));
    return options?.params === undefined
      ? root.concat(text)
      : root.append(bindParameters(text, options.params, root.env));
  }

  static fromKeys(keys: unknown, options?: PathOptions): JsonPath {
    if (!Array.isArray(keys)) throw unexpectedArgument('an array of keys', keys);
    return new JsonPath(options).append(Array.from(keys, (item) => childSegment(keySelector(keyIn(item)))));
  }

  static fromPointer(pointer: unknown, data?: unknown, options?: PathOptions): JsonPath {
    return JsonPath.fromKeys(keysOfPointer(pointer, data), options);
  }

  /** The path itself, or the twin of a proxy or a clone. Every use of a private member goes through it. */
  real(): JsonPath {
    return #plan in this ? this : twinOf(this);
  }

  get env(): Engine {
    return this.real()[ENVIRONMENT]?.() ?? DEFAULT_ENGINE;
  }

  get ast(): Query {
    const path = this.real();
    path.#ast ??= frozenCopy(path.#query());
    return path.#ast;
  }

  get isSingular(): boolean {
    return isSingular(this.real().#query());
  }

  extended(selectors: Selector[], kind: Segment['kind'] = 'child'): JsonPath {
    return this.append([{ kind, selectors }]);
  }

  append(segments: readonly Segment[], env?: Engine): JsonPath {
    const prefix = this.real();
    const path = new JsonPath();
    path[SEGMENTS] = withSegments(prefix[SEGMENTS], segments);
    path[ENVIRONMENT] = env ? referenceTo(env) : prefix[ENVIRONMENT];
    return path;
  }

  conditionOf(source: unknown): Expression {
    return buildCondition(source, this.real().env);
  }

  concat(other: unknown): JsonPath {
    const own = this.real().env;
    // The default environment gives way, so that the other path keeps its functions and limits.
    const env = own === DEFAULT_ENGINE && other instanceof JsonPath ? other.real().env : own;
    return this.append(planOf(other, env).query.segments, env);
  }

  parent(): JsonPath | undefined {
    const { segments } = this.real().#query();
    return segments.length ? rootOf(this.env).append(segments.slice(0, -1)) : undefined;
  }

  equals(other: unknown): boolean {
    const [own, given] = [this.real(), asPath(other, this)];
    return own.env === given.env && areSameTrees(own.#query(), given.#query());
  }

  relativeTo(prefix: unknown): JsonPath | undefined {
    const { segments } = this.real().#query();
    const start = asPath(prefix, this).#query().segments;
    if (!areSameTrees(start, segments.slice(0, start.length))) return undefined;
    const rest = segments.slice(start.length);
    if (start.length && readsRoot(rest))
      throw argumentError('A filter after the prefix reads $, which in the rest would be another value', {
        advice: 'Run the whole path on the whole document, or compare with a value.',
      });
    return rootOf(this.env).append(rest);
  }

  mayOverlap(other: unknown): boolean {
    return mayOverlap(this.real().#query(), asPath(other, this).#query());
  }

  /** Compiled on first use, and again only for another environment. */
  planFor(env?: Engine): Plan {
    const path = this.real();
    const own = path[ENVIRONMENT]?.() ?? DEFAULT_ENGINE;
    const context = env ?? own;
    if (path.#plan?.context !== context) {
      const query = path.#query();
      if (context !== own) assertWellTyped(query, 'nodes', context);
      path.#plan = context.compile(query);
    }
    return path.#plan;
  }

  override toString(): string {
    return printQuery(this.real().#query());
  }

  toJSON(): string {
    return `${this}`;
  }

  toKeys(): Key[] {
    const keys = singularKeys(this.real().#query(), looseKeyOfSegment);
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
    return this.#plan?.query ?? queryOf('$', segmentsOf(this[SEGMENTS]));
  }
}

function twinOf(copy: JsonPath): JsonPath {
  let twin = twins.get(copy);
  if (!twin) {
    if (copy[SEGMENTS] === undefined || copy[ENVIRONMENT] === undefined)
      throw argumentError('This path is empty, since it was cloned without its properties');
    // Copying the nodes keeps a store's proxies out of the plan, and out of the paths that are made from this one.
    twin = new JsonPath().append(frozenCopy(segmentsOf(copy[SEGMENTS])), copy[ENVIRONMENT]?.());
    twins.set(copy, twin);
  }
  return twin;
}

const readsRoot = (segments: readonly Segment[]): boolean =>
  hasFilterOnRoot(queryOf('$', segments)) ||
  segments.some(({ selectors }) => selectors.some((one) => one.kind === 'extension' && one.readsRoot));

const rootOf = (env: Engine | undefined): JsonPath => new JsonPath().append([], env);

/** A string is read in the environment of `path`. A built path keeps its own. */
const asPath = (other: unknown, path: JsonPath): JsonPath =>
  other instanceof JsonPath ? other.real() : rootOf(path.env).concat(other);

/** Whether it is a query in any of its forms: a string, a chain or a syntax tree. */
const isQuery = (value: unknown): boolean =>
  typeof value === 'string' ||
  (isContainer(value) && (!!value.planFor || (value.kind === 'query' && !!value.segments)));

/** In the path of a schema's issue, a key may be wrapped as `{ key }`. */
const keyIn = (item: unknown): unknown => (isContainer(item) && 'key' in item ? item.key : item);
