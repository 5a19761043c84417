// What the selector after `..` selects among the containers that descendants.ts found.

import type { IsLiteral } from '../helpers/text.js';
import type { ScansDeclaredOnly } from '../options.js';
import type { AnySteps, Key } from '../steps.js';
import type { DeclaredChild, DeclaredChildren, Declaring, IgnoresSignatures, OnlyDeclared } from './declared.js';
import type { Apply, FilterMatches } from './evaluate.js';
import type { Children, IsAbsent, Present } from './members.js';
import type { Narrow } from './narrow.js';

/** `SelectAmong<Shop | Book | Book[], 'title'>` is `string | undefined`. */
export type SelectAmong<Containers, Selector> = unknown extends Containers
  ? unknown
  : Selector extends [',', infer Selectors extends AnySteps]
    ? SelectAmong<Containers, Selectors[number]> | undefined
    : Selector extends ['?', infer Test, ...infer Lookahead]
      ? FilterAmong<Containers, Test, Lookahead>
      : ScansDeclaredOnly extends true
        ? SelectDeclared<Containers, Selector>
        : Apply<Containers, Selector>;

/** A member that is declared as `unknown` is still found by its own name. */
type SelectDeclared<Containers, Selector> = [Selector, IsLiteral<Selector & string>] extends [string, true]
  ? Apply<Declaring<Containers, Selector>, Selector> | undefined
  : unknown extends Apply<Containers, Selector>
    ? UnknownIfAbsent<
        Selector extends ['*']
          ? DeclaredChildren<Containers>
          : DeclaredChild<Containers, Selector extends Key ? Selector : number>
      >
    : Apply<Containers, Selector>;

type UnknownIfAbsent<Value> = IsAbsent<Value> extends true ? unknown : Value;

type FilterAmong<Containers, Test, Lookahead> = [ItemsAmong<Containers>] extends [never]
  ? Children<Containers>
  : FilterMatches<
      [CandidatesAmong<Containers, Test>] extends [never] ? ItemsAmong<Containers> : CandidatesAmong<Containers, Test>,
      Test,
      Lookahead
    >;

type ItemsAmong<Containers> = Present<DeclaredChildren<Containers>>;

/**
 * The children that may pass a test, without those that could pass only with a member that they do not declare:
 * `CandidatesAmong<(Link | {})[], ['has', ['url']]>` is `Link`.
 */
export type CandidatesAmong<Containers, Test, Ignores = IgnoresSignatures<Containers>> = MayPass<
  ItemsAmong<Containers>,
  Test,
  Ignores
>;

type MayPass<Item, Test, Ignores> = Item extends unknown
  ? [Narrow<OnlyDeclared<Item, Ignores>, Test, true>] extends [never]
    ? never
    : Item
  : never;

/** What a filter after `..` is checked against: `FilterItemsAmong<Book[]>` is `Book`. */
export type FilterItemsAmong<Containers> = unknown extends Containers
  ? unknown
  : [ItemsAmong<Containers>] extends [never]
    ? Children<Containers>
    : OnlyDeclared<ItemsAmong<Containers>, IgnoresSignatures<Containers>>;
