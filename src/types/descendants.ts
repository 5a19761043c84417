import type { AnyArray, Leaf } from './members.js';
import type { Key } from './steps.js';
import type { IsOneLiteral } from './text.js';
import type { IsHuge, IsSame, IsSmall } from './union-size.js';

type MaxLevels = 24;
type MaxRepetitiveLevels = 3;

/**
 * Every object and array type at or below `Value`: `Reach<{ a: Book[] }>` is `{ a: Book[] } | Book[] | Book`.
 * It is `unknown` once a level holds `unknown`, is too large, or lies too deep.
 */
export type Reach<Value> = Grow<Containers<Value>, never, [], []>;

// A union drops repeats by identity, so a recursive type ends when a level adds nothing.
type Grow<Level, Seen, Depth extends 0[], Repetitive extends 0[]> = unknown extends Level
  ? unknown
  : IsSame<Seen, Seen | Level> extends true
    ? Seen
    : true extends IsTooLarge<Level> | IsAt<Depth, MaxLevels> | IsAt<Repetitive, MaxRepetitiveLevels>
      ? unknown
      : Grow<
          Containers<Contents<Level>>,
          Seen | Level,
          [...Depth, 0],
          IsRepetitive<Level, Seen> extends true ? [...Repetitive, 0] : Repetitive
        >;

type IsAt<Count extends 0[], Limit> = Count['length'] extends Limit ? true : false;

type NamesIn<Level> = Level extends AnyArray ? never : string extends keyof Level ? never : keyof Level & Key;

type IsTooLarge<Level> = true extends FansOut<Level> ? true : IsHuge<NamesIn<Level>>;

/**
 * Whether a type has many members, and several of them many alternatives, as in schema.org. Just to list
 * such a type's children costs more than `..` may, so only the names from a to c are tried, as a sample.
 */
type FansOut<Value> = Value extends unknown
  ? IsSmall<NamesIn<Value>> extends true
    ? false
    : false extends IsOneLiteral<WithManyAlternatives<Value, keyof Value>>
      ? true
      : false
  : never;

type WithManyAlternatives<Value, Name extends keyof Value> = Name extends `${'a' | 'b' | 'c'}${string}`
  ? IsSmall<Value[Name]> extends true
    ? never
    : IsSmall<Extract<Value[Name], object>> extends true
      ? never
      : Name
  : never;

/** Many types and no new name is the mark of a generic type that multiplies for ever. */
type IsRepetitive<Level, Seen> =
  IsSmall<Level> extends true ? false : NamesIn<Level> extends NamesIn<Seen> ? true : false;

/** As `Children`, but with the methods, which are costly to tell apart and are no containers anyway. */
type Contents<Container> = Container extends AnyArray
  ? Container[number]
  : [keyof Container] extends [never]
    ? unknown
    : Container[keyof Container & Key];

// `{}` and empty interfaces declare no members, so `..` finds none in them.
type Containers<Value> = unknown extends Value
  ? unknown
  : Value extends Leaf
    ? never
    : [keyof Value] extends [never]
      ? string extends Value
        ? never
        : Value
      : Value;
