// The results of the edits as their signatures show them. Each takes a path in a dialect for an unknown one.
import type { Uninferred } from '../mistakes/checked.js';
import type { AsStandard } from '../path.js';
import type {
  DataAfterAppend,
  DataAfterConvert,
  DataAfterInsertion,
  DataAfterPick,
  DataAfterRemoval,
  DataAfterRename,
  DataAfterSet,
  DataAfterUpdate,
} from './edit-results.js';

export type AfterSet<Data, Path, Env, CreatesParents, ReplacesNull> = DataAfterSet<
  Data,
  AsStandard<Path, Env>,
  CreatesParents,
  ReplacesNull
>;

export type AfterUpdate<Data, Path, Env, Returned> = DataAfterUpdate<Data, AsStandard<Path, Env>, Returned>;

export type AfterConvert<Data, Path, Env, Converted> = DataAfterConvert<
  Data,
  AsStandard<Path, Env>,
  Uninferred<Converted>
>;

export type AfterInsertion<Data, Path, Env> = DataAfterInsertion<Data, AsStandard<Path, Env>>;

export type AfterAppend<Data, Path, Env, CreatesParents, ReplacesNull, Given> = DataAfterAppend<
  Data,
  AsStandard<Path, Env>,
  CreatesParents,
  ReplacesNull,
  Uninferred<Given>
>;

export type AfterRename<Data, Path, Env, Name extends string> = DataAfterRename<Data, AsStandard<Path, Env>, Name>;

export type AfterRemoval<Data, Path, Env> = DataAfterRemoval<Data, AsStandard<Path, Env>>;

export type AfterPick<Data, Paths, Env> = DataAfterPick<Data, AsStandard<Paths, Env>>;
