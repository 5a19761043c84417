import { createScanner } from 'jsonc-parser';

/**
 * Calls `visit` with the first character and the extent of each token of valid JSON, until it returns true. It does
 * not recurse, so any depth is safe.
 */
export function forEachToken(
  text: string,
  from: number,
  visit: (first: string, start: number, end: number) => unknown,
): void {
  const scanner = createScanner(text, true);
  let position = from;
  while (text[position] === '\ufeff') position++;
  scanner.setPosition(position);
  for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan()) {
    const start = scanner.getTokenOffset();
    if (visit(text.charAt(start), start, scanner.getPosition()) === true) return;
  }
}
