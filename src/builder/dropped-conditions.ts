// JavaScript's `&&`, `||` and `!` cannot be overloaded: on conditions they drop one. Only the callback's own text
// shows that. These patterns read it without literals, comments and blanks, and with `#` for a pair of parentheses.

const COMMENT_OR_LITERAL = /\/\/.*|\/\*[\s\S]*?\*\/|(["'`]|(?<=\()\/)(?:\\.|[^\\])*?\1/g;

/** A chain of calls whose last is a test, as in `price.lt(5)`. It becomes `@`, or `@@` if it has a `key()`. */
const CONDITION =
  /[\w$.#]*\b(?:eq|ne|[lg]te?|[a-z]{3}Of|exists|and|or|not|match|search|contains|\w+sWith|includes)#(?!\.)/g;

/**
 * `||` after a condition never builds its right side. It shows where the left side is returned, directly or from a
 * constant, or has a `key()`. In `flag && one || other` the left side may well be false.
 */
const OR = /(?:^[^{]*=>|return ?)@\|\|[^;}?]*[;}]|const ([\w$]+)=@+[^@?&|].*return \1\|\||(?<!&&)@@\|\|/s;

/** These leave a condition unused: `&&` as the result, `&&` after a `key()` or in `all = all && …`, and `!`. */
const AND_OR_NOT = /(?:^[^{]*=>|return ?)[^;{}?|\s]*&&[^;}?|\s]*[;}]|@@&&|([\w$]+)=\1&&@|!@@/;

export function dropsCondition(callback: string, hasUnused: boolean): boolean {
  if (!hasUnused && !callback.includes('||')) return false;
  let code = `${callback.replace(COMMENT_OR_LITERAL, '')};`.replace(/\B\s+|\s+\B/g, '');
  // Each level of parentheses shows once as flat text. Only the outermost is the callback's own result.
  for (;;) {
    const folded = code.replace(/\([^()]*\)/g, '#');
    const level = code.replace(CONDITION, (chain) => (chain.includes('.key#') ? '@@' : '@'));
    const known = folded === code ? level : level.replace(/=>|return/g, ';');
    if (OR.test(known) || (hasUnused && AND_OR_NOT.test(known))) return true;
    if (folded === code) return false;
    code = folded;
  }
}
