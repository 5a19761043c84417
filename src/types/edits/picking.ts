// Decides which members `pick` is sure to keep, since only those are required in its result.
import type { Walk } from '../evaluating/evaluate.js';
import type { AnyArray, Leaf, NameOfMember } from '../evaluating/members.js';
import type { IsOneLiteral } from '../helpers/text.js';
import type { Key } from '../steps.js';
import type { Follow, SureRoute } from './routes.js';

/** `IsSurelyPicked<{ a: { b: 1 } }, 'a', SureRoute<['a', 'b']>>` is `true`. */
export type IsSurelyPicked<Value, Name extends keyof Value, Routes> = [NameOfMember<Value, Name>] extends [never]
  ? false
  : AlwaysMatches<Value[Name], Follow<Routes, NameOfMember<Value, Name>, Value[Name]>>;

/** `AlwaysMatches<{ a: 1 }, SureRoute<['a']>>` is `true`; for `{ a?: 1 }` it is `false`. */
type AlwaysMatches<Child, Routes> =
  Routes extends SureRoute<infer Steps>
    ? Steps extends []
      ? true
      : Steps extends [infer Step, ...infer Rest]
        ? [Child] extends [Exclude<Child, Leaf | AnyArray>]
          ? false extends EachHasPickedMember<Child, SureRoute<[Step, ...Rest]>>
            ? false
            : true
          : undefined extends (Steps extends Key[] ? Walk<Child, Steps> : undefined)
            ? false
            : true
        : false
    : false;

/** Whether each alternative of an object has a required member in which the route always matches. */
type EachHasPickedMember<Child, Route> = Child extends unknown
  ? true extends HasPickedMember<Child, keyof Child, Route>
    ? true
    : false
  : never;

// After `..`, only the members at this level count, so that the search ends on a recursive type.
type HasPickedMember<Child, Name extends keyof Child, Route> = Name extends unknown
  ? undefined extends Child[Name]
    ? false
    : IsOneLiteral<NameOfMember<Child, Name>> extends true
      ? AlwaysMatches<Child[Name], Exclude<Follow<Route, NameOfMember<Child, Name>, Child[Name]>, Route>>
      : false
  : never;
