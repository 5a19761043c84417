import type { IsLiteral, LongText } from '../helpers/text.js';

/** The canonical form: `Print<['a', 0, ['*']]>` is `'$["a"][0][*]'`. */
export type Print<Steps, Text extends string = '$'> = Steps extends [infer Step, ...infer Rest]
  ? Print<
      Rest,
      `${Text}${Step extends ['..', infer Selector] ? `..[${PrintSelector<Selector>}]` : `[${PrintSelector<Step>}]`}`
    >
  : Steps extends []
    ? Text
    : `${Text}${string}`;

type PrintSelector<Selector> = Selector extends string
  ? `"${Escape<Selector>}"`
  : Selector extends number
    ? PrintNumber<Selector>
    : Selector extends [':', infer Start, infer End, infer Stride]
      ? `${PrintNumber<Start>}:${PrintNumber<End>}${Stride extends undefined ? '' : `:${PrintNumber<Stride>}`}`
      : Selector extends [',', infer Selectors]
        ? PrintList<Selectors, ''>
        : Selector extends ['*']
          ? '*'
          : `?(${string})`;

type PrintNumber<Value> = Value extends undefined
  ? ''
  : IsLiteral<Value & number> extends true
    ? `${Value & number}`
    : string;

type PrintList<Selectors, Text extends string> = Selectors extends [infer Only]
  ? `${Text}${PrintSelector<Only>}`
  : Selectors extends [infer First, ...infer Rest extends [unknown, ...unknown[]]]
    ? PrintList<Rest, `${Text}${PrintSelector<First>},`>
    : `${Text}${string}`;

// biome-ignore format: a table
interface Escapes {
  '"': '"'; '\\': '\\'; '\b': 'b'; '\t': 't'; '\n': 'n'; '\f': 'f'; '\r': 'r';
  '\x00': 'u0000'; '\x01': 'u0001'; '\x02': 'u0002'; '\x03': 'u0003'; '\x04': 'u0004'; '\x05': 'u0005';
  '\x06': 'u0006'; '\x07': 'u0007'; '\x0b': 'u000b'; '\x0e': 'u000e'; '\x0f': 'u000f'; '\x10': 'u0010';
  '\x11': 'u0011'; '\x12': 'u0012'; '\x13': 'u0013'; '\x14': 'u0014'; '\x15': 'u0015'; '\x16': 'u0016';
  '\x17': 'u0017'; '\x18': 'u0018'; '\x19': 'u0019'; '\x1a': 'u001a'; '\x1b': 'u001b'; '\x1c': 'u001c';
  '\x1d': 'u001d'; '\x1e': 'u001e'; '\x1f': 'u001f';
}

/** `Escape<'a"b'>` is `'a\\"b'`, as `JSON.stringify` has it. */
type Escape<Name extends string> =
  IsLiteral<Name> extends true
    ? Name extends `${string}${keyof Escapes}${string}`
      ? Name extends LongText
        ? string
        : EscapeEach<Name, ''>
      : Name
    : string;

type EscapeEach<Name, Text extends string> = Name extends `${infer First}${infer Rest}`
  ? EscapeEach<Rest, `${Text}${First extends keyof Escapes ? `\\${Escapes[First]}` : First}`>
  : Text;
