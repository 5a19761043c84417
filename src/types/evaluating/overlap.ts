import type { IsLiteral } from '../helpers/text.js';

/** What `==` sees of a type, without enums and brands: `ComparedAs<Color.Red | UserId | Book>` is `'red' | string | object`. */
export type ComparedAs<Value> = Value extends string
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
export type MayEqual<Left, Right> = [ComparedAs<Left> & ComparedAs<Right>] extends [never] ? false : true;

/** The strings for an editor to offer: `StringLiterals<'a' | Color.Red | 1>` is `'a' | 'red'`. */
export type StringLiterals<Value> = Value extends string
  ? string extends ComparedAs<Value>
    ? never
    : `${Value}`
  : never;
