import { queryOf } from '../engine/syntax/nodes.js';
import type { Mistake } from '../types/mistakes/checked.js';
import { joined, Condition as RuntimeCondition } from './condition.js';
import type { Condition, Tested, TestOf } from './condition-types.js';

type LeftOut = undefined | null | false;

type Advice = "Since 0 and '' may be meant as values, write value !== undefined && condition.";

/** A criterion that may be left out tells nothing, as the empty test does. */
type TestOfCriterion<Given> = [Given] extends [Tested] ? TestOf<Given> : TestOf<Given> | [];

export type TestsOf<List> = List extends unknown
  ? { [Position in keyof List]: TestOfCriterion<List[Position]> }
  : never;

const isGiven = (criterion: unknown) => criterion !== undefined && criterion !== null && criterion !== false;

function joinedAs<Typed>(kind: 'and' | 'or', criteria: readonly unknown[]): Typed {
  const given = criteria.filter(isGiven);
  if (given.length) return joined(kind, given) as Typed;
  // The standard has no `true`, but the item always exists.
  const always = new RuntimeCondition(queryOf('@', []), undefined);
  return (kind === 'and' ? always : always.not()) as Typed;
}

/**
 * Holds when all the conditions do. `undefined`, `null` and `false` are left out, and with none left it always holds.
 *
 * @param criteria Conditions from the same callback of `filter`, or values to leave out.
 * @returns One condition.
 * @throws `JsonPathError` for any other value, such as `0` or `''`.
 * @example
 * books.filter((book) => allOf(book.key('isbn').exists(), max !== undefined && book.key('price').lte(max)));
 */
export function allOf<List extends (Tested | LeftOut | Mistake<Advice>)[]>(
  ...criteria: List
): Condition<['&&', TestsOf<List>]> {
  return joinedAs('and', criteria);
}

/**
 * Holds when any of the conditions does. `undefined`, `null` and `false` are left out, and with none left it never holds.
 *
 * @param criteria Conditions from the same callback of `filter`, or values to leave out.
 * @returns One condition.
 * @throws `JsonPathError` for any other value, such as `0` or `''`.
 * @example
 * books.filter((book) => anyOf(...words.map((word) => book.key('title').contains(word))));
 */
export function anyOf<List extends (Tested | LeftOut | Mistake<Advice>)[]>(
  ...criteria: List
): Condition<['||', TestsOf<List>]> {
  return joinedAs('or', criteria);
}
