// What an edit accepts and gives inside a function that is generic in its data or in a key. It trusts the constraint,
// as an assignment there does.

import type { AssumedValue, Indexed } from '../evaluating/generic-data.js';
import type { AnyArray } from '../evaluating/members.js';
import type { Choice, OnlyWhileGeneric } from '../helpers/generic-code.js';
import type { IsLiteral, IsOneLiteral } from '../helpers/text.js';
import type { EachPath, PathValue, StepsOf } from '../path.js';
import type { AnySteps } from '../steps.js';
import type { Anchored, BoxOf, DeclaresWrites, PathInBox } from '../stored.js';
import type { ElementInput, PathInput, Replacement } from './edit-values.js';
import type { FitsEachPlace } from './generic-places.js';
import type { Place, ValueIntersection } from './places.js';
import type { Pruned } from './pruned.js';

/** The place that steps lead to: `Target<T, ['items', ['*'], 'id']>` takes what `data.items[0].id = …` does. */
export type Target<Value, Steps> = Steps extends [infer Step, ...infer Rest]
  ? Rest extends []
    ? Holder<NonNullable<Value>, KeyOfStep<Step>>['place']
    : Target<NonNullable<Value>[KeyOfStep<Step> & keyof NonNullable<Value>], Rest>
  : Steps extends []
    ? Value
    : never;

/** The compiler lets nothing be assigned to an element of a type parameter. It does to a named member of its constraint. */
export type Holder<Parent, At> = Parent extends unknown ? { place: Parent[At & keyof Parent] } : never;

/** `KeyOfStep<['*']>` is `number`. */
type KeyOfStep<Step> = Step extends string | number ? Step : Step extends ['..' | ',', unknown] ? never : number;

/** What `set` accepts meanwhile: a value that fits each place of each path. Once `PathInput` is known, it is `never`. */
export type AssumedInput<Data, Path> = ValueIntersection<
  InputPlaces<Data, EachPath<Path>, 'value', PathInput<Data, Path>>
>;

/** The same for `append`: `AssumedElement<{ items: T[] }, '$.items'>` takes a `T`. */
export type AssumedElement<Data, Path> = ValueIntersection<
  InputPlaces<Data, Path, 'element', ElementInput<Data, Path>>
>;

/** Each path's input waits for `Exact` as one type. Intersecting them as unions would multiply their sizes. */
export type InputPlaces<Data, Path, Part, Exact> = Path extends Anchored
  ? Place<InputAt<BoxOf<Path>, Path, StepsOf<PathInBox<Path>>, Part>[OpaqueChoice<Exact>], true>
  : Place<InputAt<Data, Path, StepsOf<Path>, Part>[OpaqueChoice<Exact>], true>;

/** Without the intersection, a call that is the argument would infer its own type arguments from `Exact`. */
export type OpaqueChoice<Exact> = Choice<Exact> & string;

export interface InputAt<Data, Path, Steps extends AnySteps, Part> {
  assumed: unknown[] extends Steps
    ? StoredInput<Path, Part>
    : Part extends 'value'
      ? CheckedInput<Data, Steps, Part, Steps> | AtGenericKey<Data, Steps>
      : CheckedInput<Data, Steps, Part, [...Steps, number]>;
  actual: never;
}

type StoredInput<Path, Part> = [Path, Part] extends [DeclaresWrites<never, infer Value>, 'value'] ? Value : never;

/** `User[K]`, for a step that is a type parameter. `Target` would wait for that. */
export type AtGenericKey<Data, Steps extends AnySteps> = OnlyWhileGeneric<Steps[number], Indexed<Data, Steps>>;

/** `Target` takes what fits one place, and nothing where there is none. `ToPlace` is the steps up to what is written. */
export type CheckedInput<Data, Steps extends AnySteps, Part, ToPlace> = Target<Data, ToPlace> &
  (true extends IsVague<Steps[number]>
    ? unknown
    :
        | FitsEachPlace<Data, Steps, Part>
        | OnlyWhileGeneric<Steps[number], unknown>
        | OwnChild<Indexed<Data, AsKeys<BeforeLast<ToPlace>>>>);

/** What a slice with a stride selects is not worked out, nor which names fit a key such as `` `x-${string}` ``. */
type IsVague<Step> = Step extends string
  ? string extends Step
    ? false
    : IsLiteral<Step> extends true
      ? false
      : true
  : Step extends [':', unknown, unknown, infer Stride]
    ? Stride extends 1 | undefined
      ? false
      : true
    : false;

/** Takes a value that is declared by a type parameter's own children, as `T['a' | 'b']` and `T['list'][number]` are. */
export type OwnChild<Parent> = OnlyWhileGeneric<Parent, Parent[keyof Parent]>;

type AsKeys<Steps> = { [Position in keyof Steps]: KeyOfStep<Steps[Position]> };

/**
 * What the callback of `update` may return besides: a value that fits one of the places, if it can tell them apart. It
 * shows that by returning what it gets, or values of several types.
 */
export type AssumedReplacement<Data, Path, Returned> = ReplacementAt<Data, Path, Returned>[OpaqueChoice<
  Replacement<Data, Path>
>];

export interface ReplacementAt<Data, Path, Returned> {
  assumed: Target<Data, StepsOf<Path>> &
    (([PathValue<Data, Path>] extends [Returned] ? unknown : never) | IfSeveralTypes<Returned>[Choice<Returned>]);
  actual: never;
}

/** Each member is `unknown` for `string | 1` and `string | T`, and takes nothing for `1 | 2` and `T`. */
export interface IfSeveralTypes<Value> {
  assumed: [never] extends EachInTuple<Value> ? unknown : never;
  actual: false extends IsOneLiteral<TypeOf<Value>> ? unknown : never;
}

/** `TypeOf<1 | 2 | Book>` is `'number' | Book`. */
type TypeOf<Value> = Value extends string
  ? 'string'
  : Value extends number
    ? 'number'
    : Value extends boolean
      ? 'boolean'
      : Value;

export type EachInTuple<Value> = Value extends unknown ? [Value] : never;

/** `Data` if the steps lead only to arrays, and not to tuples: `IfResizable<T[], [], Else>` is `T[]`. */
export type IfResizable<Data, Steps, Else> = ByKindOfList<AssumedValue<Data, Steps>, Data, Else>;

/** After `insert` or `remove`, generic data keeps its type only if an array has changed its length. */
export type AssumedAfterResizing<Data, Steps, Start = Data> = [Steps] extends [[...unknown[], string]]
  ? Pruned<Data>
  : ByKindOfList<AssumedValue<Start, BeforeLast<Steps>>, Pruned<Data> & Data, Pruned<Data>>;

export type ByKindOfList<List, IfArray, Else> = List extends undefined
  ? IfArray
  : List extends AnyArray
    ? [number, Extract<keyof List, '0'>] extends [List['length'], never]
      ? IfArray
      : Else
    : Else;

/** The steps to the parents of the matches: `BeforeLast<['a', 0]>` is `['a']`. After `..` they are not known. */
export type BeforeLast<Steps> = Steps extends [...infer Before, infer Last]
  ? Last extends ['..', unknown]
    ? unknown[]
    : Before
  : unknown[];
