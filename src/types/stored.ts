// Paths that are stored with no type parameter for their steps. Their steps are unknown, so they declare what they give.
//
// A `SingularPathTo` also has an anchor: the type of the value that it leads to. The methods of a chain go on from there,
// and an edit is worked out on that value alone, so the evaluator needs no step for what lies before it.
//
// A filter does not narrow by a stored path, and `concat` refuses one after a place that may be `null`. Data with read-only
// arrays is another type, and a chain on generic data is not assignable to a stored type.

import type { AssumedInput } from './edits/generic-values.js';
import type { Writer } from './edits/writer.js';
import type { AtLastName, Defined } from './evaluating/generic-data.js';
import type { ChosenWhileGeneric, OnlyWhileGeneric } from './helpers/generic-code.js';
import type { PathValue, ResultOf, TypedChain } from './path.js';
import type { AnySteps, Key } from './steps.js';

/** The key under which a built path tells what it gives for some data. It does not exist at run time. */
export declare const resultOn: unique symbol;

/** The key of a stored path's anchor. It does not exist at run time. */
export declare const anchor: unique symbol;

/** The key of the data that a path with an anchor is for. It does not exist at run time. */
export declare const declaredFor: unique symbol;

/** The key from which the type arguments of a `SingularPathTo` are inferred. It does not exist at run time. */
export declare const inferredAs: unique symbol;

// Between two stored paths, the compiler would explain a mismatch by the `resultOn` of `JsonPath`, and give a false reason.
// So each repeats what it gives and takes under these keys, which are compared first. They do not exist at run time.
export declare const gives: unique symbol;
export declare const takes: unique symbol;

export type WhatGetGives<Result> = () => Result;
export type MustAcceptEvery<Value> = (value: Value) => void;

/** What a `PathTo` declares of itself. */
export interface DeclaresResult<Data, Result> {
  readonly [gives]?: WhatGetGives<NoInfer<Result>>;
  readonly [resultOn]: (data: Data) => { readonly 'what get gives': Result };
}

/** What a `WritablePathTo` declares of itself. */
export interface DeclaresWrites<Data, Value> {
  readonly [gives]?: WhatGetGives<NoInfer<Value | Value[] | undefined>>;
  readonly [takes]?: MustAcceptEvery<NoInfer<Value>>;
  readonly [resultOn]: (data: Data) => {
    readonly 'what get gives': Value | Value[] | undefined;
    readonly 'each match': Value;
    readonly 'must accept every value of the declared type': (value: Value) => void;
  };
}

/** The compiler infers from these parameters, but does not compare them, since no member uses them. */
export interface Remembered<_First, _Second = unknown, _Third = unknown> {
  /** The mapped types of stores, such as valtio's `Snapshot`, leave a function as it is. */
  // biome-ignore lint/style/useShorthandFunctionType: the compiler infers from the parameters of an interface, also inside `NoInfer`
  (): void;
}

/** A path that leads to a `Start` in `Data`, and then takes `Steps`. The member is optional, so that a chain is assignable. */
export interface Anchored<Data = unknown, Start = unknown, Steps = unknown> {
  readonly [anchor]?: Remembered<Data, Start, Steps>;
}

/** Asks of a path with an anchor that it was declared for `Data`. Unlike a test, an assignment is decided in generic code. */
export interface DeclaredFor<Data> {
  readonly [declaredFor]?: (data: Data) => void;
}

/** Lets `field<Form, Value>(path: SingularPathTo<Form, Value>)` infer both from a chain that has a type. */
export interface InferredAs<Data, Value> {
  readonly [inferredAs]: (data: Remembered<Data>) => Remembered<Value>;
}

/** What a `SingularPathTo` declares of itself. Nothing is inferred from a chain's `resultOn`, which is generic. */
export interface DeclaresSingular<Data, Value> extends InferredAs<Data, Value>, DeclaredFor<Data> {
  readonly [anchor]?: NoInfer<Remembered<Data, Value, []>>;
  readonly [gives]?: WhatGetGives<NoInfer<Value>>;
  readonly [takes]?: MustAcceptEvery<NoInfer<Writable<Value>>>;
  readonly [resultOn]: (data: Data) => NoInfer<{
    readonly 'must be singular': true;
    readonly 'what get gives': Value;
    readonly 'each match': WithoutUndefined<Value>;
    readonly 'must accept every value of the declared type': (value: Writable<Value>) => void;
  }>;
}

/** As `Present`, but for a generic `T` it is the same type as for `T | undefined`, and is assignable to `T`. */
export type WithoutUndefined<Value> =
  (Value & Defined) | ChosenWhileGeneric<Value, never, unknown extends Value ? unknown : never>;

/** No edit writes `undefined`. A type parameter cannot be told apart from it, so in generic code it is let through. */
export type Writable<Value, Assumed = Value> = WithoutUndefined<Value> | OnlyWhileGeneric<Value, Assumed | undefined>;

/** What a `SingularPathTo` declares after further steps, which its methods have checked already. */
export interface DeclaresBelow<Data, Start, Steps extends AnySteps>
  extends Anchored<Data, Start, Steps>,
    DeclaredFor<Data>,
    InferredAs<Data, ResultOf<Start, Steps>> {
  readonly [gives]?: WhatGetGives<NoInfer<ResultOf<Start, Steps>>>;
  readonly [takes]?: MustAcceptEvery<NoInfer<WritableBelow<Start, Steps>>>;
  readonly [resultOn]: (data: Data) => {
    readonly 'what get gives': ResultOf<Start, Steps>;
    readonly 'each match': PathValue<Start, ChainOf<Steps>> &
      ChosenWhileGeneric<Steps[number], AtLastName<Start, Steps>, unknown>;
    readonly 'must accept every value of the declared type': (value: WritableBelow<Start, Steps>) => void;
    readonly 'must be singular': IsKey<Steps[number]>;
    /** `parent()` goes by the anchor, so a path with another one must not be assignable. */
    readonly anchor: (start: Start) => [Start, Steps];
  };
}

export type WritableBelow<Start, Steps extends AnySteps> = Writable<
  Written<Writer<Start, Steps>>,
  AssumedInput<Start, ChainOf<Steps>>
>;

/** It distributes, so that a key whose type is a type parameter counts as its constraint does. */
export type IsKey<Step> = Step extends Key ? true : false;

type Written<Callback> = [Callback] extends [(value: infer Value) => void] ? Value : never;

/** A path that has just these steps. */
export type ChainOf<Steps extends AnySteps> = TypedChain<'path', unknown, unknown, Steps>;

/** Stands for the steps before an anchor where they are not singular. It is applied to a `{ match: Value }`. */
export type EachMatch = [',', ['match', 'match']];

/** What an edit sees in place of the data: `BoxOf<SingularPathTo<Order, Address>>` is `{ value: Address }`. */
export type BoxOf<Path> = Path extends Anchored<unknown, infer Start> ? { value: Start } : never;

/** The path in that box: for `address.key('city')` its steps are `['value', 'city']`. */
export type PathInBox<Path> =
  Path extends Anchored<unknown, unknown, infer Steps extends AnySteps> ? ChainOf<['value', ...Steps]> : never;
