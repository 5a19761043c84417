import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Environment, PathOptions } from '../engine/evaluation/engine.js';
import type { Uninferred } from '../types/mistakes/checked.js';
import type { AsStandard, OneOrMany, PathResult, PathValue } from '../types/path.js';

declare const inferred: unique symbol;

/** The default of the first type parameter: the caller made no claim, so the result is inferred. */
export type Inferred = typeof inferred;

export type OptionalSchema = StandardSchemaV1 | undefined;

/**
 * The options of the functions that read.
 *
 * @example
 * get(data, '$.user.name', { schema: z.string(), env });
 */
export interface ReadOptions<Schema extends OptionalSchema = OptionalSchema, Env extends Environment = Environment>
  extends PathOptions<Env> {
  /** A Standard Schema for one match. Its output is what you get. */
  readonly schema?: Schema;
}

/** `IsInferred<Inferred>` is `true`; for any claim, also `any`, it is `false`. */
type IsInferred<Claim> = [Claim, Inferred] extends [Inferred, Claim] ? (unknown extends Claim ? false : true) : false;

/** `OutputOf<z.ZodString>` is `string`. */
export type OutputOf<Schema> = Schema extends StandardSchemaV1
  ? unknown extends StandardSchemaV1.InferOutput<Schema>
    ? unknown
    : StandardSchemaV1.InferOutput<Schema>
  : never;

/**
 * One match: the caller's claim, else the schema's output, else what the path finds in the data. Inside a generic function
 * the last is not known yet, so it is intersected with the `Value` that the function's `PathArgument` asks for.
 */
export type Match<Claim, Data, Path, Schema, Env, Value = unknown> =
  IsInferred<NoInfer<Claim>> extends false
    ? Uninferred<Claim>
    : undefined extends NoInfer<Schema>
      ? PathValue<Data, AsStandard<Path, Env>> & NoInfer<Value>
      : OutputOf<Schema>;

/** What `get` returns. */
export type Result<Claim, Data, Path, Schema, Env, Value = unknown> =
  IsInferred<NoInfer<Claim>> extends false
    ? Uninferred<Claim> | undefined
    : undefined extends NoInfer<Schema>
      ? PathResult<Data, AsStandard<Path, Env>> & NoInfer<Value | Value[] | undefined>
      : OneOrMany<AsStandard<Path, Env>, OutputOf<Schema>>;

/** What `getOrThrow` returns. */
export type FoundResult<Claim, Data, Path, Schema, Env, Value = unknown> =
  IsInferred<NoInfer<Claim>> extends false
    ? Uninferred<Claim>
    : undefined extends NoInfer<Schema>
      ? Exclude<PathResult<Data, AsStandard<Path, Env>>, undefined> & NoInfer<Value | Value[]>
      : OneOrMany<AsStandard<Path, Env>, OutputOf<Schema>>;
