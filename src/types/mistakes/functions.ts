// Checks the function calls in a path's filters against the functions of an environment.

import type { Environment } from '../../engine/evaluation/engine.js';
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

/** What `Env` is in a call that passes none. */
export interface NoEnv extends Environment<boolean, 'no env'> {}

/** The compiler infers from its parameter but does not compare it, so any environment is assignable to any other. */
export interface FunctionTable<_Functions> {
  readonly [functions]: true;
}

/**
 * The functions of the environment that the options `Given` make: `ArgumentCounts<{ lower: ['value'] }, Given>` is
 * `{ lower: 1 }`. `ParameterLists` has no keys both if there are no functions and if they are typed `any`.
 */
export type ArgumentCounts<ParameterLists, Given> = [keyof ParameterLists] extends [never]
  ? true extends HasFunctionsOption<Given>
    ? unknown
    : NoFunctions
  : { -readonly [Name in keyof ParameterLists]-?: LengthOf<ParameterLists[Name]> };

type HasFunctionsOption<Given> = Given extends unknown ? ('functions' extends keyof Given ? true : false) : never;

type LengthOf<List> = List extends AnyArray ? List['length'] : number;

/** Is always `never`. In a parameter's type, it infers `Type` as the argument's type, unless there is a better candidate. */
export type InferredFromArgument<Type> = [Type] extends [unknown] ? never : Type;

/**
 * `FunctionMistake<Parse<'$[?lenght(@) > 1]'>, string, NoEnv>` is `"Unknown function 'lenght': …"`. With no `env`,
 * a string runs in the default environment. A built path runs in its own, which its type does not tell.
 */
export type FunctionMistake<Steps, Path, Env> = Steps extends AnyArray
  ? [CallsInStep<Steps[number], []>] extends [never]
    ? never
    : CallMistake<CallsInStep<Steps[number], []>, AvailableFunctions<Path, FunctionsOf<Env>>>
  : never;

type FunctionsOf<Env> = Env extends HasFunctions<infer Functions> ? Functions : unknown;

type AvailableFunctions<Path, Functions> = unknown extends Functions
  ? Record<string, number>
  : [Functions] extends ['no env']
    ? Path extends string
      ? NoFunctions
      : Record<string, number>
    : Functions;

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
