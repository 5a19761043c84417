// What a read gives inside a function that is generic in its data or in a key. The exact result has to wait for the call.
//
// Until then the compiler judges `Value extends unknown ? … : never` by putting the constraint of `Value` in its place.
// The types here are built from such tests, so a `T extends Base` is read as a `Base`.
import type { AssumedWhileGeneric } from '../helpers/generic-code.js';
import type { IsLiteral } from '../helpers/text.js';
import type { AnySteps, Key, LookingAhead } from '../steps.js';
import type { Apply } from './evaluate.js';
import type { AnyArray, IsAbsent, Leaf } from './members.js';

// The next three are `AssumedWhileGeneric` written out, with `AnyOnceKnown<…>` as their `Probe`. So what they assume is
// not even formed for a known type, which keeps reads cheap.

/** Is `Actual`, the result of a singular path. Meanwhile `T['id']` can be used for a member that is always there. */
export type SingleOrAssumed<Probe, Actual, Data, Steps extends AnySteps> = Probe extends unknown
  ? 0 extends 1 & Probe
    ? Actual
    : Actual &
        AssumedValue<Data, Steps> &
        IfPresent<AssumedValue<Data, Steps>, IfNames<Steps[number], Indexed<Data, Steps>, Actual>, Actual>
  : never;

/** Is `Actual`, one match of any path. Meanwhile one of `[['*']]` in a `T[]` can be used as a `T`. */
export type MatchOrAssumed<Probe, Actual, Data, Steps> = Probe extends unknown
  ? 0 extends 1 & Probe
    ? Actual
    : Actual & AssumedValue<Data, LookingAhead<Steps>> & Defined
  : never;

/** Is `Actual`, the result of steps whose last name may be a type parameter. Meanwhile `[K]` in a `User` is a `User[K]`. */
export type NamedOrAssumed<Probe, Actual, Data, Steps> = Probe extends unknown
  ? 0 extends 1 & Probe
    ? Actual
    : Actual & AtLastName<Data, Steps>
  : never;

/** `AssumedValue<{ data: T }, ['data']>` can be used as a `T`. It includes `undefined` if the value may be missing. */
export type AssumedValue<Value, Steps> = Steps extends [infer Step, ...infer Rest]
  ? Value extends unknown
    ? AssumedValue<AssumedStep<Value, Step>, Rest>
    : never
  : Steps extends []
    ? Value
    : unknown;

/** Where the container is known and the child's type is a type parameter, `Apply` waits, and `PlainStep` stands in. */
export type AssumedStep<Value, Step> = AssumedWhileGeneric<
  Apply<Value, Step>,
  AssumedWhileGeneric<Value, unknown, PlainStep<Value, Step>>,
  KnownStep<Value, Step>
>;

/** A type parameter may have members that its constraint lacks, so one that is not found is `unknown`. */
export type KnownStep<Value, Step> = Value extends Leaf
  ? undefined
  : IsAbsent<Apply<Value, Step>> extends true
    ? unknown
    : Apply<Value, Step>;

/** `PlainStep<T[], 0>` is `T | undefined`. */
export type PlainStep<Value, Step> = Value extends AnyArray
  ? Step extends string | ['..' | ',', unknown]
    ? unknown
    : Value[number] | (Step extends number ? undefined : never)
  : Step extends keyof Value
    ? Value[Step] | (string extends keyof Value ? undefined : never)
    : unknown;

/** `Indexed<T, ['a', 'b']>` is `T['a']['b']`. */
export type Indexed<Value, Steps> = Steps extends [infer Step, ...infer Rest]
  ? Indexed<Value[Step & keyof Value], Rest>
  : Value;

/** `AtLastName<{ user: User }, ['user', K]>` is `User[K]`, provided that `user` is always there. */
export type AtLastName<Data, Steps> = Steps extends [...infer Before extends Key[], infer Name]
  ? Before extends []
    ? IfDeclaredName<Name, Data, Indexed<Data, Steps>>
    : IfPresent<AssumedValue<Data, Before>, IfDeclaredName<Name, Indexed<Data, Before>, Indexed<Data, Steps>>>
  : unknown;

export type Defined = NonNullable<unknown> | null;

// An `Else` of `unknown` makes the constraint `unknown`, and such a type cannot be spread.

/** `IfPresent<string | undefined, Then, Else>` is `Then | Else`; for `string` it is `Then`. */
export type IfPresent<Value, Then, Else = unknown> = Value extends Defined ? Then : Else;

/** `IfNames<'a' | 0, Then, Else>` is `Then | Else`; for `'a' | 'b'` it is `Then`. */
export type IfNames<Step, Then, Else = unknown> = Step extends string ? Then : Else;

/** `IfDeclaredName<string, Record<string, 1>, Then>` is `unknown`, since a record may lack the key. */
export type IfDeclaredName<Name, Parent, Then> = Name extends keyof Parent & string
  ? IsLiteral<Name> extends true
    ? Then
    : unknown
  : unknown;
