// Edits through a stored path that has an anchor.
// 1. The edit is worked out on a box that holds just the anchor's value.
// 2. The new box is compared with the old one. The outcome is 'kept', 'pruned' or 'unknown'.
// 3. The data's type has the same outcome. For a list of paths, the worst one counts.

import type { AssumedValue } from '../evaluating/generic-data.js';
import type { Names } from '../evaluating/members.js';
import type { AssumedWhileGeneric, ChosenWhileGeneric } from '../helpers/generic-code.js';
import type { EachPath, StepsOf, VisibleSteps } from '../path.js';
import type { Anchored, BoxOf, EachMatch, PathInBox } from '../stored.js';
import type {
  AppendResult,
  AreUnknown,
  DataAfterConvert,
  DataAfterRename,
  InsertionResult,
  RemovalResult,
  SetResult,
  UpdateResult,
} from './edit-results.js';
import type { ElementInput } from './edit-values.js';
import type { AssumedAfterResizing, ByKindOfList, Target } from './generic-values.js';
import type { Pruned } from './pruned.js';

/** Whether the path, or every path of a list, has an anchor. */
export type AreAnchored<Path> = [EachPath<Path>] extends [Anchored]
  ? [EachPath<Path>] extends [never]
    ? false
    : true
  : false;

/** `OutcomeOf<{ value: { a?: 1 } }, SingularPathTo<Data, { a: 1 }>>` is `'pruned'`. */
export type OutcomeOf<Edited, Path> = [Edited] extends [BoxOf<Path>]
  ? 'kept'
  : [Edited] extends [Pruned<BoxOf<Path>>]
    ? 'pruned'
    : 'unknown';

/** The data after an edit. While the outcomes wait for a type parameter, it can be used as `Assumed` if the steps are known. */
export type DataAfter<Data, Path, Outcomes, Assumed> = ChosenWhileGeneric<
  Outcomes,
  true extends AreUnknown<VisibleSteps<EachPath<Path>>> ? unknown : Assumed,
  WithOutcomes<VouchedFor<Data, DeclaredData<EachPath<Path>>>, Outcomes>
>;

export type WithOutcomes<Data, Outcomes> = 'unknown' extends Outcomes
  ? unknown
  : 'pruned' extends Outcomes
    ? Pruned<Data>
    : Data;

/** A stored path vouches for the type that it was declared for. Generic data is taken to be of just that type. */
export type VouchedFor<Data, Declared extends { data: unknown }> = Declared[] extends { data: Data }[]
  ? Data
  : AssumedWhileGeneric<Data, Data, Declared['data']>;

export type DeclaredData<Path> = Path extends Anchored<infer Declared> ? { data: Declared } : never;

/** Whether the matches are the anchor's value itself. The box cannot tell what holds that value in the data. */
type EndsAtAnchor<Path> = VisibleSteps<Path> extends [] | [EachMatch] ? true : false;

/** Where the anchor's value may be missing, `createParents` may build parents that the box does not show. */
type BuildsBeforeAnchor<Path, CreatesParents> = true extends CreatesParents
  ? { value: undefined } extends BoxOf<Path>
    ? 'pruned'
    : never
  : never;

export type AnchoredSet<Data, Path, CreatesParents, ReplacesNull> = DataAfter<
  Data,
  Path,
  SetOutcome<EachPath<Path>, CreatesParents, ReplacesNull>,
  true extends CreatesParents ? Pruned<Data> : Data
>;

export type SetOutcome<Path, CreatesParents, ReplacesNull> = Path extends unknown
  ?
      | OutcomeOf<SetResult<BoxOf<Path>, PathInBox<Path>, CreatesParents, ReplacesNull>, Path>
      | BuildsBeforeAnchor<Path, CreatesParents>
  : never;

export type AnchoredUpdate<Data, Path, Returned> = DataAfter<Data, Path, UpdateOutcome<EachPath<Path>, Returned>, Data>;

export type UpdateOutcome<Path, Returned> = Path extends unknown
  ? OutcomeOf<UpdateResult<BoxOf<Path>, PathInBox<Path>, Returned>, Path>
  : never;

export type AnchoredAppend<Data, Path, CreatesParents, ReplacesNull, Given> = DataAfter<
  Data,
  Path,
  AppendOutcome<Path, CreatesParents, ReplacesNull, Given>,
  true extends CreatesParents
    ? Pruned<Data>
    : ByKindOfList<AssumedValue<BoxOf<Path>, StepsOf<PathInBox<Path>>>, Data, unknown>
>;

export type AppendOutcome<Path, CreatesParents, ReplacesNull, Given> = Path extends unknown
  ?
      | OutcomeOf<
          AppendResult<BoxOf<Path>, PathInBox<Path>, CreatesParents, ReplacesNull, ElementInput<unknown, Path>, Given>,
          Path
        >
      | BuildsBeforeAnchor<Path, CreatesParents>
  : never;

export type AnchoredInsertion<Data, Path> = DataAfter<Data, Path, InsertionOutcome<Path>, AssumedResizing<Data, Path>>;

export type InsertionOutcome<Path> = Path extends unknown
  ? EndsAtAnchor<Path> extends true
    ? 'pruned'
    : OutcomeOf<InsertionResult<BoxOf<Path>, PathInBox<Path>, StepsOf<PathInBox<Path>>>, Path>
  : never;

export type AnchoredRemoval<Data, Path> = DataAfter<
  Data,
  Path,
  RemovalOutcome<EachPath<Path>>,
  AssumedResizing<Data, EachPath<Path>>
>;

/** Whatever is removed, the rest is still of the pruned type. */
export type RemovalOutcome<Path> = Path extends unknown
  ? EndsAtAnchor<Path> extends true
    ? 'pruned'
    : [RemovalResult<BoxOf<Path>, PathInBox<Path>>] extends [BoxOf<Path>]
      ? 'kept'
      : 'pruned'
  : never;

export type AssumedResizing<Data, Path> = Path extends unknown
  ? StepsOf<PathInBox<Path>> extends ['value', ...infer Before, infer Name extends string]
    ? IsOptional<NonNullable<Target<BoxOf<Path>, ['value', ...Before]>>, Name> extends true
      ? Data
      : Pruned<Data>
    : AssumedAfterResizing<Data, StepsOf<PathInBox<Path>>, BoxOf<Path>>
  : never;

/** `IsOptional<Record<string, T>, 'a'>` is `true`. For a parent that is a type parameter it waits, as that may require the name. */
export type IsOptional<Parent, Name> = [Name] extends [keyof Parent]
  ? Record<never, never> extends Pick<Parent, Name & keyof Parent>
    ? true
    : string extends keyof Parent
      ? Name extends Names<Parent>
        ? false
        : true
      : false
  : false;

export type AnchoredConvert<Data, Path, Converted> = DataAfter<
  Data,
  Path,
  ConvertOutcome<EachPath<Path>, Converted>,
  unknown
>;

export type ConvertOutcome<Path, Converted> = Path extends unknown
  ? OutcomeOf<DataAfterConvert<BoxOf<Path>, PathInBox<Path>, Converted>, Path>
  : never;

export type AnchoredRename<Data, Path, Name extends string> = DataAfter<Data, Path, RenameOutcome<Path, Name>, unknown>;

export type RenameOutcome<Path, Name extends string> = Path extends unknown
  ? EndsAtAnchor<Path> extends true
    ? 'unknown'
    : OutcomeOf<DataAfterRename<BoxOf<Path>, PathInBox<Path>, Name>, Path>
  : never;
