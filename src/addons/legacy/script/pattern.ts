// JavaScript's regular expressions, on the engine's linear matcher.

import { cachePerOwner } from '../../../engine/budget/cache.js';
import type { Run } from '../../../engine/budget/run.js';
import { excerpt } from '../../../engine/errors/excerpt.js';
import { isRegExp } from '../../../engine/model/built-ins.js';
import { Matcher } from '../../../engine/regexp/matcher.js';
import { AT_START, assemble, type CharTest, EDGE, repeatOf, type Token } from '../../../engine/regexp/program.js';
import { PATTERN_LOOKUP_STEPS, REGEXP_CHARACTER_STEPS } from '../costs.js';
import { Printable, textOf, unsupported } from './values.js';

/** The tokens of more than one character, with or without the flag u. The first one that fits counts. */
const LONG_TOKENS = [
  // The start of a group that begins with `(?`.
  /\(\?(?::|<[^=!][^>]*>|<?.)/,
  // A repeat, which may be lazy.
  /[*+?]\??|\{\d+(?:,\d*)?\}\??/,
  // A class.
  /\[(?:[^\]\\]|\\.)*\]/,
  // An escape by code, a control or an octal escape, or the start of a named back-reference.
  /\\(?:x[\dA-Fa-f]{2}|c[A-Za-z]|0\d|k<)/,
];
/** With the flag u: an escape with braces, or the two escapes of a surrogate pair. */
const UNICODE_ESCAPE = /\\[upP]\{[^}]*\}|\\u[dD][89abAB]..\\u[dD][c-fC-F]../;
const OTHER_TOKEN = /\\u[\dA-Fa-f]{4}|\\.|./;

const eitherOf = (tokens: readonly RegExp[], flags: string) =>
  new RegExp(tokens.map(({ source }) => source).join('|'), flags);
const LEXEME = eitherOf([...LONG_TOKENS, OTHER_TOKEN], 'gs');
const UNICODE_LEXEME = eitherOf([...LONG_TOKENS, UNICODE_ESCAPE, OTHER_TOKEN], 'gsu');
const REPEAT = /^(?:[*+?]|\{\d+(?:,\d*)?\})/;

const CACHED_PATTERNS = 64;

const matchersOf = /* @__PURE__ */ cachePerOwner<Matcher>(CACHED_PATTERNS);

const isLineBreak = (code: number) => code === 10 || code === 13 || code === 0x2028 || code === 0x2029;

/** The matcher reads code points. To show it code units, each surrogate is moved to a code point of its own. */
const asCodeUnits = (text: string) =>
  text.replace(/[\ud800-\udfff]/g, (unit) => String.fromCodePoint(0x10000 + unit.charCodeAt(0)));

export class Pattern extends Printable {
  readonly #source: string;
  readonly #flags: string;

  constructor(source: string, flags: string) {
    super();
    this.#source = source;
    this.#flags = flags;
  }

  static from(value: unknown, run: Run): Pattern {
    if (value instanceof Pattern) return value;
    return isRegExp(value) ? new Pattern(value.source, value.flags) : new Pattern(textOf(value, run), '');
  }

  toString(): string {
    return `/${this.#source}/${this.#flags}`;
  }

  /** Why it cannot be used, if it cannot. */
  problem(): string | undefined {
    if (!/^[dgimsuy]*$/.test(this.#flags)) return 'A regular expression can have the flags d, g, i, m, s, u and y';
    try {
      // This only checks the syntax. It is never run.
      new RegExp(this.#source, this.#flags);
    } catch {
      return 'The regular expression is malformed';
    }
    for (const lexeme of this.#lexemes()) {
      if (/^\\(?:[1-9]|k<)/.test(lexeme)) return 'A back-reference cannot be matched in linear time';
      if (/^\(\?<?[=!]/.test(lexeme)) return 'Lookahead and lookbehind are not supported by the linear matcher';
      if (/^(?:\\0\d|\\c$|\(\?[^:<])/.test(lexeme))
        return `${excerpt(lexeme)} is not supported in a regular expression`;
    }
    return undefined;
  }

  test(text: string, run: Run, whole = false): boolean {
    const cache = matchersOf(run.settings.limits);
    const key = `${whole}/${this.#flags}/${this.#source}`;
    run.spend(PATTERN_LOOKUP_STEPS);
    run.spendOnText(key.length);
    const matcher = cache.get(key) ?? cache.add(key, this.#compile(whole, run));
    return matcher.test(this.#flags.includes('u') ? text : asCodeUnits(text), run);
  }

  #compile(whole: boolean, run: Run): Matcher {
    run.spend(this.#source.length * REGEXP_CHARACTER_STEPS);
    const problem = this.problem();
    if (problem) throw unsupported(`${problem}: /${excerpt(this.#source)}/`);
    const isWord = this.#charTest('\\w');
    const tokens = this.#lexemes().map((lexeme) => this.#tokenOf(lexeme, isWord));
    const anchored: Token[] = this.#flags.includes('y') ? [AT_START, '(', ...tokens, ')'] : tokens;
    // To `\b`, `^` and `$`, each character is as good as one of these three: "a", a line feed or a space.
    const classify = (code: number) => (isWord(code) ? 0x61 : isLineBreak(code) ? 0x0a : 0x20);
    return new Matcher(assemble(anchored, run.settings.limits, run), whole, undefined, classify);
  }

  #lexemes(): string[] {
    return this.#source.match(this.#flags.includes('u') ? UNICODE_LEXEME : LEXEME) ?? [];
  }

  #tokenOf(lexeme: string, isWord: CharTest): Token {
    if (lexeme[0] === '(') return '(';
    if (lexeme === ')' || lexeme === '|') return lexeme;
    const repeat = REPEAT.exec(lexeme)?.[0];
    if (repeat) return repeatOf(repeat);
    const isBoundary = (code: number) => code === EDGE || (this.#flags.includes('m') && isLineBreak(code));
    if (lexeme === '^') return { asserts: isBoundary };
    if (lexeme === '$') return { asserts: (_, next) => isBoundary(next) };
    if (lexeme === '\\b' || lexeme === '\\B')
      return { asserts: (previous, next) => (isWord(previous) !== isWord(next)) === (lexeme === '\\b') };
    return { consumes: this.#charTest(lexeme), size: Math.ceil(lexeme.length / 4) };
  }

  /** A native expression for one character has nothing to backtrack over. */
  #charTest(atom: string): CharTest {
    const native = new RegExp(`^${atom}$`, this.#flags.replace(/[dgmy]/g, ''));
    const charOf = this.#flags.includes('u') ? String.fromCodePoint : String.fromCharCode;
    return (code) => code !== EDGE && native.test(charOf(code));
  }
}
