import type { Malformed, NotInName, Read, ReadUntil } from './tokens.js';

/** What the type-level parser knows besides the text: the filters around it, and the parameters, if any. */
export interface Scope<Depth extends 0[] = [], Params = never> {
  depth: Depth;
  params: Params;
}

export type AnyScope = Scope<0[], unknown>;

/** The scope inside one more filter, group or call. */
export type Deeper<Around extends AnyScope> = Scope<[...Around['depth'], 0], Around['params']>;

/** Whether the text starts with `$name`, and that is syntax here. */
export type IsParameter<Text, Around extends AnyScope> = [Around['params']] extends [never]
  ? false
  : Text extends '$' | `$${NotInName}${string}`
    ? false
    : Text extends `$${string}`
      ? true
      : false;

/** `ReadParameter<'$max]', Scope<[], { max: 1 }>, number, 'a number'>` is `Read<1, ']'>`. */
export type ReadParameter<Text, Around extends AnyScope, Allowed, Wanted extends string> = Text extends `$${infer Word}`
  ? ReadUntil<Word, NotInName> extends Read<infer Name extends string, infer Rest>
    ? Name extends keyof Around['params']
      ? [Around['params'][Name]] extends [Allowed]
        ? Read<Around['params'][Name], Rest>
        : Malformed<`The parameter $${Name} must be ${Wanted}.`>
      : Malformed<`The parameter $${Name} is missing from params.`>
    : never
  : never;
