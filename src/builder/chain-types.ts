// The steps that a path, a filter's operand and a pending deep scan all offer. Each method reads its
// chain's types from `this`, which keeps the interfaces covariant and cheap to check.

import type { FilterItemsAmong } from '../types/evaluating/deep-scan.js';
import type { ContainersBelow } from '../types/evaluating/descendants.js';
import type { Walk } from '../types/evaluating/evaluate.js';
import type { Children, Names, Present } from '../types/evaluating/members.js';
import type { AnyUnlessNever, Checked, FirstOf, IndexProblem, MistakeAndOptions } from '../types/mistakes/checked.js';
import type { FilterCompletions } from '../types/mistakes/completions.js';
import type { StepMistake } from '../types/mistakes/mistakes.js';
import type { BareFlagInTest, SecondFilter } from '../types/mistakes/wrong-rows.js';
import type { ParseFilter } from '../types/parsing/parse.js';
import type { Malformed } from '../types/parsing/tokens.js';
import type { TypedChain, types } from '../types/path.js';
import type { AnySteps, OneOrSeveral } from '../types/steps.js';
import type { Anchored } from '../types/stored.js';
import type { CheckedCondition, TestOf } from './condition-types.js';
import type { JsonPath } from './json-path-types.js';
import type { MembersOf, OneMember } from './member-reader-types.js';
import type { Operand } from './operand-types.js';
import type { PredicateFor } from './predicate-types.js';
import type { PathBelow } from './stored-path-types.js';

/** What the methods of a chain go by. For a stored path, that is its anchor and the steps after it. */
export type TypesOf<Self extends TypedChain> =
  Self extends Anchored<infer Data, infer Start, infer Steps extends AnySteps>
    ? TypedChain<'stored', Data, Start, Steps>[typeof types]
    : Self[typeof types];

/** `'path'`, `'stored'`, `'@'` or `'$'`; a call's term; or `['..', Kind]` while a `deepScan()` waits for its selector. */
export type KindOf<Self extends TypedChain> = TypesOf<Self>['kind'];
export type RootOf<Self extends TypedChain> = TypesOf<Self>['root'];
export type StepsIn<Self extends TypedChain> = TypesOf<Self>['steps'];
export type StartOf<Self extends TypedChain> = TypesOf<Self>['start'];

/** The type that a chain has arrived at. */
export type ValueAt<Self extends TypedChain> = Walk<StartOf<Self>, StepsIn<Self>>;

/** What the next selector is applied to. */
type Subject<Self extends TypedChain> =
  KindOf<Self> extends ['..', unknown] ? ContainersBelow<ValueAt<Self>> : ValueAt<Self>;

/** The interface for a kind of chain: `Chain<'path', Shop, Shop, []>` is `JsonPath<Shop, []>`. */
export type Chain<Kind, Root, Start, Steps extends AnySteps> = Kind extends 'path'
  ? JsonPath<Root, Steps>
  : Kind extends 'stored'
    ? PathBelow<Root, Start, Steps>
    : Operand<Start, Root, Steps, Kind>;

/** The chain with one more step. */
type WithStep<Self extends TypedChain, Step> =
  KindOf<Self> extends ['..', infer Kind]
    ? Chain<Kind, RootOf<Self>, StartOf<Self>, [...StepsIn<Self>, ['..', Step]]>
    : WithSteps<Self, [Step]>;

export type WithSteps<Self extends TypedChain, More extends AnySteps> =
  KindOf<Self> extends 'path' ? JsonPath<RootOf<Self>, [...StepsIn<Self>, ...More]> : EachWithSteps<Self, More>;

/** The alternatives of an `OptionalPathTo` stay apart. As one, their `parent()` would take `null`. */
export type EachWithSteps<Self extends TypedChain, More extends AnySteps> = Self extends unknown
  ? Chain<KindOf<Self>, RootOf<Self>, StartOf<Self>, [...StepsIn<Self>, ...More]>
  : never;

/** What is wrong with adding this step to the chain, as a sentence. */
type MistakeAt<Self extends TypedChain, Step> = StepMistake<
  ValueAt<Self>,
  KindOf<Self> extends ['..', unknown] ? ['..', Step] : Step,
  RootOf<Self>
>;

// A chain without a type has nothing to be checked against yet.
type CheckedName<Self extends TypedChain, Name> =
  unknown extends StartOf<Self> ? Name : Checked<Name, MistakeAt<Self, Name>, Names<Subject<Self>>>;

type CheckedIndex<Self extends TypedChain, Index> = Checked<
  Index,
  IndexProblem<Index> | (unknown extends StartOf<Self> ? never : MistakeAt<Self, Index>)
>;

/** A method with no argument reports its mistake on `this`. */
type CheckedSelf<Self extends TypedChain, Step> = Checked<Self, MistakeAt<Self, Step>>;

/** The mistake in a filter that is given as text. */
type FilterMistake<Self extends TypedChain, Test> =
  Test extends Malformed<infer Sentence>
    ? Sentence
    : FirstOf<MistakeAt<Self, ['?', Test]>, BareFlagInTest<ItemOf<Self>, Test, RootOf<Self>>>;

/** After `deepScan()`, a filter is meant for what lies inside the matches. */
type FilterAfterFilter<Self extends TypedChain> =
  KindOf<Self> extends string ? SecondFilter<StepsIn<Self>, ValueAt<Self>> : never;

/**
 * An item of no known type can take any predicate, whose type is then a claim. `filter` offers this only where it has
 * inferred `string` for its text, since it would crowd the sentence out of the message for a wrong text.
 */
export type PredicateOn<Item> = PredicateFor<NoInfer<Item>> | (unknown extends Item ? PredicateFor<never> : never);

/** What a filter at this point tests. */
type ItemOf<Self extends TypedChain> =
  KindOf<Self> extends ['..', unknown] ? FilterItemsAmong<Subject<Self>> : Present<Children<ValueAt<Self>>>;

type CheckedFilterText<Self extends TypedChain, Text extends string> = [
  AnyUnlessNever<FilterMistake<Self, ParseFilter<Text>>>,
] extends [never]
  ? Text
  : MistakeAndOptions<
      FilterMistake<Self, ParseFilter<Text>>,
      Exclude<FilterCompletions<ItemOf<Self>, Text, RootOf<Self>>, Text>
    >;

type Bound = number | undefined;

/** The selectors. Each gives a new chain, and leaves this one as it was. */
export interface Selectors {
  /**
   * Selects one member, whatever characters its name holds.
   *
   * @param name The member's name.
   * @returns The longer chain.
   * @example
   * new JsonPath().key('store').key('a"b'); // $["store"]["a\"b"]
   */
  key<Self extends TypedChain, const Name extends string>(
    this: Self,
    name: CheckedName<Self, Name>,
  ): WithStep<Self, Name>;

  /**
   * Selects several members, in this order.
   *
   * @param names The members' names.
   * @returns The longer chain.
   * @example
   * new JsonPath().keys('a', 'b'); // $["a","b"]
   */
  keys<Self extends TypedChain, const List extends readonly string[]>(
    this: Self,
    ...names: { [Position in keyof List]: CheckedName<Self, List[Position]> }
  ): WithStep<Self, OneOrSeveral<List>>;

  /**
   * Selects one element. A negative index counts from the end.
   *
   * @param index An integer.
   * @returns The longer chain.
   * @example
   * new JsonPath().index(1); // $[1]
   */
  index<Self extends TypedChain, const Index extends number>(
    this: Self,
    index: CheckedIndex<Self, Index>,
  ): WithStep<Self, Index>;

  /**
   * Selects several elements, in this order.
   *
   * @param indices The integers.
   * @returns The longer chain.
   * @example
   * new JsonPath().indices(0, 3); // $[0,3]
   */
  indices<Self extends TypedChain, const List extends readonly number[]>(
    this: Self,
    ...indices: { [Position in keyof List]: CheckedIndex<Self, List[Position]> }
  ): WithStep<Self, OneOrSeveral<List>>;

  /**
   * Selects the first element.
   *
   * @returns The longer chain.
   * @example
   * new JsonPath().first(); // $[0]
   */
  first<Self extends TypedChain>(this: CheckedSelf<Self, 0>): WithStep<Self, 0>;

  /**
   * Selects the last element.
   *
   * @returns The longer chain.
   * @example
   * new JsonPath().last(); // $[-1]
   */
  last<Self extends TypedChain>(this: CheckedSelf<Self, -1>): WithStep<Self, -1>;

  /**
   * Selects the elements from `start` up to, and not including, `end`.
   *
   * @param bounds The start, the end and the step. Each may be left out, and a negative start or end counts from the end.
   * @returns The longer chain.
   * @example
   * new JsonPath().slice(1, 3); // $[1:3]
   * new JsonPath().slice(undefined, undefined, -1); // $[::-1]
   */
  slice<Self extends TypedChain, const Bounds extends [start?: Bound, end?: Bound, step?: Bound]>(
    this: CheckedSelf<Self, [':', undefined, undefined, undefined]>,
    ...bounds: Bounds
  ): WithStep<Self, [':', BoundAt<Bounds, '0'>, BoundAt<Bounds, '1'>, BoundAt<Bounds, '2'>]>;

  /**
   * Selects every element or member.
   *
   * @returns The longer chain.
   * @example
   * new JsonPath().all(); // $[*]
   */
  all<Self extends TypedChain>(this: CheckedSelf<Self, ['*']>): WithStep<Self, ['*']>;

  /**
   * Keeps the elements or members that pass a test: one logical expression as text, or a callback that
   * runs once to build it.
   *
   * @param condition The text of a logical expression, a callback that gets the item and the root and returns a condition, or a predicate.
   * @returns The longer chain.
   * @throws `JsonPathSyntaxError` if the text is malformed.
   * @example
   * books.filter((book) => book.key('price').gt(20)); // …[?(@.price > 20)]
   * books.filter('@.price > 20'); // the same
   */
  filter<Self extends TypedChain, const Text extends string = never, Result = never>(
    this: Checked<Self, FilterAfterFilter<Self>>,
    condition:
      | ([Result] extends [never] ? CheckedFilterText<Self, Text> : never)
      | ([Result, string] extends [never, Text] ? PredicateOn<ItemOf<Self>> : never)
      | ((
          item: Operand<[FilterAfterFilter<Self>] extends [never] ? ItemOf<Self> : unknown, RootOf<Self>>,
          root: Operand<RootOf<Self>, RootOf<Self>, [], '$'>,
        ) => CheckedCondition<Result>),
  ): WithStep<Self, ['?', [Result] extends [never] ? ParseFilter<Text> : TestOf<Result>]>;
}

/** `BoundAt<[1], '1'>` is `undefined`. */
type BoundAt<Bounds, Position> = Position extends keyof Bounds ? Bounds[Position] : undefined;

/** The selectors, and `deepScan`. */
export interface Navigation extends Selectors {
  /**
   * Selects a member as calls of `key` do, in a way that an editor can rename and follow.
   *
   * @param read A callback that returns a member of its argument, by declared names alone. It runs once, and never sees the data.
   * @returns The longer chain.
   * @throws `JsonPathError` if the callback reads an index, or does anything with a member but read the next.
   * @example
   * new JsonPath<Shop>().at((shop) => shop.store.book); // $["store"]["book"]
   */
  at<Self extends TypedChain, Steps extends string[]>(
    this: Self,
    read: (value: MembersOf<ValueAt<Self>>) => OneMember<Steps> | (string[] extends Steps ? never : undefined),
  ): WithSteps<Self, Steps>;

  /**
   * Applies the next selector at every depth.
   *
   * @returns A chain that waits for its selector.
   * @example
   * new JsonPath().deepScan().index(0); // $..[0]
   */
  deepScan<Self extends TypedChain>(this: Self): DeepScan<KindOf<Self>, RootOf<Self>, StartOf<Self>, StepsIn<Self>>;

  /**
   * Selects the members of this name at every depth.
   *
   * @param name The members' name.
   * @returns The longer chain.
   * @example
   * new JsonPath().deepScan('price'); // $..["price"]
   */
  deepScan<Self extends TypedChain, const Name extends string>(
    this: Self,
    name: Checked<Name, MistakeAt<Self, ['..', Name]>, Names<ContainersBelow<ValueAt<Self>>>>,
  ): WithStep<Self, ['..', Name]>;
}

/**
 * A `deepScan()` that waits for its selector. It is not a path yet.
 *
 * @example
 * const anywhere = new JsonPath().deepScan();
 * anywhere.key('price'); // $..["price"]
 */
export interface DeepScan<Kind = 'path', Root = unknown, Start = Root, Steps extends AnySteps = AnySteps>
  extends Selectors,
    TypedChain<['..', Kind], Root, Start, Steps> {
  /** Not callable: add a selector first. */
  readonly toString: never;
}
