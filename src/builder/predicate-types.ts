import type { PathOptions } from '../engine/evaluation/engine.js';
import type { Mistake, Uninferred } from '../types/mistakes/checked.js';
import type { Tested } from './condition-types.js';
import type { Operand } from './operand-types.js';
import * as runtime from './predicate.js';

/** The key under which a predicate carries the type of its document. It does not exist at run time. */
export declare const holdsFor: unique symbol;

/** Any predicate that can test a `Data`, without the methods. */
export interface PredicateFor<Data> {
  readonly [holdsFor]: (document: Data) => void;
}

/**
 * One condition on one document, made by `where`. It is immutable. A `Predicate<Base>` serves any type that extends `Base`.
 *
 * @example
 * const isOpen: Predicate<Order> = where((order) => order.key('status').eq('open'));
 * orders.filter(isOpen.test);
 */
export interface Predicate<Data = unknown> extends PredicateFor<Data> {
  /**
   * Whether the condition holds for a document. It needs no `this`, so you can pass it to `Array.filter`. For `undefined`
   * it is always `false`.
   *
   * @example
   * isOpen.test(order); // boolean
   */
  readonly test: (document: Data) => boolean;

  /**
   * @param other A second predicate, or a boolean.
   * @returns A predicate that holds if both do. With `false` it holds for nothing.
   * @example
   * isOpen.and(isMine).and(user.mayRead);
   */
  and(other: PredicateFor<Data> | boolean): Predicate<Data>;
  /** With a predicate for another type, the document must be of both. */
  and<Other>(other: PredicateFor<Other> | boolean): Predicate<Data & Uninferred<Other>>;

  /**
   * @param other A second predicate, or a boolean.
   * @returns A predicate that holds if either does. With `true` it holds for every document.
   * @example
   * isMine.or(user.isAdmin);
   */
  or(other: PredicateFor<Data> | boolean): Predicate<Data>;
  /** With a predicate for another type, the document must be of both. */
  or<Other>(other: PredicateFor<Other> | boolean): Predicate<Data & Uninferred<Other>>;

  /**
   * @returns A predicate that holds for the documents for which this one does not.
   * @example
   * isOpen.not(); // !($.status == "open")
   */
  not(): Predicate<Data>;

  /**
   * @returns The canonical form, which you can store and give to `where`.
   * @example
   * String(isOpen); // '$.status == "open"'
   */
  toString(): string;

  /**
   * @returns The canonical form.
   * @example
   * JSON.stringify({ rule: isOpen });
   */
  toJSON(): string;
}

/** The document has the type of a filter's item, so that one helper serves both. */
export type PredicateCallback<Data> = (
  document: Operand<Data, Data>,
) => Tested | Mistake<'The callback must return a condition, such as document.key(…).eq(…).'>;

export interface WhereOptions extends PathOptions {
  /** The value of each `$name` in the text. */
  readonly params?: object | undefined;
}

/**
 * Makes a predicate: one condition on one document.
 *
 * @param source A callback that runs once and builds the condition, or a logical expression of RFC 9535. In that text `$`
 * is the document, and so is `@` outside a nested filter. The compiler does not check a text.
 * @param options `env`, and for a text `params`.
 * @returns The predicate.
 * @throws `JsonPathSyntaxError` if the text is malformed, or if a pattern is invalid.
 * @example
 * const mine = where<Order>((order) => order.key('tenant').eq(user.tenant));
 * mine.test(order); // boolean
 * where<Order>(String(mine)); // the same predicate
 */
export function where<Data = unknown>(
  source: PredicateCallback<Data> | string,
  options?: WhereOptions,
): Predicate<Data>;
export function where(source: unknown, options?: WhereOptions): unknown {
  return runtime.predicateOf(source, options);
}
