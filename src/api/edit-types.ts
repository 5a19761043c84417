// The parameters of the functions that edit. `JsonText` has the same ones, without `mutate`.

import type { PatchOperation } from '../engine/edit/patch.js';
import type { Environment, PathOptions } from '../engine/evaluation/engine.js';
import type { JsonPathNode } from '../engine/evaluation/node-maker.js';
import type {
  AnythingIfUnknown,
  CheckedElement,
  CheckedReturn,
  ConvertInput,
  MixedPlaces,
  PathInput,
  RenameMistake,
  Replacement,
} from '../types/edits/edit-values.js';
import type { AssumedElement, AssumedInput, AssumedReplacement } from '../types/edits/generic-values.js';
import type { Anything } from '../types/evaluating/members.js';
import type { PathKey, PathParent } from '../types/evaluating/node.js';
import type { Checked, FirstOf, Mistake, Uninferred } from '../types/mistakes/checked.js';
import type { AsStandard, PathLike, PathValue, StepsInEnv, ValueInEnv } from '../types/path.js';
import type { LiteralValue } from '../types/steps.js';
import type { OutputOf } from './read-types.js';

interface PatchOptions<Env extends Environment> extends PathOptions<Env> {
  /**
   * Is called once, after the edit has succeeded, with the JSON Patch (RFC 6902) that turns the old document into the
   * new one, and with the one that turns it back. Both are empty if nothing changed.
   */
  readonly onPatch?: ((patch: PatchOperation[], inverse: PatchOperation[]) => unknown) | undefined;
}

/**
 * The options of the functions that edit.
 *
 * @example
 * set(shop, '$..price', 0, { mutate: true });
 */
export interface EditOptions<Env extends Environment = Environment> extends PatchOptions<Env> {
  /** Edit in place, instead of copying what changes. */
  readonly mutate?: boolean | undefined;
}

/** The options of an edit that never works in place. */
export interface CopyOptions<Env extends Environment> extends PatchOptions<Env> {
  readonly mutate?: never;
}

/** The further options of `set` and `append`. */
export interface ParentOptions<CreatesParents extends boolean, ReplacesNull extends boolean> {
  /** Build the missing objects and arrays for the names and indices at the end of the path. */
  readonly createParents?: CreatesParents | undefined;
  /** With `createParents`, a parent that is `null` counts as missing. */
  readonly replaceNull?: ReplacesNull | undefined;
}

/** The further option of `update` and `convert`. */
export interface SchemaOption<Schema> {
  /** A Standard Schema that each match must fit. The callback gets its output. */
  readonly schema?: Schema;
}

/** The further option of `remove`. */
export interface WhenOption<Data, Path, Env> {
  /** Chooses among the matches, as they are before anything is removed. */
  readonly when?: NoInfer<MatchCallback<Data, AsStandard<Path, Env>, ValueInEnv<Data, Path, Env>, boolean>> | undefined;
}

/** One path, or a list of paths that are edited at once. In generic code, a `PathArgument` may yet be a mistake. */
export type PathOrList = PathLike | readonly (PathLike | Mistake<unknown>)[];

/** A callback that is given each match of `Path` in `Data`, as a `Value`. */
export type MatchCallback<Data, Path, Value, Result> = (
  value: Value,
  node: JsonPathNode<Value, PathParent<Data, Path>, PathKey<Data, Path>>,
) => Result;

/** The value of `set` and `insert`. */
export type ValueArgument<Data, Path, Env> = NoInfer<ValueFor<Data, AsStandard<Path, Env>>>;

type ValueFor<Data, Path> =
  PathInput<Data, Path> | MixedPlaces<PathInput<Data, Path>, Replacement<Data, Path>> | AssumedInput<Data, Path>;

/** The value of `append`. */
export type ElementArgument<Data, Path, Env> = NoInfer<
  CheckedElement<Data, AsStandard<Path, Env>> | AssumedElement<Data, AsStandard<Path, Env>>
>;

/** The new name of `rename`. */
export type NameArgument<Data, Path, Env, Name> = Checked<
  Name,
  FirstOf<PathAsName<Name>, RenameMistake<Data, StepsInEnv<Path, Env>, Name>>
>;

type PathAsName<Name> = Name extends `$${'.' | '['}${string}`
  ? 'The new name is no path, and would become the name as it stands: pass the name alone.'
  : never;

/** What the callback of `update` may return. */
export type UpdateValue<Data, Path, Env> = Replacement<Data, AsStandard<Path, Env>>;

/** The callback of `update`. It infers `Returned`, which `AfterUpdate` needs. */
export type UpdateCallback<Data, Path, Env, Schema, Returned> = CheckedCallback<
  Data,
  AsStandard<Path, Env>,
  Schema,
  Returned
>;

type CheckedCallback<Data, Path, Schema, Returned> = NoInfer<
  MatchCallback<
    Data,
    Path,
    undefined extends Schema ? PathValue<Data, Path> : OutputOf<Schema>,
    | Replacement<Data, Path>
    | PathInput<Data, Path>
    | AnythingIfUnknown<PathValue<Data, Path>>
    | AssumedInput<Data, Path>
    | AssumedReplacement<Data, Path, Returned>
  >
> &
  CheckedReturn<Returned, NoInfer<Replacement<Data, Path>>>;

/** The constraint on what the callback of `convert` returns. It admits everything, and keeps a literal's type. */
export type Convertible = LiteralValue | Anything;

/** The callback of `convert`. */
export type ConvertCallback<
  Data,
  Path,
  Env,
  Schema,
  Converted,
  Value = Uninferred<undefined extends Schema ? ConvertInput<Data, AsStandard<Path, Env>> : OutputOf<Schema>>,
> = (
  value: Value,
  node: NoInfer<JsonPathNode<Value, PathParent<Data, Path, Env>, PathKey<Data, Path, Env>>>,
) => Converted;
