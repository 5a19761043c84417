import type { Reach } from './descendants.js';
import type { Apply } from './evaluate.js';
import type { IsAbsent, Names, Present } from './members.js';
import type { StepMistake } from './mistakes.js';
import type { ReadSegment } from './parse.js';
import type { Scope } from './scope.js';
import type { IsShorthand, NotInName, Quote, Read, ReadString, ReadUntil } from './tokens.js';

/**
 * The query with each right name in the place of its first wrong or missing one: for `'$.store.b'`,
 * `'$.store.book' | '$.store.bicycle'`.
 */
export type Completions<Data, Text, Root = Data> = Text extends ''
  ? `$${Spelled<Names<Data>, '.'>}`
  : Text extends `$${infer Rest}`
    ? Offered<Text, FindGap<Rest, Data, unknown, Root>>
    : never;

/** The same for the text that `filter()` takes. */
export type FilterCompletions<Item, Text, Root> = Offered<Text, FindGap<Text, unknown, Item, Root>>;

/** The place for a name: the text from its dots on, the text after it, and the names that fit. */
type Gap<From, Dots, After, Name> = [From, Dots, After, Name];

type Offered<Text, Found> =
  Found extends Gap<infer From extends string, infer Dots extends string, infer After extends string, infer Name>
    ? Text extends `${infer Before}${From}`
      ? `${Before}${Spelled<Name, Dots>}${After}`
      : never
    : never;

/** Reads on, also through text that is not finished. `Value` is where the text has got to, and `Item` is `@`. */
type FindGap<Text, Value, Item, Root> = Text extends `..${infer Rest}`
  ? AfterDots<Text, '..', Rest, Reach<Value>, Item, Root>
  : Text extends `.${infer Rest}`
    ? AfterDots<Text, '.', Rest, Value, Item, Root>
    : Text extends `[${infer Inside}`
      ? AtBracket<ReadSegment<Text, Scope>, Inside, Value, Item, Root>
      : Text extends `${infer Opening extends Quote}${infer Rest}`
        ? ReadString<Rest, Opening> extends Read<unknown, infer After>
          ? FindGap<After, unknown, Item, Root>
          : never
        : Text extends `${infer First}${infer Rest}`
          ? FindGap<Rest, First extends '@' ? Item : First extends '$' ? Root : unknown, Item, Root>
          : never;

type AfterDots<From, Dots, Text, Value, Item, Root> = Text extends `[${string}`
  ? FindGap<Text, Value, Item, Root>
  : Text extends `*${infer Rest}`
    ? FindGap<Rest, Apply<Value, ['*']>, Item, Root>
    : ReadUntil<Text, NotInName> extends Read<infer Name, infer After>
      ? true extends IsAbsent<Apply<Value, Name>> | ('' extends Name | After ? true : false)
        ? Gap<From, Dots, After, Names<Value>>
        : FindGap<After, Apply<Value, Name>, Item, Root>
      : never;

/** Brackets that are closed and right are passed over. Any others are entered. */
type AtBracket<Segment, Inside, Value, Item, Root> =
  Segment extends Read<infer Step, infer After>
    ? [StepMistake<Value, Step, Root>] extends [never]
      ? FindGap<After, Apply<Value, Step>, Item, Root>
      : FindGap<Inside, unknown, Present<Apply<Value, ['*']>>, Root>
    : FindGap<Inside, unknown, Present<Apply<Value, ['*']>>, Root>;

type Spelled<Name, Dots extends string> = Name extends string
  ? IsShorthand<Name> extends true
    ? `${Dots}${Name}`
    : Name extends `${string}${"'" | '\\'}${string}`
      ? never
      : `${Dots extends '..' ? Dots : ''}['${Name}']`
  : never;
