// The type-level parser: a query's text to its steps.

import type { Blank, IsLiteral, LongText, TrimStart } from '../helpers/text.js';
import type { Key, OneOrSeveral } from '../steps.js';
import type { ReadFilter } from './parse-filter.js';
import type { AnyScope, IsParameter, ReadParameter, Scope } from './scope.js';
import type {
  Expected,
  IntegerOf,
  IsShorthand,
  Malformed,
  Quote,
  Read,
  ReadName,
  ReadString,
  ReadUntil,
} from './tokens.js';

/** `Parse<'$.a[0]'>` is `['a', 0]`. It is `Malformed` for a mistake, and `unknown[]` where it cannot tell. */
export type Parse<Text extends string, Params = never> = Text extends LongText
  ? unknown[]
  : Text extends `$${infer Rest}`
    ? Finish<ReadPlainPieces<Rest, [], Params>, Text>
    : Failure<Expected<"'$' at the start", Text>, Text>;

/** The same with parameters. The test defers it while their types are generic, so that a declaration file can name it. */
export type ParseWith<Text extends string, Params> = [Params[keyof Params]] extends [unknown]
  ? Parse<Text, Params>
  : never;

/** The steps that were read, provided that no text is left over. */
type Finish<Result, Text extends string> =
  Result extends Read<infer Steps, infer Rest>
    ? Rest extends ''
      ? Steps
      : Failure<
          Expected<
            Rest extends `-${string}`
              ? "brackets around a name with '-', as in ['content-type']"
              : "'.', '[' or the end",
            Rest
          >,
          Text
        >
    : Failure<Result, Text>;

/** In a text with run-time parts, such as `` `$${string}` ``, what looks malformed may be fine. */
export type Failure<Result, Text extends string> = IsLiteral<Text> extends true ? Result : unknown[];

/**
 * A short cut that splits a path at its dots, for as long as the pieces are as simple as `name[0]`. The same pieces occur
 * in many paths, so the compiler finds most of them in its cache. `npm run bench:types` depends on it.
 */
type ReadPlainPieces<Text, Steps extends unknown[], Params> = Text extends `.${infer Piece}.${infer Rest}`
  ? PlainPiece<Piece> extends false
    ? ReadSegments<Text, Steps, Scope<[], Params>>
    : ReadPlainPieces<`.${Rest}`, [...Steps, ...PlainSteps<Piece>], Params>
  : Text extends `.${infer Piece}`
    ? PlainPiece<Piece> extends false
      ? ReadSegments<Text, Steps, Scope<[], Params>>
      : Read<[...Steps, ...PlainSteps<Piece>], ''>
    : ReadSegments<Text, Steps, Scope<[], Params>>;

/** `PlainPiece<'book[0]'>` is `['book', 0]`; `PlainPiece<'book[?@'>` is `false`. */
type PlainPiece<Piece extends string> = Piece extends `${infer Name}[${infer Inside}]`
  ? [IsShorthand<Name>, LoneSelector<Inside>] extends [false, unknown] | [true, never]
    ? false
    : [Name, LoneSelector<Inside>]
  : IsShorthand<Piece> extends true
    ? [Piece]
    : false;

type PlainSteps<Piece extends string> = Extract<PlainPiece<Piece>, unknown[]>;

/** `ReadSegments<'.a.b == 1', [], Scope>` is `Read<['a', 'b'], ' == 1'>`. */
export type ReadSegments<Text, Steps extends unknown[], Around extends AnyScope> = Text extends `${'.' | '['}${string}`
  ? ReadSegment<Text, Around> extends Read<infer Step, infer Rest>
    ? ReadSegments<Rest, [...Steps, Step], Around>
    : ReadSegment<Text, Around>
  : TrimStart<Text> extends `${'.' | '['}${string}`
    ? ReadSegments<TrimStart<Text>, Steps, Around>
    : Read<Steps, Text>;

export type ReadSegment<Text, Around extends AnyScope> = Text extends `.${infer Rest}`
  ? Rest extends `.${infer Below}`
    ? Descendant<Below extends `[${infer Inside}` ? ReadBrackets<Inside, Around> : ReadShorthand<Below, Around>>
    : ReadShorthand<Rest, Around>
  : Text extends `[${infer Inside}`
    ? ReadBrackets<Inside, Around>
    : never;

type ReadShorthand<Text extends string, Around extends AnyScope> =
  IsParameter<Text, Around> extends true ? ReadParameter<Text, Around, string, 'a string'> : ReadName<Text>;

type Descendant<Result> = Result extends Read<infer Selector, infer Rest> ? Read<['..', Selector], Rest> : Result;

/** After the opening bracket. A lone index or wildcard, the common case, skips the general reader. */
type ReadBrackets<Text extends string, Around extends AnyScope> = Text extends `${infer Inside}]${infer Rest}`
  ? [LoneSelector<Inside>] extends [never]
    ? Failure<ReadSelectors<Text, [], Around>, Text>
    : Read<LoneSelector<Inside>, Rest>
  : Expected<"a closing ']'", ''>;

/** `LoneSelector<'0'>` is `0`, and `LoneSelector<'*'>` is `['*']`. For any other selector it is `never`. */
type LoneSelector<Text> = Text extends '*'
  ? ['*']
  : [`${number}`, Text] extends [Text, `${number}`]
    ? number
    : IntegerOf<Text>;

type ReadSelectors<Text, Selectors extends unknown[], Around extends AnyScope> =
  ReadSelector<TrimStart<Text>, Around> extends infer Result
    ? Result extends Read<infer Selector, infer After>
      ? TrimStart<After> extends `,${infer Rest}`
        ? ReadSelectors<Rest, [...Selectors, Selector], Around>
        : TrimStart<After> extends `]${infer Rest}`
          ? Read<OneOrSeveral<[...Selectors, Selector]>, Rest>
          : Expected<Selector extends ['?', unknown] ? "an operator or ']'" : "',' or ']'", TrimStart<After>>
      : Result
    : never;

type ReadSelector<Text, Around extends AnyScope> = Text extends `${infer Opening extends Quote}${infer Rest}`
  ? ReadString<Rest, Opening>
  : Text extends `*${infer Rest}`
    ? Read<['*'], Rest>
    : Text extends `?${infer Rest}`
      ? Filter<ReadFilter<Rest, Around>>
      : ReadUntil<Text, ',' | ']'> extends Read<infer Inside, infer Rest>
        ? [IsParameter<Inside, Around>, Inside extends `${string}:${string}` ? 'slice' : 'key'] extends [true, 'key']
          ? ReadParameter<Text, Around, Key, 'a string or a number'>
          : ReadNumbers<IndexOrSlice<Inside, Around>, Text, Rest>
        : never;

type Filter<Result> = Result extends Read<infer Test, infer Rest> ? Read<['?', Test], Rest> : Result;

type ReadNumbers<Parsed, Text, Rest> = Parsed extends number | [':', Bound, Bound, Bound]
  ? Read<Parsed, Rest>
  : Expected<"a quoted name, an index, a slice, '*' or a '?' filter", Text>;

type Bound = number | undefined;

/** `IndexOrSlice<'1:3', Scope>` is `[':', 1, 3, undefined]`. */
type IndexOrSlice<Text, Around extends AnyScope> = Text extends `${infer Start}:${infer Rest}`
  ? Rest extends `${infer End}:${infer Stride}`
    ? [':', BoundOf<Start, Around>, BoundOf<End, Around>, BoundOf<Stride, Around>]
    : [':', BoundOf<Start, Around>, BoundOf<Rest, Around>, undefined]
  : Text extends ''
    ? Malformed<Text>
    : BoundOf<Text, Around>;

/** `BoundOf<' 1 ', Scope>` is `1`; `BoundOf<'', Scope>` is `undefined`. */
type BoundOf<Text, Around extends AnyScope> =
  ReadUntil<TrimStart<Text>, Blank> extends Read<infer Word, infer Rest>
    ? TrimStart<Rest> extends ''
      ? IntegerOrNone<Word, Around>
      : Malformed<Rest>
    : never;

type IntegerOrNone<Word, Around extends AnyScope> = Word extends ''
  ? undefined
  : IsParameter<Word, Around> extends true
    ? ReadParameter<Word, Around, number, 'a number'> extends Read<infer Value, ''>
      ? Value
      : Malformed<Word>
    : [IntegerOf<Word>] extends [never]
      ? Malformed<Word>
      : IntegerOf<Word>;

/** `ParseFilter<'@.a'>` is `['has', ['a']]`: the text that `filter()` takes. */
export type ParseFilter<Text extends string> = Text extends LongText
  ? unknown
  : IsLiteral<Text> extends true
    ? FinishFilter<ReadFilter<Text, Scope>>
    : unknown;

type FinishFilter<Result> =
  Result extends Read<infer Test, infer Rest>
    ? Rest extends ''
      ? Test
      : Expected<'an operator or the end of the filter', Rest>
    : Result extends Malformed<unknown>
      ? Result
      : unknown;
