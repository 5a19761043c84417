// Checks the function calls in a path's filters against the functions of an environment.

import type { AnyArray } from '../evaluating/members.js';
import type { IsLiteral } from '../helpers/text.js';
import type { KnownTests } from '../steps.js';
import type { Listed } from './describe.js';

/** The functions of RFC 9535, each with its number of arguments. */
interface StandardFunctions {
  length: 1;
  count: 1;
  match: 2;
  search: 2;
  value: 1;
}

/** The functions of an environment that has only the standard ones. It repeats one, so that it differs from `{}`. */
export interface NoFunctions {
  length: 1;
}

declare const functions: unique symbol;

/** How an environment's type carries its functions. The member does not exist at run time. */
export interface HasFunctions<Functions> {
  readonly [functions]?: FunctionTable<Functions>;
}

/** The compiler infers from its parameter but does not compare it, so any environment is assignable to any other. */
export interface FunctionTable<_Functions> {
  readonly [functions]: true;
}

/**
 * The functions of the environment that the options `Given` make: `ArgumentCounts<{ lower: ['value'] }, Given>` is
 * `{ lower: 1 }`. `ParameterLists` has no keys both if there are no functions and if they are typed `any`.
 * An environment with no options at all is a placeholder for another, so its functions are not known.
 */
export type ArgumentCounts<ParameterLists, Given> = [keyof ParameterLists] extends [never]
  ? true extends (unknown extends Given ? true : [Given] extends [undefined] ? true : HasFunctionsOption<Given>)
    ? unknown
    : NoFunctions
  : { -readonly [Name in keyof ParameterLists]-?: LengthOf<ParameterLists[Name]> };

type HasFunctionsOption<Given> = Given extends unknown ? ('functions' extends keyof Given ? true : false) : never;

type LengthOf<List> = List extends AnyArray ? List['length'] : number;

/** Is always `never`. In a parameter's type, it infers `Type` as the argument's type, unless there is a better candidate. */
export type InferredFromArgument<Type> = [Type] extends [unknown] ? never : Type;

/**
 * Infers `Functions` from a path argument, unless an `{ env }` gives it. So a call with no `env` differs from one with
 * explicit type arguments, where nothing is inferred and `Functions` is `unknown`.
 */
export type InferredWithoutEnv<Functions> = InferredFromArgument<Functions>;

/** Is always `never`. Beside the type of the options, it infers `Functions` as `any` if they or their `env` are `any`. */
export type InferredIfAny<Functions> = [Functions] extends [unknown]
  ? never
  : InferredWithoutEnv<Functions> | { env: InferredWithoutEnv<Functions> };

/**
 * `FunctionMistake<Parse<'$[?lenght(@) > 1]'>, string, NoFunctions>` is `"Unknown function 'lenght': …"`. With no `env`,
 * a string runs in the default environment. A built path runs in its own, which its type does not tell.
 */
export type FunctionMistake<Steps, Path, Functions> = Steps extends AnyArray
  ? [CallsInStep<Steps[number], []>] extends [never]
    ? never
    : CallMistake<CallsInStep<Steps[number], []>, AvailableFunctions<Path, Functions>>
  : never;

type AvailableFunctions<Path, Functions> = unknown extends Functions
  ? Record<string, number>
  : IsFromEnv<Functions> extends true
    ? Functions
    : Path extends string
      ? NoFunctions
      : Record<string, number>;

/** An environment gives a number for each name. A path, a list of paths and the fields of `extract` do not. */
type IsFromEnv<Functions> = [keyof Functions] extends [never]
  ? false
  : [Functions[keyof Functions]] extends [number]
    ? true
    : false;

type CallMistake<Call, Functions> = Call extends [
  name: infer Name extends string,
  argumentCount: infer Count extends number,
]
  ? IsLiteral<Name> extends false
    ? never
    : Name extends keyof StandardFunctions
      ? CountMistake<Name, Count, StandardFunctions[Name]>
      : Name extends keyof Functions
        ? CountMistake<Name, Count, Functions[Name]>
        : `Unknown function '${Name}': the functions are ${Listed<keyof StandardFunctions | keyof Functions, Name>}.`
  : never;

type CountMistake<Name extends string, Count extends number, Wanted> = [Count & Wanted] extends [never]
  ? `${Name}() takes ${Wanted & number} ${Wanted extends 1 ? 'argument' : 'arguments'}, but is given ${Count}.`
  : never;

/** Calls nested deeper than this would exhaust the compiler, and are not checked. */
type MaxNesting = 12;

/** `CallsInStep<Parse<'$[?length(@) > 1]'>[0], []>` is `['length', 1]`. */
type CallsInStep<Step, Depth extends 0[]> = Step extends ['?', infer Test]
  ? CallsInTest<Test, Depth>
  : Step extends ['..', infer Selector]
    ? CallsInStep<Selector, Depth>
    : Step extends [',', infer Selectors extends AnyArray]
      ? CallsInStep<Selectors[number], Depth>
      : never;

type CallsInTest<Test, Depth extends 0[]> = Depth['length'] extends MaxNesting
  ? never
  : Test extends ['!', infer Inner]
    ? CallsInTest<Inner, [...Depth, 0]>
    : Test extends ['&&' | '||', infer Tests extends unknown[]]
      ? CallsInTest<KnownTests<Tests>, [...Depth, 0]>
      : Test extends { term: infer Term }
        ? CallsInTerm<Term, [...Depth, 0]>
        : never;

type CallsInTerm<Term, Depth extends 0[]> = Term extends ['@' | '$', infer Steps extends AnyArray]
  ? CallsInStep<Steps[number], Depth>
  : Term extends ['call', infer Arguments extends unknown[], ...infer Callee extends unknown[]]
    ? CallOf<Callee[number]> | CallsInTest<KnownTests<Arguments>, Depth>
    : Term extends ['==' | '<', infer Left, infer Right]
      ? CallsInTerm<Left | Right, Depth>
      : never;

type CallOf<Callee> = Callee extends { term: infer Call } ? Call : never;
