// Sets of characters, as ranges of code points.

export type Range = readonly [first: number, last: number];

export const LAST_CODE_POINT = 0x10ffff;

export const isSurrogate = (codePoint: number): boolean => codePoint >= 0xd800 && codePoint <= 0xdfff;

export const codePointOf = (char: string): number => char.codePointAt(0) as number;

export const rangeOf = (char: string): Range => [codePointOf(char), codePointOf(char)];

/** The same set, in order, with no ranges that touch or overlap. */
export function merged(ranges: readonly Range[]): Range[] {
  const result: [number, number][] = [];
  for (const [first, last] of [...ranges].sort((a, b) => a[0] - b[0])) {
    const previous = result.at(-1);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else result.push([first, last]);
  }
  return result;
}

export function complementOf(ranges: readonly Range[]): Range[] {
  const gaps: Range[] = [];
  let start = 0;
  for (const [first, last] of merged(ranges)) {
    if (first > start) gaps.push([start, first - 1]);
    start = last + 1;
  }
  if (start <= LAST_CODE_POINT) gaps.push([start, LAST_CODE_POINT]);
  return gaps;
}

/** The characters up to `last` that an expression for one character matches. Asking JavaScript spares us its tables. */
export function rangesMatching(expression: RegExp, last: number): Range[] {
  const ranges: [number, number][] = [];
  for (let codePoint = 0; codePoint <= last; codePoint++) {
    if (isSurrogate(codePoint) || !expression.test(String.fromCodePoint(codePoint))) continue;
    const previous = ranges.at(-1);
    if (previous?.[1] === codePoint - 1) previous[1] = codePoint;
    else ranges.push([codePoint, codePoint]);
  }
  return ranges;
}
