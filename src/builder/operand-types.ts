import type { Environment } from '../engine/evaluation/engine.js';
import type { AnyArray, Leaf, Present } from '../types/evaluating/members.js';
import type { MayEqual, StringLiterals } from '../types/evaluating/overlap.js';
import type { Checked, FirstOf } from '../types/mistakes/checked.js';
import type { Described } from '../types/mistakes/describe.js';
import type {
  ElementsOf,
  NeverEqual,
  NeverEqualLiteral,
  NeverIncluded,
  NoOrder,
  NotText,
} from '../types/mistakes/filter-mistakes.js';
import type { PatternMistake } from '../types/parsing/pattern.js';
import type { PathArgument, PathLike, Singularity, StepsOf, TypedChain } from '../types/path.js';
import type { AnySteps, CallTerm, Comparing, Existence, Key, LiteralValue, NonNarrowingTest } from '../types/steps.js';
import type { Anchored, EachMatch } from '../types/stored.js';
import type { KindOf, Navigation, PredicateOn, RootOf, StartOf, StepsIn, ValueAt } from './chain-types.js';
import type { CheckedCondition, Condition, Tested, TestOf } from './condition-types.js';
import type { ConcatSubject, InferredIfAnchored, MissingUnless } from './stored-path-types.js';

/** Any operand: a query from `@` or `$`, or the result of a function. */
export type AnyOperand = TypedChain<'@' | '$' | ['call', ...unknown[]]>;

type Comparand = LiteralValue | AnyOperand;

/** It is wider than what a comparison accepts, so that a wrong argument gets a sentence and not a list of types. */
export type ComparisonArgument = LiteralValue | object | undefined;

/** The type of one side of a comparison: what an operand leads to, or the literal itself. */
type ValueOf<Side> = Side extends AnyOperand ? Present<ValueAt<Side>> : Side;

/** `TermOf<Operand<Book, Shop, ['price']>>` is `['@', ['price']]`. */
export type TermOf<Side> = [Side] extends [AnyOperand]
  ? KindOf<Side> extends '@' | '$'
    ? [KindOf<Side>, StepsIn<Side>]
    : KindOf<Side>
  : [Side] extends [LiteralValue]
    ? ['literal', Side]
    : ['call', []];

type ArgumentOf<Given> = Given extends AnyOperand ? Existence<TermOf<Given>> : TestOf<Given>;

/** The term of a call that the builder makes, and so needs no check: `Call<[Operand<Book>]>` is `['call', [['has', []]]]`. */
export type Call<Arguments extends unknown[], Done extends unknown[] = []> = Arguments extends [
  infer First,
  ...infer Rest,
]
  ? Call<Rest, [...Done, ...(First extends LiteralValue ? [] : [ArgumentOf<First>])]>
  : ['call', Done];

/** The same for a function that the user names. */
export type NamedCall<Name, Arguments extends unknown[]> =
  Call<Arguments> extends ['call', infer Tests] ? CallTerm<Name, Tests, Arguments['length']> : never;

/** After `concat` with a path that is not known, only the run can tell whether an operand is singular. */
type HasUnknownSteps<Steps extends AnySteps> = unknown extends Steps[number] ? true : false;

/** Why something cannot stand on one side of a comparison. */
type NotComparable<Side> = Side extends LiteralValue
  ? never
  : Side extends AnyOperand
    ? StepsIn<Side> extends readonly Key[]
      ? never
      : true extends HasUnknownSteps<StepsIn<Side>>
        ? never
        : 'Only an operand made of single names and indices has one value. To ask if some element passes, call some() on the array.'
    : Side extends Date
      ? 'This is not declared as a Date, and a string may have another format: pass date.toISOString() if it has that one, or date.getTime().'
      : Side extends undefined
        ? 'This value may be undefined. To test for a missing member write .exists().not(), and for an optional criterion use allOf().'
        : 'Compare with a string, a number, a boolean, null or another operand. For an id, pass its toJSON(). For an object, test each member, with and() or some().';

/** Leaves out a `Date` where the value may be one: `UnlessDate<Date | null, Date>` is `never`. */
type UnlessDate<Value, Other> = Other extends Date
  ? unknown extends Value
    ? never
    : [Extract<Value, Date>] extends [never]
      ? Other
      : never
  : Other;

type EqualityMistake<Self, Other> = FirstOf<
  NotComparable<Self | UnlessDate<ValueOf<Self>, Other>>,
  Other extends AnyOperand ? NeverEqual<ValueOf<Self>, ValueOf<Other>> : NeverEqualLiteral<ValueOf<Self>, Other>
>;

type OrderMistake<Self, Other> = FirstOf<
  NotComparable<Self | UnlessDate<ValueOf<Self>, Other>>,
  NoOrder<ValueOf<Self>, ValueOf<Other>>
>;

type TextMistake<Self> = FirstOf<NotComparable<Self>, NotText<ValueOf<Self>>>;

type LengthMistake<Self> = FirstOf<NotComparable<Self>, NoLength<ValueOf<Self>>>;

// A value of type `never` comes from a step that was reported already.
type NoLength<Value> = [Value] extends [never]
  ? never
  : MayEqual<Exclude<Value, Exclude<Leaf, string>>, string | object> extends true
    ? never
    : `There is no length to ${Described<Value>}.`;

/** The strings for an editor to offer. */
type Choices<Self> = [NotComparable<Self>] extends [never] ? StringLiterals<ValueOf<Self>> : never;

type Equal<Self, Other> = Checked<Other, EqualityMistake<Self, Other>, Choices<Self>>;

type Ordered<Self, Other> = Checked<Other, OrderMistake<Self, Other>>;

type CheckedPattern<Self, Pattern> = Checked<Pattern, TextMistake<Self> | PatternMistake<Pattern>>;

/** The test of `eq`: `Equals<Operand<Book, Shop, ['price']>, 1>` is `['in', ['price'], [1]]`. */
export type Equals<Self, Other> = Comparing<'==', TermOf<Self>, TermOf<Other>>;

/** The test of `lt`, `lte`, `gt` and `gte`. */
export type Orders<Self, Other> = Comparing<'<', TermOf<Self>, TermOf<Other>>;

/** The test of `oneOf`. */
export type Among<Self, Values extends readonly unknown[]> = [Extract<Values[number], Date>] extends [never]
  ? TermOf<Self> extends ['@', infer Keys]
    ? ['in', Keys, Values]
    : NonNarrowingTest<['==', TermOf<Self>, ['literal', Values[number]]]>
  : NonNarrowingTest<TermOf<Self>>;

/** The test of a method that holds only for a string, such as `contains`. */
export type IsText<Self> = TermOf<Self> extends ['@', infer Keys] ? ['text', Keys] : NonNarrowingTest<TermOf<Self>>;

/** The test of `includes`. */
export type Includes<Self, Element> = [TermOf<Self>, TermOf<Element>] extends [
  ['@', infer Keys],
  ['literal', infer Value],
]
  ? ['includes', Keys, Value]
  : NonNarrowingTest<Call<[Self, Element]>>;

/** In `where` the item is the root, which its type shows only in that both have one type. */
type IsOuterItem<Side> =
  Side extends TypedChain<'@', infer Root, infer Start>
    ? [Root, Start] extends [Start, Root]
      ? unknown extends Root
        ? true
        : false
      : true
    : false;

type IncludesMistake<Self, Element> =
  true extends IsOuterItem<Element>
    ? 'includes() is a nested filter, which can read the root but not the outer item. Use oneOf() with the values.'
    : FirstOf<
        NotComparable<Self>,
        FirstOf<
          NotComparable<UnlessDate<ElementsOf<ValueOf<Self>>, Element>>,
          NeverIncluded<ValueOf<Self>, Element extends LiteralValue ? Element : null>
        >
      >;

type ListMistake<Self> = FirstOf<NotComparable<Self>, NotList<ValueOf<Self>>>;

type NotList<Value> = [Value] extends [never]
  ? never
  : [ElementsOf<Value>, Extract<Value, AnyArray>] extends [never, never]
    ? `This test needs an array, but this is ${Described<Value>}.`
    : never;

/** The argument of `some` and `every`. */
export type ElementTest<Self extends AnyOperand, Result> =
  | ((
      element: Operand<ElementsOf<ValueOf<Self>>, RootOf<Self>>,
      root: Operand<RootOf<Self>, RootOf<Self>, [], '$'>,
    ) => CheckedCondition<Result>)
  | ([Result] extends [never] ? PredicateOn<ElementsOf<ValueOf<Self>>> : never);

/** The test of `some` and `every`. It does not narrow, but has its names checked once an untyped path meets data. */
export type OfElements<Self, Result> = NonNarrowingTest<
  TermOf<Self> extends [infer From extends '@' | '$', infer Steps extends AnySteps]
    ?
        | [From, [...Steps, [':', undefined, undefined, undefined]]]
        | [From, [...Steps, ['?', [Result] extends [never] ? unknown : TestOf<Result>]]]
    : TermOf<Self>
>;

type ElementChoices<Self> = [NotComparable<Self>] extends [never]
  ? StringLiterals<Extract<ValueOf<Self>, AnyArray>[number]>
  : never;

export interface TextOptions {
  /** Compare as a `RegExp` with the flags `iu` does. */
  readonly ignoreCase?: boolean | undefined;
}

/** What can be done with one value. The other side is a literal, or another singular operand. */
interface Comparisons {
  /**
   * @param other A literal, or another singular operand.
   * @returns A condition that holds if this value is equal.
   * @example
   * book.key('category').eq('fiction'); // @.category == "fiction"
   */
  eq<Self extends AnyOperand, const Other extends ComparisonArgument>(
    this: Self,
    other: Equal<Self, Other>,
  ): Condition<Equals<Self, Other>>;

  /**
   * @param other A literal, or another singular operand.
   * @returns A condition that holds if this value is not equal.
   * @example
   * book.key('category').ne('fiction'); // @.category != "fiction"
   */
  ne<Self extends AnyOperand, const Other extends ComparisonArgument>(
    this: Self,
    other: Equal<Self, Other>,
  ): Condition<['!', Equals<Self, Other>]>;

  /**
   * @param other A literal, or another singular operand.
   * @returns A condition that holds if this value is less.
   * @example
   * book.key('price').lt(root.key('budget')); // @.price < $.budget
   */
  lt<Self extends AnyOperand, Other extends ComparisonArgument>(
    this: Self,
    other: Ordered<Self, Other>,
  ): Condition<Orders<Self, Other>>;

  /**
   * @param other A literal, or another singular operand.
   * @returns A condition that holds if this value is less or equal.
   * @example
   * book.key('price').lte(10); // @.price <= 10
   */
  lte<Self extends AnyOperand, Other extends ComparisonArgument>(
    this: Self,
    other: Ordered<Self, Other>,
  ): Condition<Orders<Self, Other>>;

  /**
   * @param other A literal, or another singular operand.
   * @returns A condition that holds if this value is greater.
   * @example
   * book.key('price').gt(10); // @.price > 10
   */
  gt<Self extends AnyOperand, Other extends ComparisonArgument>(
    this: Self,
    other: Ordered<Self, Other>,
  ): Condition<Orders<Self, Other>>;

  /**
   * @param other A literal, or another singular operand.
   * @returns A condition that holds if this value is greater or equal.
   * @example
   * book.key('price').gte(10); // @.price >= 10
   */
  gte<Self extends AnyOperand, Other extends ComparisonArgument>(
    this: Self,
    other: Ordered<Self, Other>,
  ): Condition<Orders<Self, Other>>;

  /**
   * Equal to any of the values. With none, it holds for nothing.
   *
   * @param values The literals.
   * @returns The condition.
   * @example
   * book.key('year').oneOf([1851, 1954]); // @.year == 1851 || @.year == 1954
   */
  oneOf<Self extends AnyOperand, const Values extends readonly (LiteralValue | Date)[]>(
    this: Self,
    values: Checked<Values, EqualityMistake<Self, Values[number]>, readonly Choices<Self>[]>,
  ): Condition<Among<Self, Values>>;

  /**
   * The whole string fits an I-Regexp, or a `RegExp`, which is translated to one.
   *
   * @param pattern An I-Regexp, a `RegExp`, or an operand that gives a pattern.
   * @returns The condition.
   * @throws `JsonPathSyntaxError` if a string is not an I-Regexp.
   * @example
   * book.key('isbn').match('0-[0-9-]+'); // match(@.isbn, "0-[0-9-]+")
   */
  match<Self extends AnyOperand, Pattern extends string | RegExp | AnyOperand>(
    this: Self,
    pattern: CheckedPattern<Self, Pattern>,
  ): Condition<[Pattern] extends [RegExp] ? IsText<Self> : NonNarrowingTest<Call<[Self, Pattern]>>>;

  /**
   * Some part of the string fits an I-Regexp, or a `RegExp`, which is translated to one.
   *
   * @param pattern An I-Regexp, a `RegExp`, or an operand that gives a pattern.
   * @returns The condition.
   * @throws `JsonPathSyntaxError` if a string is not an I-Regexp.
   * @example
   * book.key('title').search('[Rr]ing'); // search(@.title, "[Rr]ing")
   */
  search<Self extends AnyOperand, Pattern extends string | RegExp | AnyOperand>(
    this: Self,
    pattern: CheckedPattern<Self, Pattern>,
  ): Condition<[Pattern] extends [RegExp] ? IsText<Self> : NonNarrowingTest<Call<[Self, Pattern]>>>;

  /**
   * The string holds this text, which is never a pattern.
   *
   * @param text The text to look for.
   * @param options `ignoreCase`.
   * @returns The condition.
   * @example
   * book.key('title').contains('1.5', { ignoreCase: true }); // search(@.title, "1\\.5")
   */
  contains<Self extends AnyOperand>(
    this: Self,
    text: Checked<string, TextMistake<Self>>,
    options?: TextOptions,
  ): Condition<IsText<Self>>;

  /**
   * The string starts with this text, which is never a pattern.
   *
   * @param text The text to look for.
   * @param options `ignoreCase`.
   * @returns The condition.
   * @example
   * book.key('title').startsWith('The ');
   */
  startsWith<Self extends AnyOperand>(
    this: Self,
    text: Checked<string, TextMistake<Self>>,
    options?: TextOptions,
  ): Condition<IsText<Self>>;

  /**
   * The string ends with this text, which is never a pattern.
   *
   * @param text The text to look for.
   * @param options `ignoreCase`.
   * @returns The condition.
   * @example
   * file.key('name').endsWith('.json', { ignoreCase: true });
   */
  endsWith<Self extends AnyOperand>(
    this: Self,
    text: Checked<string, TextMistake<Self>>,
    options?: TextOptions,
  ): Condition<IsText<Self>>;

  /**
   * The number of code points, elements or members.
   *
   * @returns An operand to compare.
   * @example
   * book.key('tags').length().gt(2); // length(@.tags) > 2
   */
  length<Self extends AnyOperand>(this: Checked<Self, LengthMistake<Self>>): Computed<number, Call<[Self]>>;

  /**
   * Calls a function of the environment, with this operand as its first argument. Compare the
   * result, or use `test()` for a function that is itself a test.
   *
   * @param name The function's name.
   * @param rest Its further arguments: literals, operands or conditions.
   * @returns An operand to compare.
   * @throws `JsonPathError` if the environment has no such function, or the arguments do not fit it.
   * @example
   * book.key('title').call('lower').eq('emma'); // lower(@.title) == "emma"
   */
  call<Self extends AnyOperand, Rest extends readonly (Comparand | Tested)[], Name extends string = string>(
    this: Self,
    name: Name,
    ...rest: Rest
  ): Computed<unknown, NamedCall<Name, [Self, ...Rest]>>;

  /**
   * Calls a function of the environment that gives a logical result, or nodes.
   *
   * @param name The function's name.
   * @param rest Its further arguments: literals, operands or conditions.
   * @returns The condition.
   * @throws `JsonPathError` if the environment has no such function, or the arguments do not fit it.
   * @example
   * book.key('title').test('starts_with', 'The'); // starts_with(@.title, "The")
   */
  test<Self extends AnyOperand, Rest extends readonly (Comparand | Tested)[], Name extends string = string>(
    this: Self,
    name: Name,
    ...rest: Rest
  ): Condition<NonNarrowingTest<NamedCall<Name, [Self, ...Rest]>>>;
}

interface Counting {
  /**
   * The number of matches.
   *
   * @returns An operand to compare.
   * @example
   * book.deepScan('id').count().gt(1); // count(@..id) > 1
   */
  count<Self extends AnyOperand>(this: Self): Computed<number, Call<[Self]>>;

  /**
   * The value of the only match.
   *
   * @returns An operand to compare.
   * @example
   * book.deepScan('id').value().eq(7); // value(@..id) == 7
   */
  value<Self extends AnyOperand>(this: Self): Computed<ValueOf<Self>, Call<[Self]>>;
}

/** An operand that has gone on with a stored path. Its steps from the item are not known, so like a call it does not narrow. */
export type AnchoredOperand<Self extends TypedChain, Other> =
  Other extends Anchored<infer Data, infer Start, infer Steps extends AnySteps>
    ? Singularity<StepsIn<Self>> extends false
      ? Operand<{ match: Start }, RootOf<Self>, [EachMatch, ...Steps], Call<[Self]>>
      : Operand<Start | MissingUnless<Self, Data>, RootOf<Self>, Steps, Call<[Self]>>
    : Operand<StartOf<Self>, RootOf<Self>, [...StepsIn<Self>, ...StepsOf<Other>], KindOf<Self>>;

/** The result of a function. */
export interface Computed<Value, Term> extends Comparisons, Counting, TypedChain<Term, unknown, Value, []> {}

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
    TypedChain<Kind, Root, Start, Steps> {
  /**
   * Appends the segments of a path, so that a filter can test a field that is chosen at run time.
   *
   * @param other A `JsonPath`, or a query string in standard syntax. It starts where this operand ends.
   * @returns The longer operand.
   * @throws `JsonPathSyntaxError` if a query is malformed.
   * @example
   * rows.filter((row) => row.concat(JsonPath.fromKeys(keys)).eq(value));
   */
  concat<Self extends TypedChain, const Other extends PathLike, Mark = unknown>(
    this: Self,
    other: PathArgument<ConcatSubject<Self, Mark>, Other, unknown, Environment, RootOf<Self>> &
      InferredIfAnchored<Mark>,
  ): unknown extends Mark
    ? Operand<StartOf<Self>, RootOf<Self>, [...StepsIn<Self>, ...StepsOf<Other>], KindOf<Self>>
    : AnchoredOperand<Self, Other>;

  /**
   * There is at least one match, whatever its value.
   *
   * @returns The condition.
   * @example
   * book.key('isbn').exists(); // @.isbn
   */
  exists<Self extends AnyOperand>(this: Self): Condition<Existence<TermOf<Self>>>;

  /**
   * The array has an element equal to this literal, or to an operand from the root.
   *
   * @param element A literal, or a singular operand from the root.
   * @returns The condition.
   * @example
   * book.key('tags').includes('novel'); // @.tags[:] && @.tags[?(@ == "novel")]
   */
  includes<Self extends AnyOperand, const Element extends ComparisonArgument>(
    this: Self,
    element: Checked<Element, IncludesMistake<Self, Element>, ElementChoices<Self>>,
  ): Condition<Includes<Self, Element>>;

  /**
   * It is an array, and at least one element passes.
   *
   * @param test A callback that builds the condition for an element, or a predicate.
   * @returns The condition.
   * @example
   * order.key('lines').some((line) => line.key('count').gt(9)); // @.lines[:] && @.lines[?(@.count > 9)]
   */
  some<Self extends AnyOperand, Result = never>(
    this: Checked<Self, ListMistake<Self>>,
    test: ElementTest<Self, Result>,
  ): Condition<OfElements<Self, Result>>;

  /**
   * It is an array, and no element fails. An empty array passes, and so does `{}`, which RFC 9535 cannot tell from it.
   *
   * @param test A callback that builds the condition for an element, or a predicate.
   * @returns The condition.
   * @example
   * order.key('lines').every((line) => line.key('shipped').eq(true));
   */
  every<Self extends AnyOperand, Result = never>(
    this: Checked<Self, ListMistake<Self>>,
    test: ElementTest<Self, Result>,
  ): Condition<OfElements<Self, Result>>;

  /**
   * It is an array, a string or an object of length 0. A missing member and `null` are not empty.
   *
   * @returns The condition.
   * @example
   * order.key('lines').isEmpty(); // length(@.lines) == 0
   */
  isEmpty<Self extends AnyOperand>(this: Checked<Self, LengthMistake<Self>>): Condition<NonNarrowingTest<Call<[Self]>>>;
}
