// Finds the object and array types that `..` passes through, one level at a time.

import type { IsOneLiteral } from '../helpers/text.js';
import type { IsHuge, IsSame, IsSmall } from '../helpers/union-size.js';
import type { ScansDeclaredOnly } from '../options.js';
import type { Key } from '../steps.js';
import type { DeclaredChildren, DeclaresAName, HiddenBySignature, NamesIn } from './declared.js';
import type { AnyArray, IsSingleValue } from './members.js';

type MaxLevels = 24;
type MaxRepetitiveLevels = 3;

/**
 * Every object and array type at or below `Value`: `ContainersBelow<{ a: Book[] }>` is `{ a: Book[] } | Book[] | Book`.
 * It is `unknown` if a level is too large or lies too deep, and by default also if a level holds `unknown`.
 */
export type ContainersBelow<Value> = ScansDeclaredOnly extends true
  ? DeclaresAName<DeclaredContainersBelow<Value>> extends true
    ? DeclaredContainersBelow<Value>
    : AllContainersBelow<Value>
  : AllContainersBelow<Value>;

type AllContainersBelow<Value> = CollectLevels<Containers<Value>, 'all', never, [], []>;

/** The same, but it passes over what is typed `any` or `unknown`, whatever the project's options are. */
export type DeclaredContainersBelow<Value> = CollectLevels<Containers<Value>, 'declared', never, [], []>;

// A union drops repeats by identity, so a recursive type ends when a level adds nothing.
type CollectLevels<Level, Mode, Seen, Depth extends 0[], Repetitive extends 0[]> = unknown extends Level
  ? unknown
  : IsSame<Seen, Seen | Level> extends true
    ? Seen
    : true extends IsTooLarge<Level> | IsAt<Depth, MaxLevels> | IsAt<Repetitive, MaxRepetitiveLevels>
      ? unknown
      : CollectLevels<
          Containers<Mode extends 'declared' ? DeclaredContents<Level> : Contents<Level>>,
          Mode,
          Seen | Level,
          [...Depth, 0],
          IsRepetitive<Level, Seen> extends true ? [...Repetitive, 0] : Repetitive
        >;

type IsAt<Count extends 0[], Limit> = Count['length'] extends Limit ? true : false;

type IsTooLarge<Level> = true extends HasManyAlternatives<Level> ? true : IsHuge<NamesIn<Level>>;

/**
 * Whether a type has many members, and several of them many alternatives, as in schema.org. Just to list
 * such a type's children costs more than `..` may, so only the names from a to c are tried, as a sample.
 */
type HasManyAlternatives<Value> = Value extends unknown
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

/** A generic type that multiplies for ever gives levels with many types and no new name. */
type IsRepetitive<Level, Seen> =
  IsSmall<Level> extends true ? false : NamesIn<Level> extends NamesIn<Seen> ? true : false;

/** As `Children`, but with the methods, which are costly to tell apart and are no containers anyway. */
type Contents<Container> = Container extends AnyArray
  ? Container[number]
  : [keyof Container] extends [never]
    ? unknown
    : Container[keyof Container & Key] | (string extends keyof Container ? HiddenBySignature<Container> : never);

type DeclaredContents<Container> = Container extends unknown
  ? unknown extends Contents<Container>
    ? DeclaredChildren<Container>
    : Contents<Container>
  : never;

// `{}` and empty interfaces declare no members, so `..` finds none in them.
type Containers<Value> = unknown extends Value
  ? unknown
  : Value extends unknown
    ? IsSingleValue<Value> extends true
      ? never
      : [keyof Value] extends [never]
        ? string extends Value
          ? never
          : Value
        : Value
    : never;
