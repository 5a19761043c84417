// Narrows a value by what is known of something inside it. A fact is one of:
//
//   ['present']   ['absent']   ['among', Values]   ['outside', Values]   ['text']   ['includes']

import type { IsOneLiteral } from '../helpers/text.js';
import type { Apply } from './evaluate.js';
import type { AnyArray, IsAbsent, Leaf, MemberKeys } from './members.js';
import type { ComparedAs, MayEqual } from './overlap.js';

/** A tuple of more than 12 keys. Each key takes the compiler several levels of recursion, so such a path does not narrow. */
type TooManyKeys = { 12: unknown };

/** `NarrowByFact<Book, ['isbn'], ['present'], []>` is `Book & { isbn: string }`. */
export type NarrowByFact<Value, Keys, Fact, Lookahead> = unknown extends Value
  ? Value
  : Keys extends TooManyKeys
    ? Value
    : Keys extends readonly [infer First, ...infer Rest]
      ? NarrowByChild<Value, First, Rest, Fact, Lookahead>
      : Keys extends readonly []
        ? Satisfying<Value, Fact>
        : Value;

/** `Satisfying<string | null, ['text']>` is `string`. */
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

/** `MayBeOutside<'a', ['a', 'b']>` is `false`. If `Values` is a union of lists, the value may be outside any one of them. */
type MayBeOutside<Value, Values extends AnyArray> = Values extends unknown
  ? Not<[ComparedAs<Value>] extends [Certain<Values>] ? true : false>
  : never;

type Not<Flag> = Flag extends true ? false : true;

type MayBeArray<Value> = Value extends AnyArray ? true : never[] extends Value ? true : false;

/** The values that are in the list for sure: `Certain<['a', string, 'b' | 'c']>` is `'a'`. */
type Certain<Values extends AnyArray> = number extends Values['length']
  ? never
  : { [Position in keyof Values]: OneValue<ComparedAs<Values[Position]>> }[number];

type OneValue<Value> = IsOneLiteral<Value> extends true ? Value : never;

/** Narrows each alternative of `Value` by a fact about its child `Name`. */
type NarrowByChild<Value, Name, Rest, Fact, Lookahead> = Value extends unknown
  ? WithChild<
      Value,
      Name,
      Apply<Value, Name>,
      NarrowByFact<Apply<Value, Name>, Rest, Fact, LookaheadBelow<Lookahead, Name>>,
      Fact,
      Lookahead
    >
  : never;

/** `LookaheadBelow<[['a', 'b'], 'read'], 'a'>` is `[['b'], 'read']`. */
type LookaheadBelow<Lookahead, Name> = Lookahead extends [infer Ahead, infer Purpose]
  ? [Ahead extends [Name, ...infer Rest] ? Rest : [], Purpose]
  : [];

/** `Value` after its child was narrowed from `Child` to `Narrowed`. It is `never` if nothing is left of the child. */
type WithChild<Value, Name, Child, Narrowed, Fact, Lookahead> = [Narrowed] extends [never]
  ? never
  : [Child] extends [Narrowed]
    ? Value
    : [
          Name,
          IsOneLiteral<Name>,
          IsAbsent<Narrowed>,
          ShouldNarrowMember<Name, Child, Narrowed, Fact, Lookahead>,
        ] extends [string, true, false, true]
      ? Replacing<Value, Name & string, Child, Narrowed>
      : Value;

/**
 * Whether the result shows the narrowed member. It does if the path goes on into that member. Otherwise an edit never
 * shows it, since a place accepts its whole declared type. A read shows it only where that saves the caller a check:
 * `[?@.isbn]` makes `isbn` required, but `[?@.title == 'Emma']` gives a plain `Book`.
 */
type ShouldNarrowMember<Name, Child, Narrowed, Fact, Lookahead> = Lookahead extends [[Name, ...unknown[]], unknown]
  ? true
  : Lookahead extends [unknown, 'write']
    ? false
    : Fact extends ['among', unknown] | ['absent']
      ? DropsObject<Child, Narrowed>
      : Fact extends ['outside', infer Values extends AnyArray]
        ? null extends Certain<Values>
          ? true
          : DropsObject<Child, Narrowed>
        : true;

/** Whether narrowing ruled out an object or an array: `DropsObject<Circle | Square, Circle>` is `true`. */
type DropsObject<Child, Narrowed> = [Exclude<Child, Leaf>] extends [Narrowed] ? false : true;

// An intersection would multiply the alternatives of the old member by those of the new, so `Omit` is used
// where it loses nothing.
type Replacing<Value, Name extends string, Child, Narrowed> = [
  IsOneLiteral<Exclude<Child, Leaf>>,
  IsPlain<Value>,
] extends [false, true]
  ? [Exclude<Child, Leaf>] extends [never]
    ? Value & ObjectWith<Name, Narrowed>
    : Omit<Value, Name> & ObjectWith<Name, Narrowed>
  : Value & ObjectWith<Name, Narrowed>;

/** Whether a type has no index signature, method or private member. */
type IsPlain<Value> = string extends keyof Value
  ? false
  : [keyof Value, Pick<Value, keyof Value>] extends [MemberKeys<Value>, Value]
    ? true
    : false;

/** `ObjectWith<'a', 1 | undefined>` is `{ a?: 1 }`. */
type ObjectWith<Name extends string, Narrowed> = undefined extends Narrowed
  ? { [_ in Name]?: Narrowed }
  : { [_ in Name]: Narrowed };
