// The type-level evaluator: steps applied to the type of the data.

import type { AnySteps } from '../steps.js';
import type { SelectAmong } from './deep-scan.js';
import type { ContainersBelow } from './descendants.js';
import type { Element, SliceElements } from './elements.js';
import type { Children, Member, Present } from './members.js';
import type { Narrow } from './narrow.js';

/** `Walk<{ a: string[] }, ['a', 0]>` is `string | undefined`. */
export type Walk<Value, Steps> = Steps extends [infer Step, ...infer Rest]
  ? Walk<Apply<Value, Step>, Rest>
  : Steps extends []
    ? unknown extends Value
      ? unknown
      : Value
    : unknown;

/** `Apply<Book[], ['*']>` is `Book`. */
export type Apply<Value, Step> = unknown extends Value
  ? unknown
  : Step extends string
    ? Member<Value, Step>
    : Step extends number
      ? Element<Value, Step>
      : ApplyBranching<Value, Step>;

/** The steps that may select several children. */
type ApplyBranching<Value, Step> = Step extends ['*']
  ? Children<Value>
  : Step extends ['?', infer Test, ...infer Lookahead]
    ? FilterMatches<Present<Children<Value>>, Test, Lookahead>
    : Step extends ['..', infer Selector]
      ? SelectAmong<ContainersBelow<Value>, Selector>
      : Step extends [',', infer Selectors extends AnySteps]
        ? Apply<Value, Selectors[number]> | undefined
        : Step extends [':', infer Start, infer End, infer Stride]
          ? SliceElements<Value, Start, End, Stride>
          : unknown;

/**
 * The items that pass a test: `FilterMatches<Shape, ['has', ['radius']], []>` is `Circle`. If none can pass, the filter
 * is probably looking for something that the types leave out, so all are kept.
 */
export type FilterMatches<Item, Test, Lookahead> = unknown extends Item
  ? unknown
  : [Narrow<Item, Test, true, Lookahead>] extends [never]
    ? Item
    : Narrow<Item, Test, true, Lookahead>;
