// What the public functions make of a path, whether it is a chain or a string.

import type { Found, Mismatch, Mistake, MistakeAndOptions } from './checked.js';
import type { Completions } from './completions.js';
import type { Described } from './describe.js';
import type { Walk } from './evaluate.js';
import type { IsAbsent, Present } from './members.js';
import type { PathMistake } from './mistakes.js';
import type { Parse } from './parse.js';
import type { AnySteps, IsSingular, Key, LookingAhead } from './steps.js';
import type { IsOneLiteral } from './text.js';
import type { Malformed } from './tokens.js';

/** The key under which a chain carries its types. It does not exist at run time. */
export declare const types: unique symbol;

/** What a chain knows at compile time. */
export interface Carrier<Kind = unknown, Root = unknown, Start = unknown, Steps extends AnySteps = AnySteps> {
  readonly [types]: {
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
export type PathLike = string | Carrier<'path'>;

type ParsedSteps<Path> = Path extends string ? Parse<Path> : Path extends Carrier ? Path[typeof types]['steps'] : never;

/** `StepsOf<'$.a[0]'>` is `['a', 0]`. A malformed path has unknown steps. */
export type StepsOf<Path> = Path extends unknown
  ? ParsedSteps<Path> extends infer Steps extends AnySteps
    ? Steps
    : unknown[]
  : never;

export type KnownSteps<Parsed> = Parsed extends AnySteps ? Parsed : unknown[];

export type SyntaxMistake<Parsed> = Parsed extends Malformed<infer Sentence> ? Sentence : never;

/** A string in a dialect means something else, so it counts as a run-time string. */
export type AsStandard<Path, HasDialect> = [HasDialect] extends [true] ? (Path extends string ? string : Path) : Path;

/**
 * The type of one match.
 *
 * @example
 * type Title = PathValue<Shop, '$.store.book[*].title'>; // string
 */
export type PathValue<Data, Path> = Path extends unknown ? MatchOf<Data, StepsOf<Path>, Path> : never;

type MatchOf<Data, Steps, Path> = Steps extends AnySteps
  ? number extends Steps['length']
    ? MatchIn<DeclaredResult<Path>>
    : Present<Walk<Data, LookingAhead<Steps>>>
  : never;

// An array may be the list of matches, or the one match.
type MatchIn<Result> = Result extends (infer Element)[] ? Element | Result : Present<Result>;

/**
 * The type that `get` returns.
 *
 * @example
 * type Titles = PathResult<Shop, '$.store.book[*].title'>; // string[]
 * type First = PathResult<Shop, '$.store.book[0].title'>; // string | undefined
 */
export type PathResult<Data, Path> = ResultOf<Data, StepsOf<Path>, Path>;

export type ResultOf<Data, Steps, Path = unknown> = Steps extends AnySteps
  ? number extends Steps['length']
    ? DeclaredResult<Path>
    : OneOrAll<IsSingular<Steps>, Data, Steps>
  : never;

type OneOrAll<Singular, Data, Steps> = Singular extends true
  ? Walk<Data, Steps>
  : Present<Walk<Data, LookingAhead<Steps>>>[];

/** The key under which a built path tells what it gives for some data. It does not exist at run time. */
export declare const resultOn: unique symbol;

/** What a `PathTo` declares of itself. */
export interface Declared<Data, Result> {
  readonly [resultOn]: (data: Data) => { readonly result: Result };
}

type DeclaredResult<Path> = Path extends Declared<never, infer Result> ? Result : unknown;

/** What a chain offers to a `PathTo`. Being `unknown` in generic code keeps `JsonPath` covariant in its steps. */
export type Outcome<Data, Steps> = [Found<Steps>] extends [never]
  ? unknown
  : [MistakeOf<Data, Steps, Data>] extends [never]
    ? { readonly result: ResultOf<Data, Steps> }
    : Mistake<MistakeOf<Data, Steps, Data>>;

/** `get`'s result when each match is a `Match`: `Shaped<'$[*]', string>` is `string[]`. */
export type Shaped<Path, Match, Steps = StepsOf<Path>> = Steps extends AnySteps
  ? (number extends Steps['length'] ? boolean : IsSingular<Steps>) extends infer Singular
    ? Singular extends true
      ? Match
      : Match[]
    : never
  : never;

// A singular path that arrives somewhere has no mistake, which saves a second walk, unless a step is one of several.
type MistakeOf<Data, Steps, Root, Path = unknown> = Steps extends Key[]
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
      ? OtherData<Data, Path>
      : PathMistake<Data, Steps, Root>;

type OtherData<Data, Path> =
  Path extends Declared<infer Expected, unknown>
    ? [Data] extends [Expected]
      ? never
      : 'This path was declared for another type of data.'
    : never;

type WrongValue<Match, Value> = [Match] extends [Value]
  ? never
  : unknown extends Match
    ? `What this path gives is not known at compile time, and ${Described<Value>} is needed.`
    : Described<Exclude<Match, Value>> extends Described<Value>
      ? `This path gives ${Described<Value>}, but not of the type that is needed.`
      : `This path gives ${Described<Exclude<Match, Value>>}, and ${Described<Value>} is needed.`;

export type ArgumentMistake<Data, Path, Value, Root> = unknown extends Value
  ? MistakeOf<Data, ParsedSteps<Path>, Root, Path>
  : [MistakeOf<Data, ParsedSteps<Path>, Root, Path>] extends [never]
    ? WrongValue<PathValue<Data, Path>, Value>
    : MistakeOf<Data, ParsedSteps<Path>, Root, Path>;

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
export type PathArgument<Data, Path, Value = unknown, HasDialect = boolean, Root = Data> = [
  Found<ArgumentMistake<Data, AsStandard<Path, HasDialect>, Value, Root>>,
] extends [never]
  ? Path
  : unknown extends Value
    ? MistakeAndOptions<ArgumentMistake<Data, Path, Value, Root>, Exclude<Completions<Data, Path, Root>, Path>>
    : Mismatch<ArgumentMistake<Data, Path, Value, Root>, Exclude<Completions<Data, Path, Root>, Path>, Value>;
