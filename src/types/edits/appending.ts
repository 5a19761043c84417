// What `append` may add to an array, and what that makes of a tuple.
import type { Apply, Walk } from '../evaluating/evaluate.js';
import type { AnyArray, Present } from '../evaluating/members.js';
import type { Key } from '../steps.js';
import type { IsResizable, Place } from './places.js';

/** The place for a new element in each array among the values: `ElementPlaces<string[] | null>` is `Place<string, true>`. */
export type ElementPlaces<Values> = Values extends AnyArray
  ? Place<Values extends readonly [] ? unknown : Present<Values[number]>, true>
  : never;

/** `Appended<string[], string>` is `string[]`; `Appended<[1, 2], 2>` is `[1, 2, 2]`. */
export type Appended<List, Element> = List extends AnyArray
  ? AllowsAppending<List, Element> extends true
    ? List
    : List extends Required<List>
      ? WithElement<List, Element>
      : (Present<List[number]> | Element)[]
  : List;

type WithElement<List extends AnyArray, Element> = List extends unknown[]
  ? [...List, Element]
  : readonly [...List, Element];

/** Whether each array among the values still has its type with one more element. */
export type AllowsAppending<List, Element> = List extends AnyArray
  ? IsResizable<List> extends true
    ? true
    : [...List, Element] extends List
      ? true
      : false
  : true;

/** Whether each array among the values may have just this element: `AllowsOnly<[1, 1, ...1[]], 1>` is `false`. */
export type AllowsOnly<List, Element> = List extends AnyArray ? ([Element] extends List ? true : false) : true;

/** `MayCreateList<{ tags?: string[] }, ['tags'], false>` is `true`. Unknown steps may be those of a singular path. */
export type MayCreateList<Data, Steps, CreatesParents> = unknown[] extends Steps
  ? true
  : Steps extends [...infer Before extends Key[], infer Last extends Key]
    ? true extends CreatesParents
      ? MayBeMissing<Walk<Data, Steps>>
      : Last extends string
        ? MayBeMissing<Apply<NonNullable<Walk<Data, Before>>, Last>>
        : false
    : false;

type MayBeMissing<Value> = undefined extends Value ? true : false;
