// Lays JSON out from its tokens, never from its values, so that every number keeps its digits.
import { shortened } from '../shortened.js';
import type { Span } from './outline.js';
import { forEachToken } from './tokens.js';

/** The start of a value, on one line. */
export function preview(text: string, { from, to }: Span, length = 200): string {
  let line = '';
  forEachToken(text, from, (first, start, end) => {
    line += text.slice(start, Math.min(end, start + length + 1)) + (first === ',' || first === ':' ? ' ' : '');
    return end >= to || line.length > length;
  });
  return shortened(line, length);
}

const MAX_LENGTH = 100_000_000;

export function indented(text: string): string {
  const parts: string[] = [];
  let length = 0;
  let depth = 0;
  let previous = '';
  forEachToken(text, 0, (first, start, end) => {
    const closes = first === '}' || first === ']';
    const follows = previous === '{' || previous === '[';
    depth += Number(follows) - Number(closes);
    const gap = follows !== closes || previous === ',' ? `\n${'  '.repeat(depth)}` : previous === ':' ? ' ' : '';
    length += gap.length + end - start;
    if (length > MAX_LENGTH) throw new Error('With indentation, this JSON would be longer than 100 MB.');
    parts.push(gap, text.slice(start, end));
    previous = first;
  });
  return parts.join('');
}
