const MAY_NEED_BLANKING = /\/[/*]|,[ \t\r\n]*[\]}]/;
const LINE_END = /[\r\n]|$/g;

/** The offset after the string that starts at `start`. It must be closed. */
export function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
  return at + 1;
}

function endOfComment(text: string, start: number): number {
  if (text[start + 1] === '*') return text.indexOf('*/', start + 2) + 2;
  LINE_END.lastIndex = start;
  return LINE_END.exec(text)?.index ?? text.length;
}

/** Turns the comments and trailing commas of text that the scanner has accepted into as many spaces. */
export function blankComments(text: string): string {
  if (!MAY_NEED_BLANKING.test(text)) return text;
  const parts: string[] = [];
  let done = 0;
  /** Among the parts, a comma that no value has followed yet. */
  let openComma = -1;
  for (let at = 0; at < text.length; ) {
    const char = text[at] as string;
    const end = char === '"' ? endOfString(text, at) : char === '/' ? endOfComment(text, at) : at + 1;
    if (char === '/' || char === ',') {
      parts.push(text.slice(done, at), char === ',' ? char : ' '.repeat(end - at));
      done = end;
      if (char === ',') openComma = parts.length - 1;
    } else if (char > ' ') {
      if (openComma >= 0 && (char === ']' || char === '}')) parts[openComma] = ' ';
      openComma = -1;
    }
    at = end;
  }
  return parts.join('') + text.slice(done);
}
