// What the public functions make of a path, whether it is a chain or a string.

import type { Environment } from '../engine/evaluation/engine.js';
import type { Writer } from './edits/writer.js';
import type { Walk } from './evaluating/evaluate.js';
import type { MatchOrAssumed, NamedOrAssumed, SingleOrAssumed } from './evaluating/generic-data.js';
import type { IsAbsent, Present } from './evaluating/members.js';
import type { AnyOnceKnown, AssumedWhileGeneric } from './helpers/generic-code.js';
import type { IsOneLiteral } from './helpers/text.js';
import type { AnyUnlessNever, FirstOf, Mismatch, Mistake, MistakeAndOptions } from './mistakes/checked.js';
import type { Completions } from './mistakes/completions.js';
import type { Described } from './mistakes/describe.js';
import type { FunctionMistake } from './mistakes/functions.js';
import type { PathMistake } from './mistakes/mistakes.js';
import type { BareFlag, OneForList } from './mistakes/wrong-rows.js';
import type { Parse } from './parsing/parse.js';
import type { Malformed } from './parsing/tokens.js';
import type { AnySteps, IsSingular, Key, LookingAhead } from './steps.js';
import type { Anchored, DeclaredFor, DeclaresResult, DeclaresWrites } from './stored.js';

/** The key under which a chain carries its types. It does not exist at run time. */
export declare const types: unique symbol;

/** What a chain knows at compile time. */
export interface TypedChain<Kind = unknown, Root = unknown, Start = unknown, Steps extends AnySteps = AnySteps> {
  readonly [types]: {
    /** The mapped types of stores, such as immer's `Draft`, leave a function as it is. */
    (): void;
    readonly kind: Kind;
    /** The type of the whole document. */
    readonly root: Root;
    /** The type that the steps are applied to. */
    readonly start: Start;
    readonly steps: Steps;
  };
}

/**
 * A `JsonPath` or a query string: the constraint for code that passes a path along.
 *
 * @example
 * const read = <Data, const Path extends PathLike>(data: Data, path: Path) => get(data, path);
 */
export type PathLike = string | TypedChain<'path'>;

/** A path that no data is there to check. In generic code, a `PathArgument` may yet be a mistake. */
export type UncheckedPath = PathLike | Mistake<unknown>;

/** `EachPath<['$.a', '$.b']>` is `'$.a' | '$.b'`. A single path stays as it is, and `any` counts as `string`. */
export type EachPath<Path> = unknown extends Path ? string : Path extends readonly unknown[] ? Path[number] : Path;

// A list of paths has no steps of its own. It is taken apart where unknown steps are handled, so it costs a read nothing.
type ParsedSteps<Path> = Path extends string
  ? Parse<Path>
  : Path extends TypedChain
    ? Path[typeof types]['steps']
    : unknown[];

/** `StepsOf<'$.a[0]'>` is `['a', 0]`. A malformed path has unknown steps. */
export type StepsOf<Path> = Path extends unknown
  ? ParsedSteps<Path> extends infer Steps extends AnySteps
    ? Steps
    : unknown[]
  : never;

/** `KnownSteps<['a']>` is `['a']`; for a `Malformed` it is `unknown[]`. */
export type KnownSteps<Parsed> = Parsed extends AnySteps ? Parsed : unknown[];

/** The sentence of a `Malformed`, and `never` for steps. */
export type SyntaxMistake<Parsed> = Parsed extends Malformed<infer Sentence> ? Sentence : never;

/** The types cannot parse a dialect, so they treat its text as unknown: `AsStandard<'$.a', Environment<true>>` is `string`. */
export type AsStandard<Path, Env> = [Env] extends [{ readonly hasDialect: true }] ? WithoutLiterals<Path> : Path;

export type StepsInEnv<Path, Env> = StepsOf<AsStandard<Path, Env>>;

export type ValueInEnv<Data, Path, Env> = PathValue<Data, AsStandard<Path, Env>>;

type WithoutLiterals<Path> = Path extends string
  ? string
  : Path extends readonly unknown[]
    ? { [Position in keyof Path]: WithoutLiterals<Path[Position]> }
    : Path;

/**
 * The type of one match.
 *
 * @example
 * type Title = PathValue<Shop, '$.store.book[*].title'>; // string
 */
export type PathValue<Data, Path> = Path extends unknown ? MatchOf<Data, StepsOf<Path>, Path> : never;

type MatchOf<Data, Steps, Path> = Steps extends AnySteps
  ? number extends Steps['length']
    ? MatchWithoutSteps<Data, Path>
    : OneMatch<Data, Steps>
  : never;

type OneMatch<Data, Steps, Actual = Present<Walk<Data, LookingAhead<Steps>>>> = MatchOrAssumed<
  AnyOnceKnown<Actual>,
  Actual,
  Data,
  Steps
>;

type MatchWithoutSteps<Data, Path> = Path extends readonly unknown[]
  ? MatchOfEach<Data, Path[number]>
  : DeclaredMatch<Path>;

type MatchOfEach<Data, Path> = Path extends unknown
  ? number extends StepsOf<Path>['length']
    ? DeclaredMatch<Path>
    : MatchOf<Data, StepsOf<Path>, unknown>
  : never;

type DeclaredMatch<Path> =
  Path extends Anchored<unknown, infer Start, infer Steps>
    ? MatchOf<Start, Steps, unknown>
    : Path extends DeclaresWrites<never, infer Value>
      ? Value
      : MatchIn<DeclaredResult<Path>>;

/** One match, given what `get` returns. An array may be the list of matches or the only match, so both count. */
type MatchIn<Result> = Result extends (infer Element)[] ? Element | Result : Present<Result>;

/**
 * The type that `get` returns.
 *
 * @example
 * type Titles = PathResult<Shop, '$.store.book[*].title'>; // string[]
 * type First = PathResult<Shop, '$.store.book[0].title'>; // string | undefined
 */
export type PathResult<Data, Path> = ResultOf<Data, StepsOf<Path>, Path>;

/** `ResultOf<Shop, ['budget']>` is `number`. */
export type ResultOf<Data, Steps, Path = unknown> = Steps extends AnySteps
  ? number extends Steps['length']
    ? DeclaredResult<Path>
    : NamedOrAssumed<AnyOnceKnown<Steps[number]>, ResultOfKnown<Data, Steps>, Data, Steps>
  : never;

/** Plain keys are tested for first, since that is the cheapest and commonest case. */
export type ResultOfKnown<Data, Steps extends AnySteps> = Steps[number] extends Key
  ? SingleOrAssumed<AnyOnceKnown<Walk<Data, Steps>>, Walk<Data, Steps>, Data, Steps>
  : OneOrAll<IsSingular<Steps>, Data, Steps>;

type OneOrAll<Singular, Data, Steps> = Singular extends true ? Walk<Data, Steps> : OneMatch<Data, Steps>[];

type DeclaredResult<Path> = Path extends DeclaresResult<never, infer Result> ? Result : unknown;

/** What a chain offers to the types that store a path. In generic code it is `unknown`, which keeps `JsonPath` covariant in its steps. */
export type ResultDeclaration<Data, Steps> = [AnyUnlessNever<Steps>] extends [never]
  ? unknown
  : [MistakeOf<Data, Steps, Data>] extends [never]
    ? {
        readonly 'what get gives': ResultOf<Data, Steps>;
        readonly 'each match': MatchOf<Data, Steps, unknown>;
        readonly 'must accept every value of the declared type': Writer<Data, Steps>;
        readonly 'must be singular': Singularity<Steps>;
      }
    : Mistake<MistakeOf<Data, Steps, Data>>;

/** `Singularity<['a']>` is `true`. For unknown steps it is `boolean`. */
export type Singularity<Steps> = Steps extends AnySteps
  ? number extends Steps['length']
    ? boolean
    : IsSingular<Steps>
  : never;

/** The steps after a stored path's anchor, and all the steps of any other path. */
export type VisibleSteps<Path> = Path extends Anchored<unknown, unknown, infer Steps> ? Steps : StepsOf<Path>;

/** `get`'s result when each match is a `Match`: `OneOrMany<'$[*]', string>` is `string[]`. */
export type OneOrMany<Path, Match, Steps = VisibleSteps<Path>> = Steps extends AnySteps
  ? Singularity<Steps> extends infer Singular
    ? Singular extends true
      ? Match
      : Match[]
    : never
  : never;

/**
 * The sentence for a path's mistake, or `never`. A singular path that finds something has none, which saves a second walk.
 * That does not hold if a step is a union such as `'a' | 'b'`, where only one of the names may be right.
 */
type MistakeOf<Data, Steps, Root, Path = unknown, Env = unknown> = Steps extends Key[]
  ? IsAbsent<Walk<Data, Steps>> extends true
    ? PathMistake<Data, Steps>
    : Path extends string
      ? never
      : false extends { [Position in keyof Steps]: IsOneLiteral<Steps[Position]> }[number]
        ? PathMistake<Data, Steps>
        : never
  : Steps extends Malformed<infer Sentence>
    ? Sentence
    : unknown[] extends Steps
      ? MistakeWithoutSteps<Data, Path, Env>
      : BranchingPathMistake<Data, Steps, Root, Path> | FunctionMistake<Steps, Path, Env>;

/** A chain knows the data that it was declared for. It says `exists()` outright, where a string has a member alone. */
type BranchingPathMistake<Data, Steps, Root, Path> = Path extends string
  ? FirstOf<PathMistake<Data, Steps, Root>, BareFlag<Data, Steps, Root>>
  : FirstOf<
      Path extends TypedChain<'path', infer Declared> ? OneForList<Data, Declared> : never,
      PathMistake<Data, Steps, Root>
    >;

type MistakeWithoutSteps<Data, Path, Env> = Path extends readonly unknown[]
  ? MistakeInEach<Data, Path[number], Env>
  : OtherData<Data, Path>;

type MistakeInEach<Data, Path, Env> = Path extends unknown
  ? unknown[] extends ParsedSteps<Path>
    ? OtherData<Data, Path>
    : MistakeOf<Data, ParsedSteps<Path>, Data, Path, Env>
  : never;

/** A stored path fits only the data that it was declared for. */
type OtherData<Data, Path> =
  Path extends DeclaresResult<infer Expected, unknown>
    ? [Data] extends [Expected]
      ? never
      : 'This path was declared for another type of data.'
    : never;

/** `WrongValue<string, number>` is `'This path gives a string, and a number is needed.'`. */
type WrongValue<Match, Value> = [Match] extends [Value]
  ? never
  : unknown extends Match
    ? `What this path gives is not known at compile time, and ${Described<Value>} is needed.`
    : Described<Exclude<Match, Value>> extends Described<Value>
      ? `This path gives ${Described<Value>}, but not of the type that is needed.`
      : `This path gives ${Described<Exclude<Match, Value>>}, and ${Described<Value>} is needed.`;

/** The mistake in a path, or else in the type of its matches, which must be a `Value`. */
export type ArgumentMistake<Data, Path, Value, Root, Env = unknown> = unknown extends Value
  ? MistakeOf<Data, ParsedSteps<Path>, Root, Path, Env>
  : [MistakeOf<Data, ParsedSteps<Path>, Root, Path, Env>] extends [never]
    ? WrongValue<PathValue<Data, Path>, Value>
    : MistakeOf<Data, ParsedSteps<Path>, Root, Path, Env>;

/**
 * The type of a parameter that takes a path, checked and completed as that of `get` is. With `Value`, each match
 * must be assignable to it. The further type parameters are for the library's own use.
 *
 * @example
 * function total<const Path extends PathLike>(path: PathArgument<Shop, Path, number>): number {
 *   return getAll(shop, path).reduce((sum, price) => sum + price, 0);
 * }
 * total('$..title'); // compile error: This path gives a string, and a number is needed.
 */
export type PathArgument<Data, Path, Value = unknown, Env = Environment, Root = Data> = [
  AnyUnlessNever<ArgumentMistake<Data, AsStandard<Path, Env>, Value, Root, Env>>,
] extends [never]
  ? Path & ForData<Data, Path>
  : RefusedPath<Data, Path, Value, Env, Root>;

/** What a stored path must be to suit generic data, for which `OtherData` has to wait. */
export type ForData<Data, Path> = [NoInfer<Path>] extends [Anchored] ? DeclaredFor<NoInfer<Data>> : unknown;

/** The parameter's type for a path with a mistake. In a list, the error is at the path that has it. */
export type RefusedPath<Data, Path, Value, Env, Root> = [Path] extends [readonly unknown[]]
  ? AssumedWhileGeneric<Path, Mistake<unknown>, NoInfer<EachPathArgument<Data, Path, Value, Env>>>
  : unknown extends Value
    ? MistakeAndOptions<ArgumentMistake<Data, Path, Value, Root, Env>, Exclude<Completions<Data, Path, Root>, Path>>
    : Mismatch<ArgumentMistake<Data, Path, Value, Root, Env>, Exclude<Completions<Data, Path, Root>, Path>, Value>;

/** A list of paths, each one checked. */
export type EachPathArgument<Data, Paths, Value, Env> = {
  readonly [Position in keyof Paths]: PathArgument<Data, Paths[Position], Value, Env>;
};
