// How a mistake becomes a compile error at the argument.
import type { IsLiteral } from './text.js';

declare const mistake: unique symbol;

/** No argument fits this type, so the compiler prints it, and the sentence in it. */
export interface Mistake<Sentence> {
  // It is only there to be printed, so one mistake is assignable to any other.
  readonly [mistake]: Sentence | unknown;
}

/** The same, with what would be right in its place. Editors offer those as completions, and the compiler
 * accepts them, so the faulty argument must not be among them. */
export type MistakeAndOptions<Sentence, Options> = Mistake<Sentence> | Options;

/** The same where a `Value` is needed. In generic code, it lets such a path be passed where less is needed. */
export type Mismatch<Sentence, Options, Value> = (Mistake<Sentence> & { readonly needed: Value }) | Options;

/**
 * Write `[Found<Sentence>] extends [never] ? Argument : Mistake<Sentence>`. In generic code the sentence is
 * not known yet; the compiler then judges this type by its branches, ignores the `any` one, and accepts.
 */
// biome-ignore lint/suspicious/noExplicitAny: see above; it never reaches a result
export type Found<Sentence> = [Sentence] extends [never] ? never : any;

/** An argument's type: itself if there is no sentence against it. */
export type Checked<Argument, Sentence, Options = never> = [Found<Sentence>] extends [never]
  ? Argument | Options
  : MistakeAndOptions<Sentence, Exclude<Options, Argument>>;

/** `IndexProblem<1.5>` is a sentence; `IndexProblem<1>` is `never`. */
export type IndexProblem<Index> = Index extends number
  ? IsLiteral<Index> extends true
    ? `${Index}` extends `${bigint}`
      ? never
      : `An index must be an integer, but this is ${Index}.`
    : never
  : never;

/** As `NoInfer`, which would stay around a union and keep later steps from taking its members one by one. */
export type Uninferred<Type> = [Type][Type extends unknown ? 0 : never];
