// Lays out JSON text without parsing it, so that numbers stay as they are written.
import { endOfString } from '../../../engine/json/comments.js';

export interface Layout {
  /** What starts a line at the value's own level: a line end and an indent. Empty for a single line. */
  readonly newline: string;
  readonly indent: string;
  readonly colon: string;
  readonly comma: string;
  /** What stands inside the braces of an object on a single line. */
  readonly padding?: string;
  /** Whether the last child of a container gets a comma too, if it has a line of its own. */
  readonly hasTrailingCommas?: boolean;
  /** Gives what to write for a scalar or a name. */
  readonly paint?: ((token: string, isName: boolean) => string) | undefined;
}

export const INDENTED: Layout = { newline: '\n', indent: '  ', colon: ': ', comma: ',' };

const NEXT_TOKEN = /[^ \t\r\n]/g;
const BARE_END = /[ \t\r\n,\]}]|$/g;

function find(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.exec(text)?.index ?? text.length;
}

const endOfScalar = (json: string, start: number) =>
  json[start] === '"' ? endOfString(json, start) : find(BARE_END, json, start);

const isCompact = ({ newline, colon, comma, padding, paint }: Layout) =>
  !newline && !padding && !paint && colon === ':' && comma === ',';

/** `json` must be valid. */
export function layOut(json: string, layout: Layout): string {
  // A scalar, or compact text that is to stay compact, needs no work.
  if (!layout.paint && !/^\s|^[[{]|\s$/.test(json)) return json;
  if (isCompact(layout) && !/\s/.test(json)) return json;
  const parts: string[] = [];
  let result = '';
  let newline = layout.newline;
  const { padding = '', paint } = layout;
  for (let at = find(NEXT_TOKEN, json, 0); at < json.length; ) {
    const char = json[at] as string;
    const isScalar = !'{}[],:'.includes(char);
    const end = isScalar ? endOfScalar(json, at) : at + 1;
    let next = json.charCodeAt(end) > 0x20 ? end : find(NEXT_TOKEN, json, end);
    if (isScalar) parts.push(paint ? paint(json.slice(at, end), json[next] === ':') : json.slice(at, end));
    else if (char === ':') parts.push(layout.colon);
    else if (char === ',') parts.push(layout.comma, newline);
    else if (char === '}' || char === ']') {
      newline = newline.slice(0, newline.length - layout.indent.length);
      if (newline && layout.hasTrailingCommas) parts.push(',');
      parts.push(char === '}' ? newline || padding : newline, char);
    } else if (json[next] === '}' || json[next] === ']') {
      parts.push(char, json[next] as string);
      next = find(NEXT_TOKEN, json, next + 1);
    } else {
      newline += layout.indent;
      parts.push(char, char === '{' ? newline || padding : newline);
    }
    // Joined as it goes: a token takes many times more memory on its own.
    if (parts.length > 10_000) result += parts.splice(0).join('');
    at = next;
  }
  return result + parts.join('');
}
