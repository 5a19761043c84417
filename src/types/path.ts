// What the public functions make of a path, whether it is a chain or a string.
import type { Found, MistakeAndOptions } from './checked.js';
import type { Completions } from './completions.js';
import type { Walk } from './evaluate.js';
import type { IsAbsent, Present } from './members.js';
import type { PathMistake } from './mistakes.js';
import type { Parse } from './parse.js';
import type { AnySteps, IsSingular, Key } from './steps.js';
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

/** A string in a dialect means something else, so it counts as a run-time string. */
export type AsStandard<Path, HasDialect> = [HasDialect] extends [true] ? (Path extends string ? string : Path) : Path;

/**
 * The type of one match.
 *
 * @example
 * type Title = PathValue<Shop, '$.store.book[*].title'>; // string
 */
export type PathValue<Data, Path> = Present<Walk<Data, StepsOf<Path>>>;

/**
 * The type that `get` returns.
 *
 * @example
 * type Titles = PathResult<Shop, '$.store.book[*].title'>; // string[]
 * type First = PathResult<Shop, '$.store.book[0].title'>; // string | undefined
 */
export type PathResult<Data, Path> = ResultOf<Data, StepsOf<Path>>;

type ResultOf<Data, Steps> = Steps extends AnySteps
  ? number extends Steps['length']
    ? unknown
    : OneOrAll<IsSingular<Steps>, Walk<Data, Steps>>
  : never;

type OneOrAll<Singular, Value> = Singular extends true ? Value : Present<Value>[];

/** `get`'s result when each match is a `Match`: `Shaped<'$[*]', string>` is `string[]`. */
export type Shaped<Path, Match, Steps = StepsOf<Path>> = Steps extends AnySteps
  ? (number extends Steps['length'] ? boolean : IsSingular<Steps>) extends infer Singular
    ? Singular extends true
      ? Match
      : Match[]
    : never
  : never;

// A singular path that arrives somewhere has no mistake, which saves a second walk.
type MistakeOf<Data, Steps> = Steps extends Key[]
  ? IsAbsent<Walk<Data, Steps>> extends true
    ? PathMistake<Data, Steps>
    : never
  : Steps extends Malformed<infer Sentence>
    ? Sentence
    : PathMistake<Data, Steps>;

/** The type of a path argument: the path itself, unless something is wrong with it. */
export type CheckedPath<Data, Path, HasDialect = false> = [
  Found<MistakeOf<Data, ParsedSteps<AsStandard<Path, HasDialect>>>>,
] extends [never]
  ? Path
  : MistakeAndOptions<MistakeOf<Data, ParsedSteps<Path>>, Completions<Data, Path>>;
