import type { LongText } from '../helpers/text.js';

// biome-ignore format: a table
interface StandardEquivalents {
  d: '[0-9]'; D: '[^0-9]'; w: '[A-Za-z0-9_]'; W: '[^A-Za-z0-9_]'; s: '[ \\t\\n\\r]'; S: '[^ \\t\\n\\r]';
}

/** Finds syntax from other regular expressions that I-Regexp lacks: `PatternMistake<'\\d+'>` says to write `[0-9]`. */
export type PatternMistake<Pattern> = Pattern extends `${string}${'\\' | '(?'}${string}`
  ? Pattern extends LongText
    ? never
    : FirstMistake<Pattern, false>
  : never;

type FirstMistake<Text, InClass> = Text extends `\\${infer Letter}${infer Rest}`
  ? Letter extends keyof StandardEquivalents
    ? `A pattern has no \\${Letter}, and would match nothing: write ${StandardEquivalents[Letter]}.`
    : Letter extends 'b' | 'B'
      ? `A pattern has no \\${Letter}, and would match nothing: spell out the characters around the word.`
      : FirstMistake<Rest, InClass>
  : [Text, InClass] extends [`(?${string}`, false]
    ? 'A pattern has no (?, and would match nothing: write ( for a group, and [Aa] for either case.'
    : Text extends `${infer First}${infer Rest}`
      ? FirstMistake<Rest, First extends '[' ? true : First extends ']' ? false : InClass>
      : never;
