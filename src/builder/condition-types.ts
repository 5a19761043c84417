import type { Checked } from '../types/mistakes/checked.js';
import type { TypedChain, types } from '../types/path.js';
import type { JoinedTests } from '../types/steps.js';

/** Any condition, without the methods, which are costly to compare. */
export interface Tested<Test = unknown> {
  readonly [types]: { readonly test: Test };
}

/** `TestOf<Condition<['has', ['a']]>>` is `['has', ['a']]`. A union of conditions gives the union of their tests. */
export type TestOf<Given> = Given extends Tested ? Given[typeof types]['test'] : never;

/** A boolean, or a criterion that may be left out, tells nothing, as the empty test does. */
export type TestOfPart<Given> = [Given] extends [Tested] ? TestOf<Given> : TestOf<Given> | [];

/** The result of `and` or `or`. Joining two conditions of the same type gives that type, so that `reduce` can join a list. */
export type Joined<Operator, Left, Right> = [Left, Right] extends [Right, Left]
  ? Left | Right
  : Condition<JoinedTests<Operator, TestOf<Left>, TestOfPart<Right>>>;

type NotACondition<Given> = [Given] extends [Tested]
  ? never
  : [Given] extends [Tested | TypedChain]
    ? 'This is an operand, and a condition is needed: add a test, such as .exists() or .eq(true).'
    : [Given] extends [boolean]
      ? "This is a boolean, and a condition is needed: the callback runs once, to build the query, so write .eq() or .gt() in place of JavaScript's operators."
      : 'The callback must return a condition, such as item.key(…).exists(); for optional ones use allOf().';

/** What a filter's callback returns: a condition, or a sentence for anything else. */
export type CheckedCondition<Given> = Checked<Given, NotACondition<Given>>;

/**
 * A test in a filter.
 *
 * @example
 * const isCheap = (book: Operand<Book>): Condition => book.key('price').lt(10);
 */
export interface Condition<Test = unknown> extends Tested<Test> {
  /**
   * @param other The second condition, or a boolean.
   * @returns A condition that holds if both do. With `false` it holds for nothing.
   * @example
   * book.key('price').gt(5).and(book.key('isbn').exists()); // @.price > 5 && @.isbn
   * book.key('owner').eq(user.id).and(user.mayEdit);
   */
  and<Self extends Tested, Other extends Tested | boolean>(this: Self, other: Other): Joined<'&&', Self, Other>;

  /**
   * @param other The second condition, or a boolean.
   * @returns A condition that holds if either does. With `true` it holds for everything.
   * @example
   * book.key('price').lt(5).or(book.key('price').gt(50)); // @.price < 5 || @.price > 50
   * book.key('owner').eq(user.id).or(user.isAdmin);
   */
  or<Self extends Tested, Other extends Tested | boolean>(this: Self, other: Other): Joined<'||', Self, Other>;

  /**
   * @returns A condition that holds if this one does not.
   * @example
   * book.key('isbn').exists().not(); // !@.isbn
   */
  not<Self extends Tested>(this: Self): Condition<['!', TestOf<Self>]>;
}
