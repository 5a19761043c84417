// The result type of schemaAt. At run time it cannot see inside a transform, so the type must not either, though zod's can.
import type * as z from 'zod/v4';
import type * as core from 'zod/v4/core';
import type { Walk } from '../../types/evaluating/evaluate.js';
import type { Present } from '../../types/evaluating/members.js';
import type { Unfiltered } from '../../types/steps.js';

/** What a `zod/mini` schema and a full one both have. */
interface ParsingSchema<Output> extends core.$ZodType<Output> {
  parse(data: unknown, params?: core.ParseContext<core.$ZodIssue>): Output;
  safeParse(data: unknown, params?: core.ParseContext<core.$ZodIssue>): core.util.SafeParseResult<Output>;
  parseAsync(data: unknown, params?: core.ParseContext<core.$ZodIssue>): Promise<Output>;
  safeParseAsync(data: unknown, params?: core.ParseContext<core.$ZodIssue>): Promise<core.util.SafeParseResult<Output>>;
}

/** A schema of `Output` with the methods of `Root`: `SchemaLike<z.ZodString, 1>` is `z.ZodType<1>`. */
export type SchemaLike<Root, Output> = Root extends { optional: unknown } ? z.ZodType<Output> : ParsingSchema<Output>;

/** The schema does not apply a filter's condition, so its type must not be narrowed by one. */
export type CheckedMatch<Root, Steps> =
  unknown extends Walk<Visible<Root>, Unfiltered<Steps>> ? unknown : Present<Walk<z.output<Root>, Unfiltered<Steps>>>;

/** Any step into this gives `unknown`. */
type UnknownContainer = { [name: string]: unknown } | unknown[];

/** The containers of a schema's output, as shape-finder.ts finds them. */
export type Visible<Schema> = Schema extends { _zod: { def: infer Def } }
  ? Def extends { type: 'transform' | 'custom' }
    ? UnknownContainer
    : Def extends { type: 'pipe'; out: infer Inner } | { innerType: infer Inner } | { getter: () => infer Inner }
      ? Visible<Inner>
      : Def extends { options: readonly (infer Option)[] }
        ? Visible<Option>
        : Def extends { left: infer Left; right: infer Right }
          ? Visible<Left | Right>
          : VisibleContainer<Schema, Def>
  : never;

type VisibleContainer<Schema, Def> = Def extends { shape: infer Shape }
  ? { [Name in keyof Shape]: Visible<Shape[Name]> } | VisibleCatchall<Schema>
  : Def extends { type: 'record'; valueType: infer Value }
    ? { [name: string]: Visible<Value> }
    : Def extends { element: infer Element }
      ? Visible<Element>[]
      : Def extends { items: infer Items; rest: infer Rest }
        ? { [Position in keyof Items]: Visible<Items[Position]> } | Visible<Rest>[]
        : z.output<Schema>;

type VisibleCatchall<Schema> =
  Schema extends core.$ZodObject<core.$ZodShape, core.$catchall<infer Rest>>
    ? core.$ZodType extends Rest
      ? never
      : { [name: string]: Visible<Rest> }
    : never;
