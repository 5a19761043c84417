// The syntax of RFC 9485, with `^` and `$` as anchors.
import { AT_END, AT_START, InvalidPattern, type PatternState, repeatOf, type Token } from './program.js';

// Its groups: a repeat; a part of a group; an anchor; a class, a category, an escape or a plain character.
export const TOKEN = /([*+?]|\{\d+(?:,\d*)?\})|([()|])|([$^])|(\[(?:\\.|[^\\\]])*\]|\\[pP]\{.*?\}|\\.|[^{}])|./gsu;

const CATEGORY = /\\[pP]\{(?:L[lmotu]?|M[cen]?|N[dlo]?|P[c-fios]?|Z[lps]?|S[ckmo]?|C[cfno]?)\}/;
/** An escape that the RFC lists, or any character but `-`, `[`, `\`, `]` and a surrogate. */
const CHARACTER = /(?:\\[()*+\-.?[\\\]^nrt{|}]|[^\-[\\\]\p{Cs}])/u;
/** One item of a class: a category, a character or a range. */
const ITEM = new RegExp(`${CATEGORY.source}|${CHARACTER.source}(?:-${CHARACTER.source})?`, 'guy');

export function* lexIRegexp(pattern: string): Generator<Token> {
  for (const [, repeat, symbol, anchor, atom] of pattern.matchAll(TOKEN)) {
    if (repeat) yield repeatOf(repeat);
    else if (anchor) yield anchor === '^' ? AT_START : AT_END;
    else if (symbol) yield symbol as Token;
    else if (atom === undefined) throw new InvalidPattern();
    else if (atom === '.') yield stateOf('[^\n\r]');
    else yield stateOf(atom.startsWith('[') ? atom : `[${atom}]`);
  }
}

/** Checks the syntax alone. Unlike `assemble` it writes no repeat out, so it needs no limit. */
export function isIRegexp(pattern: string): boolean {
  let depth = 0;
  let mayRepeat = false;
  try {
    for (const token of lexIRegexp(pattern)) {
      const isRepeat = Array.isArray(token);
      depth += Number(token === '(') - Number(token === ')');
      if (depth < 0 || (isRepeat && (!mayRepeat || token[0] > token[1]))) return false;
      mayRepeat = !isRepeat && token !== '(' && token !== '|';
    }
  } catch (error) {
    if (error instanceof InvalidPattern) return false;
    throw error;
  }
  return !depth;
}

/** A class of I-Regexp is one of JavaScript too, and a native expression for one character has nothing to backtrack over. */
function stateOf(characterClass: string): PatternState {
  const items = characterClass.slice(1, -1).replace(/^\^?-?/, '');
  try {
    // A hyphen that makes no range may stand first and last.
    if (!/^-?$/.test(items.replace(ITEM, '')) || /^\[\^?\]/.test(characterClass)) throw new InvalidPattern();
    const native = new RegExp(characterClass, 'u');
    return {
      consumes: (codePoint) => native.test(String.fromCodePoint(codePoint)),
      size: items.match(ITEM)?.length ?? 1,
    };
  } catch {
    throw new InvalidPattern();
  }
}
