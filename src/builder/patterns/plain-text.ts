// Writes I-Regexp (RFC 9485) that means the same everywhere. It has no anchors, since the standard has none.
import { characterClass } from './character-class.js';

/** A pattern for exactly this text. With the flag `i`, it is for this text in either case. */
export const plainPattern = (text: string, flags: string): string =>
  Array.from(text, (char) => plainCharacter(char, flags)).join('');

// Many implementations hand a pattern to JavaScript, which refuses a needless escape such as `\-`.
function plainCharacter(char: string, flags: string): string {
  if (flags.includes('i') && hasCase(char)) return characterClass(char, flags);
  // I-Regexp has no escape for `$`, which some implementations take for an anchor.
  if (char === '$') return '[$]';
  return '()*+.?[\\]^{|}'.includes(char) ? `\\${char}` : char;
}

const hasCase = (char: string): boolean =>
  char < '\x80' ? /[a-z]/i.test(char) : /\p{Changes_When_Casemapped}/iu.test(char);
