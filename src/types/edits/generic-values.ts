// What an edit accepts and gives inside a function that is generic in its data or in a key. It trusts the constraint,
// as an assignment there does.

import type { AssumedValue, Indexed } from '../evaluating/generic-data.js';
import type { AnyArray } from '../evaluating/members.js';
import type { DeclaresWrites, StepsOf } from '../path.js';

/** The place that steps lead to: `Target<T, ['items', ['*'], 'id']>` takes what `data.items[0].id = …` does. */
export type Target<Value, Steps> = Steps extends [infer Step, ...infer Rest]
  ? Rest extends []
    ? Holder<NonNullable<Value>, KeyOfStep<Step>>['place']
    : Target<NonNullable<Value>[KeyOfStep<Step> & keyof NonNullable<Value>], Rest>
  : Steps extends []
    ? Value
    : never;

/** The compiler lets nothing be assigned to an element of a type parameter. It does to a named member of its constraint. */
export type Holder<Parent, At> = Parent extends unknown ? { place: Parent[At & keyof Parent] } : never;

/** `KeyOfStep<['*']>` is `number`. */
type KeyOfStep<Step> = Step extends string | number ? Step : Step extends ['..' | ',', unknown] ? never : number;

/** What `set` accepts meanwhile. `Indexed` serves where a step is a type parameter, for which `Target` would wait. */
export type AssumedInput<Data, Path> = Path extends string
  ? Target<Data, StepsOf<Path>>
  : unknown[] extends StepsOf<Path>
    ? Path extends DeclaresWrites<never, infer Value>
      ? Value
      : never
    : Target<Data, StepsOf<Path>> | Indexed<Data, StepsOf<Path>>;

/** What `append` accepts meanwhile: `AssumedElement<{ items: T[] }, '$.items'>` is `T`. */
export type AssumedElement<Data, Path> = Target<Data, [...StepsOf<Path>, number]>;

/** `Data` if the steps lead only to arrays, and not to tuples: `IfResizable<T[], [], Else>` is `T[]`. */
export type IfResizable<Data, Steps, Else> = ByKindOfList<AssumedValue<Data, Steps>, Data, Else>;

export type ByKindOfList<List, IfArray, Else> = List extends undefined
  ? IfArray
  : List extends AnyArray
    ? [number, Extract<keyof List, '0'>] extends [List['length'], never]
      ? IfArray
      : Else
    : Else;

/** The steps to the parents of the matches: `BeforeLast<['a', 0]>` is `['a']`. After `..` they are not known. */
export type BeforeLast<Steps> = Steps extends [...infer Before, infer Last]
  ? Last extends ['..', unknown]
    ? unknown[]
    : Before
  : unknown[];
