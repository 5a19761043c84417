// The tokens of a query. Each reader gives a `Read`, a `Malformed`, or `unknown[]` where it cannot tell.

import type { Beginning, Blank, Digit, IsLiteral } from '../helpers/text.js';
import type { PatternMistake } from './pattern.js';

/** What was read, and the text after it. */
export interface Read<Value, Rest> {
  value: Value;
  rest: Rest;
}

/** A syntax error, with its sentence. */
export interface Malformed<Message> {
  message: Message;
}

/** `Expected<'a name', '['>` says "expected a name, but found '['". */
export type Expected<
  What extends string,
  Text,
  Advice extends string = Hint<Text>,
> = Malformed<`Malformed JSONPath: expected ${What}, but found ${Text extends ''
  ? 'the end'
  : `'${Beginning<Text>}'`}.${Advice}`>;

/** What to write in place of syntax that people bring from elsewhere. The run-time hints are in engine/syntax/hints.ts. */
type Hint<Text> = Text extends `${'in' | 'nin'}${Blank | '['}${string}`
  ? ' Write @.a == 1 || @.a == 2, or @.list[?@ == 1] to look in an array.'
  : Text extends `=~${string}`
    ? " Write search(@.a, 'pattern') or match(@.a, 'pattern')."
    : Text extends `(${string}`
      ? " There are no methods: write length(@.a), @.list[?@ == 'a'] or search(@.a, 'a')."
      : Text extends `${'~' | '^' | 'property' | 'parent' | 'path'}${string}`
        ? " nodes() gives each match's key, parent and path, or use the legacy dialect."
        : Text extends `${'empty' | 'size'} ${string}`
          ? ' Write length(@.a) == 0, or another length.'
          : Text extends `${'strict ' | 'lax ' | `${'' | ' '}?${'' | ' '}(`}${string}`
            ? " Write $.a[?@ > 1] for SQL's $.a ? (@ > 1), with no strict or lax."
            : Text extends `${'&' | '|' | `${'and' | 'or' | 'AND' | 'OR'} `}${string}`
              ? ' In a filter, write && for and, and || for or.'
              : '';

// biome-ignore format: a table
export type NotInName =
  | Blank | '!' | '"' | '#' | '$' | '%' | '&' | "'" | '(' | ')' | '*' | '+' | ',' | '-' | '.' | '/' | ':' | ';'
  | '<' | '=' | '>' | '?' | '@' | '[' | '\\' | ']' | '^' | '`' | '{' | '|' | '}' | '~';

type NotAName = '' | `${Digit}${string}` | `${string}${NotInName}${string}`;

/** `IsShorthand<'book'>` is `true`; `IsShorthand<'content-type'>` is `false`. */
export type IsShorthand<Name extends string> = Name extends NotAName ? false : IsLiteral<Name>;

/** `ReadName<'book[0]'>` is `Read<'book', '[0]'>`. */
export type ReadName<Text extends string> =
  IsLiteral<Text> extends false
    ? unknown[]
    : Text extends `*${infer Rest}`
      ? Read<['*'], Rest>
      : Text extends '' | `${Digit | NotInName}${string}`
        ? Expected<"a member name or '*'", Text>
        : ReadUntil<Text, NotInName>;

/** `ReadUntil<'ab c', ' '>` is `Read<'ab', ' c'>`. */
export type ReadUntil<Text, Stop, Taken extends string = ''> = Text extends `${infer First}${infer Rest}`
  ? First extends Stop
    ? Read<Taken, Text>
    : ReadUntil<Rest, Stop, `${Taken}${First}`>
  : Read<Taken, Text>;

interface Escapes {
  b: '\b';
  f: '\f';
  n: '\n';
  r: '\r';
  t: '\t';
  '/': '/';
  '\\': '\\';
}

export type Quote = '"' | "'";

/** After the opening quote: `ReadString<"a\\'b']", "'">` is `Read<"a'b", ']'>`. */
export type ReadString<
  Text,
  Closing extends string,
  Taken extends string = '',
> = Text extends `${infer Body}${Closing}${infer Rest}`
  ? Body extends `${infer Plain}\\${infer Escaped}`
    ? ReadEscape<`${Escaped}${Closing}${Rest}`, Closing, `${Taken}${Plain}`>
    : Read<IsLiteral<Taken> extends true ? `${Taken}${Body}` : string, Rest>
  : Expected<'a closing quote', ''>;

// The compiler cannot turn \uXXXX into a character, so such a string is `string`.
type ReadEscape<Text, Closing extends string, Taken extends string> = Text extends `${infer Letter}${infer Rest}`
  ? Letter extends Closing | keyof Escapes
    ? ReadString<Rest, Closing, `${Taken}${Letter extends keyof Escapes ? Escapes[Letter] : Letter}`>
    : Letter extends 'u'
      ? ReadString<Rest, Closing, string>
      : [PatternMistake<`\\${Letter}`>] extends [never]
        ? Expected<'an escape after the backslash', Text>
        : Malformed<PatternMistake<`\\${Letter}`>>
  : never;

/** `IntegerOf<'-12'>` is `-12`; for `'01'`, `'-0'` and `'1.5'` it is `never`. */
export type IntegerOf<Text> = Text extends `${infer Whole extends bigint}`
  ? bigint extends Whole
    ? never
    : NumberOf<Text>
  : never;

/** `NumberOf<'1.5'>` is `1.5`. Another spelling, such as `'1.50'`, is `number`. */
export type NumberOf<Text> = Text extends `${infer Value extends number}` ? Value : never;
