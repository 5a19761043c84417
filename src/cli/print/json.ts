// How the text of a match is spelt in the output.
import { type Layout, layOut } from '../../addons/text/writing/layout.js';

export const COMPACT: Layout = { newline: '', indent: '', colon: ':', comma: ',' };

const COLOURS = { name: 34, string: 32, number: 36, word: 35 };

export function coloured(token: string, isName: boolean): string {
  const kind = isName ? 'name' : token[0] === '"' ? 'string' : 'tfn'.includes(token.charAt(0)) ? 'word' : 'number';
  return `\x1b[${COLOURS[kind]}m${token}\x1b[0m`;
}

// Any other escape is matched too, so that the second backslash of `\\u0041` starts nothing.
const ESCAPES = /\\ud[89ab]..\\ud[c-f]..|\\u....|\\./gi;

/** Undoes needless escapes in valid JSON, so that it prints the same whichever program wrote it. */
export const withPlainStrings = (json: string): string =>
  !json.includes('\\')
    ? json
    : json.replace(ESCAPES, (written) => {
        const char: string = JSON.parse(`"${written}"`);
        // JSON.stringify leaves these control characters bare, and a terminal acts on them.
        return char >= '\x7f' && char <= '\x9f' ? written : JSON.stringify(char).slice(1, -1);
      });

export const compact = (json: string): string => layOut(withPlainStrings(json), COMPACT);
