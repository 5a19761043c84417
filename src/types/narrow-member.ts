// Narrows a value by what is known of something inside it. A fact is one of:
//
//   ['present']   ['absent']   ['among', Values]   ['outside', Values]   ['text']   ['includes']
import type { Apply } from './evaluate.js';
import type { AnyArray, IsAbsent, Leaf, MemberKeys } from './members.js';
import type { MayEqual, Plain } from './overlap.js';
import type { IsOneLiteral } from './text.js';

/** Each key takes the compiler some levels of recursion, so a longer path tells nothing. */
type TooManyKeys = { 12: unknown };

/** `Keep<Book, ['isbn'], ['present'], []>` is `Book & { isbn: string }`. */
export type Keep<Value, Keys, Fact, Aim> = unknown extends Value
  ? Value
  : Keys extends TooManyKeys
    ? Value
    : Keys extends readonly [infer First, ...infer Rest]
      ? KeepByChild<Value, First, Rest, Fact, Aim>
      : Keys extends readonly []
        ? Satisfying<Value, Fact>
        : Value;

type Satisfying<Value, Fact> = Value extends unknown ? (true extends MayHold<Fact, Value> ? Value : never) : never;

type MayHold<Fact, Value> = Fact extends ['among', infer Values extends AnyArray]
  ? MayEqual<Value, Values[number]>
  : Fact extends ['outside', infer Values extends AnyArray]
    ? MayBeOutside<Value, Values>
    : Fact extends ['present']
      ? Not<IsAbsent<Value>>
      : Fact extends ['absent']
        ? undefined extends Value
          ? true
          : false
        : Fact extends ['text']
          ? MayEqual<Value, string>
          : MayBeArray<Value>;

/** Of a choice between lists, any one may be meant. */
type MayBeOutside<Value, Values extends AnyArray> = Values extends unknown
  ? Not<[Plain<Value>] extends [Certain<Values>] ? true : false>
  : never;

type Not<Flag> = Flag extends true ? false : true;

type MayBeArray<Value> = Value extends AnyArray ? true : never[] extends Value ? true : false;

/** The values that are in the list for sure: `Certain<['a', string, 'b' | 'c']>` is `'a'`. */
type Certain<Values extends AnyArray> = number extends Values['length']
  ? never
  : { [Position in keyof Values]: OneValue<Plain<Values[Position]>> }[number];

type OneValue<Value> = IsOneLiteral<Value> extends true ? Value : never;

type KeepByChild<Value, Name, Rest, Fact, Aim> = Value extends unknown
  ? WithChild<Value, Name, Apply<Value, Name>, Keep<Apply<Value, Name>, Rest, Fact, AimBelow<Aim, Name>>, Fact, Aim>
  : never;

type AimBelow<Aim, Name> = Aim extends [infer Ahead, infer Purpose]
  ? [Ahead extends [Name, ...infer Rest] ? Rest : [], Purpose]
  : [];

type WithChild<Value, Name, Child, Kept, Fact, Aim> = [Kept] extends [never]
  ? never
  : [Child] extends [Kept]
    ? Value
    : [Name, IsOneLiteral<Name>, IsAbsent<Kept>, IsWorthShowing<Name, Child, Kept, Fact, Aim>] extends [
          string,
          true,
          false,
          true,
        ]
      ? Replacing<Value, Name & string, Child, Kept>
      : Value;

/**
 * A member that the path goes on into is narrowed fully. An edit narrows no other, since a place takes its
 * whole declared type. A match shows what spares its reader a check, but `[?@.title == 'Emma']` gives a `Book`.
 */
type IsWorthShowing<Name, Child, Kept, Fact, Aim> = Aim extends [[Name, ...unknown[]], unknown]
  ? true
  : Aim extends [unknown, 'write']
    ? false
    : Fact extends ['among', unknown] | ['absent']
      ? DropsObject<Child, Kept>
      : Fact extends ['outside', infer Values extends AnyArray]
        ? null extends Certain<Values>
          ? true
          : DropsObject<Child, Kept>
        : true;

type DropsObject<Child, Kept> = [Exclude<Child, Leaf>] extends [Kept] ? false : true;

// An intersection would multiply the alternatives of the old member by those of the new, so `Omit` is used
// where it loses nothing.
type Replacing<Value, Name extends string, Child, Kept> = [IsOneLiteral<Exclude<Child, Leaf>>, IsPlain<Value>] extends [
  false,
  true,
]
  ? [Exclude<Child, Leaf>] extends [never]
    ? Value & Holding<Name, Kept>
    : Omit<Value, Name> & Holding<Name, Kept>
  : Value & Holding<Name, Kept>;

/** Whether a type has no index signature, method or private member. */
type IsPlain<Value> = string extends keyof Value
  ? false
  : [keyof Value, Pick<Value, keyof Value>] extends [MemberKeys<Value>, Value]
    ? true
    : false;

type Holding<Name extends string, Kept> = undefined extends Kept ? { [_ in Name]?: Kept } : { [_ in Name]: Kept };
