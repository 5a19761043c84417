// The part of rewrite.ts that rewrites arrays and tuples.

import type { IndexOf } from '../evaluating/elements.js';
import type { AnyArray } from '../evaluating/members.js';
import type { IsResizable } from './places.js';
import type { ChildMatch, NewChild, RoutesInto } from './rewrite.js';

/** Elements close up, so a tuple that may lose one becomes an array: `[1, 2]` without `$[0]` is `(1 | 2)[]`. */
export type RewrittenArray<List extends AnyArray, Routes, Change> = Change extends ['pick']
  ? IsResizable<List> extends true
    ? NewChild<List[number], number, Routes, Change>[]
    : PickedElement<List, Routes>[]
  : IsResizable<List> extends true
    ? List extends unknown[]
      ? NewChild<List[number], number, Routes, Change>[]
      : readonly NewChild<List[number], number, Routes, Change>[]
    : [Change, LosesElement<List, Routes>] extends [['remove'], true]
      ? NewTuple<List, Routes, Change>[number][]
      : NewTuple<List, Routes, Change>;

type NewTuple<List extends AnyArray, Routes, Change> = {
  [Position in keyof List]: NewChild<List[Position], IndexAt<Position>, Routes, Change>;
};

/** `IndexAt<'1'>` is `1`. The elements of an array, and those from a tuple's rest element on, have the position `number`. */
type IndexAt<Position> = [IndexOf<Position>] extends [never] ? number : IndexOf<Position>;

/** Whether an element itself may be a match. */
type LosesElement<List extends AnyArray, Routes> = {
  [Position in keyof List]-?: ChildMatch<List[Position], IndexAt<Position>, Routes>;
}[number] extends 'never'
  ? false
  : true;

/** What is picked from the positions of a tuple that a route enters. It is worked out at once, which a recursive type cannot bear. */
type PickedElement<List extends AnyArray, Routes> = {
  [Position in keyof List]-?: [RoutesInto<List[Position], IndexAt<Position>, Routes, ['pick']>] extends [never]
    ? never
    : NewChild<List[Position], IndexAt<Position>, Routes, ['pick']>;
}[number];
