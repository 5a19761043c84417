const SHORT_ESCAPES: Record<string, string> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Text as a TypeScript string. What cannot be seen is escaped, so that the code is what it looks like. */
export function stringLiteral(text: string): string {
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escaped = text.replace(/["'\\\p{C}\p{Zl}\p{Zp}]/gu, (char) => {
    if (char === '"' || char === "'") return char === quote ? `\\${char}` : char;
    return SHORT_ESCAPES[char] ?? `\\u{${char.codePointAt(0)?.toString(16)}}`;
  });
  return quote + escaped + quote;
}
