// Writes I-Regexp (RFC 9485) that means the same everywhere. It has no anchors, since the standard has none.
import { BoundedCache } from '../engine/budget/cache.js';

const EVERY_CHARACTER = '\\p{L}\\P{L}';

/** Any text. `.*` would leave out line breaks. */
export const ANY_TEXT = `[${EVERY_CHARACTER}]*`;

/** No character after this many code units of the alphabet has a case. */
const CASED_LENGTH = 2e5;
const CACHED_SETS = 1000;

const sets = /* @__PURE__ */ new BoundedCache<string>(CACHED_SETS);
/** Every character in order, made on first use. */
let alphabet = '';
let alphabetEnd = 0;

/** A pattern for exactly this text, or with the flags `iu` for this text in either case. */
export const plainPattern = (text: string, flags = ''): string =>
  text.replace(/./gsu, (char) =>
    flags.includes('i') && /\p{CWCM}/iu.test(char)
      ? characterSet(char, flags, CASED_LENGTH)
      : char === '$'
        ? '[$]'
        : escaped(char),
  );

const escaped = (char: string) => char.replace(/[(-+\-.?[-^{-}]/, '\\$&');

/** The class of the characters that one atom of a `RegExp` matches. Asking JavaScript spares us its tables of case and class. */
export function characterSet(atom: string, flags: string, length?: number): string {
  const key = `${flags}/${atom}`;
  const known = sets.get(key);
  if (known) return known;
  for (; alphabetEnd < 0x110000; alphabetEnd += 0x800) {
    if (alphabetEnd !== 0xd800)
      alphabet += String.fromCodePoint(...Array.from(Array(0x800), (_, offset) => alphabetEnd + offset));
  }
  const runs = new RegExp(`${atom}+`, `g${flags}`);
  const isNegated = '\u{10ffff}'.search(runs) === 0;
  const ranges = ((isNegated ? alphabet.split(runs) : alphabet.slice(0, length).match(runs)) ?? [])
    .map((run) =>
      run.replace(/(.)(?:.*(.))?/su, (_, first, last) => escaped(first) + (last ? `-${escaped(last)}` : '')),
    )
    .join('');
  return sets.add(key, `[${isNegated === !ranges ? '' : '^'}${ranges || EVERY_CHARACTER}]`);
}
