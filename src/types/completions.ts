import type { Reach } from './descendants.js';
import type { Walk } from './evaluate.js';
import type { Names } from './mistakes.js';
import type { Parse } from './parse.js';
import type { IsShorthand } from './tokens.js';

/** The ways to finish the last segment: for `'$.store.b'`, `'$.store.book' | '$.store.bicycle'`. */
export type Completions<Data, Text> = Text extends ''
  ? Continued<'$', Data, '.'>
  : Text extends string
    ? AfterLastDot<Data, Text, ''>
    : never;

type AfterLastDot<Data, Text, Before extends string> = Text extends `${infer Head}.${infer Tail}`
  ? AfterLastDot<Data, Tail, `${Before}${Head}.`>
  : Before extends `${infer Prefix}..`
    ? Continued<Prefix, Reach<Walk<Data, Parse<Prefix>>>, '..'>
    : Before extends `${infer Prefix}.`
      ? Continued<Prefix, Walk<Data, Parse<Prefix>>, '.'>
      : never;

type Continued<Prefix extends string, Value, Dots extends string> = `${Prefix}${Spelled<Names<Value>, Dots>}`;

type Spelled<Name, Dots extends string> = Name extends string
  ? IsShorthand<Name> extends true
    ? `${Dots}${Name}`
    : Name extends `${string}${"'" | '\\'}${string}`
      ? never
      : `${Dots extends '..' ? Dots : ''}['${Name}']`
  : never;
