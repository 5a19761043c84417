// The fields of `extract`: paths, or objects of fields.
import type { AnyUnlessNever, Mistake } from './mistakes/checked.js';
import type { ArgumentMistake, AsStandard, PathArgument, PathLike, PathResult } from './path.js';

export interface Fields {
  // In generic code, a `PathArgument` may yet be a mistake.
  readonly [name: string]: PathLike | Fields | Mistake<unknown>;
}

/** `Extracted<Shop, { a: { b: '$.budget' } }, NoEnv>` is `{ a: { b: number } }`. */
export type Extracted<Data, Given, Env> = Given extends PathLike
  ? PathResult<Data, AsStandard<Given, Env>>
  : Fields extends Given
    ? { [name: string]: unknown }
    : Given extends undefined
      ? undefined
      : { -readonly [Name in keyof Given]: Extracted<Data, Given[Name], Env> };

/** The fields themselves, unless one has a mistake: then the error is at that field. */
export type CheckedFields<Data, Given, Env> = [AnyUnlessNever<FieldMistake<Data, Given, Env>>] extends [never]
  ? Given
  : NoInfer<EachChecked<Data, Given, Env>>;

export type FieldMistake<Data, Given, Env> = Given extends PathLike
  ? ArgumentMistake<Data, AsStandard<Given, Env>, unknown, Data, Env>
  : Fields extends Given
    ? never
    : { [Name in keyof Given]-?: FieldMistake<Data, Given[Name], Env> }[keyof Given];

export type EachChecked<Data, Given, Env> = Given extends PathLike
  ? PathArgument<Data, Given, unknown, Env>
  : { readonly [Name in keyof Given]: EachChecked<Data, Given[Name], Env> };
