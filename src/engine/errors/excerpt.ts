import { isDate } from '../model/built-ins.js';

const EXCERPT_LENGTH = 120;

/** Replaces what would break a line, steer a terminal or be half a character. Keeps the length. */
export const printable = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu, (char) => (/\s/.test(char) ? ' ' : '\ufffd'));

/** Outside text made fit for a message: short, and on one line. */
export const excerpt = (text: string): string =>
  printable(
    text.length > EXCERPT_LENGTH ? `${text.slice(0, EXCERPT_LENGTH / 2)}…${text.slice(-EXCERPT_LENGTH / 2)}` : text,
  );

export const quote = (text: string): string => `"${excerpt(text)}"`;

/** Names a value in a message without running any of its code. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value)) return 'an array';
  if (isDate(value)) return 'a Date';
  if (value === null || ['undefined', 'number', 'bigint', 'boolean'].includes(typeof value))
    return excerpt(String(value));
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

/** Two lines: the text around an offset, and a caret under it. */
export function pointAt(text: string, offset: number): string {
  const start = Math.max(0, offset - 40);
  const before = (start ? '…' : '') + printable(text.slice(start, offset));
  const after = printable(text.slice(offset, offset + 40)) + (text.length > offset + 40 ? '…' : '');
  return `  ${before}${after}\n  ${' '.repeat([...before].length)}^`;
}
