// Words for types, to put into the sentence of a mistake.

import type { AnyArray, Leaf } from './members.js';
import type { IsLiteral } from './text.js';
import type { IsHuge, Overloads } from './union-size.js';

/** `Listed<'a' | 'b'>` is `"'a', 'b'"`. It stops after twelve, since editors cut long messages. */
export type Listed<Name> = [Name] extends [never]
  ? 'none with a fixed name'
  : IsHuge<Name> extends true
    ? 'too many to list'
    : Join<Name, '', []>;

type Join<Name, Text extends string, Count extends 0[]> = [Name] extends [never]
  ? Text
  : Count['length'] extends 12
    ? `${Text} and more`
    : Overloads<Name> extends (member: infer Last extends string) => void
      ? Join<Exclude<Name, Last>, Text extends '' ? `'${Last}'` : `'${Last}', ${Text}`, [...Count, 0]>
      : Text;

/** `Described<string | null>` is `'a string'`. */
export type Described<Value, Given = NonNullable<Value>> = [Given] extends [never]
  ? 'null'
  : [Given] extends [string]
    ? 'a string'
    : [Given] extends [number | bigint]
      ? 'a number'
      : [Given] extends [boolean]
        ? 'a boolean'
        : [Given] extends [AnyArray]
          ? 'an array'
          : [Given] extends [Date]
            ? 'a Date'
            : [Given] extends [Leaf]
              ? 'a plain value'
              : 'an object';

/** `Shown<'a'>` is `"'a'"`; `Shown<number>` is `'a number'`. */
export type Shown<Literal> = Literal extends string | number
  ? IsLiteral<Literal> extends false
    ? Described<Literal>
    : Literal extends string
      ? `'${Literal}'`
      : `${Literal}`
  : Described<Literal>;
