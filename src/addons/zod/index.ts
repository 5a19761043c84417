/**
 * Finds the zod schema at a path.
 *
 * @module typed-jsonpath/zod
 */

import * as z from 'zod/v4';
import type * as core from 'zod/v4/core';
import { Run } from '../../engine/budget/run.js';
import { JsonPathNotFoundError } from '../../engine/errors/errors.js';
import type { Environment, PathOptions } from '../../engine/evaluation/engine.js';
import { engineIn } from '../../engine/evaluation/engine.js';
import { planOf } from '../../engine/evaluation/plan-of.js';
import { printQuery } from '../../engine/syntax/printer.js';
import type { NoEnv } from '../../types/mistakes/functions.js';
import type { PathArgument, PathLike, StepsInEnv } from '../../types/path.js';
import { closestUnion } from './closest-union.js';
import { checkedSchema, defOf, type Schema } from './definition.js';
import { withMetadataOf } from './metadata.js';
import { ShapeFinder } from './shape-finder.js';
import { UNKNOWN } from './shapes.js';
import type { CheckedMatch, SchemaLike } from './types.js';
import { SchemaWalk } from './walk.js';

/**
 * The zod schema of one match of a path.
 *
 * @param schema The zod 4 schema of the whole document.
 * @param path The path.
 * @param options The environment, whose limits bound the work.
 * @returns The schema of one match. It is a union if the path reaches several schemas.
 * @throws `JsonPathNotFoundError` if the schema rules the path out. The message names the segment.
 * @example
 * schemaAt(shopSchema, '$.store.book[*].price'); // the schema of a price
 * schemaAt(shopSchema, pathFromUser); // checks the path before any data arrives
 */
export function schemaAt<
  Root extends core.$ZodType,
  const Path extends PathLike,
  Env extends Environment = NoEnv,
  Value = unknown,
>(
  // Nothing has the second type. It is written out so that the compiler's message about a zod 3 schema shows it.
  schema: Root | ('A zod 4 schema is needed. With zod 3.25, import z from zod/v4.' & { readonly zod4: never }),
  path: PathArgument<core.output<Root>, Path, Value, Env>,
  options?: PathOptions<Env>,
): SchemaLike<Root, CheckedMatch<Root, StepsInEnv<Path, Env>>>;
export function schemaAt(root: unknown, path: unknown, options?: PathOptions): Schema {
  const schema = checkedSchema(root);
  const { query, context } = planOf(path, engineIn(options));
  const run = new Run(undefined, context);
  const finder = new ShapeFinder(run);
  const walk = new SchemaWalk(schema, finder, run, (reason) => {
    throw new JsonPathNotFoundError(printQuery(query), reason);
  });
  const declarationsOf = new Map<Schema, Schema[]>();
  for (const declared of walk.matches(query)) {
    const match = withoutUndefined(declared, finder);
    if (!declarationsOf.get(match)?.push(declared)) declarationsOf.set(match, [declared]);
  }
  if (declarationsOf.has(UNKNOWN)) return UNKNOWN;
  const matches = Array.from(declarationsOf, ([match, declarations]) =>
    withMetadataOf(declarations, declarationsOf.size === 1 ? withMethodsOf(schema, match) : match),
  );
  return matches.length === 1 ? (matches[0] as Schema) : closestUnion(matches);
}

/** A match is never `undefined`. */
function withoutUndefined(schema: Schema, finder: ShapeFinder): Schema {
  const def = defOf(schema);
  if (def.type === 'optional' && !def.checks?.length) return withoutUndefined(def.innerType, finder);
  const mayBeUndefined =
    schema._zod.optout || finder.alternativesOf(schema).some((one) => ['undefined', 'void'].includes(defOf(one).type));
  return mayBeUndefined ? z.nonoptional(schema) : schema;
}

/** A schema may hold one from `zod/mini` or `zod/v4/core`, which has fewer methods than the result's type promises. */
const withMethodsOf = (root: Schema, match: Schema): Schema =>
  ('optional' in root ? 'optional' : 'parse') in match ? match : z.lazy(() => match);
