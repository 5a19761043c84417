// The fields of `extract`: paths, or objects of fields.
import type { AnyUnlessNever, Mistake } from './mistakes/checked.js';
import type { InferredWithoutEnv } from './mistakes/functions.js';
import type { ArgumentMistake, AsStandard, PathArgument, PathLike, PathResult } from './path.js';

export interface Fields {
  // In generic code, a `PathArgument` may yet be a mistake.
  readonly [name: string]: PathLike | Fields | Mistake<unknown>;
}

/** `Extracted<Shop, { a: { b: '$.budget' } }, false>` is `{ a: { b: number } }`. */
export type Extracted<Data, Given, HasDialect> = Given extends PathLike
  ? PathResult<Data, AsStandard<Given, HasDialect>>
  : Fields extends Given
    ? { [name: string]: unknown }
    : Given extends undefined
      ? undefined
      : { -readonly [Name in keyof Given]: Extracted<Data, Given[Name], HasDialect> };

/** The fields themselves, unless one has a mistake: then the error is at that field. */
export type CheckedFields<Data, Given, HasDialect, Functions = unknown> = [
  AnyUnlessNever<FieldMistake<Data, Given, HasDialect, Functions>>,
] extends [never]
  ? Given
  : NoInfer<EachChecked<Data, Given, HasDialect, Functions>> | InferredWithoutEnv<Functions>;

export type FieldMistake<Data, Given, HasDialect, Functions = unknown> = Given extends PathLike
  ? ArgumentMistake<Data, AsStandard<Given, HasDialect>, unknown, Data, Functions>
  : Fields extends Given
    ? never
    : { [Name in keyof Given]-?: FieldMistake<Data, Given[Name], HasDialect, Functions> }[keyof Given];

export type EachChecked<Data, Given, HasDialect, Functions = unknown> = Given extends PathLike
  ? PathArgument<Data, Given, unknown, HasDialect, Data, Functions>
  : { readonly [Name in keyof Given]: EachChecked<Data, Given[Name], HasDialect, Functions> };
