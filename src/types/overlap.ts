import type { IsLiteral } from './text.js';

/** What `==` sees of a type, without enums and brands: `Plain<Color.Red | UserId | Book>` is `'red' | string | object`. */
export type Plain<Value> = Value extends string
  ? IsLiteral<`${Value}`> extends true
    ? `${Value}`
    : string
  : Value extends number | bigint
    ? `${Value}` extends `${infer Literal extends number}`
      ? Literal
      : number
    : Value extends boolean | null | undefined
      ? Value
      : string extends Value
        ? unknown
        : object;

/** `MayEqual<string, 'a'>` is `true`; `MayEqual<number, 'a'>` is `false`. */
export type MayEqual<Left, Right> = [Plain<Left> & Plain<Right>] extends [never] ? false : true;
