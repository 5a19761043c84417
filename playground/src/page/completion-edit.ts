// What accepting a completion does to the text after the cursor.

const STRING = /(["'])(?:\\.|(?!\1)[^\\])*\1/gs;
/** Before a digit, a hyphen is a minus. */
const REST_OF_WORD = /^(?:[\w$\u0080-\uffff]|-(?=[A-Za-z_\u0080-\uffff]))*/;

const withoutStrings = (text: string) => text.replace(STRING, '');
const countOf = (text: string, char: string) => text.split(char).length - 1;

/** `before` and `after` are the query around what was typed. It gives the new text, and how much of `after` that replaces. */
export function completionEdit(before: string, insert: string, after: string): { text: string; replaced: number } {
  const quote = /^["']/.exec(insert)?.[0];
  if (!quote) return { text: insert, replaced: REST_OF_WORD.exec(after)?.[0].length ?? 0 };
  // If the quotes after the cursor pair up, they belong to other strings. Otherwise the first one ends the old name.
  const oldName = /["']/.test(withoutStrings(after)) ? (quote + after).match(STRING)?.[0] : undefined;
  const replaced = oldName && (quote + after).startsWith(oldName) ? oldName.length - 1 : 0;
  const rest = after.slice(replaced);
  const around = withoutStrings(before + rest);
  const isClosed = /^\s*[,\]]/.test(rest) && (replaced > 0 || countOf(around, ']') >= countOf(around, '['));
  return { text: isClosed ? insert : `${insert}]`, replaced };
}
