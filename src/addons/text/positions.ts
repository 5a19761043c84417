import { countBelow } from './deciding/alignment.js';

/** Gives a function from an offset to its line and column, which count from 1, in UTF-16 code units. */
export function positionFinder(text: string): (offset: number) => { line: number; column: number } {
  // Editors do not show a byte-order mark.
  const lineStarts = [text.startsWith('\ufeff') ? 1 : 0];
  const lineEnd = /\r\n?|\n/g;
  while (lineEnd.test(text)) lineStarts.push(lineEnd.lastIndex);
  return (offset) => {
    const line = countBelow(lineStarts, offset + 1);
    return { line, column: offset - (lineStarts[line - 1] as number) + 1 };
  };
}
