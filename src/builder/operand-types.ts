import type { Checked } from '../types/checked.js';
import type { Present } from '../types/members.js';
import type { Described, NeverEqual, NeverEqualLiteral, NoOrder } from '../types/mistakes.js';
import type { MayEqual, Plain } from '../types/overlap.js';
import type { Carrier, types } from '../types/path.js';
import type { AnySteps, Junction, Key, TestOn } from '../types/steps.js';
import type { KindOf, Navigation, StepsIn, ValueAt } from './chain-types.js';

type Literal = string | number | boolean | null;

/** Any operand: a query from `@` or `$`, or the result of a function. */
type AnyOperand = Carrier<'@' | '$' | 'call'>;

type Comparand = Literal | AnyOperand;

type ValueOf<Side> = Side extends AnyOperand ? Present<ValueAt<Side>> : Side;

type NotSingular<Side> = Side extends AnyOperand
  ? StepsIn<Side> extends readonly Key[]
    ? never
    : 'Only an operand made of single names and indices has one value. Use filter(…).exists(), count() or value().'
  : never;

/** An operand with no value comes from a step that was already blamed. */
type UnlessBlamed<Self, Sentence> = [ValueOf<Self>] extends [never] ? never : Sentence;

type EqualityMistake<Self, Other> =
  | NotSingular<Self | Other>
  | (Other extends AnyOperand ? NeverEqual<ValueOf<Self>, ValueOf<Other>> : NeverEqualLiteral<ValueOf<Self>, Other>);

type OrderMistake<Self, Other> = NotSingular<Self | Other> | NoOrder<ValueOf<Self>, ValueOf<Other>>;

type TextMistake<Self> =
  | NotSingular<Self>
  | (MayEqual<ValueOf<Self>, string> extends true
      ? never
      : UnlessBlamed<Self, `A pattern needs a string, but this is ${Described<ValueOf<Self>>}.`>);

type LengthMistake<Self> =
  | NotSingular<Self>
  | (MayEqual<ValueOf<Self>, string | object> extends true
      ? never
      : UnlessBlamed<Self, `There is no length to ${Described<ValueOf<Self>>}.`>);

type Equal<Self, Other> = Checked<Other, EqualityMistake<Self, Other>, LiteralStrings<Plain<ValueOf<Self>>>>;

type LiteralStrings<Value> = Value extends string ? (string extends Value ? never : Value) : never;

type Ordered<Self, Other> = Checked<Other, OrderMistake<Self, Other>>;

/** Only a query from `@` tells anything about the item. */
type About<Self extends Carrier, Test> = KindOf<Self> extends '@' ? TestOn<StepsIn<Self>, Test> : unknown;

type Reads<Self extends Carrier> = About<Self, ['reads', StepsIn<Self>]>;

type Orders<Self extends Carrier, Other> = About<
  Self,
  ['orders', StepsIn<Self>, [Other] extends [Literal] ? Other : unknown]
>;

type Equals<Self extends Carrier, Other> = [Other] extends [Literal]
  ? About<Self, ['in', StepsIn<Self>, [Other]]>
  : Reads<Self>;

/**
 * A test in a filter.
 *
 * @example
 * const isCheap = (book: Operand<Book>): Condition => book.key('price').lt(10);
 */
export interface Condition<Test = unknown> {
  readonly [types]: { readonly test: Test };

  /**
   * @example
   * book.key('price').gt(5).and(book.key('isbn').exists()); // @.price > 5 && @.isbn
   */
  and<Left, Right>(this: Condition<Left>, other: Condition<Right>): Condition<Junction<'&&', Left, Right>>;

  /**
   * @example
   * book.key('price').lt(5).or(book.key('price').gt(50)); // @.price < 5 || @.price > 50
   */
  or<Left, Right>(this: Condition<Left>, other: Condition<Right>): Condition<Junction<'||', Left, Right>>;

  /**
   * @example
   * book.key('isbn').exists().not(); // !@.isbn
   */
  not<Inner>(this: Condition<Inner>): Condition<['!', Inner]>;
}

/** What can be done with one value. The other side is a literal, or another singular operand. */
interface Comparisons {
  /** @example book.key('category').eq('fiction'); // @.category == "fiction" */
  eq<Self extends AnyOperand, const Other extends Comparand>(
    this: Self,
    other: Equal<Self, Other>,
  ): Condition<Equals<Self, Other>>;

  /** @example book.key('category').ne('fiction'); // @.category != "fiction" */
  ne<Self extends AnyOperand, const Other extends Comparand>(
    this: Self,
    other: Equal<Self, Other>,
  ): Condition<['!', Equals<Self, Other>]>;

  /** @example book.key('price').lt(root.key('budget')); // @.price < $.budget */
  lt<Self extends AnyOperand, Other extends Comparand>(
    this: Self,
    other: Ordered<Self, Other>,
  ): Condition<Orders<Self, Other>>;

  /** @example book.key('price').lte(10); // @.price <= 10 */
  lte<Self extends AnyOperand, Other extends Comparand>(
    this: Self,
    other: Ordered<Self, Other>,
  ): Condition<Orders<Self, Other>>;

  /** @example book.key('price').gt(10); // @.price > 10 */
  gt<Self extends AnyOperand, Other extends Comparand>(
    this: Self,
    other: Ordered<Self, Other>,
  ): Condition<Orders<Self, Other>>;

  /** @example book.key('price').gte(10); // @.price >= 10 */
  gte<Self extends AnyOperand, Other extends Comparand>(
    this: Self,
    other: Ordered<Self, Other>,
  ): Condition<Orders<Self, Other>>;

  /**
   * Equal to any of the values. With none, it holds for nothing.
   *
   * @example
   * book.key('year').oneOf([1851, 1954]); // @.year == 1851 || @.year == 1954
   */
  oneOf<Self extends AnyOperand, const Values extends readonly Literal[]>(
    this: Self,
    values: Checked<Values, EqualityMistake<Self, Values[number]>>,
  ): Condition<About<Self, ['in', StepsIn<Self>, Values]>>;

  /**
   * The whole string fits an I-Regexp.
   *
   * @example
   * book.key('isbn').match('0-[0-9-]+'); // match(@.isbn, "0-[0-9-]+")
   */
  match<Self extends AnyOperand>(this: Self, pattern: Checked<string | AnyOperand, TextMistake<Self>>): Condition;

  /**
   * Some part of the string fits an I-Regexp.
   *
   * @example
   * book.key('title').search('[Rr]ing'); // search(@.title, "[Rr]ing")
   */
  search<Self extends AnyOperand>(this: Self, pattern: Checked<string | AnyOperand, TextMistake<Self>>): Condition;

  /**
   * The number of code points, elements or members.
   *
   * @example
   * book.key('tags').length().gt(2); // length(@.tags) > 2
   */
  length<Self extends AnyOperand>(this: Checked<Self, LengthMistake<Self>>): Computed<number>;

  /**
   * Calls a function of the environment, with this operand as its first argument. Compare the
   * result, or use `test()` for a function that is itself a test.
   *
   * @example
   * book.key('title').call('lower').eq('emma'); // lower(@.title) == "emma"
   */
  call(name: string, ...rest: readonly (Comparand | Condition)[]): Computed<unknown>;

  /**
   * Calls a function of the environment that gives a logical result, or nodes.
   *
   * @example
   * book.key('title').test('starts_with', 'The'); // starts_with(@.title, "The")
   */
  test(name: string, ...rest: readonly (Comparand | Condition)[]): Condition;
}

interface Counting {
  /**
   * The number of matches.
   *
   * @example
   * book.deepScan('id').count().gt(1); // count(@..id) > 1
   */
  count(): Computed<number>;

  /**
   * The value of the only match.
   *
   * @example
   * book.deepScan('id').value().eq(7); // value(@..id) == 7
   */
  value<Self extends AnyOperand>(this: Self): Computed<ValueOf<Self>>;
}

/** The result of a function. */
interface Computed<Value> extends Comparisons, Counting, Carrier<'call', unknown, Value, []> {}

/**
 * The item under test, or the root, in a filter callback. It navigates as a path does.
 *
 * @example
 * const hasIsbn = (book: Operand<Book>) => book.key('isbn').exists();
 * new JsonPath<Book[]>().filter(hasIsbn); // $[?(@.isbn)]
 */
export interface Operand<Start = unknown, Root = unknown, Steps extends AnySteps = [], Kind = '@'>
  extends Navigation,
    Comparisons,
    Counting,
    Carrier<Kind, Root, Start, Steps> {
  /**
   * There is at least one match, whatever its value.
   *
   * @example
   * book.key('isbn').exists(); // @.isbn
   */
  exists<Self extends AnyOperand>(this: Self): Condition<About<Self, ['has', StepsIn<Self>]>>;
}
