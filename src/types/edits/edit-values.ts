// What an edit may write at a path, and the sentence for a value that cannot be written. Here and in edit-results.ts,
// `Path` may also be a list of paths.

import type { AnyArray, Anything, IsAbsent, Leaf, Member, Objects } from '../evaluating/members.js';
import type { IsOneLiteral } from '../helpers/text.js';
import type { AnyUnlessNever, Mistake } from '../mistakes/checked.js';
import type { Described } from '../mistakes/describe.js';
import type { EachPath, PathValue, StepsOf } from '../path.js';
import type { Anchored, BoxOf, DeclaresWrites, PathInBox } from '../stored.js';
import type { ElementPlaces } from './appending.js';
import type {
  EachKnownValue,
  FitsAll,
  FitsOne,
  NameMeaning,
  ParentsAfter,
  Place,
  Places,
  WalkDeclared,
} from './places.js';
import type { HasDeepScan } from './routes.js';

/** `PlacesAt<Shop, '$.budget'>` is `Place<number, false>`. */
export type PlacesAt<Data, Path, Meaning extends NameMeaning = 'any key'> = PlacesAtEach<Data, EachPath<Path>, Meaning>;

export type PlacesAtEach<Data, Path, Meaning extends NameMeaning = 'any key'> = Path extends string
  ? Places<Data, StepsOf<Path>, Meaning>
  : Path extends Anchored
    ? Places<BoxOf<Path>, StepsOf<PathInBox<Path>>, Meaning>
    : StepsOf<Path> extends infer Steps
      ? [unknown[], Path] extends [Steps, DeclaresWrites<never, infer Value>]
        ? Place<Value, false>
        : Places<Data, Steps, Meaning>
      : never;

/**
 * The value that `set` accepts at a path, or at a list of paths: one that fits every place that they can select.
 *
 * @example
 * function write<const Path extends PathLike>(path: PathArgument<Shop, Path>, value: PathInput<Shop, Path>) {
 *   shop = set(shop, path, value);
 * }
 */
export type PathInput<Data, Path> = [Path extends Anchored ? unknown : Data, Path] extends [unknown, unknown]
  ? FitsAll<PlacesAt<Data, Path, 'declared name'>>
  : never;

/** What `update` may return: a value that fits one of those places, since the callback can tell them apart. */
export type Replacement<Data, Path> = FitsOne<PlacesAt<Data, Path>>;

/** `never`, unless no value fits all the places. Then it is a sentence for the compiler to print in place of `never`. */
export type MixedPlaces<Input, Values> = [Input] extends [never]
  ? Mistake<`This path selects places of different types${Kinds<Described<Values>>}, and no value fits them all. Narrow the path, or use update().`>
  : never;

/** `Kinds<'a string or a number'>` is that in parentheses. One kind would not tell the places apart. */
type Kinds<Words> = Words extends `${string} or ${string}` ? ` (${Words})` : '';

/** Where the matches are `unknown`, the callback must be able to return one as it is. */
export type AnythingIfUnknown<Match> = unknown extends Match ? Anything : never;

/** As a parameter's type, it infers `Returned` from a callback, and refuses one whose result fits no declared place. */
export type CheckedReturn<Returned, Declared> = [AnyUnlessNever<FitsNoPlace<Returned, Declared>>] extends [never]
  ? unknown
  : Mistake<FitsNoPlace<Returned, Declared>> | ([Returned] extends [never] ? (...parts: never) => Returned : never);

/** `FitsNoPlace<string, number>` is a sentence; `FitsNoPlace<string | number, number>` is `never`. */
export type FitsNoPlace<Returned, Declared> = [Returned] extends [Declared]
  ? never
  : [Declared] extends [never]
    ? never
    : true extends Overlaps<Returned, Declared> | Overlaps<Declared, Returned>
      ? never
      : `The callback returns ${Described<Returned>}, which fits none of the declared places that this path selects. To change their type, use convert().`;

type Overlaps<Alternative, Whole> = Alternative extends Whole ? true : false;

/** The declared types of a path's places, without `unknown`. */
export type KnownValuesAt<Data, Path> = EachKnownValue<PlacesAt<Data, Path, 'declared name'>>;

/** The element that `append` accepts: `ElementInput<Shop, '$..tags'>` is `string`. It waits as a whole, to keep its name. */
export type ElementInput<Data, Path> = [CommonElement<Data, Path>] extends [unknown]
  ? CommonElement<Data, Path>
  : never;

type CommonElement<Data, Path> = FitsAll<ElementPlaces<KnownValuesAt<Data, Path>>>;

/** The type of `append`'s value: a sentence if the path selects no array, or arrays with no common element. */
export type CheckedElement<Data, Path, Lists extends AnyArray = Extract<KnownValuesAt<Data, Path>, AnyArray>> = [
  Lists,
] extends [never]
  ? AnyElement<Replacement<Data, Path>>
  : ElementInput<Data, Path> | MixedElements<ElementInput<Data, Path>, Lists[number]>;

/** Where no array is declared, any element will do, provided that a match can be an array at all. */
type AnyElement<Values> = [Values] extends [never]
  ? unknown
  : true extends MayBeArray<Values>
    ? unknown
    : Mistake<`append() needs an array, but this path selects ${Described<Values>}.`>;

type MayBeArray<Value> = never[] extends Value ? true : false;

type MixedElements<Input, Elements> = [Elements] extends [never] ? never : MixedPlaces<Input, Elements>;

/** Why `rename` would throw on any match: `RenameMistake<{ a: 1; b: 2 }, ['a'], 'b'>` says that `b` is taken. */
export type RenameMistake<Data, Steps, Name> = Steps extends []
  ? 'The root has no name to change.'
  : Steps extends [...infer Before, infer Last]
    ? true extends SelectsOnlyElements<ParentsAfter<Data, Before>, Last>
      ? 'This path selects elements of an array, which have no name to change.'
      : IsTaken<Objects<ParentsAfter<Data, Before>>, Last, Name> extends true
        ? `Another member has the name '${Name & string}' already.`
        : never
    : never;

type SelectsOnlyElements<Parent, Step> = [Step] extends [number | [':', ...unknown[]] | ['..', number]]
  ? true
  : [Step, Parent] extends [['*'] | ['?', unknown], AnyArray | Leaf]
    ? HasAlternatives<Extract<Parent, AnyArray>>
    : false;

type HasAlternatives<Lists> = [Lists] extends [never] ? false : true;

type IsTaken<Parent, OldName, Name> = [OldName, Name, IsOneLiteral<OldName> | IsOneLiteral<Name>] extends [
  string,
  string,
  true,
]
  ? [OldName] extends [Name]
    ? false
    : [Parent] extends [never]
      ? false
      : undefined extends Member<Parent, Name & string>
        ? false
        : true
  : false;

/**
 * What the callback of `convert` gets. Inner matches are converted first, so a match that may hold another is
 * `unknown`: `ConvertInput<Tree, '$..children'>`.
 */
export type ConvertInput<Data, Path, Steps = StepsOf<EachPath<Path>>> = true extends
  | MayHoldMatch<Data, Steps, Steps>
  | AnchoredMayHoldMatch<Path>
  ? unknown
  : PathValue<Data, Path>;

/** Where a stored path lies among the others of a list is not known. */
type AnchoredMayHoldMatch<Path> =
  Path extends Anchored<unknown, infer Start, infer Steps>
    ? MayHoldMatch<Start, Steps, Steps>
    : Path extends readonly (infer Each)[]
      ? Each extends Anchored
        ? true
        : false
      : false;

type MayHoldMatch<Data, Outer, Inner> = Outer extends unknown
  ? Inner extends [...unknown[], infer Last]
    ? true extends HasDeepScan<Outer> | HasDeepScan<Inner>
      ? IsAbsent<
          WalkDeclared<WalkDeclared<Data, Outer>, [Last extends ['..', unknown] ? Last : ['..', Last]]>
        > extends true
        ? false
        : true
      : MayBePrefix<Outer, Inner>
    : false
  : never;

/** `MayBePrefix<['a'], [['*'], 'b']>` is `true`; for equally long steps it is `false`. */
type MayBePrefix<Outer, Inner> = Inner extends [infer InnerStep, ...infer InnerRest]
  ? Outer extends [infer OuterStep, ...infer OuterRest]
    ? [OuterStep | InnerStep, OuterStep & InnerStep] extends [string, never]
      ? false
      : MayBePrefix<OuterRest, InnerRest>
    : true
  : false;
