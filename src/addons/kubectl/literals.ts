import type { Reader } from '../../engine/syntax/reader.js';
import type { Constant } from './ast.js';

/** As in kubectl, a quote after a backslash never ends the text, even if that backslash is itself escaped. */
export const QUOTED = /(["'])[^\n]*?(?<!\\)\1/y;
const ESCAPE = /(?:\\x[\dA-Fa-f]{2}|\\[0-3][0-7]{2})+|\\(?:u[\dA-Fa-f]{4}|U[\dA-Fa-f]{8}|.)/gs;
const CONTROLS: Record<string, string> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  '\\': '\\',
};

export const isInt64 = (value: bigint): boolean => BigInt.asIntN(64, value) === value;

/** A string with Go's escapes. */
export function readQuoted(reader: Reader): string {
  const start = reader.offset;
  const quote = reader.peek();
  const quoted = reader.take(QUOTED) ?? reader.fail(`The string has no closing ${quote}`);
  return quoted.slice(1, -1).replace(ESCAPE, (found, offset: number) => {
    const letter = found[1] as string;
    const text = letter === quote ? quote : found.length === 2 ? CONTROLS[letter] : decodeNumeric(found);
    return text ?? reader.fail('Invalid escape (a backslash is \\\\)', start + 1 + offset);
  });
}

function decodeNumeric(escapes: string): string | undefined {
  if (/^\\u/i.test(escapes)) {
    const code = Number.parseInt(escapes.slice(2), 16);
    return code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ? undefined : String.fromCodePoint(code);
  }
  const bytes = escapes
    .split('\\')
    .slice(1)
    .map((digits) => Number(digits[0] === 'x' ? `0${digits}` : `0o${digits}`));
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(Uint8Array.from(bytes));
}

export function readNumber(reader: Reader): Constant {
  const start = reader.offset;
  const text = reader.take(/[-+]?[\d.]*/y) as string;
  if (/^[-+]?\d+$/.test(text) && isInt64(BigInt(text))) return BigInt(text);
  return Number.isFinite(+text) ? +text : reader.fail('Expected a number', start);
}
