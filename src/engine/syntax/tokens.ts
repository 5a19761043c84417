import { hasLoneSurrogate } from '../model/data.js';
import type { QueryReader } from './query-reader.js';

const INTEGER = /-?\d+/y;
const CANONICAL_INTEGER = /^(?:0|-?[1-9]\d*)$/;
/** Printable characters other than the two quotes and the backslash. */
const UNESCAPED = /[ !#-&(-[\]-\ud7ff\ue000-\u{10ffff}]+/uy;
const ESCAPE = /\\[bfnrt/\\]|(?:\\u[\dA-Fa-f]{4})+/y;

export function readInteger(reader: QueryReader): number | undefined {
  const start = reader.offset;
  const digits = reader.take(INTEGER);
  if (!digits) return undefined;
  if (!CANONICAL_INTEGER.test(digits) || !Number.isSafeInteger(+digits)) {
    reader.fail('Expected an integer within ±(2^53 - 1), with no leading zero', start);
  }
  return +digits;
}

export function readString(reader: QueryReader): string | undefined {
  const quote = reader.peek();
  if (quote !== '"' && quote !== "'") return undefined;
  const otherQuote = quote === '"' ? "'" : '"';
  let value = '';
  for (reader.offset++; !reader.eat(quote); ) {
    if (reader.eat(`\\${quote}`)) value += quote;
    else if (reader.eat(otherQuote)) value += otherQuote;
    else if (reader.peek() === '\\') value += readEscape(reader);
    else value += reader.take(UNESCAPED) ?? reader.expected(`a closing ${quote} or a printable character`);
  }
  return value;
}

function readEscape(reader: QueryReader): string {
  const start = reader.offset;
  const text: string = JSON.parse(`"${reader.take(ESCAPE) ?? reader.fail('Invalid escape')}"`);
  return hasLoneSurrogate(text) ? reader.fail('An escape gives a lone surrogate', start) : text;
}
