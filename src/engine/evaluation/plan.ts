import { Run } from '../budget/run.js';
import { lookup } from '../model/data.js';
import { type Cursor, rootLocation } from '../model/location.js';
import type { Query } from '../syntax/ast.js';
import { isSingular, singularKeys } from '../syntax/nodes.js';
import type { CompileContext } from './filter.js';
import { CompiledSegments } from './segments.js';

/** A query compiled for one environment. */
export interface Plan {
  readonly query: Query;
  readonly context: CompileContext;
  readonly singular: boolean;
  /** Every matched value. */
  readonly values: (data: unknown) => unknown[];
  /** The first matched value, or `undefined`. */
  readonly first: (data: unknown) => unknown;
  /** The matches of `run.root` with their locations, lazily. */
  readonly walk: (run: Run) => Cursor;
}

export function createPlan(query: Query, context: CompileContext): Plan {
  let compiled: CompiledSegments | undefined;
  const segments = () => {
    compiled ??= new CompiledSegments(query.segments, context);
    return compiled;
  };
  const walk = (run: Run) => segments().walk(rootLocation(run.root), run);

  const keys = singularKeys(query);
  if (keys && keys.length <= context.limits.maxSteps) {
    const values = (data: unknown) => {
      const value = lookup(data, keys);
      return value === undefined ? [] : [value];
    };
    return { query, context, singular: true, values, first: (data) => lookup(data, keys), walk };
  }
  return {
    query,
    context,
    singular: isSingular(query),
    values: (data) => segments().values(data, new Run(data, context)),
    first: (data) => walk(new Run(data, context))()?.value,
    walk,
  };
}
