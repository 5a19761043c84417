import { unexpectedArgument } from '../engine/errors/errors.js';
import type { Mistake } from '../types/mistakes/checked.js';
import { constant, joined } from './condition.js';
import type { Condition, Tested, TestOfPart } from './condition-types.js';

/** `false` could mean "leave it out" or "deny", and to take one for the other would grant too much. */
const ADVICE = 'To leave a criterion out, write wanted ? condition : undefined. To deny, write condition.and(allowed).';

// The advice stays outside of this type, since a message gives only the name of an alias.
type Criterion = Tested | undefined | null;

export type TestsOf<List> = List extends unknown ? { [Position in keyof List]: TestOfPart<List[Position]> } : never;

function joinedAs<Typed>(kind: 'and' | 'or', criteria: readonly unknown[]): Typed {
  const given = criteria.filter((criterion) => criterion !== undefined && criterion !== null);
  for (const criterion of given)
    if (typeof criterion !== 'object') throw unexpectedArgument('a condition, undefined or null', criterion, ADVICE);
  return (given.length ? joined(kind, given) : constant(kind === 'and')) as Typed;
}

/**
 * Holds when all the conditions do. `undefined` and `null` are left out, and with none left it always holds.
 *
 * @param criteria Conditions from the same callback of `filter`, or values to leave out.
 * @returns One condition.
 * @throws `JsonPathError` for any other value, such as `false`, `0` or `''`.
 * @example
 * books.filter((book) => allOf(book.key('isbn').exists(), max !== undefined ? book.key('price').lte(max) : undefined));
 */
export function allOf<List extends (Criterion | Mistake<typeof ADVICE>)[]>(
  ...criteria: List
): Condition<['&&', TestsOf<List>]> {
  return joinedAs('and', criteria);
}

/**
 * Holds when any of the conditions does. `undefined` and `null` are left out, and with none left it never holds.
 *
 * @param criteria Conditions from the same callback of `filter`, or values to leave out.
 * @returns One condition.
 * @throws `JsonPathError` for any other value, such as `false`, `0` or `''`.
 * @example
 * books.filter((book) => anyOf(...words.map((word) => book.key('title').contains(word))));
 */
export function anyOf<List extends (Criterion | Mistake<typeof ADVICE>)[]>(
  ...criteria: List
): Condition<['||', TestsOf<List>]> {
  return joinedAs('or', criteria);
}
