// What fits every place of a write, inside a function that is generic in its data. places.ts knows the places, but it has
// to wait wherever it meets a type parameter. So the steps are taken from the root, until it can take over:
// 1. A type parameter is replaced by its constraint.
// 2. Where places.ts can follow the remaining steps, its answer counts.
// 3. Otherwise one step is taken, without a look at the children, and the value must fit below each of them.
// Where there is no place, or a step is too hard to follow, anything fits. `Target` refuses that.
//
// A value that fits only one of several places still passes where the constraint is a union, after a slice with a step or
// a key with a pattern type, where a filter or a `number` chooses in a tuple that holds a `T`, where the value is declared as
// `T['a' | 'b']`, and where a callback returns the type of a member that is not generic.

import type { Element, SelectedIndices } from '../evaluating/elements.js';
import type { AnyArray, IsMethod, Leaf } from '../evaluating/members.js';
import type { Narrow } from '../evaluating/narrow.js';
import type { Choice, Choices } from '../helpers/generic-code.js';
import type { AnySteps } from '../steps.js';
import type { ElementPlaces } from './appending.js';
import type { EachKnownValue, FitsAll, Place, Places, ValueIntersection } from './places.js';

/**
 * `FitsEachPlace<[T, string], [['*']], 'value'>` takes what is both a `T` and a `string`. `Part` is `'value'`, or
 * `'element'` for a new element of the array that the steps lead to.
 */
export type FitsEachPlace<Value, Steps, Part> = [Steps, Part] extends [[], 'value']
  ? Value
  : InType<Value, Steps, Part>[Choice<Value>];

export interface InType<Value, Steps, Part> {
  /** An intersection, as `NonNullable` is, has its constraint worked out in full and at once. */
  assumed: InConstraint<NonNullable<Value>, Steps, Part>['input'];
  actual: InKnownType<Value, Steps, Part>;
}

/**
 * The compiler checks a value for a member of an undecided type against that member of the type's constraint. Where it
 * finds no constraint, as for `Partial<T>`, it goes by both branches.
 */
export type InConstraint<Value, Steps, Part> = Value extends unknown
  ? { input: InKnownType<Value, Steps, Part> }
  : { input: unknown };

export type InKnownType<
  Value,
  Steps,
  Part,
  Exact = ExactInput<Places<Value, Steps, 'declared name'>, Part>,
> = ByStepOrExact<Value, Steps, Part, Exact>[Choice<Exact>];

export interface ByStepOrExact<Value, Steps, Part, Exact> {
  assumed: FitsEachIfKnown<PlacesBelow<Value, Steps, Part>>;
  /** An assignment takes `undefined` for an optional member, so that is left to `Target`. */
  actual: Exact | undefined;
}

export type FitsEachIfKnown<Found> = Choices<unknown, ValueIntersection<Found>>[Choice<Found>];

type ExactInput<Found, Part> = Part extends 'value' ? FitsAll<Found> : ExactElement<EachKnownValue<Found>>;

/** `Target` would take a character for an element of a string. */
type ExactElement<Values> = [Values] extends [never]
  ? unknown
  : [Values] extends [Leaf]
    ? never
    : FitsAll<ElementPlaces<Values>>;

export type PlacesBelow<Parent, Steps, Part> = Parent extends Leaf
  ? never
  : Steps extends [infer Step, ...infer Rest]
    ? Parent extends AnyArray
      ? BelowElements<Parent, Step, Rest, Part>
      : BelowMembers<Parent, keyof Parent & (Step extends ['*'] ? unknown : Step), Rest, Part>
    : Parent extends AnyArray
      ? Place<Parent[number], true>
      : never;

type BelowElements<List extends AnyArray, Step, Rest, Part> = Step extends ['?', infer Test]
  ? Place<Rest extends [] ? unknown : FitsEachPlace<Passing<List[number], Test, Rest>, Rest, Part>, true>
  : Step extends [',', infer Selectors extends AnySteps]
    ? BelowElements<List, Selectors[number], Rest, Part>
    : Step extends string
      ? never
      : BelowIndices<List, Step extends number ? Step : SelectedIndices<List, Step>, Rest, Part>;

/** It distributes, so that a type parameter is narrowed as its constraint is. */
export type Passing<Item, Test, Ahead> = Item extends unknown ? Narrow<Item, Test, true, [Ahead, 'write']> : never;

type BelowIndices<List, Index, Rest, Part> = Index extends number
  ? Place<FitsEachPlace<Element<List, Index>, Rest, Part>, true>
  : never;

type BelowMembers<Parent, Name extends keyof Parent, Rest, Part> = Name extends unknown
  ? Place<UnlessMethod<Parent, Name, FitsEachPlace<Parent[Name], Rest, Part>>, true>
  : never;

/** A method is no place. A member whose type is a type parameter is taken for data. */
export type UnlessMethod<Parent, Name extends keyof Parent, Input> = Choices<
  Input,
  IsMethod<Parent, Name> extends true ? unknown : Input
>[Choice<Parent[Name]>];
