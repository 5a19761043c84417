// What the result of schemaAt can vouch for: it cannot see inside a transform, though zod's types can.
import type * as z from 'zod';
import type { Walk } from '../../types/evaluate.js';
import type { Present } from '../../types/members.js';
import type { Unfiltered } from '../../types/steps.js';

/** The schema does not apply a filter's condition, so its type must not be narrowed by one. */
export type CheckedMatch<Root, Steps> =
  unknown extends Walk<Visible<Root>, Unfiltered<Steps>> ? unknown : Present<Walk<z.output<Root>, Unfiltered<Steps>>>;

/** Any step into this gives `unknown`. */
type Opaque = { [name: string]: unknown } | unknown[];

/** The containers of a schema's output, as shapes.ts finds them. */
type Visible<Schema> = Schema extends { _zod: { def: infer Def } }
  ? Def extends { type: 'transform' | 'custom' }
    ? Opaque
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
  Schema extends z.ZodObject<z.core.$ZodShape, z.core.$catchall<infer Rest>>
    ? z.core.SomeType extends Rest
      ? never
      : { [name: string]: Visible<Rest> }
    : never;
