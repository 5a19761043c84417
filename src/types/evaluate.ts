// The type-level evaluator: steps applied to the type of the data.
import type { Reach } from './descendants.js';
import type { Element, SliceElements } from './elements.js';
import type { Children, Member, Present } from './members.js';
import type { Narrow } from './narrow.js';
import type { AnySteps } from './steps.js';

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

type ApplyBranching<Value, Step> = Step extends ['*']
  ? Children<Value>
  : Step extends ['?', infer Test, ...infer Aim]
    ? Kept<Present<Children<Value>>, Test, Aim>
    : Step extends ['..', infer Selector]
      ? Apply<Reach<Value>, Selector>
      : Step extends [',', infer Selectors extends AnySteps]
        ? Apply<Value, Selectors[number]> | undefined
        : Step extends [':', infer Start, infer End, infer Stride]
          ? SliceElements<Value, Start, End, Stride>
          : unknown;

// A filter that no declared type can pass is probably looking for what the types leave out.
type Kept<Item, Test, Aim> = unknown extends Item
  ? unknown
  : [Narrow<Item, Test, true, Aim>] extends [never]
    ? Item
    : Narrow<Item, Test, true, Aim>;
