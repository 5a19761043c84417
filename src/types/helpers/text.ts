/** `IsLiteral<'a'>` is `true`; for `string` and `` `a${string}` `` it is `false`. */
export type IsLiteral<Text extends string | number> = Record<never, never> extends { [_ in Text]: 0 } ? false : true;

/** `IsOneLiteral<'a'>` is `true`; `IsOneLiteral<'a' | 'b'>` is `false`. */
export type IsOneLiteral<Value, Whole = Value> = Value extends unknown
  ? [Whole] extends [Value]
    ? Value extends string | number
      ? IsLiteral<Value>
      : true
    : false
  : never;

export type Blank = ' ' | '\t' | '\n' | '\r';

export type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';

/** `TrimStart<'  a '>` is `'a '`. */
export type TrimStart<Text> = Text extends `${Blank}${infer Rest}` ? TrimStart<Rest> : Text;

/** `ReplaceAll<'a-b', '-', '+'>` is `'a+b'`. */
export type ReplaceAll<
  Text,
  Old extends string,
  New extends string,
  Done extends string = '',
> = Text extends `${infer Before}${Old}${infer Rest}`
  ? ReplaceAll<Rest, Old, New, `${Done}${Before}${New}`>
  : `${Done}${Text & string}`;

// In a template, each of several adjacent placeholders matches one character. `& {}` keeps them from merging into `string`.
type Char = string & {};
type Times10<Text extends string> = `${Text}${Text}${Text}${Text}${Text}${Text}${Text}${Text}${Text}${Text}`;
type Chars100 = Times10<Times10<Char>>;

/** Any text of over 800 characters. Shorter ones cannot reach the compiler's limit of 1,000 tail calls. */
export type LongText =
  `${Chars100}${Chars100}${Chars100}${Chars100}${Chars100}${Chars100}${Chars100}${Chars100}${Char}${Char}`;

/** `Beginning<'a long text…'>` is its first twelve characters. */
export type Beginning<
  Text,
  Taken extends string = '',
  Count extends 0[] = [],
> = Text extends `${infer First}${infer Rest}`
  ? Count['length'] extends 12
    ? `${Taken}…`
    : Beginning<Rest, `${Taken}${First}`, [...Count, 0]>
  : Taken;
