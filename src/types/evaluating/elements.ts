import type { Digit, IsOneLiteral } from '../helpers/text.js';
import type { AnyArray } from './members.js';

/** `Element<[1, 2], -1>` is `2`; `Element<string[], 0>` is `string | undefined`. */
export type Element<Value, Index extends number> = Value extends AnyArray
  ? `${Index}` extends keyof Value
    ? Value[`${Index}`]
    : number extends Index
      ? Value[number] | undefined
      : `${Index}` extends `-${infer Distance}`
        ? FromEnd<Value, Distance>
        : PastFixedPart<Value>
  : [keyof Value] extends [never]
    ? Value extends null | undefined
      ? undefined
      : unknown
    : undefined;

/** The compiler counts positions one at a time, so only distances below 100 are followed exactly. */
type Countable = Digit | `${Digit}${Digit}`;

/** `PastFixedPart<[1, ...2[]]>` is `2 | undefined`. */
type PastFixedPart<List extends AnyArray> = number extends List['length']
  ? WithoutFixedPart<List>[number] | undefined
  : undefined;

type WithoutFixedPart<List extends AnyArray> = List extends readonly [unknown, ...infer Rest]
  ? WithoutFixedPart<Rest>
  : List;

/** `FromEnd<[1, 2, 3], '2'>` is `2`. */
type FromEnd<List extends AnyArray, Distance, Passed extends 0[] = [0]> = Distance extends Countable
  ? List extends readonly [...infer Before, infer Last]
    ? `${Passed['length']}` extends Distance
      ? Last
      : FromEnd<Before, Distance, [...Passed, 0]>
    : Required<List>[number] | (Distance extends `${Passed['length']}` ? MissingIfEmpty<List> : undefined)
  : List[number] | undefined;

type MissingIfEmpty<List> = List extends readonly [unknown, ...unknown[]] ? never : undefined;

/** `SliceElements<[1, 2, 3], 1, undefined, undefined>` is `2 | 3`. Other strides give every element type. */
export type SliceElements<Value, Start, End, Stride> = Value extends AnyArray
  ? [Stride, IsFixed<Value>, IsExact<Start> | IsExact<End>] extends [1 | undefined, true, true]
    ? Value[Exclude<
        End extends undefined ? Positions<Value> : PositionsBefore<Value, End & number>,
        Start extends undefined ? never : PositionsBefore<Value, Start & number>
      > &
        keyof Value]
    : Value[number]
  : Element<Value, number>;

/**
 * The indices that a wildcard or a slice may select: `SelectedIndices<[1, 2, 3], [':', 1, undefined, undefined]>` is `1 | 2`.
 * It is `number` where the positions cannot be told apart, as in an array.
 */
export type SelectedIndices<List extends AnyArray, Step> = number extends List['length']
  ? Step extends ['*']
    ? OpenIndices<List>
    : Step extends [':', infer Start extends number | undefined, undefined, 1 | undefined]
      ? [`${Start}`, IsExact<Start>] extends [Countable | 'undefined', true]
        ? Exclude<OpenIndices<List>, Start extends number ? IndexOf<PositionsBelow<Start>> : never>
        : number
      : number
  : Step extends [':', infer Start, infer End, infer Stride]
    ? SlicedIndices<IndicesOf<List, Start | End>, Start, End, Stride>
    : IndexOf<keyof List>;

/** `IndicesOf<[A, B?], 1>` is `[0, 1]`. For a bound from the end, an element that may be missing stays optional. */
type IndicesOf<List, Bounds> = [Extract<`${Bounds & number}`, `-${string}`>] extends [never]
  ? { [Position in keyof List]-?: IndexOf<Position> }
  : { [Position in keyof List]: IndexOf<Position> };

/** A tuple with a brand is not mapped to a tuple, and so all its positions count. */
type SlicedIndices<Indices, Start, End, Stride> = Indices extends AnyArray
  ? Extract<SliceElements<Indices, Start, End, Stride>, number>
  : IndexOf<keyof Indices>;

/** `OpenIndices<[1, ...2[]]>` is `0 | InRest`. */
type OpenIndices<List extends AnyArray> = [Positions<List>] extends [never] ? number : IndexOf<keyof List> | InRest;

/** An index that is past the fixed part of any tuple, and so stands for its rest. */
type InRest = 9999;

/** `IndexOf<'0' | 'length'>` is `0`. */
export type IndexOf<Position> = Position extends `${infer Index extends number}` ? Index : never;

type IsFixed<List extends AnyArray> = IsOneLiteral<List['length']>;

/** Whether a slice's bound is left out, or is one small literal: `IsExact<number>` is `false`. */
type IsExact<Bound> = Bound extends undefined
  ? true
  : `${Bound & number}` extends Countable | `-${Countable}`
    ? IsOneLiteral<Bound>
    : false;

type Positions<List> = keyof List & `${number}`;

/** `PositionsBefore<[1, 2, 3], -1>` is `'0' | '1'`. */
type PositionsBefore<List extends AnyArray, Bound extends number> = `${Bound}` extends `-${infer Count}`
  ? Positions<DropLast<List, Count>>
  : PositionsBelow<Bound>;

/** `PositionsBelow<2>` is `'0' | '1'`. The compiler also tries it with `never` while it infers, so the count has an end. */
type PositionsBelow<Bound, Counted extends 0[] = []> = Counted['length'] extends Bound | 100
  ? Positions<Counted>
  : PositionsBelow<Bound, [...Counted, 0]>;

/** `DropLast<[1, 2, 3], '2'>` is `[1]`. */
type DropLast<List, Count, Dropped extends 0[] = []> = `${Dropped['length']}` extends Count
  ? List
  : List extends readonly [...infer Rest, unknown]
    ? DropLast<Rest, Count, [...Dropped, 0]>
    : [];
