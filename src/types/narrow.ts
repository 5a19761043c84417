import type { Keep } from './narrow-member.js';

/** Tests nested deeper than this tell nothing. */
type MaxNesting = 8;

/**
 * What is left of `Item` where a test has this outcome: `Narrow<Shape, ['in', ['kind'], ['circle']], true>` is
 * `Circle`. `Aim` is what `LookingAhead` adds to a filter.
 */
export type Narrow<Item, Test, Outcome, Aim = [], Depth extends 0[] = []> = Depth['length'] extends MaxNesting
  ? Item
  : Test extends ['!', infer Inner]
    ? Narrow<Item, Inner, Outcome extends true ? false : true, Aim, [...Depth, 0]>
    : Test extends [infer Operator extends '&&' | '||', infer Tests extends unknown[]]
      ? [Operator, Outcome] extends ['&&', true] | ['||', false]
        ? NarrowByAll<Item, Tests, Outcome, Aim, [...Depth, 0]>
        : NarrowByAny<Item, Tests, Outcome, Aim, [...Depth, 0]>
      : NarrowByOne<Item, Test, Outcome, Aim>;

type NarrowByAll<Item, Tests, Outcome, Aim, Depth extends 0[]> = Tests extends [infer First, ...infer Rest]
  ? NarrowByAll<Narrow<Item, First, Outcome, Aim, Depth>, Rest, Outcome, Aim, Depth>
  : Item;

// `Book | (Book & { isbn: string })` is just `Book`, so a member that one branch keeps whole stays whole.
type NarrowByAny<Item, Tests extends unknown[], Outcome, Aim, Depth extends 0[]> = Item extends unknown
  ? Whole<Item, Narrow<Item, Tests[number], Outcome, Aim, Depth>>
  : never;

type Whole<Item, Kept> = [Item] extends [Kept] ? Item : Kept;

type NarrowByOne<Item, Test, Outcome, Aim> = Test extends ['has', infer Keys]
  ? Keep<Item, Keys, Outcome extends true ? ['present'] : ['absent'], Aim>
  : Test extends ['in', infer Keys, infer Values]
    ? Keep<Item, Keys, [Outcome extends true ? 'among' : 'outside', Values], Aim>
    : [Test, Outcome] extends [[infer Kind extends 'text' | 'includes', infer Keys, ...unknown[]], true]
      ? Keep<Item, Keys, [Kind], Aim>
      : Item;
