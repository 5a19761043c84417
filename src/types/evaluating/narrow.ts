import type { NarrowByFact } from './narrow-member.js';

/** Tests nested deeper than this do not narrow. */
type MaxNesting = 8;

/**
 * What is left of `Item` where a test has this outcome: `Narrow<Shape, ['in', ['kind'], ['circle']], true>` is
 * `Circle`. `Lookahead` is what `LookingAhead` adds to a filter.
 */
export type Narrow<Item, Test, Outcome, Lookahead = [], Depth extends 0[] = []> = Depth['length'] extends MaxNesting
  ? Item
  : Test extends ['!', infer Inner]
    ? Narrow<Item, Inner, Outcome extends true ? false : true, Lookahead, [...Depth, 0]>
    : Test extends [infer Operator extends '&&' | '||', infer Tests extends unknown[]]
      ? [Operator, Outcome] extends ['&&', true] | ['||', false]
        ? NarrowByAll<Item, Tests, Outcome, Lookahead, [...Depth, 0]>
        : NarrowByAny<Item, Tests, Outcome, Lookahead, [...Depth, 0]>
      : NarrowByOne<Item, Test, Outcome, Lookahead>;

/** Narrows by each test in turn, for when all of them have the outcome. */
type NarrowByAll<Item, Tests, Outcome, Lookahead, Depth extends 0[]> = Tests extends [infer First, ...infer Rest]
  ? NarrowByAll<Narrow<Item, First, Outcome, Lookahead, Depth>, Rest, Outcome, Lookahead, Depth>
  : Item;

/** For when at least one test has the outcome. If one of them leaves an item as it is, the result is just that item. */
type NarrowByAny<Item, Tests extends unknown[], Outcome, Lookahead, Depth extends 0[]> = Item extends unknown
  ? ItemIfUnchanged<Item, Narrow<Item, Tests[number], Outcome, Lookahead, Depth>>
  : never;

/** `ItemIfUnchanged<Book, Book | (Book & { isbn: string })>` is `Book`. */
type ItemIfUnchanged<Item, Narrowed> = [Item] extends [Narrowed] ? Item : Narrowed;

/** Turns one test and its outcome into a fact, as narrow-member.ts lists them. */
type NarrowByOne<Item, Test, Outcome, Lookahead> = Test extends ['has', infer Keys]
  ? NarrowByFact<Item, Keys, Outcome extends true ? ['present'] : ['absent'], Lookahead>
  : Test extends ['in', infer Keys, infer Values]
    ? NarrowByFact<Item, Keys, [Outcome extends true ? 'among' : 'outside', Values], Lookahead>
    : [Test, Outcome] extends [[infer Kind extends 'text' | 'includes', infer Keys, ...unknown[]], true]
      ? NarrowByFact<Item, Keys, [Kind], Lookahead>
      : Item;
