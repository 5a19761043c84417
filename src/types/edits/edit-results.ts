// The type of the document after each kind of edit.
//
// `[Result] extends [unknown] ? Result : never` makes a type wait as a whole for generic data, and so keep its name in a
// declaration file. Otherwise the compiler spells out the branch that it can choose already, which may never end.

import type { DeclaredContainersBelow } from '../evaluating/descendants.js';
import type { AnyArray, Leaf, Names, Objects, Present } from '../evaluating/members.js';
import type { AssumedWhileGeneric, ChosenWhileGeneric } from '../helpers/generic-code.js';
import type { IsLiteral } from '../helpers/text.js';
import type { EachPath, PathValue, StepsOf } from '../path.js';
import type { AnySteps, Key } from '../steps.js';
import type { DeclaresWrites } from '../stored.js';
import type { AddsMember, BuildsWhole, IsAssignment, OtherType } from './adding.js';
import type {
  AnchoredAppend,
  AnchoredConvert,
  AnchoredInsertion,
  AnchoredRemoval,
  AnchoredRename,
  AnchoredSet,
  AnchoredUpdate,
  AreAnchored,
} from './anchored-edits.js';
import type { AllowsAppending, AllowsOnly, Appended, MayCreateList } from './appending.js';
import type { ElementInput, KnownValuesAt, PathInput, PlacesAt, Replacement } from './edit-values.js';
import type { AssumedAfterResizing, IfResizable } from './generic-values.js';
import type { AllowsRemoval, EachKnownValue, FitsAll, ParentsAfter, WalkDeclared } from './places.js';
import type { Pruned } from './pruned.js';
import type { Rewritten } from './rewrite.js';
import type { HasDeepScan, Route, RoutesOf, StepsLeft } from './routes.js';

/** `StepsAt<['$.a', '$.b']>` is `['a'] | ['b']`. */
type StepsAt<Path> = StepsOf<EachPath<Path>>;

/** `true` among its alternatives if some steps are not known at compile time. */
export type AreUnknown<Steps> = Steps extends AnySteps ? (number extends Steps['length'] ? true : false) : never;

/** Whether an edit may reach declared places that the compiler has not seen. */
type IsUnchecked<Data, Steps> = unknown extends Data
  ? true
  : Steps extends unknown
    ? true extends AreUnknown<Steps>
      ? true
      : unknown extends WalkDeclared<Data, Steps>
        ? true
        : false
    : never;

/** The same for an edit that writes a value. That trusts the declared type where `..` is past its bounds. */
type IsUnknownWrite<Data, Steps> = unknown extends Data ? true : AreUnknown<Steps>;

/** The paths that are not a `WritablePathTo`. */
type WithoutStored<Path> = Path extends string
  ? Path
  : [unknown[], Path] extends [StepsOf<Path>, DeclaresWrites<never, infer _Value>]
    ? never
    : Path;

/** What all the stored paths were declared for. They vouch for that type, and not for a narrower one. */
type DataOfStored<Data, Stored> = [Stored] extends [never]
  ? Data
  : [Stored] extends [DeclaresWrites<infer Declared, infer _Value>]
    ? [Declared] extends [Data]
      ? Data
      : Declared
    : unknown;

/** The data's type after checked values were written at a path: `AfterCheckedWrite<Shop, '$.budget'>` is `Shop`. */
type AfterCheckedWrite<Data, Path, Each = EachPath<Path>> =
  true extends IsUnknownWrite<Data, StepsOf<WithoutStored<Each>>>
    ? unknown
    : DataOfStored<Data, Each extends unknown ? ([WithoutStored<Each>] extends [never] ? Each : never) : never>;

/** Is `Actual`. While that waits for a type parameter in the data or a key, it can be used as `Assumed` if the path is known. */
export type KeptWhileGeneric<Path, Assumed, Actual> = ChosenWhileGeneric<
  Actual,
  true extends AreUnknown<StepsOf<WithoutStored<EachPath<Path>>>> ? unknown : Assumed,
  Actual
>;

/** The result of `set`. */
export type DataAfterSet<Data, Path, CreatesParents, ReplacesNull = false> = AssumedWhileGeneric<
  EachPath<Path>,
  true extends CreatesParents ? Pruned<Data> : Data,
  AreAnchored<Path> extends true
    ? AnchoredSet<Data, Path, CreatesParents, ReplacesNull>
    : KeptWhileGeneric<
        Path,
        true extends CreatesParents ? Pruned<Data> : Data,
        SetResult<Data, Path, CreatesParents, ReplacesNull>
      >
>;

export type SetResult<Data, Path, CreatesParents, ReplacesNull> = [
  Path,
  WithValueSet<Data, Path, CreatesParents, ReplacesNull>,
] extends [unknown, unknown]
  ? WithValueSet<Data, Path, CreatesParents, ReplacesNull>
  : never;

/** A parent that `createParents` builds has one child, which its declared type may not allow. */
type WithValueSet<Data, Path, CreatesParents, ReplacesNull> = PrunedUnless<
  true extends CreatesParents ? BuildsWholeAt<Data, EachPath<Path>, PathInput<Data, Path>, ReplacesNull> : true,
  WithAddedMembers<AfterCheckedWrite<Data, Path>, RoutesOf<Path>, PathInput<Data, Path>, CreatesParents>
>;

/** `IsWhole` is what `BuildsWhole` gives. */
type PrunedUnless<IsWhole, Data> = OtherType extends IsWhole ? unknown : false extends IsWhole ? Pruned<Data> : Data;

type BuildsWholeAt<Data, Path, Value, ReplacesNull> = Path extends unknown
  ? true extends AreUnknown<StepsOf<Path>>
    ? false
    : BuildsWhole<Data, StepsOf<Path>, Value, MissingParent<ReplacesNull>>
  : never;

type MissingParent<ReplacesNull> = true extends ReplacesNull ? null | undefined : undefined;

/** `set` adds a missing member to every object, also to an alternative of a union that does not declare it. */
type WithAddedMembers<
  Data,
  Routes,
  Value,
  CreatesParents,
  Adding = WithoutAssignments<Data, Routes>,
> = unknown extends Data
  ? unknown
  : true extends AddsMember<Data, StepsLeft<Adding>, CreatesParents>
    ? Rewritten<Data, Adding, ['set', Value, CreatesParents]>
    : Data;

/** What a plain assignment could write keeps the type, as it does there. */
type WithoutAssignments<Data, Routes> =
  Routes extends Route<infer Steps> ? (IsAssignment<Data, Steps> extends true ? never : Routes) : never;

/** The result of `update`, whose callback returns `Returned`. */
export type DataAfterUpdate<Data, Path, Returned = Replacement<Data, Path>> = AssumedWhileGeneric<
  EachPath<Path>,
  Data,
  AreAnchored<Path> extends true
    ? AnchoredUpdate<Data, Path, Returned>
    : KeptWhileGeneric<Path, Data, UpdateResult<Data, Path, Returned>>
>;

/** Where the places differ in type, what fits one of them may have gone into another. */
export type UpdateResult<Data, Path, Returned> = [Returned] extends [PathInput<Data, Path>]
  ? AfterCheckedWrite<Data, Path>
  : IsTrusted<PathValue<Data, Path>, Returned, FitsAll<PlacesAt<Data, Path>>, StepsAt<Path>> extends true
    ? AfterCheckedWrite<Data, Path>
    : unknown;

/**
 * A callback that can return whatever it gets is trusted to tell the places apart, if their type hides the difference. So
 * do `unknown`, the elements of a tuple with a rest, which fit `Input`, and after `..` a type such as `Json`.
 */
type IsTrusted<Match, Returned, Input, Steps> = [Match] extends [Returned]
  ? unknown extends Match
    ? true
    : [Match[], HasDeepScan<Steps>] extends [Match, true]
      ? true
      : [Returned] extends [Input]
        ? true
        : false
  : false;

/** The result of `insert`. */
export type DataAfterInsertion<Data, Path, Steps = StepsOf<Path>> = AssumedWhileGeneric<
  Path,
  Pruned<Data>,
  AreAnchored<Path> extends true
    ? AnchoredInsertion<Data, Path>
    : KeptWhileGeneric<Path, AssumedAfterResizing<Data, Steps>, InsertionResult<Data, Path, Steps>>
>;

/** In a tuple, a new element moves the later ones out of their declared positions. */
export type InsertionResult<Data, Path, Steps> =
  true extends IsUnchecked<Data, Steps>
    ? unknown
    : PrunedUnless<
        Steps extends [...infer Before, infer Last]
          ? Last extends number
            ? AllowsInserting<WalkDeclared<Data, Before>>
            : true
          : true,
        WithAddedMembers<Data, RoutesOf<Path>, PathInput<Data, Path>, false>
      >;

type AllowsInserting<List> = List extends AnyArray ? ([List[number], ...List] extends List ? true : false) : true;

/** The result of `append`, whose value is a `Given`. */
export type DataAfterAppend<
  Data,
  Path,
  CreatesParents = false,
  ReplacesNull = false,
  Given = unknown,
> = AssumedWhileGeneric<
  Path,
  true extends CreatesParents ? Pruned<Data> : Data,
  AreAnchored<Path> extends true
    ? AnchoredAppend<Data, Path, CreatesParents, ReplacesNull, Given>
    : KeptWhileGeneric<
        Path,
        true extends CreatesParents ? Pruned<Data> : IfResizable<Data, StepsOf<Path>, unknown>,
        AppendResult<Data, Path, CreatesParents, ReplacesNull, ElementInput<Data, Path>, Given>
      >
>;

export type AppendResult<
  Data,
  Path,
  CreatesParents,
  ReplacesNull,
  Element = ElementInput<Data, Path>,
  Given = unknown,
> = [WithElementAdded<Data, Path, CreatesParents, ReplacesNull, Element, Given>] extends [unknown]
  ? WithElementAdded<Data, Path, CreatesParents, ReplacesNull, Element, Given>
  : never;

/** To `createParents`, appending to a missing array is the same as setting its first element. */
type WithElementAdded<Data, Path, CreatesParents, ReplacesNull, Element, Given> =
  true extends IsUnknownWrite<Data, StepsOf<WithoutStored<Path>>>
    ? unknown
    : true extends CreatesParents
      ? PrunedUnless<
          true extends AreUnknown<StepsOf<Path>>
            ? false
            : BuildsWhole<Data, [...StepsOf<Path>, 0], Element, MissingParent<ReplacesNull>>,
          WithAddedMembers<WithLongerTuples<Data, Path, Element, Given, true>, RoutesOf<Path>, Element[], true>
        >
      : StepsOf<Path> extends Key[]
        ? WithAddedMembers<WithLongerTuples<Data, Path, Element, Given, false>, RoutesOf<Path>, Element[], false>
        : WithLongerTuples<Data, Path, Element, Given, false>;

/** Where the list may be new, it has just the one element: `{ pair?: [1, 1] }` becomes `{ pair?: [1, 1, 1] | [1] }`. */
type WithLongerTuples<
  Data,
  Path,
  Element,
  Given,
  CreatesParents,
  Lists = KnownValuesAt<Data, Path>,
  Added = [Given] extends [Element] ? Given : Element,
  MayBeNew = MayCreateList<Data, StepsOf<Path>, CreatesParents>,
> = false extends AllowsAppending<Lists, Added> | (true extends MayBeNew ? AllowsOnly<Lists, Added> : true)
  ? true extends AreUnknown<StepsOf<Path>>
    ? unknown
    : Rewritten<
        Data,
        RoutesOf<Path>,
        true extends MayBeNew ? ['convert', Appended<Lists, Element> | [Element]] : ['append', Element]
      >
  : AfterCheckedWrite<Data, Path>;

/** The result of `convert`, whose callback returns `Converted`. */
export type DataAfterConvert<Data, Path, Converted> = true extends (
  AreAnchored<Path> extends true
    ? true
    : IsUnchecked<Data, StepsAt<Path>>
)
  ? StepsAt<Path> extends []
    ? Present<Converted>
    : AreAnchored<Path> extends true
      ? AnchoredConvert<Data, Path, Converted>
      : unknown
  : Rewritten<Data, RoutesOf<Path>, ['convert', Present<Converted>]>;

/** The result of `rename`. */
export type DataAfterRename<Data, Path, Name extends string> = [
  AreAnchored<Path> extends true ? unknown : WithNewName<Data, Path, Name>,
] extends [unknown]
  ? AreAnchored<Path> extends true
    ? AnchoredRename<Data, Path, Name>
    : WithNewName<Data, Path, Name>
  : never;

/** A name that is not known at compile time fits only an index signature. */
type WithNewName<Data, Path, Name extends string> = Name extends unknown
  ? true extends IsUnchecked<Data, StepsOf<Path>>
    ? unknown
    : RenamesInRecords<Data, StepsOf<Path>> extends true
      ? Data
      : IsLiteral<Name> extends true
        ? Rewritten<Data, RoutesOf<Path>, ['rename', `${Name}`]>
        : unknown
  : never;

/** Whether every parent is like a `Record<string, Value>`, whose type no new name changes. */
type RenamesInRecords<Data, Steps> = Steps extends [...infer Before, infer Last]
  ? Last extends ['..', unknown]
    ? false
    : IsRecord<Objects<ParentsAfter<Data, Before>>>
  : true;

type IsRecord<Parent> = Parent extends unknown
  ? [string, Names<Parent>] extends [keyof Parent, never]
    ? true
    : false
  : never;

/** The result of `remove`: the data's own type if that lets the matches be missing, and otherwise one that does. */
export type DataAfterRemoval<Data, Path> = ChosenWhileGeneric<
  EachPath<Path>,
  Pruned<Data>,
  AreAnchored<Path> extends true
    ? AnchoredRemoval<Data, Path>
    : ChosenWhileGeneric<
        RemovalResult<Data, Path>,
        AssumedAfterResizing<Data, StepsAt<Path>>,
        RemovalResult<Data, Path>
      >
>;

export type RemovalResult<Data, Path> =
  true extends AreUnknown<StepsAt<Path>> ? Pruned<Data> : KnownRemoval<Data, Path>;

export type KnownRemoval<Data, Path> = [WithoutMatches<Data, Path>] extends [unknown]
  ? WithoutMatches<Data, Path>
  : never;

type WithoutMatches<Data, Path> =
  true extends IsUnchecked<Data, StepsAt<Path>>
    ? Pruned<Data>
    : false extends AllowsEachRemoval<Data, StepsAt<Path>>
      ? AlsoPruned<Rewritten<Data, RoutesOf<Path>, ['remove']>, Data>
      : Data;

type AllowsEachRemoval<Data, Steps> = Steps extends unknown ? AllowsRemoval<Data, Steps> : never;

/** The result of `pick`. If the data is not a container and no path is `$`, there is nothing to pick. */
export type DataAfterPick<Data, Paths> =
  | ChosenWhileGeneric<Data | EachPath<Paths>, Pruned<Data>, PickResult<Data, Paths>>
  | (unknown extends Data ? never : Data extends Leaf ? undefined : never);

export type PickResult<Data, Paths> =
  true extends IsUnchecked<Data, StepsAt<Paths>>
    ? Pruned<Data>
    : [EachPath<Paths>] extends [never]
      ? Pruned<Data>
      : AlsoPruned<Rewritten<Data, RoutesOf<Paths>, ['pick']>, Data, EachKnownValue<PlacesAt<Data, Paths>>>;

/**
 * A result is always assignable to `Pruned<Data>`. That has no read-only arrays, so one that does is intersected with it.
 * They can only be in `Kept`, the part of the data that the result holds as it was.
 */
type AlsoPruned<Result, Data, Kept = Data> = [Extract<DeclaredContainersBelow<Kept>, AnyArray>] extends [unknown[]]
  ? Result
  : [Result] extends [Pruned<Data>]
    ? Result
    : Result & Pruned<Data>;
