import type { UnionToIntersection } from 'type-fest';

/** A union as the overloads of a function: the one way to look at its members in an order. */
export type Overloads<Union> = UnionToIntersection<Union extends unknown ? (member: Union) => void : never>;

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
  Overloads<Union> extends Probe<infer First, infer Second>
    ? IsSame<First, Second> extends true
      ? false
      : true
    : false;

/** Whether a union has under 25 members: only then does the compiler try a discriminant's cases one by one. */
export type IsSmall<Union> = { case: Union | 0 } extends Cases<Union | 0> ? true : false;

type Cases<Union> = Union extends unknown ? { case: Union } : never;

/** Identity, where type-fest's `IsEqual` first tries assignability, which is slow on large unions. */
export type IsSame<Left, Right> =
  (<Probe>() => Probe extends Left ? 1 : 2) extends <Probe>() => Probe extends Right ? 1 : 2 ? true : false;
