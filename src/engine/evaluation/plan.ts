import { Run } from '../budget/run.js';
import { type Key, lookup } from '../model/data.js';
import { refuseGetter } from '../model/getters.js';
import { type Cursor, rootLocation } from '../model/location.js';
import type { Query } from '../syntax/ast.js';
import { isSingular, singularKeys } from '../syntax/nodes.js';
import type { CompileContext } from './filter.js';
import type { JsonPathNode } from './node-maker.js';
import { CompiledSegments } from './segments.js';
import type { CompiledSegment } from './selectors.js';
import { walk } from './walker.js';

/** What another back end does for reads. It may keep any part of the default plan. */
export interface PlanCompiler {
  readonly compile: (plan: Plan) => Plan;
}

export interface PlanContext extends CompileContext {
  readonly compiler?: PlanCompiler | undefined;
}

/** A query compiled for one environment. */
export interface Plan {
  readonly query: Query;
  readonly context: PlanContext;
  readonly singular: boolean;
  /** The names and indices of a standard singular query. */
  readonly keys: readonly Key[] | undefined;
  /** Every matched value. Pass a `run` of this data to spend its budget. */
  readonly values: (data: unknown, run?: Run) => unknown[];
  /** The first matched value, or `undefined`. */
  readonly first: (data: unknown) => unknown;
  /** Compiled on first use. */
  readonly segments: () => readonly CompiledSegment[];
  /** A back end's own way to give the nodes of `run.root`. It gives `undefined` if it has none for this query. */
  readonly nodes?: (run: Run) => JsonPathNode[] | undefined;
}

export function createPlan(query: Query, context: PlanContext): Plan {
  let compiled: CompiledSegments | undefined;
  const compile = () => {
    compiled ??= new CompiledSegments(query.segments, context);
    return compiled;
  };
  // A lookup by keys counts no steps, so it serves only where they would fit.
  const keys = query.segments.length <= context.limits.maxSteps ? singularKeys(query) : undefined;
  const values = (data: unknown, run?: Run) => {
    if (!keys) return compile().values(data, run ?? new Run(data, context));
    const value = lookup(data, keys, refuseGetter);
    return value === undefined ? [] : [value];
  };
  const first = keys
    ? (data: unknown) => lookup(data, keys, refuseGetter)
    : (data: unknown) => compile().first(data, new Run(data, context));
  return { query, context, singular: isSingular(query), keys, values, first, segments: () => compile().segments };
}

/** The matches of `run.root` with their locations, lazily. */
export const walkPlan = (plan: Plan, run: Run): Cursor => walk(plan.segments(), rootLocation(run.root), run);
