// What `append` may add to an array, and what that makes of a tuple.
import type { AnyArray, Present } from '../evaluating/members.js';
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
