// The data model at compile time. As in the engine, `undefined` in a result means "may be absent".

import type { IsLiteral } from '../helpers/text.js';
import type { Key } from '../steps.js';

export type AnyArray = readonly unknown[];

// biome-ignore lint/complexity/noBannedTypes: any function or class at all is meant
type AnyFunction = Function;

/** The compiler takes this for `unknown`, but it does not swallow the other members of a union. */
export type Anything = NonNullable<unknown> | null | undefined;

export type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/** Values that a path does not enter. */
export type Leaf =
  | Primitive
  | AnyFunction
  | Date
  | RegExp
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | Promise<unknown>
  | ArrayBuffer
  | AnyUrl;

/** A `URL`, which only the types of Node and of the DOM declare. */
interface AnyUrl {
  readonly href: string;
  readonly searchParams: { has(name: string): boolean };
  toJSON(): string;
}

/** Whether `*`, `..` and filters leave a value whole, though a name may select in it: `IsSingleValue<Decimal>` is `true`. */
export type IsSingleValue<Value> = Value extends Leaf | ArrayBufferView | { _bsontype: 'Long' | 'Decimal128' }
  ? true
  : Value extends { toJSON(key: never): infer Json }
    ? IsInstanceWithScalar<Value, Present<Json>>
    : false;

// Only the type of an object literal fits a `Record`. A `toJSON` that throws gives `never`.
type IsInstanceWithScalar<Value, Json> =
  Value extends Record<string, unknown>
    ? false
    : [Json] extends [never]
      ? false
      : [Json] extends [Primitive]
        ? true
        : false;

/** `Present<string | undefined>` is `string`; `Present<any>` is `unknown`. */
export type Present<Value> = unknown extends Value ? unknown : Exclude<Value, undefined>;

/** `IsAbsent<undefined>` is `true`; for `1 | undefined` and `any` it is `false`. */
export type IsAbsent<Value> = [Value] extends [undefined] ? (unknown extends Value ? false : true) : false;

/** `Objects<string | number[] | Book>` is `Book`. */
export type Objects<Value> = Value extends Leaf | AnyArray ? never : Value;

/**
 * `MemberKeys<{ a: 1; 2: 2 }>` is `'a' | 2`. A function in a class or an interface is taken for a method,
 * which lives on the prototype. Only object literal types fit `Record<string, unknown>`.
 */
export type MemberKeys<Value> =
  Value extends Record<string, unknown> ? Exclude<keyof Value, symbol> : DataKeys<Value, Exclude<keyof Value, symbol>>;

type DataKeys<Value, Name extends keyof Value> = Name extends unknown
  ? IsMethod<Value, Name> extends true
    ? never
    : Name
  : never;

/** `IsMethod<{ run(): void }, 'run'>` is `true` for a class or an interface. */
export type IsMethod<Value, Name extends keyof Value> = unknown extends Value[Name]
  ? false
  : [Value[Name]] extends [AnyFunction]
    ? Value extends Record<string, unknown>
      ? false
      : true
    : false;

/** `Member<{ a?: 1 } | { b: 2 }, 'a'>` is `1 | undefined`. */
export type Member<Value, Name extends string> = Value extends Leaf | AnyArray
  ? undefined
  : IsLiteral<Name> extends true
    ? Name extends keyof Value
      ? DeclaredMember<Value, Name>
      : OtherMember<Value, Name>
    : MemberValues<Value> | undefined;

// A key that only an index signature covers may be absent.
type DeclaredMember<Value, Name extends keyof Value> =
  IsMethod<Value, Name> extends true
    ? undefined
    : Value extends { [_ in Name]: unknown }
      ? Name extends OftenInherited
        ? InheritedName<Value, Name>
        : Value[Name]
      : Value[Name] | undefined;

/** Names that a type may declare as properties, though a value has them only from its prototype. */
type OftenInherited =
  keyof typeof Object.prototype | keyof ArrayBufferView | 'length' | 'BYTES_PER_ELEMENT' | 'name' | 'message';

// Every type seems to have `constructor` and the like, so with an index signature such a name may be absent.
type InheritedName<Value, Name extends keyof Value> = Name extends 'name' | 'message'
  ? Value[Name] | (IsError<Value> extends true ? undefined : never)
  : Value extends ArrayBufferView
    ? undefined
    : string extends keyof Value
      ? Value[Name] | undefined
      : Value[Name];

/** `IsError<TypeError>` is `true`. A record of an error, such as `{ name: string; message: string }`, is not one. */
type IsError<Value> = keyof Error extends keyof Value
  ? Value extends Record<string, unknown> | { stack: string }
    ? false
    : true
  : false;

// A name that is not in `keyof` may still be that of a numeric or an enum key. `object` and `{}` may have any member.
type OtherMember<Value, Name extends string> = [keyof Value] extends [never]
  ? unknown
  : `${Name}` extends NameInData<keyof Value>
    ? MemberNamed<Value, `${Name}`, keyof Value>
    : undefined;

/** The names that a key stands for in the data: `NameInData<Role.Admin | 200 | UserId>` is `'admin' | '200' | string`. */
export type NameInData<Declared> = Declared extends Key
  ? Declared extends object
    ? Declared extends string
      ? string
      : `${number}`
    : `${Declared}`
  : never;

/** The name that a member has in the data: `NameOfMember<{ 200: 1 }, 200>` is `'200'`. A method has none. */
export type NameOfMember<Value, Name> = Name extends MemberKeys<Value> ? NameInData<Name> : never;

/** `MemberNamed<{ 200: Ok }, '200', 200>` is `Ok`. */
type MemberNamed<Value, Name, Declared extends keyof Value> = Declared extends Key
  ? Name extends NameInData<Declared>
    ? IsLiteral<Declared> extends true
      ? DeclaredMember<Value, Declared>
      : Value[Declared] | undefined
    : never
  : never;

/** The names to offer for a value: `Names<{ a: 1; 2: 2 } | string[]>` is `'a' | '2'`. */
export type Names<Value> = Value extends Leaf | AnyArray | ArrayBufferView
  ? never
  : LiteralsAmong<string extends keyof Value ? BesideIndexSignature<Value> : MemberKeys<Value>>;

// In `keyof`, an index signature swallows the declared names. A mapped type still sees them one by one.
type BesideIndexSignature<Value> = keyof { [Name in keyof Value as LiteralsAmong<Name>]: 0 };

type LiteralsAmong<Name> = Name extends Key ? (IsLiteral<Name> extends true ? `${Name}` : never) : never;

/** `Children<{ a: 1; b: 2 } | string[]>` is `1 | 2 | string`. */
export type Children<Value> = Value extends AnyArray
  ? Value[number]
  : IsSingleValue<Value> extends true
    ? never
    : MemberValues<Value>;

type MemberValues<Value> = [keyof Value] extends [never] ? unknown : Value[MemberKeys<Value> & keyof Value];
