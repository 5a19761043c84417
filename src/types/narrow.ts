import type { Walk } from './evaluate.js';
import type { IsAbsent, Member } from './members.js';
import type { MayEqual, Plain } from './overlap.js';
import type { IsOneLiteral } from './text.js';

/** Tests nested deeper than this tell nothing. */
type MaxNesting = 8;

/** The members of `Item` for which a test can have this outcome: `Narrow<Shape, ['in', ['kind'], ['circle']], true>` is `Circle`. */
export type Narrow<Item, Test, Outcome, Depth extends 0[] = []> = Depth['length'] extends MaxNesting
  ? Item
  : Test extends ['!', infer Inner]
    ? Narrow<Item, Inner, Outcome extends true ? false : true, [...Depth, 0]>
    : Test extends [infer Operator extends '&&' | '||', infer Tests extends unknown[]]
      ? [Operator, Outcome] extends ['&&', true] | ['||', false]
        ? NarrowByAll<Item, Tests, Outcome, [...Depth, 0]>
        : NarrowByAny<Item, Tests, Outcome, [...Depth, 0]>
      : NarrowByOne<Item, Test, Outcome>;

type NarrowByAll<Item, Tests, Outcome, Depth extends 0[]> = Tests extends [infer First, ...infer Rest]
  ? NarrowByAll<Narrow<Item, First, Outcome, Depth>, Rest, Outcome, Depth>
  : Item;

// `Book | (Book & { isbn: string })` is just `Book`, so a member that one branch keeps whole stays whole.
type NarrowByAny<Item, Tests extends unknown[], Outcome, Depth extends 0[]> = Item extends unknown
  ? Narrow<Item, Tests[number], Outcome, Depth> extends infer Kept
    ? [Item] extends [Kept]
      ? Item
      : Kept
    : never
  : never;

type NarrowByOne<Item, Test, Outcome> = Item extends unknown
  ? Test extends ['has', infer Keys]
    ? ByExistence<Item, Keys, Walk<Item, Keys>, Outcome>
    : Test extends ['in', infer Keys, infer Values extends readonly unknown[]]
      ? ByEquality<Item, Walk<Item, Keys>, Values, Outcome>
      : Item
  : never;

type ByExistence<Item, Keys, Found, Outcome> = Outcome extends true
  ? IsAbsent<Found> extends true
    ? never
    : Requiring<Item, Keys>
  : undefined extends Found
    ? Item
    : never;

type ByEquality<Item, Found, Values extends readonly unknown[], Outcome> = Outcome extends true
  ? MayEqual<Found, Values[number]> extends true
    ? Item
    : never
  : [Plain<Found>] extends [Certain<Values>]
    ? never
    : Item;

/** The values that are in the list for sure: `Certain<['a', string, 'b' | 'c']>` is `'a'`. */
type Certain<Values extends readonly unknown[]> = number extends Values['length']
  ? never
  : {
      [Position in keyof Values]: IsOneLiteral<Plain<Values[Position]>> extends true ? Plain<Values[Position]> : never;
    }[number];

/** `Requiring<Book, ['isbn']>` is `Book & { isbn: string }`. */
type Requiring<Item, Keys> = Item extends unknown
  ? Keys extends [infer Name extends string, ...infer Rest]
    ? [IsOneLiteral<Name>, undefined] extends [true, Walk<Item, Keys>]
      ? RequiringMember<Item, Name, Member<Item, Name>, Rest>
      : Item
    : Item
  : never;

type RequiringMember<Item, Name extends string, Found, Rest> = unknown extends Found
  ? Item
  : Item & { [_ in Name]: Holding<Found, Rest> };

type Holding<Found, Keys> = Found extends unknown ? ByExistence<Found, Keys, Walk<Found, Keys>, true> : never;
