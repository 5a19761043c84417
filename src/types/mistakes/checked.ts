// How a mistake becomes a compile error at the argument.
import type { IsLiteral } from '../helpers/text.js';

declare const mistake: unique symbol;

/**
 * The type of a parameter whose argument is wrong. No argument is assignable to it, so the compiler prints it in its
 * error, with the sentence: `Mistake<"Unknown member 'bok'.">`.
 */
export interface Mistake<Sentence> {
  // The sentence is only there to be printed, so one mistake is assignable to any other.
  readonly [mistake]: Sentence | unknown;
}

/**
 * A mistake, together with the arguments that would be right. Editors offer those as completions. The compiler accepts
 * them too, so the faulty argument must not be among them.
 */
export type MistakeAndOptions<Sentence, Options> = Mistake<Sentence> | Options;

/**
 * The same for a path whose matches must be a `Value`. Since it records `Value`, a generic function can pass its path on
 * to one that needs a wider type, but not to one that needs a narrower type.
 */
export type Mismatch<Sentence, Options, Value> = (Mistake<Sentence> & { readonly needed: Value }) | Options;

/**
 * Tests for a sentence in a way that lets generic code through. Write
 * `[AnyUnlessNever<Sentence>] extends [never] ? Argument : Mistake<Sentence>`. While the sentence is not known, the
 * compiler takes this type for the union of its branches, leaves out the `any` branch, and so accepts the argument.
 */
// biome-ignore lint/suspicious/noExplicitAny: see above; it never reaches a result
export type AnyUnlessNever<Sentence> = [Sentence] extends [never] ? never : any;

/** A parameter's type: `Checked<'a', never>` is `'a'`; `Checked<'a', 'Wrong.'>` is `Mistake<'Wrong.'>`. */
export type Checked<Argument, Sentence, Options = never> = [AnyUnlessNever<Sentence>] extends [never]
  ? Argument | Options
  : MistakeAndOptions<Sentence, Exclude<Options, Argument>>;

/** `FirstOf<never, 'b'>` is `'b'`; `FirstOf<'a', 'b'>` is `'a'`. */
export type FirstOf<Sentence, Otherwise> = [Sentence] extends [never] ? Otherwise : Sentence;

/** `IndexProblem<1.5>` is a sentence; `IndexProblem<1>` is `never`. */
export type IndexProblem<Index> = Index extends number
  ? IsLiteral<Index> extends true
    ? `${Index}` extends `${bigint}`
      ? never
      : `An index must be an integer, but this is ${Index}.`
    : never
  : never;

/** Stops inference, as `NoInfer` does. But `NoInfer` stays around a union, and then no later type can distribute over it. */
export type Uninferred<Type> = [Type][Type extends unknown ? 0 : never];
