// A pattern with no choice or repeat, as `contains`, `startsWith` and `endsWith` write it, is matched natively.
// bench/lists.js shows the gain, and test/engine/regexp.test.ts ties it to our own matcher.
import type { Run } from '../budget/run.js';

/** Any text. `.*` would leave out line breaks. */
export const ANY_TEXT = '[\\p{L}\\P{L}]*';

/**
 * A plain or escaped character, or a small class such as `[Aa]` or `[0-9]`. Each means the same in JavaScript.
 * A class that reaches the surrogates is left out, so the expression needs no flag `u`.
 */
const ATOM =
  /[^$()*+.?[\\\]^{|}\p{Cs}]|\\[()*+.?[\\\]^{|}]|\[(?:[^-[\\\]^\ud800-\u{10ffff}](?:-[^-[\\\]^\ud800-\u{10ffff}])?){1,4}\]/guy;

/** A native search may compare all that it looks for at each position, so it is given no more than this. */
const MAX_SOUGHT_ATOMS = 32;
/** Engines refuse to compile a very long expression. */
const MAX_ATOMS = 1000;

type TextTest = (text: string, run: Run) => boolean;

/** `whole` is whether the whole text must match. It gives `undefined` for a pattern that is not plain. */
export function plainTest(pattern: string, whole: boolean): TextTest | undefined {
  const start = pattern.startsWith(ANY_TEXT) ? ANY_TEXT.length : Number(pattern[0] === '^');
  const end = pattern.endsWith(ANY_TEXT) ? ANY_TEXT.length : Number(pattern.endsWith('$'));
  const body = pattern.slice(start, pattern.length - end);
  const atoms: string[] = body.match(ATOM) ?? [];
  if (atoms.length > MAX_ATOMS || atoms.join('') !== body) return undefined;
  const [atStart, atEnd] = [start ? start === 1 : whole, end ? end === 1 : whole];
  const isShort = atStart || atoms.length <= MAX_SOUGHT_ATOMS;
  if ((isShort || atEnd) && atoms.every((atom) => atom[0] !== '[')) {
    const sought = body.replace(/\\(.)/g, '$1');
    if (atStart) return atEnd ? (text) => text === sought : (text) => text.startsWith(sought);
    return atEnd ? (text) => text.endsWith(sought) : (text) => text.includes(sought);
  }
  try {
    const all = new RegExp(`${atStart ? '^' : ''}${body}${atEnd ? '$' : ''}`, isShort ? '' : 'y');
    if (isShort) return (text) => all.test(text);
    const first = new RegExp(atoms.slice(0, MAX_SOUGHT_ATOMS).join(''), 'g');
    return (text, run) => searchByStart(text, first, all, atoms.length, run);
  } catch {
    // A range runs backwards.
    return undefined;
  }
}

/** Tries `all` wherever its start is found, and pays for each try. */
function searchByStart(text: string, start: RegExp, all: RegExp, length: number, run: Run): boolean {
  start.lastIndex = 0;
  for (let found = start.exec(text); found; found = start.exec(text)) {
    run.spendOnText(length);
    all.lastIndex = found.index;
    if (all.test(text)) return true;
    start.lastIndex = found.index + 1;
  }
  return false;
}
