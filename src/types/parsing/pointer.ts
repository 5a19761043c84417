import type { IsLiteral, LongText, ReplaceAll } from '../helpers/text.js';
import type { IntegerOf } from './tokens.js';

/** `PointerSteps<'/a/0'>` is `['a', 0 | '0']`. The escapes of a fragment are not decoded. */
export type PointerSteps<Pointer extends string> = Pointer extends LongText
  ? unknown[]
  : IsLiteral<Pointer> extends false
    ? unknown[]
    : Pointer extends `#${string}%${string}`
      ? unknown[]
      : WithoutHash<Pointer> extends `/${infer Tokens}`
        ? TokenSteps<Tokens, []>
        : [];

/** `PointerMistake<'/a/0', undefined>` is a sentence. With data, or with no token of digits, it is `never`. */
export type PointerMistake<Pointer extends string, Data> = unknown extends Data
  ? never
  : [Data] extends [undefined]
    ? [Extract<PointerSteps<Pointer>[number], number>] extends [never]
      ? never
      : 'A token of digits may be an index or a name. Pass the data after the pointer, or use JsonPath.fromKeys().'
    : never;

type WithoutHash<Pointer> = Pointer extends `#${infer Rest}` ? Rest : Pointer;

type TokenSteps<Tokens extends string, Steps extends unknown[]> = Tokens extends `${infer Token}/${infer Rest}`
  ? TokenSteps<Rest, [...Steps, TokenStep<Token>]>
  : [...Steps, TokenStep<Tokens>];

type TokenStep<Token extends string> = Token extends `-${string}`
  ? Unescaped<Token>
  : [IntegerOf<Token>] extends [never]
    ? Unescaped<Token>
    : IntegerOf<Token> | Token;

type Unescaped<Token extends string> = ReplaceAll<ReplaceAll<Token, '~1', '/'>, '~0', '~'>;
