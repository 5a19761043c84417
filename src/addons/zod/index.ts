import * as z from 'zod';
import { Run } from '../../engine/budget/run.js';
import { JsonPathNotFoundError, unexpectedArgument } from '../../engine/errors/errors.js';
import type { PathOptions } from '../../engine/evaluation/engine.js';
import { engineIn } from '../../engine/evaluation/engine.js';
import { planOf } from '../../engine/evaluation/plan-of.js';
import { printQuery } from '../../engine/syntax/printer.js';
import type { AsStandard, CheckedPath, PathLike, StepsOf } from '../../types/path.js';
import { alternativesOf, defOf, type Schema, UNKNOWN } from './shapes.js';
import type { CheckedMatch } from './types.js';
import { SchemaWalk } from './walk.js';

/**
 * The zod schema of one match of a path. If the schema rules the path out, it throws a
 * `JsonPathNotFoundError` that names the segment.
 *
 * @example
 * schemaAt(shopSchema, '$.store.book[*].price'); // the schema of a price
 * schemaAt(shopSchema, pathFromUser); // checks the path before any data arrives
 */
export function schemaAt<Root extends z.ZodType, const Path extends PathLike, HasDialect extends boolean = boolean>(
  schema: Root,
  path: CheckedPath<z.output<Root>, Path, HasDialect>,
  options?: PathOptions<HasDialect>,
): z.ZodType<CheckedMatch<Root, StepsOf<AsStandard<Path, HasDialect>>>>;
export function schemaAt(schema: Schema, path: unknown, options?: PathOptions): Schema {
  if (!schema?._zod) throw unexpectedArgument('a zod 4 schema', schema);
  const { query, context } = planOf(path, engineIn(options));
  const walk = new SchemaWalk(schema, new Run(undefined, context), (reason) => {
    throw new JsonPathNotFoundError(printQuery(query), reason);
  });
  const matches = [...new Set(walk.matches(query).map(withoutUndefined))];
  if (matches.includes(UNKNOWN)) return UNKNOWN;
  return matches.length === 1 ? (matches[0] as Schema) : z.union(matches);
}

/** A match is never `undefined`. */
function withoutUndefined(schema: Schema): Schema {
  const def = defOf(schema);
  if (def.type === 'optional' && !def.checks?.length) return withoutUndefined(def.innerType);
  const mayBeUndefined =
    schema._zod.optout || alternativesOf(schema).some(({ _zod }) => ['undefined', 'void'].includes(_zod.def.type));
  return mayBeUndefined ? z.nonoptional(schema) : schema;
}
