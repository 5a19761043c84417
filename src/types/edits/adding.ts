// The members and parents that `set` adds where the data lacks them.
import type { Apply } from '../evaluating/evaluate.js';
import type { AnyArray, IsAbsent, Leaf, Member, Present } from '../evaluating/members.js';
import type { IsLiteral, IsOneLiteral } from '../helpers/text.js';
import type { Key } from '../steps.js';
import type { ParentsAfter } from './places.js';
import type { Pruned } from './pruned.js';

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
export type AddedNames<Parent, Routes, CreatesParents, Certainty = 'maybe'> = Routes extends [
  [infer Name, ...infer Rest],
  unknown,
]
  ? Rest extends (true extends CreatesParents ? Key[] : [])
    ? [Certainty, IsOneLiteral<Name>] extends ['surely', false]
      ? never
      : LackingNames<Parent, Name>
    : never
  : never;

type LackingNames<Parent, Name> = Name extends string ? (Lacks<Parent, Name> extends true ? `${Name}` : never) : never;

/** `AddedValue<[['a', 'b'], true], 'a', 1>` is `{ b: 1 }`. */
export type AddedValue<Routes, Name, Value> = Routes extends [[infer First, ...infer Rest extends Key[]], unknown]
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

/**
 * Whether each parent that `createParents` may build, with its one child, is a whole value of its declared type.
 * `BuildsWhole<{ db?: { host: string; port: number } }, ['db', 'port'], number>` includes `false`.
 * It includes `'other type'` if a parent is not even part of one, such as an object where an array is declared.
 * `Missing` is the values that count as a missing parent.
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
              | FitsIfMissing<Parent, First, Built<Rest, Value>, Missing>
              | BuildsWholeBelow<Present<Apply<Parent, First>>, Rest, Value, Missing>)
  : true;

/** `createParents` adds an element just past the end, also to a tuple: `GrowsTuple<[1], 1>` is `'other type'`. */
type GrowsTuple<Parent, At> = Parent extends AnyArray
  ? [At, IsAbsent<Apply<Parent, At>>] extends [number, true]
    ? 'other type'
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
          : 'other type'
      : true
  : never;
