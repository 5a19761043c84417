// The texts that an editor offers in place of a query that is unfinished or has a mistake.
import type { FilterItemsAmong } from '../evaluating/deep-scan.js';
import type { ContainersBelow } from '../evaluating/descendants.js';
import type { Apply } from '../evaluating/evaluate.js';
import type { IsAbsent, Names, Present } from '../evaluating/members.js';
import type { MayEqual, StringLiterals } from '../evaluating/overlap.js';
import type { TrimStart } from '../helpers/text.js';
import type { ReadSegment } from '../parsing/parse.js';
import type { Scope } from '../parsing/scope.js';
import type { IsShorthand, NotInName, Quote, Read, ReadString, ReadUntil } from '../parsing/tokens.js';
import type { StepMistake } from './mistakes.js';

/**
 * The query with each right name or literal in the place of its first wrong or missing one: for `'$.store.b'`,
 * `'$.store.book' | '$.store.bicycle'`.
 */
export type Completions<Data, Text, Root = Data> = Text extends ''
  ? `$${SegmentText<Names<Data>, '.'>}`
  : Text extends `$${infer Rest}`
    ? Completed<Text, FirstCorrection<Rest, Data, unknown, Root>>
    : never;

/** The same for the text that `filter()` takes. */
export type FilterCompletions<Item, Text, Root> = Completed<Text, FirstCorrection<Text, unknown, Item, Root>>;

/** The end of the text from the faulty part on, and the union of what may replace that end. */
type Correction<OldEnd, NewEnd> = [OldEnd, NewEnd];

/** `Completed<'$.a.x', Correction<'.x', '.y'>>` is `'$.a.y'`. */
type Completed<Text, Found> =
  Found extends Correction<infer OldEnd extends string, infer NewEnd extends string>
    ? Text extends `${infer Before}${OldEnd}`
      ? `${Before}${NewEnd}`
      : never
    : never;

/**
 * Is `FindCorrection`. Passing the arguments through `infer` keeps the compiler from exploring that whole recursion to
 * check a generic wrapper, which would cost ten times as many instantiations.
 */
type FirstCorrection<Text, Value, Item, Root> = [Text, Value, Item, Root] extends [
  infer SameText,
  infer SameValue,
  infer SameItem,
  infer SameRoot,
]
  ? FindCorrection<SameText, SameValue, SameItem, SameRoot>
  : never;

/** Reads up to the first fault, also in unfinished text. `Value` is the type that the text has led to, and `Item` is `@`. */
type FindCorrection<Text, Value, Item, Root> = Text extends `..${infer Rest}`
  ? AfterDots<'..', Rest, Value, Item, Root>
  : Text extends `.${infer Rest}`
    ? AfterDots<'.', Rest, Value, Item, Root>
    : Text extends `[${string}`
      ? AtBracket<'', Text, Value, Item, Root>
      : Text extends `${Quote}${string}`
        ? AfterString<Text, Item, Root>
        : TrimStart<Text> extends `${'==' | '!='}${infer Rest}`
          ? AfterEquality<TrimStart<Rest>, Value, Item, Root>
          : Text extends `${infer First}${infer Rest}`
            ? FindCorrection<Rest, First extends '@' ? Item : First extends '$' ? Root : unknown, Item, Root>
            : never;

/** `StepAfter<'..', 'a'>` is `['..', 'a']`; `StepAfter<'.', 'a'>` is `'a'`. */
type StepAfter<Dots, Selector> = Dots extends '..' ? ['..', Selector] : Selector;

type NamesAfter<Dots, Value> = Names<Dots extends '..' ? ContainersBelow<Value> : Value>;

type AfterDots<Dots extends string, Text extends string, Value, Item, Root> = Text extends `[${string}`
  ? AtBracket<Dots extends '..' ? Dots : '', Text, Value, Item, Root>
  : Text extends `*${infer Rest}`
    ? FindCorrection<Rest, Apply<Value, StepAfter<Dots, ['*']>>, Item, Root>
    : ReadUntil<Text, NotInName> extends Read<infer Name, infer After extends string>
      ? true extends IsAbsent<Apply<Value, StepAfter<Dots, Name>>> | ('' extends Name | After ? true : false)
        ? Correction<`${Dots}${Text}`, `${SegmentText<NamesAfter<Dots, Value>, Dots>}${After}`>
        : FindCorrection<After, Apply<Value, StepAfter<Dots, Name>>, Item, Root>
      : never;

/** Brackets that are closed and right are passed over. Any others are entered. */
type AtBracket<Dots extends string, Text extends string, Value, Item, Root> =
  ReadSegment<`${Dots}${Text}`, Scope> extends Read<infer Step, infer After>
    ? [StepMistake<Value, Step, Root>] extends [never]
      ? FindCorrection<After, Apply<Value, Step>, Item, Root>
      : InBrackets<Dots, Text, Value, Root>
    : InBrackets<Dots, Text, Value, Root>;

/** `Text` starts with the opening bracket, or with the comma after a right name. */
type InBrackets<Dots, Text, Value, Root> = Text extends `${'[' | ','}${infer Inside}`
  ? TrimStart<Inside> extends `${infer Opening extends Quote}${infer Rest}`
    ? ReadString<Rest, Opening> extends Read<infer Name, infer After extends string>
      ? IsAbsent<Apply<Value, StepAfter<Dots, Name>>> extends true
        ? Correction<Rest, `${WithoutEscapes<NamesAfter<Dots, Value>, Opening>}${Opening}${After}`>
        : InBrackets<Dots, TrimStart<After>, Value, Root>
      : Correction<Rest, `${WithoutEscapes<NamesAfter<Dots, Value>, Opening>}${Opening}]`>
    : FindCorrection<Inside, unknown, FilterItems<Dots, Value>, Root>
  : never;

type FilterItems<Dots, Value> = Dots extends '..'
  ? FilterItemsAmong<ContainersBelow<Value>>
  : Present<Apply<Value, ['*']>>;

type AfterString<Text, Item, Root> = Text extends `${infer Opening extends Quote}${infer Rest}`
  ? ReadString<Rest, Opening> extends Read<unknown, infer After>
    ? FindCorrection<After, unknown, Item, Root>
    : never
  : never;

/** After `==` or `!=`, where `Value` is the type of the left side. */
type AfterEquality<Text, Value, Item, Root> = Text extends `${infer Opening extends Quote}${infer Rest}`
  ? ReadString<Rest, Opening> extends Read<infer Literal, infer After extends string>
    ? MayEqual<Value, Literal> extends true
      ? FindCorrection<After, unknown, Item, Root>
      : Correction<Rest, `${WithoutEscapes<StringLiterals<Value>, Opening>}${Opening}${After}`>
    : Correction<Rest, `${WithoutEscapes<StringLiterals<Value>, Opening>}${Opening}${UnreadEnd<Rest>}`>
  : FindCorrection<Text, unknown, Item, Root>;

/** In a string with no closing quote, what seems to lie after the literal: `UnreadEnd<'ci].a'>` is `'].a'`. */
type UnreadEnd<Text> = ReadUntil<Text, ']' | ')'> extends Read<unknown, infer After extends string> ? After : '';

/** The texts that can stand between these quotes as they are. */
type WithoutEscapes<Text, Opening extends string> = Exclude<Text & string, `${string}${Opening | '\\'}${string}`>;

/** `SegmentText<'a' | 'b-c', '.'>` is `'.a' | "['b-c']"`. */
type SegmentText<Name, Dots extends string> = Name extends string
  ? IsShorthand<Name> extends true
    ? `${Dots}${Name}`
    : `${Dots extends '..' ? Dots : ''}['${WithoutEscapes<Name, "'">}']`
  : never;
