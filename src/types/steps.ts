// A path at compile time is a tuple of steps. The builder and the parser give the same ones:
//
//   'name'   0   ['*']   [':', Start, End, Stride]   [',', Selectors]   ['?', Test]   ['..', Selector]
//
// A test is what a filter tells about the nodes it keeps, where `Keys` is a singular path from `@`:
//
//   ['has', Keys]   ['in', Keys, Values]   ['orders', Keys, Value]   ['text', Keys]   ['includes', Keys, Value]
//   ['!', Test]   ['&&', Tests]   ['||', Tests]
//
// Any other condition does not narrow, and is a `NonNarrowingTest` that only lists its terms, to have them checked:
//
//   ['@', Steps]   ['$', Steps]   ['literal', Value]   ['call', Tests, Callee?]   ['==', Term, Term]   ['<', Term, Term]
//
// `unknown` is a test that is not known, and `unknown[]` is a path that is not known. Steps are plain
// tuples, not named types, so that a user's declaration file can write them out without importing anything.

import type { Key } from '../engine/model/data.js';

export type { Key };

export type LiteralValue = string | number | bigint | boolean | null;

export type AnySteps = readonly unknown[];

/** `IsSingular<['a', 0]>` is `true`. It is `boolean` where a spread argument leaves that open. */
export type IsSingular<Steps extends AnySteps> = Steps[number] extends Key
  ? true
  : MayBeSingular<Steps[number]> extends true
    ? boolean
    : false;

type MayBeSingular<Step> = Step extends Key
  ? true
  : Step extends [',', infer Selectors]
    ? Selectors extends readonly [unknown, unknown, ...unknown[]]
      ? false
      : true
    : false;

/** `OneOrSeveral<['a']>` is `'a'`; `OneOrSeveral<['a', 'b']>` is `[',', ['a', 'b']]`. */
export type OneOrSeveral<Selectors extends AnySteps> = Selectors extends readonly [infer Only]
  ? Only
  : [',', [...Selectors]];

/**
 * A test that does not narrow. Every type is assignable to it, as to `unknown`, so that a variable that starts
 * with such a condition can be given any other.
 */
export type NonNarrowingTest<Term> = [Term] extends [never]
  ? unknown
  : { term: Term } | NonNullable<unknown> | null | undefined;

/**
 * The term of a call by name. The name and the number of arguments are wrapped in `NonNarrowingTest`, so
 * that a variable that holds one call can be given another.
 */
export type CallTerm<Name, Tests, Count> = ['call', Tests, NonNarrowingTest<[Name, Count]>];

/** The tests of a list as a union, without literals, and without any `unknown`, which would swallow the others. */
export type KnownTests<Tests extends unknown[]> = { [Position in keyof Tests]: KnownTest<Tests[Position]> }[number];

type KnownTest<Test> = Test extends ['literal', unknown]
  ? never
  : Test extends readonly unknown[] | { term: unknown }
    ? Test
    : never;

/** `JoinedTests<'&&', ['&&', [A, B]], C>` is `['&&', [A, B, C]]`. It is a conditional type, so that declaration files show the tuple. */
export type JoinedTests<Operator, Left, Right> = Operator extends unknown
  ? [Operator, [...OperandsOf<Operator, Left>, ...OperandsOf<Operator, Right>]]
  : never;

type OperandsOf<Operator, Test> = [Test] extends [[Operator, infer Tests extends unknown[]]] ? Tests : [Test];

/** The test that a term is on its own: `Existence<['@', ['a']]>` is `['has', ['a']]`. */
export type Existence<Term> = [Term] extends [['@', infer Keys extends readonly Key[]]]
  ? ['has', Keys]
  : NonNarrowingTest<Term>;

/** `Comparing<'==', ['@', ['a']], ['literal', 1]>` is `['in', ['a'], [1]]`. `'<'` stands for any order. */
export type Comparing<Operator, Left, Right> = [Left, Right] extends [
  ['@', infer Keys extends readonly Key[]],
  ['literal', infer Value],
]
  ? Operator extends '=='
    ? ['in', Keys, [Value]]
    : ['orders', Keys, Value]
  : NonNarrowingTest<[Operator, Left, Right]>;

/**
 * Tells each filter which steps follow it, so that it can narrow the members that they enter:
 * `LookingAhead<[['?', Test], 'a']>` is `[['?', Test, ['a'], 'read'], 'a']`.
 */
export type LookingAhead<Steps, Purpose = 'read', Done extends unknown[] = []> = Steps extends Key[]
  ? [...Done, ...Steps]
  : Steps extends [infer Step, ...infer Rest]
    ? LookingAhead<Rest, Purpose, [...Done, StepWithLookahead<Step, Rest, Purpose>]>
    : Steps;

type StepWithLookahead<Step, Ahead, Purpose> = Step extends ['?', infer Test]
  ? ['?', Test, Ahead, Purpose]
  : Step extends ['..', infer Selector]
    ? ['..', StepWithLookahead<Selector, Ahead, Purpose>]
    : Step extends [',', infer Selectors]
      ? [',', { [Position in keyof Selectors]: StepWithLookahead<Selectors[Position], Ahead, Purpose> }]
      : Step;

/** `Unfiltered<['a', ['?', Test]]>` is `['a', ['*']]`. */
export type Unfiltered<Steps> = { [Position in keyof Steps]: UnfilteredStep<Steps[Position]> };

type UnfilteredStep<Step> = Step extends ['?', unknown]
  ? ['*']
  : Step extends ['..', infer Selector]
    ? ['..', UnfilteredStep<Selector>]
    : Step extends [',', infer Selectors]
      ? [',', Unfiltered<Selectors>]
      : Step;
