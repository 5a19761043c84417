// The syntax of RFC 9485, with `^` and `$` as anchors.
import {
  AT_END,
  AT_START,
  type CharTest,
  exactly,
  InvalidPattern,
  repeatOf,
  type State,
  type Token,
} from './program.js';

const CATEGORY = /\\[pP]\{(?:L[lmotu]?|M[cen]?|N[dlo]?|P[c-fios]?|Z[lps]?|S[ckmo]?|C[cfno]?)\}/y;
const ESCAPE = /\\[(-+\-.?[-^nrt{-}]/y;
const REPEAT = /[*+?]|\{\d+(?:,\d*)?\}/y;
const PLAIN = /[^(-+.?[-\]{-}\p{Cs}]/uy;
const PLAIN_IN_CLASS = /[^\-[-\]\p{Cs}]/uy;
const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

const categories: Record<string, CharTest> = {};

/** A native expression for one character has nothing to backtrack over. */
function categoryTest(category: string): CharTest {
  if (!categories[category]) {
    const native = new RegExp(category, 'u');
    categories[category] = (codePoint) => native.test(String.fromCodePoint(codePoint));
  }
  return categories[category];
}

export function* lexIRegexp(pattern: string): Generator<Token> {
  let offset = 0;

  const take = (token: RegExp) => {
    token.lastIndex = offset;
    const text = token.exec(pattern)?.[0];
    offset += text?.length ?? 0;
    return text;
  };
  const character = (plain: RegExp) => {
    const escaped = take(ESCAPE)?.[1];
    const text = escaped ? (CONTROLS[escaped] ?? escaped) : take(plain);
    if (!text) throw new InvalidPattern();
    return text.codePointAt(0) as number;
  };
  const classItem = (isFirst: boolean): CharTest => {
    const category = take(CATEGORY);
    if (category) return categoryTest(category);
    if (take(isFirst ? /-/y : /-(?=\])/y)) return (codePoint) => codePoint === 0x2d;
    const low = character(PLAIN_IN_CLASS);
    const high = take(/-(?!\])/y) ? character(PLAIN_IN_CLASS) : low;
    if (low > high) throw new InvalidPattern();
    return (codePoint) => codePoint >= low && codePoint <= high;
  };
  const characterClass = (): State => {
    const negated = !!take(/\^/y);
    const items: CharTest[] = [];
    do items.push(classItem(!items.length));
    while (!take(/\]/y));
    return { accepts: (codePoint) => items.some((item) => item(codePoint)) !== negated, size: items.length };
  };

  while (offset < pattern.length) {
    const repeat = take(REPEAT);
    const symbol = repeat ?? take(/[()|.^$[]/y) ?? take(CATEGORY);
    if (repeat) yield repeatOf(repeat);
    else if (symbol === '(' || symbol === ')' || symbol === '|') yield symbol;
    else if (symbol === '.') yield { accepts: (codePoint) => codePoint !== 10 && codePoint !== 13 };
    else if (symbol === '^') yield AT_START;
    else if (symbol === '$') yield AT_END;
    else if (symbol === '[') yield characterClass();
    else yield symbol ? { accepts: categoryTest(symbol) } : exactly(character(PLAIN));
  }
}
