// Paths in which every step is valid, but which choose other rows than their author means.
import type { Apply, Walk } from '../evaluating/evaluate.js';
import type { AnyArray, Children, Leaf, MemberKeys, Names, Present } from '../evaluating/members.js';
import type { AnySteps, KnownTests } from '../steps.js';
import type { MaxNesting } from './filter-mistakes.js';

/** `IsOneObject<Order | null>` is `true`. It is `false` for what may be an array, or a record with keys of any name. */
type IsOneObject<Value> = [Names<Value>] extends [never] ? false : true extends IsCollection<Value> ? false : true;

type IsCollection<Value> = Value extends AnyArray ? true : string extends keyof Value ? true : false;

/** `OneForList<Order, Order[]>` is a sentence. An object whose members are all such items is as good as the array. */
export type OneForList<Data, Declared> = [Declared] extends [readonly (infer Item)[]]
  ? IsOneObject<Data> extends true
    ? [Present<Children<Data>>] extends [Item | null]
      ? never
      : 'This path is for an array, but the data is one object: to ask about one, make a predicate with where() and call its test().'
    : never
  : never;

/** The sentence for a filter that follows these steps, which select a `Match`. */
export type SecondFilter<Steps, Match> = Steps extends [...unknown[], ['?', unknown] | ['..', ['?', unknown]]]
  ? [IsOneObject<Match>, HasLikeMembers<Match>] extends [true, false]
    ? 'A filter after a filter tests the members of each match: to ask for both, join the conditions with and(), or if you mean the members, use concat().'
    : never
  : never;

/** `HasLikeMembers<Record<'en' | 'de', Page>>` is `true`. Such an object is a record, though it declares its names. */
type HasLikeMembers<Value> = [UnlikeMembers<Value, Present<Children<Value>>>] extends [never] ? true : false;

type UnlikeMembers<Value, Child> = Value extends Leaf ? never : UnlikeAmong<Value, MemberKeys<Value>, Child>;

type UnlikeAmong<Value, Name, Child> = Name extends keyof Value
  ? [Child] extends [Value[Name]]
    ? never
    : Name
  : never;

/** `BareFlag<Row[], [['?', ['has', ['deleted']]]], Row[]>` is a sentence if every row has the boolean `deleted`. */
export type BareFlag<Value, Steps, Root, Depth extends 0[] = [], Found = never> = Steps extends [
  infer Step,
  ...infer Rest,
]
  ? BareFlag<Apply<Value, Step>, Rest, Root, Depth, Found | BareFlagInStep<Value, Step, Root, Depth>>
  : Found;

// After `..` a filter also meets values without members, so there a member alone does choose.
type BareFlagInStep<Value, Step, Root, Depth extends 0[]> = Step extends ['?', infer Test]
  ? BareFlagInTest<Present<Children<Value>>, Test, Root, Depth>
  : Step extends [',', infer Selectors extends AnySteps]
    ? BareFlagInStep<Value, Selectors[number], Root, Depth>
    : never;

export type BareFlagInTest<Item, Test, Root, Depth extends 0[] = []> = Depth['length'] extends MaxNesting
  ? never
  : Test extends ['has', infer Keys]
    ? AlwaysPresentFlag<Walk<Item, Keys>>
    : Test extends ['!', infer Inner]
      ? BareFlagInTest<Item, Inner, Root, [...Depth, 0]>
      : Test extends ['&&' | '||', infer Tests extends unknown[]]
        ? BareFlagInTest<Item, KnownTests<Tests>, Root, [...Depth, 0]>
        : Test extends { term: [infer From extends '@' | '$', infer Steps] }
          ? BareFlagInQuery<From extends '@' ? Item : Root, Steps, Root, [...Depth, 0]>
          : never;

type BareFlagInQuery<Start, Steps, Root, Depth extends 0[]> = Steps extends (string | number)[]
  ? AlwaysPresentFlag<Walk<Start, Steps>>
  : BareFlag<Start, Steps, Root, Depth>;

// Without strictNullChecks, no member is known to be required.
type AlwaysPresentFlag<Value> = undefined extends Value
  ? never
  : [boolean, Value] extends [Value, boolean | null]
    ? 'A member alone asks only whether it exists, and this boolean always does: write == true or == false.'
    : never;
