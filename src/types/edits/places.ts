// The places that an edit can write to. Unlike a read, this passes over what is typed `any` or `unknown`, because a
// write must fit every declared place whatever else it may reach.
import type { DeclaredChild, DeclaredChildren, Declaring, Naming, UnlessUnknown } from '../evaluating/declared.js';
import type { CandidatesAmong } from '../evaluating/deep-scan.js';
import type { DeclaredContainersBelow } from '../evaluating/descendants.js';
import type { IndexOf, SelectedIndices } from '../evaluating/elements.js';
import type { Apply, FilterMatches } from '../evaluating/evaluate.js';
import type { AnyArray, IsSingleValue, Leaf, MemberKeys, NameInData, Names, Present } from '../evaluating/members.js';
import type { Narrow } from '../evaluating/narrow.js';
import type { IsLiteral, IsOneLiteral } from '../helpers/text.js';
import type { AnySteps, Key, LookingAhead, Unfiltered } from '../steps.js';

/**
 * What a name after `..` can be: `'any key'`, also of a record, or a `'declared name'` wherever a type has one.
 * The second also tells a tuple's positions apart.
 */
export type NameMeaning = 'any key' | 'declared name';

type Holding<Containers, Selector, Meaning> = Meaning extends 'any key'
  ? Declaring<Containers, Selector>
  : Naming<Containers, Selector>;

/**
 * The declared types that steps lead to: `WalkDeclared<{ a: { n: 1 }; b: unknown }, [['*'], 'n']>` is `1`.
 * It is `unknown` only for unknown data, and where `..` meets its bounds.
 */
export type WalkDeclared<Value, Steps, Meaning extends NameMeaning = 'any key'> = Steps extends [
  infer Step,
  ...infer Rest,
]
  ? WalkDeclared<ApplyDeclared<Value, Step, Meaning>, Rest, Meaning>
  : Value;

type ApplyDeclared<Value, Step, Meaning> = unknown extends Value
  ? unknown
  : Step extends Key
    ? DeclaredChild<Value, Step>
    : Step extends ['..', infer Selector]
      ? ApplyAmong<DeclaredContainersBelow<Value>, Selector, Meaning>
      : Step extends ['?', infer Test, ...infer Lookahead]
        ? FilterMatches<Present<DeclaredChildren<Value>>, Test, Lookahead>
        : Step extends [',', infer Selectors extends AnySteps]
          ? ApplyDeclared<Value, Selectors[number], Meaning>
          : Step extends ['*']
            ? DeclaredChildren<Value>
            : unknown extends Apply<Value, Step>
              ? DeclaredChildren<Extract<Value, AnyArray>>
              : Apply<Value, Step>;

type ApplyAmong<Containers, Selector, Meaning> = unknown extends Containers
  ? unknown
  : Selector extends ['?', infer Test, ...infer Lookahead]
    ? FilterMatches<CandidatesAmong<Containers, Test>, Test, Lookahead>
    : Selector extends [',', infer Selectors extends AnySteps]
      ? ApplyAmong<Containers, Selectors[number], Meaning>
      : ApplyDeclared<Holding<Containers, Selector, Meaning>, Selector, Meaning>;

/** What the last step of a path is applied to, given the steps before it. */
export type ParentsAfter<Data, Steps, Meaning extends NameMeaning = 'any key'> = WalkDeclared<
  Data,
  LookingAhead<Steps, 'write'>,
  Meaning
>;

/** One kind of place. It is a function type, so that a union of places can be turned into an intersection of values. */
export type Place<Value, Removable> = (value: Value) => Removable;

type UnknownPlace = Place<unknown, false>;

/** `Places<{ a?: 1; b: 2 }, [['*']]>` is `Place<1, true> | Place<2, false>`. */
export type Places<Data, Steps, Meaning extends NameMeaning = 'any key'> = Steps extends [...infer Before, infer Last]
  ? PlacesIn<ParentsAfter<Data, Before, Meaning>, Last, Meaning>
  : Steps extends []
    ? Place<unknown extends Data ? unknown : Data, false>
    : UnknownPlace;

/**
 * What fits all of the places: `FitsAll<Place<1 | 2, true> | Place<2 | 3, true>>` is `2`. Intersecting several unions of
 * objects, as a syntax tree has them, multiplies their sizes. So there it takes the alternatives that they have in common.
 */
export type FitsAll<Union> =
  false extends IsOneLiteral<WithObjectUnion<Union>>
    ? [CommonAlternatives<EachKnownValue<Union>, Union>] extends [never]
      ? ValueIntersection<Union>
      : CommonAlternatives<EachKnownValue<Union>, Union>
    : ValueIntersection<Union>;

/** `ValueIntersection<Place<A, true> | Place<B, true>>` is `A & B`. Unlike `FitsAll`, it does not wait for a type parameter. */
export type ValueIntersection<Union> = [Union] extends [Place<infer Value, unknown>] ? Value : never;

type WithObjectUnion<Union> =
  Union extends Place<infer Value, unknown>
    ? false extends IsOneLiteral<Exclude<Value, Leaf>>
      ? Union
      : never
    : never;

type CommonAlternatives<Value, Union> = Value extends unknown
  ? [Union] extends [Place<Value, unknown>]
    ? Value
    : never
  : never;

/** What fits one of the places: `FitsOne<Place<1, true> | Place<2, true>>` is `1 | 2`. */
export type FitsOne<Union> = Union extends Place<infer Value, unknown> ? Value : never;

/** The same, without any place that is `unknown`, which would swallow the others. */
export type EachKnownValue<Union> = Union extends Place<infer Value, unknown> ? UnlessUnknown<Value> : never;

/** `AreRemovable<Place<1, true> | Place<2, false>>` is `false`. */
export type AreRemovable<Union> = [Union] extends [Place<never, true>] ? true : false;

/**
 * Whether the type allows every match to be missing. An existence test makes a member look required, so the steps are
 * also tried without their filters.
 */
export type AllowsRemoval<Data, Steps> =
  AreRemovable<Places<Data, Steps>> extends true ? true : AreRemovable<Places<Data, Unfiltered<Steps>>>;

type PlacesIn<Parent, Step, Meaning> = unknown extends Parent
  ? UnknownPlace
  : Step extends ['..', infer Selector]
    ? PlacesAmong<DeclaredContainersBelow<Parent>, Selector, Meaning>
    : Step extends [',', infer Selectors extends AnySteps]
      ? PlacesIn<Parent, Selectors[number], Meaning>
      : Parent extends Leaf
        ? never
        : [Step, IsLiteral<Step & Key>] extends [Key, true]
          ? PlaceAt<Parent, Step, Step>
          : [Step, IsSingleValue<Parent>] extends [AnyArray, true]
            ? never
            :
                | PlaceAt<Parent, KeysIn<Parent, Step, Meaning>, Step>
                | PlaceAt<Parent, KeysFor<Names<Parent>, Step>, Step>;

/** A written value must fit the positions of a tuple that are selected, each by itself. */
type KeysIn<Parent, Step, Meaning> = [Parent, Step, Meaning] extends [
  infer List extends AnyArray,
  ['*'] | [':', ...unknown[]],
  'declared name',
]
  ? SelectedIndices<List, Step>
  : KeysFor<AllKeys<Parent>, Step>;

type PlacesAmong<Containers, Selector, Meaning> = Selector extends [',', infer Selectors extends AnySteps]
  ? PlacesAmong<Containers, Selectors[number], Meaning>
  : PlacesIn<Holding<Containers, Selector, Meaning>, Selector, Meaning>;

/** Those of a container's keys that a selector may select: `KeysFor<'a' | 0, [':', 0, 1, 1]>` is `0`. */
type KeysFor<Keys, Step> = Step extends string
  ? Extract<Keys, string>
  : Step extends number | [':', ...unknown[]]
    ? Extract<Keys, number>
    : Keys;

/** `AllKeys<[1, 2]>` is `0 | 1`. With an index signature it is `string`, which hides the declared names. */
export type AllKeys<Parent> = Parent extends AnyArray
  ? number extends Parent['length']
    ? number
    : IndexOf<keyof Parent>
  : [keyof Parent] extends [never]
    ? string
    : NameInData<MemberKeys<Parent>>;

// A filter decides which places count, but a place holds its whole declared type, not the narrowed one.
type PlaceAt<Parent, At, Step> = At extends unknown
  ? [
      Step extends ['?', infer Test] ? Narrow<Present<Apply<Parent, At>>, Test, true> : Present<Apply<Parent, At>>,
    ] extends [never]
    ? never
    : Place<Present<Apply<Parent, At>>, IsRemovable<Parent, At>>
  : never;

type IsRemovable<Parent, At> = Parent extends AnyArray
  ? IsResizable<Parent>
  : undefined extends Apply<Parent, At>
    ? true
    : false;

/** `IsResizable<readonly string[]>` is `true`; for a tuple it is `false`. */
export type IsResizable<List extends AnyArray> = List[number][] extends List ? true : false;
