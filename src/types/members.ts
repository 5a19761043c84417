// The data model at compile time. As in the engine, `undefined` in a result means "may be absent".
import type { Primitive } from 'type-fest';
import type { IsLiteral } from './text.js';

export type AnyArray = readonly unknown[];

// biome-ignore lint/complexity/noBannedTypes: any function or class at all is meant
type AnyFunction = Function;

/** Values that a path does not enter. */
export type Leaf =
  Primitive | AnyFunction | Date | RegExp | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | Promise<unknown>;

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

type IsMethod<Value, Name extends keyof Value> = unknown extends Value[Name]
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
    : Children<Value> | undefined;

// A key that only an index signature covers may be absent.
type DeclaredMember<Value, Name extends keyof Value> =
  IsMethod<Value, Name> extends true
    ? undefined
    : Value extends { [_ in Name]: unknown }
      ? Name extends keyof typeof Object.prototype
        ? InheritedName<Value, Name>
        : Value[Name]
      : Value[Name] | undefined;

// Every type seems to have `constructor` and the like, so for those names look at the signatures.
type InheritedName<Value, Name extends keyof Value> = string extends keyof Value
  ? Value[Name] | undefined
  : Value[Name];

// `{ 200: Ok }` has the member '200'. `object` and `{}` say nothing about their members.
type OtherMember<Value, Name> = [keyof Value] extends [never]
  ? unknown
  : Name extends `${infer Numeric extends number & keyof Value}`
    ? number extends Numeric
      ? undefined
      : DeclaredMember<Value, Numeric>
    : undefined;

/** `Children<{ a: 1; b: 2 } | string[]>` is `1 | 2 | string`. */
export type Children<Value> = Value extends Leaf
  ? never
  : Value extends AnyArray
    ? Value[number]
    : [keyof Value] extends [never]
      ? unknown
      : Value[MemberKeys<Value> & keyof Value];
