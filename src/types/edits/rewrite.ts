// The one type that rewrites a document along the paths of an edit. What no path touches keeps its type and its name.
//
// A change says what happens at each match. It is one of:
//
//   ['remove']   ['pick']   ['convert', NewValue]   ['append', Element]   ['rename', NewName]
//   ['set', Value, CreatesParents]

import type { Walk } from '../evaluating/evaluate.js';
import type { AnyArray, IsAbsent, Leaf } from '../evaluating/members.js';
import type { IsOneLiteral } from '../helpers/text.js';
import type { IsSmall } from '../helpers/union-size.js';
import type { AddsMember } from './adding.js';
import type { Appended } from './appending.js';
import type { AllowsRemoval, Places } from './places.js';
import type { Pruned } from './pruned.js';
import type { RewrittenArray } from './rewrite-array.js';
import type { RewrittenObject } from './rewrite-object.js';
import type { Follow, MatchAmong, Route, SureRoute, Unfinished } from './routes.js';

/** `Rewritten<{ a: 1; b: 2 }, RoutesOf<'$.a'>, ['convert', 3]>` is `{ a: 3; b: 2 }`. */
export type Rewritten<Value, Routes, Change> = Change extends ['pick']
  ? MatchAmong<Routes> extends 'always'
    ? Value
    : [Unfinished<Routes>] extends [never]
      ? Value
      : Inside<Value, Unfinished<Routes>, Change> | (MatchAmong<Routes> extends 'maybe' ? Value : never)
  : AtMatch<Inside<Value, Unfinished<Routes>, Change>, MatchAmong<Routes>, Change>;

/** The changes that give a match another type. The others change its parent. */
type ValueChange = ['convert' | 'append', unknown];

/** `AtMatch<string, 'maybe', ['convert', Date]>` is `Date | string`. */
type AtMatch<Value, Match, Change> = [Match, Change] extends ['always' | 'maybe', ValueChange]
  ? NewValue<Value, Change> | (Match extends 'maybe' ? Value : never)
  : Value;

type NewValue<Value, Change> = Change extends ['convert', infer Converted]
  ? Converted
  : Change extends ['append', infer Element]
    ? Appended<Value, Element>
    : never;

/** The value with its children rewritten. A large union keeps a name, or declaration files would spell it out. */
type Inside<Value, Routes, Change> = unknown extends Value
  ? Value
  : [Effective<Routes, Value, Change>] extends [never]
    ? Untouched<Value, Change>
    : IsSmall<Value> extends true
      ? InsideEach<Value, Routes, Change>
      : EditedUnion<Value, Routes, Change>;

/** The result of an edit on a large union. It is written as a union, because only that keeps its name. */
export type EditedUnion<Value, Routes, Change> =
  InsideEach<Extract<Value, Leaf>, Routes, Change> | InsideEach<Exclude<Value, Leaf>, Routes, Change>;

type InsideEach<Value, Routes, Change> = Value extends Leaf
  ? Value
  : [Effective<Routes, Value, Change>] extends [never]
    ? Untouched<Value, Change>
    : Value extends AnyArray
      ? RewrittenArray<Value, Routes, Change>
      : RewrittenObject<Value, Routes, Change>;

/** `pick` drops what no path touches. Its members stay in the type, as optional ones, so that they can still be named. */
type Untouched<Value, Change> = Change extends ['pick'] ? Pruned<Value> : Value;

/** The routes that can change the type of `Value`, or of something in it. */
type Effective<Routes, Value, Change> =
  Routes extends Route<infer Steps>
    ? true extends (Steps extends [] ? true : CanChange<Value, Steps, Change>)
      ? Routes
      : never
    : never;

/** `CanChange<{ a?: 1 }, ['a'], ['remove']>` is `false`, since the member is optional already. */
type CanChange<Value, Steps, Change> = Change extends ['pick']
  ? Not<IsAbsent<Walk<Value, Steps>>>
  : unknown extends Value
    ? false
    : Change extends ['remove']
      ? Not<AllowsRemoval<Value, Steps>>
      : Change extends ['set', unknown, infer CreatesParents]
        ? AddsMember<Value, Steps, CreatesParents>
        : [Places<Value, Steps>] extends [never]
          ? false
          : true;

type Not<Flag> = Flag extends true ? false : true;

/** The routes that matter to a child. A filter may treat each alternative of a union differently. */
export type RoutesInto<Child, ChildKey, Routes, Change> = Child extends unknown
  ? Effective<Follow<Routes, ChildKey, Child>, Child, Change>
  : never;

/** Whether a child is a match: `'always'`, `'maybe'` or `'never'`. */
export type ChildMatch<Child, ChildKey, Routes> = MatchAmong<Follow<Routes, ChildKey, Child>>;

/** The new type of a member or an element. */
export type NewChild<Child, ChildKey, Routes, Change, Next = RoutesInto<Child, ChildKey, Routes, Change>> = [
  Change extends ValueChange | ['pick'] ? Next : Unfinished<Next>,
] extends [never]
  ? Untouched<Child, Change>
  : unknown extends Child
    ? Rewritten<Child, Next, Change> | (Change extends ValueChange ? undefined : never)
    : HasFilterNext<Routes> extends true
      ? NewAlternatives<Child, ChildKey, Routes, Change>
      : NewPresentChild<Exclude<Child, undefined>, Next, Change> | Extract<Child, undefined>;

/** Without a filter, all alternatives of a child take the same routes, so a union is rewritten whole. */
type HasFilterNext<Routes> = [Extract<Routes, Route<[FilterStep | ['..', FilterStep], ...unknown[]]>>] extends [never]
  ? false
  : true;

type FilterStep = ['?' | ',', unknown];

/** `pick` leaves out a child with no match, so an alternative that no route enters is gone. */
type NewAlternatives<Child, ChildKey, Routes, Change> = Child extends undefined
  ? Child
  : [RoutesInto<Child, ChildKey, Routes, Change>] extends [never]
    ? Change extends ['pick']
      ? never
      : Child
    : NewPresentChild<Child, RoutesInto<Child, ChildKey, Routes, Change>, Change>;

/** If a picked child is there at all, and only one route enters it, then that route has selected it. */
type NewPresentChild<Child, Next, Change> = Rewritten<
  Child,
  [Change, IsOneLiteral<Next>, Next] extends [['pick'], true, Route<infer Steps>] ? SureRoute<Steps> : Next,
  Change
>;
