// Lets `..` give up on a huge type before the compiler stalls, and lets an edit keep the name of a large union.
// Counting a union's members would cost as much as scanning it, so these types use limits of the compiler's own.
import type { Anything } from '../evaluating/members.js';

// Here and below, `| Anything` spares the compiler from comparing every signature with every other.
type Intersection<Union> = AsParameter<Union> extends ((all: infer All) => void) | Anything ? All : never;

type AsParameter<Union> = Union extends unknown ? (member: Union) => void : never;

/** `Overloads<'a' | 'b'>` is `((member: 'a') => void) & ((member: 'b') => void)`. Only so can members be taken in an order. */
export type Overloads<Union> = Intersection<AsParameter<Union>>;

// An interface lists the signatures of each of its bases, repeats included, so `Pad256` has 256 of them.
type Pad1 = (member: never) => void;
interface Pad4 extends Pad1, Pad1, Pad1, Pad1 {}
interface Pad16 extends Pad4, Pad4, Pad4, Pad4 {}
interface Pad64 extends Pad16, Pad16, Pad16, Pad16 {}
interface Pad256 extends Pad64, Pad64, Pad64, Pad64 {}

interface Probe<First, Second> extends Pad256, Pad256 {
  (member: First): void;
  (member: Second): void;
}

/**
 * Whether a union has more than 513 members.
 *
 * The compiler pairs the union's overloads with
 * those of `Probe` from the end, and reuses the first overload once they run out. So `First` and `Second` are the same
 * member unless there are enough overloads to get past the 512 of padding.
 */
export type IsHuge<Union> =
  IsSmall<Union> extends true
    ? false
    : Overloads<Union> extends Probe<infer First, infer Second> | Anything
      ? IsSame<First, Second> extends true
        ? false
        : true
      : false;

/**
 * Whether a union has fewer than 25 members. The assignment below succeeds only if the compiler tries each value of `case`
 * separately, which it does for up to 25 values. The outer test defers the type until `Union` is known.
 */
export type IsSmall<Union> = [Union] extends [never]
  ? true
  : { case: Union | typeof marker } extends
        | { case: typeof marker }
        | { case: object | string | number | bigint | boolean | null | undefined }
    ? true
    : false;

declare const marker: unique symbol;

/** Identity, which unlike assignability is quick on large unions. */
export type IsSame<Left, Right> =
  (<Probe>() => Probe extends Left ? 1 : 2) extends <Probe>() => Probe extends Right ? 1 : 2 ? true : false;
