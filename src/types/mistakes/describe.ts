// Words for types, to put into the sentence of a mistake.

import type { AnyArray, Leaf } from '../evaluating/members.js';
import type { IsLiteral } from '../helpers/text.js';
import type { IsHuge, Overloads } from '../helpers/union-size.js';
import type { NamesByLikeness } from './near-names.js';

/** Editors cut long messages. */
type MaxListed = 12;

/** `Listed<'id' | 'email', 'emial'>` is `"'email', 'id'"`. The names that are most like `Wrong` come first. */
export type Listed<Name, Wrong extends string = string> = [Name] extends [never]
  ? 'none with a fixed name'
  : ListGroups<[...(IsLiteral<Wrong> extends true ? NamesByLikeness<Name, Wrong> : []), Name], never, []>;

/** Adds the names of each group in turn. `Done` is the union of the names that are in `List` already. */
type ListGroups<Groups, Done, List extends unknown[]> = Groups extends [infer Group, ...infer Rest]
  ? IsHuge<Group> extends true
    ? List extends []
      ? 'too many to list'
      : `${Quoted<List>} and more`
    : WithNames<List, Exclude<Group, Done>> extends infer Longer extends unknown[]
      ? Longer extends [...infer Shown, 'more']
        ? `${Quoted<Shown>} and more`
        : ListGroups<Rest, Done | Group, Longer>
      : never
  : Quoted<List>;

/** The list with each name added in a tuple of its own, and with `'more'` at its end if they do not all fit. */
type WithNames<List extends unknown[], Name, Added extends unknown[] = []> = [Name] extends [never]
  ? [...List, ...Added]
  : [...List, ...Added]['length'] extends MaxListed
    ? [...List, ...Added, 'more']
    : Overloads<Name> extends (member: infer Last) => void
      ? WithNames<List, Exclude<Name, Last>, [[Last], ...Added]>
      : [...List, ...Added];

/** `Quoted<[['a'], ['b']]>` is `"'a', 'b'"`. */
type Quoted<List, Text extends string = ''> = List extends [[infer Name extends string], ...infer Rest]
  ? Quoted<Rest, Text extends '' ? `'${Name}'` : `${Text}, '${Name}'`>
  : Text;

/** `Described<string | null>` is `'a string'`; `Described<string | string[]>` is `'a string or an array'`. */
export type Described<Value, Given = NonNullable<Value>> = [Given] extends [never]
  ? 'null'
  : Alternatives<KindsInOrder, KindOfValue<Given>>;

type KindsInOrder = ['a string', 'a number', 'a boolean', 'an array', 'an object', 'a Date', 'a plain value'];

type KindOfValue<Value> = Value extends string
  ? 'a string'
  : Value extends number | bigint
    ? 'a number'
    : Value extends boolean
      ? 'a boolean'
      : Value extends AnyArray
        ? 'an array'
        : Value extends Date
          ? 'a Date'
          : Value extends Leaf
            ? 'a plain value'
            : 'an object';

/** `Alternatives<['a', 'b', 'c'], 'c' | 'a'>` is `'a or c'`. */
type Alternatives<Order, Wanted, Text extends string = ''> = Order extends [infer First extends string, ...infer Rest]
  ? Alternatives<Rest, Wanted, First extends Wanted ? (Text extends '' ? First : `${Text} or ${First}`) : Text>
  : Text;

/** `Shown<'a'>` is `"'a'"`; `Shown<number>` is `'a number'`. */
export type Shown<Literal> = Literal extends string | number
  ? IsLiteral<Literal> extends false
    ? Described<Literal>
    : Literal extends string
      ? `'${Literal}'`
      : `${Literal}`
  : Described<Literal>;
