import type { Anything } from './members.js';

// Here and below, `| Anything` spares the compiler from comparing every signature with every other.
type Intersection<Union> = Taking<Union> extends ((all: infer All) => void) | Anything ? All : never;

type Taking<Union> = Union extends unknown ? (member: Union) => void : never;

/** A union as the overloads of a function: the one way to look at its members in an order. */
export type Overloads<Union> = Intersection<Taking<Union>>;

// An interface lists the signatures of each of its bases, repeats included.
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
 * Whether a union of names has more than 513, found without counting them. Signatures are inferred from
 * the last one back, and the first is repeated once they run out; so in a small union both probes agree.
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
 * Whether a union has under 25 members: only then does the compiler try a discriminant's cases one by one.
 * It looks into none of them, so it takes no time. The outer test makes it wait until `Union` is known.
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
