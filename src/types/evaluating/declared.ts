// Selects only what a type declares. `unknown` swallows the other members of a union, so these types drop it
// before the union is formed.

import type { IsLiteral } from '../helpers/text.js';
import type { ScansDeclaredOnly } from '../options.js';
import type { Key } from '../steps.js';
import type { Element } from './elements.js';
import type { AnyArray, Children, IsAbsent, IsSingleValue, Leaf, Member, MemberKeys, Names } from './members.js';

/** `UnlessUnknown<1>` is `1`; `UnlessUnknown<any>` is `never`. */
export type UnlessUnknown<Value> = unknown extends Value ? never : Value;

/** `DeclaredChildren<{ a: 1; b: unknown }>` is `1`. */
export type DeclaredChildren<Value> =
  unknown extends Children<Value> ? TypedChildren<Value> : Children<Value> | HiddenBySignature<Value>;

/**
 * The named members of a type with an index signature, whose own type swallows theirs:
 * `HiddenBySignature<{ a: 1; [name: string]: number }>` is `1`. Beside `unknown`, `TypedChildren` finds them.
 */
export type HiddenBySignature<Value> = Value extends Leaf | AnyArray
  ? never
  : string extends keyof Value
    ? unknown extends Value[string & keyof Value]
      ? never
      : TypedChildren<{ [Name in keyof Value as string extends Name ? never : Name]: Value[Name] }>
    : never;

type TypedChildren<Value> = Value extends AnyArray
  ? { [Position in keyof Value]: UnlessUnknown<Value[Position]> }[number]
  : IsSingleValue<Value> extends true
    ? never
    : ValuesOf<{
        [Name in keyof Value as unknown extends Value[Name] ? never : Name & MemberKeys<Value>]: Value[Name];
      }>;

type ValuesOf<Members> = Members[keyof Members];

/** `DeclaredChild<{ a: 1 } | { a: unknown }, 'a'>` is `1`. */
export type DeclaredChild<Value, At> = Value extends unknown
  ? At extends string
    ? IsLiteral<At> extends true
      ? UnlessUnknown<Member<Value, At>>
      : DeclaredChildren<Exclude<Value, AnyArray>> | undefined
    : UnlessUnknown<Element<Value, At & number>>
  : never;

/**
 * The containers in which `..` looks for a selector: `Declaring<Book | Record<string, any>, 'title'>` is `Book`. For a
 * name, they exclude those that have it only through an index signature that adds nothing.
 */
export type Declaring<Containers, Selector> = unknown extends Containers
  ? unknown
  : Selector extends string
    ? IsLiteral<Selector> extends true
      ? DeclaringName<Containers, Selector, IgnoresSignatures<Containers>>
      : Containers
    : Containers;

/**
 * The containers whose member a value that is written after `..` must fit. A record's keys count only if no type
 * declares the name: `Naming<User | Record<string, number>, 'email'>` is `User`.
 */
export type Naming<Containers, Selector> = unknown extends Containers
  ? unknown
  : [Selector, IsLiteral<Selector & string>] extends [infer Name extends string, true]
    ? [WithName<Containers, Name>] extends [never]
      ? Declaring<Containers, Selector>
      : WithName<Containers, Name>
    : Declaring<Containers, Selector>;

type WithName<Container, Name extends string> = Container extends unknown
  ? `${Name}` extends Names<Container>
    ? IsAbsent<Member<Container, Name>> extends true
      ? never
      : Container
    : never
  : never;

type DeclaringName<Container, Name extends string, Ignores> = Container extends unknown
  ? true extends (unknown extends Member<Container, Name> ? true : string extends keyof Container ? Ignores : false)
    ? `${Name}` extends Names<Container>
      ? Container
      : never
    : Container
  : never;

/**
 * With `deepScan: 'declared'`, a name after `..` means a member that is declared by that name. Otherwise one
 * `Record<string, string>` would let every misspelling pass. In a type with no such member, it can only mean a key.
 */
export type IgnoresSignatures<Containers> = ScansDeclaredOnly extends true ? DeclaresAName<Containers> : false;

/** `DeclaresAName<Record<string, unknown>>` is `false`. The cheaper test comes first, and decides for most types. */
export type DeclaresAName<Containers> = [NamesIn<Containers>] extends [never]
  ? [Names<Containers>] extends [never]
    ? false
    : true
  : true;

/** The keys of the objects that have no index signature: `NamesIn<{ a: 1 } | Record<string, 1> | 1[]>` is `'a'`. */
export type NamesIn<Containers> = Containers extends AnyArray
  ? never
  : string extends keyof Containers
    ? never
    : keyof Containers & Key;

declare const noMembers: unique symbol;

/** Stands in for `{}` and an empty interface. They admit any of these values, and declare no member. */
export type WithoutMembers = { readonly [noMembers]?: never } | string | number | boolean;

/**
 * An item as a filter after `..` tests it, with no member that it does not declare:
 * `OnlyDeclared<{ a: 1; [name: string]: unknown }, false>` has just `a`.
 */
export type OnlyDeclared<Item, Ignores> = Item extends Leaf | AnyArray
  ? Item
  : [keyof Item] extends [never]
    ? WithoutMembers
    : string extends keyof Item
      ? true extends (unknown extends Item[string & keyof Item] ? true : Ignores)
        ? NamedMembers<Item>
        : Item
      : Item;

/** The symbol keeps a type with no named members from counting as `{}`, which says nothing about its members. */
export type NamedMembers<Item> = { [Name in keyof Item as string extends Name ? never : Name]: Item[Name] } & {
  readonly [noMembers]?: never;
};
