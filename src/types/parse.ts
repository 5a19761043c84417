// The type-level parser: a query's text to its steps.
import type { ReadFilter } from './parse-filter.js';
import type { OneOrSeveral } from './steps.js';
import type { Blank, IsLiteral, LongText, TrimStart } from './text.js';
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
export type Parse<Text extends string> = Text extends LongText
  ? unknown[]
  : Text extends `$${infer Rest}`
    ? Finish<ReadPlainPieces<Rest, []>, Text>
    : Failure<Expected<"'$' at the start", Text>, Text>;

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
 * Takes a path apart at its dots for as long as the pieces are as simple as `name[0]`. Pieces recur from path
 * to path, so the compiler finds most of them in its cache, where reading on from each position never would.
 */
type ReadPlainPieces<Text, Steps extends unknown[]> = Text extends `.${infer Piece}.${infer Rest}`
  ? PlainPiece<Piece> extends false
    ? ReadSegments<Text, Steps, []>
    : ReadPlainPieces<`.${Rest}`, [...Steps, ...PlainSteps<Piece>]>
  : Text extends `.${infer Piece}`
    ? PlainPiece<Piece> extends false
      ? ReadSegments<Text, Steps, []>
      : Read<[...Steps, ...PlainSteps<Piece>], ''>
    : ReadSegments<Text, Steps, []>;

/** `PlainPiece<'book[0]'>` is `['book', 0]`; `PlainPiece<'book[?@'>` is `false`. */
type PlainPiece<Piece extends string> = Piece extends `${infer Name}[${infer Inside}]`
  ? [IsShorthand<Name>, LoneSelector<Inside>] extends [false, unknown] | [true, never]
    ? false
    : [Name, LoneSelector<Inside>]
  : IsShorthand<Piece> extends true
    ? [Piece]
    : false;

type PlainSteps<Piece extends string> = Extract<PlainPiece<Piece>, unknown[]>;

/** `ReadSegments<'.a.b == 1', [], []>` is `Read<['a', 'b'], ' == 1'>`. `Depth` counts the enclosing filters. */
export type ReadSegments<Text, Steps extends unknown[], Depth extends 0[]> = Text extends `${'.' | '['}${string}`
  ? ReadSegment<Text, Depth> extends Read<infer Step, infer Rest>
    ? ReadSegments<Rest, [...Steps, Step], Depth>
    : ReadSegment<Text, Depth>
  : TrimStart<Text> extends `${'.' | '['}${string}`
    ? ReadSegments<TrimStart<Text>, Steps, Depth>
    : Read<Steps, Text>;

type ReadSegment<Text, Depth extends 0[]> = Text extends `.${infer Rest}`
  ? Rest extends `.${infer Below}`
    ? Descendant<Below extends `[${infer Inside}` ? ReadBrackets<Inside, Depth> : ReadName<Below>>
    : ReadName<Rest>
  : Text extends `[${infer Inside}`
    ? ReadBrackets<Inside, Depth>
    : never;

type Descendant<Result> = Result extends Read<infer Selector, infer Rest> ? Read<['..', Selector], Rest> : Result;

/** After the opening bracket. A lone index or wildcard, the common case, skips the general reader. */
type ReadBrackets<Text extends string, Depth extends 0[]> = Text extends `${infer Inside}]${infer Rest}`
  ? [LoneSelector<Inside>] extends [never]
    ? Failure<ReadSelectors<Text, [], Depth>, Text>
    : Read<LoneSelector<Inside>, Rest>
  : Expected<"a closing ']'", ''>;

type LoneSelector<Text> = Text extends '*'
  ? ['*']
  : [`${number}`, Text] extends [Text, `${number}`]
    ? number
    : IntegerOf<Text>;

type ReadSelectors<Text, Selectors extends unknown[], Depth extends 0[]> =
  ReadSelector<TrimStart<Text>, Depth> extends infer Result
    ? Result extends Read<infer Selector, infer After>
      ? TrimStart<After> extends `,${infer Rest}`
        ? ReadSelectors<Rest, [...Selectors, Selector], Depth>
        : TrimStart<After> extends `]${infer Rest}`
          ? Read<OneOrSeveral<[...Selectors, Selector]>, Rest>
          : Expected<Selector extends ['?', unknown] ? "an operator or ']'" : "',' or ']'", TrimStart<After>>
      : Result
    : never;

type ReadSelector<Text, Depth extends 0[]> = Text extends `${infer Opening extends Quote}${infer Rest}`
  ? ReadString<Rest, Opening>
  : Text extends `*${infer Rest}`
    ? Read<['*'], Rest>
    : Text extends `?${infer Rest}`
      ? Filter<ReadFilter<Rest, Depth>>
      : ReadUntil<Text, ',' | ']'> extends Read<infer Numbers, infer Rest>
        ? ReadNumbers<IndexOrSlice<Numbers>, Text, Rest>
        : never;

type Filter<Result> = Result extends Read<infer Test, infer Rest> ? Read<['?', Test], Rest> : Result;

type ReadNumbers<Selector, Text, Rest> = Selector extends number | [':', Bound, Bound, Bound]
  ? Read<Selector, Rest>
  : Expected<"a quoted name, an index, a slice, '*' or a '?' filter", Text>;

type Bound = number | undefined;

/** `IndexOrSlice<'1:3'>` is `[':', 1, 3, undefined]`. */
type IndexOrSlice<Text> = Text extends `${infer Start}:${infer Rest}`
  ? Rest extends `${infer End}:${infer Stride}`
    ? [':', BoundOf<Start>, BoundOf<End>, BoundOf<Stride>]
    : [':', BoundOf<Start>, BoundOf<Rest>, undefined]
  : BoundOf<Text>;

type BoundOf<Text> =
  ReadUntil<TrimStart<Text>, Blank> extends Read<infer Digits, infer Rest>
    ? [Digits, TrimStart<Rest>] extends ['', '']
      ? undefined
      : [IntegerOf<Digits>] extends [never]
        ? Malformed<Digits>
        : TrimStart<Rest> extends ''
          ? IntegerOf<Digits>
          : Malformed<Rest>
    : never;

/** `ParseFilter<'@.a'>` is `['has', ['a']]`: the text that `filter()` takes. */
export type ParseFilter<Text extends string> = Text extends LongText
  ? unknown
  : IsLiteral<Text> extends true
    ? FinishFilter<ReadFilter<Text, []>>
    : unknown;

type FinishFilter<Result> =
  Result extends Read<infer Test, infer Rest>
    ? Rest extends ''
      ? Test
      : Expected<'an operator or the end of the filter', Rest>
    : Result extends Malformed<unknown>
      ? Result
      : unknown;
