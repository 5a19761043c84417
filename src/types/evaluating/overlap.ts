import type { IsLiteral } from '../helpers/text.js';
import type { LiteralValue } from '../steps.js';

/**
 * What `==` sees of a type, without enums and brands: `ComparedAs<Color.Red | UserId | Book>` is `'red' | string | object`.
 * A date or an id is also seen as its JSON: `ComparedAs<Date>` is `string | object`.
 */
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
        : object | JsonOf<Value>;

/** `JsonOf<Date>` is `string`; `JsonOf<Book>` is `never`. */
type JsonOf<Value> = Value extends { toJSON(): infer Json }
  ? unknown extends Json
    ? LiteralValue
    : Extract<Json, LiteralValue>
  : never;

/** `MayEqual<string, 'a'>` is `true`; `MayEqual<number, 'a'>` is `false`. */
export type MayEqual<Left, Right> = [ComparedAs<Left> & ComparedAs<Right>] extends [never] ? false : true;

/** The strings for an editor to offer: `StringLiterals<'a' | Color.Red | 1>` is `'a' | 'red'`. */
export type StringLiterals<Value> = Value extends string
  ? string extends ComparedAs<Value>
    ? never
    : `${Value}`
  : never;
