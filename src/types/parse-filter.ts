// The type-level parser of filters: a logical expression to the test it stands for.
import type { ReadSegments } from './parse.js';
import type { Key, TestOn } from './steps.js';
import type { Blank, Digit, TrimStart } from './text.js';
import type { Expected, NumberOf, Quote, Read, ReadString, ReadUntil } from './tokens.js';

/** Filters, groups and calls nested deeper than this would exhaust the compiler, so the path is unknown. */
type MaxNesting = 7;

/** `ReadFilter<'@.a && @.b]', []>` is `Read<['&&', [['has', ['a']], ['has', ['b']]]], ']'>`. */
export type ReadFilter<Text, Depth extends 0[]> = Depth['length'] extends MaxNesting
  ? unknown[]
  : ReadTerms<Text, [], [], [...Depth, 0]>;

type ReadTerms<Text, Terms extends unknown[], Alternatives extends unknown[], Depth extends 0[]> =
  ReadTerm<TrimStart<Text>, Depth> extends infer Result
    ? Result extends Read<infer Term, infer After>
      ? TrimStart<After> extends `&&${infer Rest}`
        ? ReadTerms<Rest, [...Terms, Term], Alternatives, Depth>
        : TrimStart<After> extends `||${infer Rest}`
          ? ReadTerms<Rest, [], [...Alternatives, Joined<'&&', [...Terms, Term]>], Depth>
          : Read<Joined<'||', [...Alternatives, Joined<'&&', [...Terms, Term]>]>, TrimStart<After>>
      : Result
    : never;

type Joined<Operator, Tests> = Tests extends [infer Only] ? Only : [Operator, Tests];

type ReadTerm<Text, Depth extends 0[]> = Text extends `!${infer Rest}`
  ? Negated<ReadPositiveTerm<TrimStart<Rest>, Depth>>
  : ReadPositiveTerm<Text, Depth>;

type Negated<Result> = Result extends Read<infer Test, infer Rest> ? Read<['!', Test], Rest> : Result;

type ReadPositiveTerm<Text, Depth extends 0[]> = Text extends `(${infer Rest}`
  ? CloseGroup<ReadFilter<Rest, Depth>>
  : ReadComparison<ReadOperand<Text, Depth>, Depth>;

type CloseGroup<Result> =
  Result extends Read<infer Test, infer After>
    ? After extends `)${infer Rest}`
      ? Read<Test, Rest>
      : Expected<"an operator or ')'", After>
    : Result;

// An operand is ['@', Steps], ['$', Steps], ['literal', Value] or ['call'].
type ReadComparison<Result, Depth extends 0[]> =
  Result extends Read<infer Left, infer After>
    ? ReadOperator<TrimStart<After>> extends Read<infer Operator, infer Rest>
      ? Compare<Left, Operator, ReadOperand<TrimStart<Rest>, Depth>>
      : Left extends ['literal', unknown]
        ? Expected<'a comparison after the literal', TrimStart<After>>
        : Read<Left extends ['@', infer Steps] ? TestOn<Steps, ['has', Steps]> : unknown, After>
    : Result;

type ReadOperator<Text> = Text extends `${'===' | '!=='}${string}`
  ? undefined
  : Text extends `${infer First}${infer Second}${infer Rest}`
    ? `${First}${Second}` extends '==' | '!=' | '<=' | '>='
      ? Read<`${First}${Second}`, Rest>
      : First extends '<' | '>'
        ? Read<First, `${Second}${Rest}`>
        : undefined
    : undefined;

type Compare<Left, Operator, Result> =
  Result extends Read<infer Right, infer Rest>
    ? Left | Right extends ['@' | '$', Key[]] | ['literal', unknown] | ['call']
      ? Read<
          Left extends ['@', unknown] ? ComparisonTest<Left, Operator, Right> : ComparisonTest<Right, Operator, Left>,
          Rest
        >
      : Expected<'only single names and indices in a compared query', Rest>
    : Result;

type ComparisonTest<Subject, Operator, Other> = Subject extends ['@', infer Keys]
  ? [Operator, Other] extends ['==' | '!=', ['literal', infer Value]]
    ? Operator extends '=='
      ? ['in', Keys, [Value]]
      : ['!', ['in', Keys, [Value]]]
    : Operator extends '==' | '!='
      ? ['reads', Keys]
      : ['orders', Keys, Other extends ['literal', infer Value] ? Value : unknown]
  : unknown;

type ReadOperand<Text, Depth extends 0[]> = Text extends `${infer Root extends '@' | '$'}${infer Rest}`
  ? Tagged<Root, ReadSegments<Rest, [], Depth>>
  : Text extends `${infer Opening extends Quote}${infer Rest}`
    ? Tagged<'literal', ReadString<Rest, Opening>>
    : ReadUntil<Text, AfterWord> extends Read<infer Word, infer Rest>
      ? ReadWord<Word, Rest, Depth>
      : never;

type AfterWord = Blank | '(' | ')' | ']' | ',' | '=' | '!' | '<' | '>' | '&' | '|';

type Tagged<Tag, Result> = Result extends Read<infer Value, infer Rest> ? Read<[Tag, Value], Rest> : Result;

interface Keywords {
  true: true;
  false: false;
  null: null;
}

type ReadWord<Word, Rest, Depth extends 0[]> = Word extends `${Digit | '-'}${string}`
  ? ReadNumber<Word, Rest>
  : [Word, Rest] extends [`${infer _First}${string}`, `(${infer Arguments}`]
    ? ReadArguments<TrimStart<Arguments>, Depth>
    : Word extends keyof Keywords
      ? Read<['literal', Keywords[Word]], Rest>
      : Expected<"'@', '$', a literal or a function call", `${Word & string}${Rest & string}`>;

// Beyond the range of a double, `1e400` is no `${number}`, but it is a valid literal.
type ReadNumber<Word, Rest> = Word extends `${number}`
  ? Read<['literal', NumberOf<Word>], Rest>
  : Word extends `${number}${'e' | 'E'}${number}`
    ? Read<['literal', number], Rest>
    : Expected<'a number', Word>;

type ReadArguments<Text, Depth extends 0[]> = Text extends `)${infer Rest}`
  ? Read<['call'], Rest>
  : ReadArgument<Text, Depth> extends infer Result
    ? Result extends Read<unknown, infer After>
      ? TrimStart<After> extends `,${infer Rest}`
        ? ReadArguments<TrimStart<Rest>, Depth>
        : TrimStart<After> extends `)${infer Rest}`
          ? Read<['call'], Rest>
          : Expected<"',' or ')'", TrimStart<After>>
      : Result
    : never;

/** An argument is a logical expression, or a literal on its own. */
type ReadArgument<Text, Depth extends 0[]> = Text extends `${Quote | Digit | '-' | keyof Keywords}${string}`
  ? ReadFilter<Text, Depth> extends Read<unknown, infer Rest>
    ? Read<unknown, Rest>
    : Depth['length'] extends MaxNesting
      ? unknown[]
      : ReadOperand<Text, Depth>
  : ReadFilter<Text, Depth>;
