// Follows the paths of an edit through a type, one key at a time.
import type { OnlyDeclared } from '../evaluating/declared.js';
import type { NameInData } from '../evaluating/members.js';
import type { Narrow } from '../evaluating/narrow.js';
import type { IsLiteral, IsOneLiteral } from '../helpers/text.js';
import type { StepsOf } from '../path.js';
import type { AnySteps, Key } from '../steps.js';

/**
 * The steps that a path has left, and whether the steps so far select this place in every document of the type. A route
 * with no steps left has found a match. The routes of several paths form a union.
 */
export type Route<Steps = unknown, IsSure = unknown> = [steps: Steps, isSure: IsSure];

export type SureRoute<Steps = unknown> = Route<Steps, true>;

/** `StepsLeft<Route<['a']> | Route<['b']>>` is `['a'] | ['b']`. */
export type StepsLeft<Routes> = Routes extends Route<infer Steps> ? Steps : never;

/** `RoutesOf<['$.a', '$.b']>` is `SureRoute<['a']> | SureRoute<['b']>`. Of a choice between paths, none is sure. */
export type RoutesOf<Path, IsSure = IsOneLiteral<Path>> = Path extends AnySteps
  ? number extends Path['length']
    ? RouteOf<StepsOf<Path[number]>, false>
    : { [Position in keyof Path]: RouteOf<StepsOf<Path[Position]>, IsSure> }[number]
  : RouteOf<StepsOf<Path>, IsSure>;

type RouteOf<Steps, IsSure, IsOnly = IsOneLiteral<Steps>> = Steps extends unknown
  ? Route<Steps, Both<IsSure, IsOnly>>
  : never;

type Both<Left, Right> = [Left, Right] extends [true, true] ? true : false;

/** The routes that go on into one child: `Follow<SureRoute<['a', 'b']>, 'a', Child>` is `SureRoute<['b']>`. */
export type Follow<Routes, ChildKey, Child> =
  Routes extends Route<[infer Step, ...infer Rest], infer IsSure>
    ? [Step] extends [['..', infer Selector]]
      ? Routes | Continued<Rest, IsSure, Selects<Selector, ChildKey, AsScanned<Child>>>
      : Continued<Rest, IsSure, Selects<Step, ChildKey, Child>>
    : never;

type AsScanned<Child> = unknown extends Child ? unknown : OnlyDeclared<Child, false>;

type Continued<Rest, IsSure, Selection> = Selection extends unknown ? Route<Rest, Both<IsSure, Selection>> : never;

/**
 * Whether a selector selects a child: `true` if it always does, `false` if it may, and `never` if it cannot.
 * `Selects<0, number, Child>` is `false`, since the type of an array's elements stands for all of them.
 */
type Selects<Selector, ChildKey, Child, IsOnly = IsOneLiteral<Selector>> = Selector extends Key
  ? SelectsKey<Selector extends string ? NameInData<Selector> : Selector, ChildKey, IsOnly>
  : Selector extends ['*']
    ? IsOnly
    : Selector extends ['?', infer Test]
      ? Passes<Exclude<Child, undefined>, Test, IsOnly>
      : Selector extends [',', infer Selectors extends AnySteps]
        ? SelectsAny<Selectors, ChildKey, Child>
        : SelectsKey<number, ChildKey, false>;

type SelectsKey<Wanted, ChildKey, IsOnly> = [Wanted, ChildKey] extends [number, number]
  ? `${Wanted & number}` extends `-${string}`
    ? false
    : SelectsSameKey<Wanted, ChildKey, IsOnly>
  : SelectsSameKey<Wanted, ChildKey, IsOnly>;

type SelectsSameKey<Wanted, ChildKey, IsOnly> = [Wanted & ChildKey] extends [never]
  ? never
  : Both<IsOnly, IsLiteral<ChildKey & Key>>;

type SelectsAny<Selectors extends AnySteps, ChildKey, Child> = number extends Selectors['length']
  ? Selects<Selectors[number], ChildKey, Child, false>
  : { [Position in keyof Selectors]: Selects<Selectors[Position], ChildKey, Child> }[number];

type Passes<Child, Test, IsOnly> = [Narrow<Child, Test, true>] extends [never]
  ? never
  : [Narrow<Child, Test, false>] extends [never]
    ? IsOnly
    : false;

/** Whether the routes have found a match: `MatchAmong<Route<[], false> | SureRoute<['a']>>` is `'maybe'`. */
export type MatchAmong<Routes> =
  SureRoute<[]> extends Routes ? 'always' : Route<[], false> extends Routes ? 'maybe' : 'never';

/** The routes that have steps left. */
export type Unfinished<Routes> = Exclude<Routes, Route<[]>>;

/** `HasDeepScan<['a', ['..', 'b']]>` is `true`. */
export type HasDeepScan<Steps> = [Extract<(Steps & AnySteps)[number], ['..', unknown]>] extends [never] ? false : true;
