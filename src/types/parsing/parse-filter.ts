// The type-level parser of filters: a logical expression to the test it stands for.

import type { Blank, Digit, TrimStart } from '../helpers/text.js';
import type { CallTerm, Comparing, Existence, Key, LiteralValue } from '../steps.js';
import type { ReadSegments } from './parse.js';
import type { PatternMistake } from './pattern.js';
import type { AnyScope, Deeper, IsParameter, ReadParameter } from './scope.js';
import type { Expected, Malformed, NumberOf, Quote, Read, ReadString, ReadUntil } from './tokens.js';

/** Filters, groups and calls nested deeper than this would exhaust the compiler, so the path is unknown. */
type MaxNesting = 7;

/** `ReadFilter<'@.a && @.b]', Scope>` is `Read<['&&', [['has', ['a']], ['has', ['b']]]], ']'>`. */
export type ReadFilter<Text, Around extends AnyScope> = Around['depth']['length'] extends MaxNesting
  ? unknown[]
  : ReadTerms<Text, [], [], Deeper<Around>>;

/** Reads terms joined by `&&` into `Terms`, and starts a new one of the `Alternatives` at each `||`. */
type ReadTerms<Text, Terms extends unknown[], Alternatives extends unknown[], Around extends AnyScope> =
  ReadTerm<TrimStart<Text>, Around> extends infer Result
    ? Result extends Read<infer Term, infer After>
      ? TrimStart<After> extends `&&${infer Rest}`
        ? ReadTerms<Rest, [...Terms, Term], Alternatives, Around>
        : TrimStart<After> extends `||${infer Rest}`
          ? ReadTerms<Rest, [], [...Alternatives, Joined<'&&', [...Terms, Term]>], Around>
          : Read<Joined<'||', [...Alternatives, Joined<'&&', [...Terms, Term]>]>, TrimStart<After>>
      : Result
    : never;

/** `Joined<'&&', [A]>` is `A`; `Joined<'&&', [A, B]>` is `['&&', [A, B]]`. */
type Joined<Operator, Tests> = Tests extends [infer Only] ? Only : [Operator, Tests];

type ReadTerm<Text, Around extends AnyScope> = Text extends `!${infer Rest}`
  ? Negated<ReadPositiveTerm<TrimStart<Rest>, Around>>
  : ReadPositiveTerm<Text, Around>;

type Negated<Result> = Result extends Read<infer Test, infer Rest> ? Read<['!', Test], Rest> : Result;

type ReadPositiveTerm<Text, Around extends AnyScope> = Text extends `(${infer Rest}`
  ? CloseGroup<ReadFilter<Rest, Around>>
  : ReadComparison<ReadOperand<Text, Around>, Around>;

type CloseGroup<Result> =
  Result extends Read<infer Test, infer After>
    ? After extends `)${infer Rest}`
      ? Read<Test, Rest>
      : Expected<"an operator or ')'", After>
    : Result;

// An operand is one of the terms that steps.ts lists.
type ReadComparison<Result, Around extends AnyScope> =
  Result extends Read<infer Left, infer After>
    ? ReadOperator<TrimStart<After>> extends Read<infer Operator, infer Rest>
      ? Compare<Left, Operator, ReadOperand<TrimStart<Rest>, Around>>
      : Left extends ['literal', unknown]
        ? Expected<'a comparison after the literal', TrimStart<After>>
        : Read<Existence<Left>, After>
    : Result;

/** `ReadOperator<'<= 1'>` is `Read<'<=', ' 1'>`. It is `false` if there is no operator. */
type ReadOperator<Text> = Text extends `${'===' | '!=='}${string}`
  ? false
  : Text extends `${infer First}${infer Second}${infer Rest}`
    ? `${First}${Second}` extends '==' | '!=' | '<=' | '>='
      ? Read<`${First}${Second}`, Rest>
      : First extends '<' | '>'
        ? Read<First, `${Second}${Rest}`>
        : false
    : false;

/** Makes the test of a comparison, with a literal always on the right. */
type Compare<Left, Operator, Result> =
  Result extends Read<infer Right, infer Rest>
    ? Left | Right extends ['@' | '$', Key[]] | ['literal' | 'call', ...unknown[]]
      ? Read<
          Left extends ['literal', unknown] ? Comparison<Operator, Right, Left> : Comparison<Operator, Left, Right>,
          Rest
        >
      : Expected<
          'only single names and indices in a compared query (to test for a match, leave the comparison out; to count, write count(…))',
          Rest
        >
    : Result;

type Comparison<Operator, Left, Right> = Operator extends '!='
  ? ['!', Comparing<'==', Left, Right>]
  : Comparing<Operator extends '==' ? '==' : '<', Left, Right>;

/** `ReadOperand<'@.a]', Scope>` is `Read<['@', ['a']], ']'>`. */
type ReadOperand<Text, Around extends AnyScope> = Text extends `${infer Root extends '@' | '$'}${infer Rest}`
  ? IsParameter<Text, Around> extends true
    ? Tagged<'literal', ReadParameter<Text, Around, LiteralValue, 'a string, a number, a boolean or null'>>
    : Tagged<Root, ReadSegments<Rest, [], Around>>
  : Text extends `${infer Opening extends Quote}${infer Rest}`
    ? Tagged<'literal', ReadString<Rest, Opening>>
    : ReadUntil<Text, AfterWord> extends Read<infer Word, infer Rest>
      ? ReadWord<Word, Rest, Around>
      : never;

type AfterWord = Blank | '(' | ')' | ']' | ',' | '=' | '!' | '<' | '>' | '&' | '|';

type Tagged<Tag, Result> = Result extends Read<infer Value, infer Rest> ? Read<[Tag, Value], Rest> : Result;

interface Keywords {
  true: true;
  false: false;
  null: null;
}

/** Reads a number, a function call, `true`, `false` or `null`. */
type ReadWord<Word, Rest, Around extends AnyScope> = Word extends `${Digit | '-'}${string}`
  ? ReadNumber<Word, Rest>
  : [Word, Rest] extends [`${infer _First}${string}`, `(${infer Arguments}`]
    ? Called<Word, ReadArguments<TrimStart<Arguments>, [], Around>>
    : Word extends keyof Keywords
      ? Read<['literal', Keywords[Word]], Rest>
      : Word extends ''
        ? Expected<AnOperand, Rest>
        : Expected<AnOperand, `${Word & string}${Rest & string}`, ' Write a string in quotes, and a member as @.name.'>;

type AnOperand = "'@', '$', a literal or a function call";

// Beyond the range of a double, `1e400` is no `${number}`, but it is a valid literal.
type ReadNumber<Word, Rest> = Word extends `${number}`
  ? Read<['literal', NumberOf<Word>], Rest>
  : Word extends `${number}${'e' | 'E'}${number}` | `${bigint}`
    ? Read<['literal', number], Rest>
    : Expected<'a number', Word>;

/** The term of a call whose arguments have been read, unless its pattern has a mistake. */
type Called<Name, Result> =
  Result extends Read<infer Arguments extends unknown[], infer Rest>
    ? [PatternMistake<PatternOf<Name, Arguments>>] extends [never]
      ? Read<CallTerm<Name, Arguments, Arguments['length']>, Rest>
      : Malformed<PatternMistake<PatternOf<Name, Arguments>>>
    : Result;

type PatternOf<Name, Arguments> = [Name, Arguments] extends ['match' | 'search', [unknown, ['literal', infer Pattern]]]
  ? Pattern
  : never;

type ReadArguments<Text, Arguments extends unknown[], Around extends AnyScope> = Text extends `)${infer Rest}`
  ? Read<Arguments, Rest>
  : ReadArgument<Text, Around> extends infer Result
    ? Result extends Read<infer Argument, infer After>
      ? TrimStart<After> extends `,${infer Rest}`
        ? ReadArguments<TrimStart<Rest>, [...Arguments, Argument], Around>
        : TrimStart<After> extends `)${infer Rest}`
          ? Read<[...Arguments, Argument], Rest>
          : Expected<"',' or ')'", TrimStart<After>>
      : Result
    : never;

/** An argument is a test, or a literal on its own. */
type ReadArgument<Text, Around extends AnyScope> = true extends
  | IsParameter<Text, Around>
  | (Text extends `${Quote | Digit | '-' | keyof Keywords}${string}` ? true : false)
  ? ReadFilter<Text, Around> extends Read<infer Test, infer Rest>
    ? Read<Test, Rest>
    : Around['depth']['length'] extends MaxNesting
      ? unknown[]
      : ReadOperand<Text, Around>
  : ReadFilter<Text, Around>;
