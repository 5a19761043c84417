// The members and parents that `set` adds where the data lacks them.
import type { Apply } from '../evaluating/evaluate.js';
import type { AnyArray, IsAbsent, Leaf, Member, Objects, Present } from '../evaluating/members.js';
import type { IsLiteral, IsOneLiteral } from '../helpers/text.js';
import type { Key } from '../steps.js';
import type { ParentsAfter } from './places.js';
import type { Pruned } from './pruned.js';
import type { Route } from './routes.js';

/**
 * Whether `set` may add a member to an object whose type does not have it:
 * `AddsMember<({ a: 1 } | { b: 2 })[], [['*'], 'a'], false>` is `true`.
 */
export type AddsMember<Data, Steps, CreatesParents> = Steps extends [...infer Before, infer Last]
  ? Last extends Key
    ? true extends Lacks<ParentsAfter<Data, Before>, Last>
      ? true
      : true extends CreatesParents
        ? AddsMember<Data, Before, true>
        : false
    : false
  : false;

/**
 * Whether a plain assignment could be written for these steps, since every alternative on the way declares each name:
 * `IsAssignment<({ a: 1 } | { a?: undefined })[], [0, 'a']>` is `true`.
 */
export type IsAssignment<Value, Steps> = Steps extends [infer Step, ...infer Rest]
  ? [Step] extends [number | keyof Objects<Value>]
    ? IsAssignment<Present<Apply<Value, Step>>, Rest>
    : false
  : true;

/** `Lacks<{ a?: never }, 'a'>` is `true`; `Lacks<{ a?: 1 }, 'a'>` is `false`. */
type Lacks<Parent, Name> = unknown extends Parent
  ? false
  : Parent extends Leaf | AnyArray
    ? false
    : Name extends string
      ? IsLiteral<Name> extends true
        ? IsAbsent<Member<Parent, Name>>
        : false
      : false;

/** The names that routes add to this object. With `'surely'`, a choice between names counts for none. */
export type AddedNames<Parent, Routes, CreatesParents, Certainty = 'maybe'> =
  Routes extends Route<[infer Name, ...infer Rest]>
    ? Rest extends (true extends CreatesParents ? Key[] : [])
      ? [Certainty, IsOneLiteral<Name>] extends ['surely', false]
        ? never
        : LackingNames<Parent, Name>
      : never
    : never;

type LackingNames<Parent, Name> = Name extends string ? (Lacks<Parent, Name> extends true ? `${Name}` : never) : never;

/** `AddedValue<Route<['a', 'b']>, 'a', 1>` is `{ b: 1 }`. */
export type AddedValue<Routes, Name, Value> =
  Routes extends Route<[infer First, ...infer Rest extends Key[]]>
    ? Name extends `${First & string}`
      ? Built<Rest, Value>
      : never
    : never;

/** The parents that `createParents` builds around a value: `Built<['a', 0], 1>` is `{ a: [1] }`. */
type Built<Steps, Value> = Steps extends [infer Step, ...infer Rest]
  ? Step extends string
    ? { [_ in Step]: Built<Rest, Value> }
    : [Built<Rest, Value>]
  : Value;

/** Beside `true` and `false`: what is built is not even part of the declared type, such as an object for an array. */
export type OtherType = 'other type';

/**
 * Whether each parent that `createParents` may build, with its one child, is a whole value of its declared type.
 * `BuildsWhole<{ db?: { host: string; port: number } }, ['db', 'port'], number>` includes `false`.
 * It may also include `OtherType`. `Missing` is the values that count as a missing parent.
 */
export type BuildsWhole<Data, Steps, Value, Missing = undefined, Before extends unknown[] = []> = Steps extends Key[]
  ? BuildsWholeBelow<Present<ParentsAfter<Data, Before>>, Steps, Value, Missing>
  : Steps extends [infer Step, ...infer Rest]
    ? BuildsWhole<Data, Rest, Value, Missing, [...Before, Step]>
    : true;

type BuildsWholeBelow<Parent, Keys, Value, Missing> = Keys extends [infer First, ...infer Rest]
  ?
      | GrowsTuple<Parent, First>
      | (Rest extends []
          ? true
          :
              | (CanBuild<First, Rest> extends true ? FitsIfMissing<Parent, First, Built<Rest, Value>, Missing> : true)
              | BuildsWholeBelow<Present<Apply<Parent, First>>, Rest, Value, Missing>)
  : true;

/** Nothing is built at an index from the end, and a new array can only be given index 0: `CanBuild<'a', [1]>` is `false`. */
type CanBuild<At, Rest extends unknown[]> = [At] extends [number]
  ? `${At}` extends `-${string}`
    ? false
    : HasOnlyFirstIndices<Rest>
  : HasOnlyFirstIndices<Rest>;

type HasOnlyFirstIndices<Keys> = Keys extends [infer First, ...infer Rest]
  ? [First, 0 & First] extends [number, never]
    ? false
    : HasOnlyFirstIndices<Rest>
  : true;

/** `createParents` adds an element just past the end, also to a tuple: `GrowsTuple<[1], 1>` is `OtherType`. */
type GrowsTuple<Parent, At> = Parent extends AnyArray
  ? [At, IsAbsent<Apply<Parent, At>>] extends [number, true]
    ? OtherType
    : never
  : never;

// Where an object's type has no such member, `AddsMember` answers for what is built.
type FitsIfMissing<Parent, At, New, Missing> = Parent extends unknown
  ? IsAbsent<Apply<Parent, At>> extends true
    ? true
    : true extends (Missing extends Apply<Parent, At> ? true : false)
      ? [New] extends [Apply<Parent, At>]
        ? true
        : [New] extends [Pruned<Apply<Parent, At>>]
          ? false
          : OtherType
      : true
  : never;
