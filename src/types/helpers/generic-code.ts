/**
 * Is `Actual`. While `Parameters` holds a type parameter, as inside a function that is generic in its path, the
 * compiler cannot work out `Actual`, and lets this type be used as `Assumed`.
 *
 * That is because it judges a conditional type that it cannot decide yet by the constraint of the checked type.
 */
export type AssumedWhileGeneric<Parameters, Assumed, Actual> = IfAny<AnyOnceKnown<Parameters>, Actual, Assumed>;

/** `any` for a known type. For a type parameter its constraint is `'generic'`, as the compiler ignores an `any` branch. */
// biome-ignore lint/suspicious/noExplicitAny: see above; it never reaches a result
export type AnyOnceKnown<Type> = [Type] extends [unknown] ? any : 'generic';

/** `IfAny<any, 1, 2>` is `1`; `IfAny<string, 1, 2>` is `2`. */
export type IfAny<Type, Then, Else> = Type extends unknown ? (0 extends 1 & Type ? Then : Else) : never;

/**
 * The same as `AssumedWhileGeneric`, for an `Assumed` that is itself undecided, such as `Pruned<T>`. The compiler does not
 * use a conditional type's constraint to compare it with another one, but it does use that of an index.
 */
export type ChosenWhileGeneric<Parameters, Assumed, Actual> = Choices<Assumed, Actual>[Choice<Parameters>];

/** Picks a member of an interface, which the compiler works out only once it is picked. Meanwhile it counts as `'assumed'`. */
export type Choice<Parameters> = AssumedWhileGeneric<Parameters, 'assumed', 'actual'>;

/** Is `never`. Meanwhile a `Type` can be passed for it. */
export type OnlyWhileGeneric<Parameters, Type> = Choices<Type, never>[Choice<Parameters>];

export interface Choices<Assumed, Actual> {
  assumed: Assumed;
  actual: Actual;
}
