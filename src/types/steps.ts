// A path at compile time is a tuple of steps. The builder and the parser give the same ones:
//
//   'name'   0   ['*']   [':', Start, End, Stride]   [',', Selectors]   ['?', Test]   ['..', Selector]
//
// A test is what a filter tells about the nodes it keeps, where `Keys` is a singular path from `@`:
//
//   ['has', Keys]   ['in', Keys, Values]   ['orders', Keys, Value]   ['reads', Keys]
//   ['!', Test]   ['&&', Tests]   ['||', Tests]
//
// `unknown` is a test that tells nothing, and `unknown[]` is a path that is not known. Steps are plain
// tuples, not named types, so that a user's declaration file can spell them without importing anything.

export type Key = string | number;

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

/** `Junction<'&&', ['&&', [A, B]], C>` is `['&&', [A, B, C]]`. */
export type Junction<Operator, Left, Right> = [
  Operator,
  [...OperandsOf<Operator, Left>, ...OperandsOf<Operator, Right>],
];

type OperandsOf<Operator, Test> = [Test] extends [[Operator, infer Tests extends unknown[]]] ? Tests : [Test];

/** `TestOn<['a'], ['has', ['a']]>` is that test. About a path that is not singular, a test tells nothing. */
export type TestOn<Steps, Test> = [Steps] extends [readonly Key[]] ? Test : unknown;

/** `Unfiltered<['a', ['?', Test]]>` is `['a', ['*']]`. */
export type Unfiltered<Steps> = { [Position in keyof Steps]: UnfilteredStep<Steps[Position]> };

type UnfilteredStep<Step> = Step extends ['?', unknown]
  ? ['*']
  : Step extends ['..', infer Selector]
    ? ['..', UnfilteredStep<Selector>]
    : Step extends [',', infer Selectors]
      ? [',', Unfiltered<Selectors>]
      : Step;
