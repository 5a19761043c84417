// Writes I-Regexp (RFC 9485) that means the same everywhere. It has no anchors, since the standard has none.
import { BoundedCache } from '../engine/budget/cache.js';

/** Any character. `.` would leave out line breaks. */
export const ANY = '[\\p{L}\\P{L}]';

const LAST = 0x10ffff;
/** No later character has a case. */
export const LAST_CASED = 0x1efff;
const CACHED_SETS = 500;

const sets = /* @__PURE__ */ new BoundedCache<string>(CACHED_SETS);
let alphabet = '';

/** Every character in order, at least up to `last`. */
function alphabetTo(last: number): string {
  for (let next = (alphabet.codePointAt(alphabet.length - 2) ?? -1) + 1; next <= last; next += 0x800) {
    if (next !== 0xd800)
      alphabet += String.fromCodePoint(...Array.from({ length: 0x800 }, (_, offset) => next + offset));
  }
  return alphabet.slice(0, 2 * last - 0x107fe);
}

const escaped = (text: string, special: RegExp) =>
  text.replace(special, (char) =>
    char < ' ' ? JSON.stringify(char).slice(1, -1) : char === '$' ? '[$]' : `\\${char}`,
  );

/** A pattern for exactly this text. */
export const plainPattern = (text: string): string => escaped(text, /[$(-+.?[-^{-}\t\n\r]/g);

/**
 * The characters that one atom of a `RegExp` matches. JavaScript's own engine is asked, which spares us its
 * tables of case and class. `last` is the last character to try.
 */
export function characterSet(atom: string, flags: string, last = LAST): string {
  const key = `${flags}/${atom}`;
  return sets.get(key) ?? sets.add(key, findSet(atom, flags, alphabetTo(last)));
}

function findSet(atom: string, flags: string, characters: string): string {
  const runs = new RegExp(`${atom}+`, `g${flags}`);
  const matched = characters.match(runs) ?? [];
  const isNegated = matched.at(-1)?.endsWith(String.fromCodePoint(LAST));
  const ranges = (isNegated ? characters.split(runs).filter(Boolean) : matched).map((run) => {
    const [first = '', second] = run;
    return (second ? [first, [...run.slice(-2)].pop() as string] : [first])
      .map((end) => escaped(end, /[-[-^\t\n\r]/g))
      .join('-');
  });
  if (!ranges.length) return isNegated ? ANY : `[^${ANY.slice(1)}`;
  const [only = ''] = matched;
  return matched.length === 1 && only.length === 1 ? plainPattern(only) : `[${isNegated ? '^' : ''}${ranges.join('')}]`;
}

/** A pattern for this text in either case, as the flags `iu` have it. */
export const caselessPattern = (text: string): string =>
  text.replace(/./gsu, (char) =>
    /[\p{CWCM}\p{CWCF}]/iu.test(char) ? characterSet(char, 'iu', LAST_CASED) : plainPattern(char),
  );
