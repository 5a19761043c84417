import type { IsLiteral, LongText, ReplaceAll } from '../helpers/text.js';
import type { IntegerOf } from './tokens.js';

/**
 * `PointerSteps<'/a/0', false>` is `['a', 0]`. With data to consult, a token like `0` may be a name too. The escapes of a
 * fragment are not decoded.
 */
export type PointerSteps<Pointer extends string, HasData> = Pointer extends LongText
  ? unknown[]
  : IsLiteral<Pointer> extends false
    ? unknown[]
    : Pointer extends `#${string}%${string}`
      ? unknown[]
      : WithoutHash<Pointer> extends `/${infer Tokens}`
        ? TokenSteps<Tokens, HasData, []>
        : [];

type WithoutHash<Pointer> = Pointer extends `#${infer Rest}` ? Rest : Pointer;

type TokenSteps<Tokens extends string, HasData, Steps extends unknown[]> = Tokens extends `${infer Token}/${infer Rest}`
  ? TokenSteps<Rest, HasData, [...Steps, TokenStep<Token, HasData>]>
  : [...Steps, TokenStep<Tokens, HasData>];

type TokenStep<Token extends string, HasData> = Token extends `-${string}`
  ? Unescaped<Token>
  : [IntegerOf<Token>] extends [never]
    ? Unescaped<Token>
    : IntegerOf<Token> | (HasData extends true ? Token : never);

type Unescaped<Token extends string> = ReplaceAll<ReplaceAll<Token, '~1', '/'>, '~0', '~'>;
