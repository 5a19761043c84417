import type { AnyArray, Children, Leaf } from './members.js';
import type { IsHuge, IsSame, IsSmall } from './union-size.js';

type MaxLevels = 24;
type MaxBarrenLevels = 3;

/**
 * Every object and array type at or below `Value`: `Reach<{ a: Book[] }>` is `{ a: Book[] } | Book[] | Book`.
 * It is `unknown` once a level holds `unknown`, is too large, or lies too deep.
 */
export type Reach<Value> = Grow<Containers<Value>, never, [], []>;

// A union drops repeats by identity, so a recursive type ends when a level adds nothing.
type Grow<Level, Seen, Depth extends 0[], Barren extends 0[]> = unknown extends Level
  ? unknown
  : IsSame<Seen, Seen | Level> extends true
    ? Seen
    : true extends IsHuge<NamesIn<Level>> | IsAt<Depth, MaxLevels> | IsAt<Barren, MaxBarrenLevels>
      ? unknown
      : Grow<
          NextLevel<Level>,
          Seen | Level,
          [...Depth, 0],
          IsBarren<Level, Seen> extends true ? [...Barren, 0] : Barren
        >;

type IsAt<Count extends 0[], Limit> = Count['length'] extends Limit ? true : false;

type NamesIn<Level> = Level extends AnyArray ? never : string extends keyof Level ? never : keyof Level;

/** Many types and no new name is the mark of a generic type that multiplies for ever. */
type IsBarren<Level, Seen> =
  NamesIn<Level> extends NamesIn<Seen> ? (IsSmall<Level> extends true ? false : true) : false;

type NextLevel<Level> = Level extends unknown ? Containers<Children<Level>> : never;

// `{}` and empty interfaces declare no members, so `..` finds none in them.
type Containers<Value> = unknown extends Value
  ? unknown
  : Value extends Leaf
    ? never
    : [keyof Value, string] extends [never, Value]
      ? never
      : Value;
