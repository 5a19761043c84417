// Which comments in a gap belong to which child, and so go when it is removed or moved.
// - A comment beside a child, on its line, belongs to it. One that ends a row of several children belongs to the row.
// - The comments on the lines just above a child move with it. They stay if it is removed.
// - So does a comment that runs over several lines.
import { commaIn, firstLineEnd, hasComment, hasLineEnd, startOfLastRun } from './gaps.js';

const COMMENT = /\/\/[^\r\n]*|\/\*.*?\*\//gs;

/** The comments that a moved child brings along. */
export interface Comments {
  readonly above: readonly string[];
  readonly leading: readonly string[];
  readonly beforeComma: readonly string[];
  readonly afterComma: readonly string[];
}

/** How a child leaves its place. */
export interface Departure {
  readonly isMoved: boolean;
  /** Whether another child stands before it on its line. For a removal, that is one which stays. */
  readonly isInRow: boolean;
}

const commentsIn = (text: string): string[] => text.match(COMMENT) ?? [];

/** The gap with a slash for each character of a comment, so that its commas and line ends are its own. */
const masked = (gap: string): string => gap.replace(COMMENT, (comment) => '/'.repeat(comment.length));

/** Where the part of a gap starts that is on the line of the child after it, past the comma. */
export function startOfLeading(gap: string): number {
  const plain = masked(gap);
  const start = Math.max(plain.lastIndexOf('\n'), plain.lastIndexOf('\r'), plain.indexOf(',')) + 1;
  return start + Math.max(0, gap.slice(start).search(/[^ \t]/));
}

/** Where the comments start that fill the lines just above the child after a gap. Without any, its own line does. */
export function startOfAbove(gap: string): number {
  const lines = masked(gap).split(/(?<=\n|\r(?!\n))/);
  if (/[\r\n]$/.test(gap)) lines.push('');
  let start = startOfLeading(gap);
  if (lines.at(-1)?.includes(',')) return start;
  let lineStart = gap.length - (lines.pop() as string).length;
  // The first line is that of the child or the bracket before the gap.
  for (const line of lines.slice(1).reverse()) {
    if (!hasComment(line) || line.includes(',')) break;
    lineStart -= line.length;
    start = lineStart + line.indexOf('/');
  }
  return start;
}

/** The comments on the line of the child before a gap. `isLast` says that a bracket follows the gap. */
function trailingIn(gap: string, isLast: boolean) {
  const lineEnd = firstLineEnd(gap, 0);
  const end = lineEnd >= 0 ? lineEnd : isLast ? startOfLastRun(gap, ' \t') : commaIn(gap);
  const trailing = gap.slice(0, end);
  const comma = commaIn(trailing);
  const [beforeComma, afterComma] =
    comma < 0
      ? [commentsIn(trailing), []]
      : ([trailing.slice(0, comma), trailing.slice(comma)].map(commentsIn) as [string[], string[]]);
  // Wherever the child gets a comma, it has to come before this one.
  if (beforeComma.at(-1)?.startsWith('//')) afterComma.push(beforeComma.pop() as string);
  return { beforeComma, afterComma, hasComma: comma >= 0, endsLine: lineEnd >= 0, end };
}

/** The gap after a child, once that has left. */
export function withoutTrailingComments(gap: string, isLast: boolean, { isMoved, isInRow }: Departure): string {
  if (!hasComment(gap)) return gap;
  const { beforeComma, afterComma, hasComma, endsLine, end } = trailingIn(gap, isLast);
  if (!beforeComma.length && !afterComma.length) return gap;
  const stays = (comment: string) => !isMoved && hasLineEnd(comment);
  const staying = [...beforeComma.filter(stays), ...(isInRow && endsLine ? afterComma : afterComma.filter(stays))];
  return [hasComma ? ',' : '', ...staying].join(' ') + gap.slice(end);
}

/** The gap before a child, once that has left. */
export function withoutLeadingComments(gap: string, isMoved: boolean): string {
  if (!hasComment(gap)) return gap;
  const start = isMoved ? startOfAbove(gap) : startOfLeading(gap);
  const staying = isMoved ? [] : commentsIn(gap.slice(start)).filter(hasLineEnd);
  return hasComment(gap.slice(start)) ? gap.slice(0, start) + staying.map((comment) => `${comment} `).join('') : gap;
}

export const isInRow = (gapBefore: string, isFirst: boolean): boolean => !isFirst && firstLineEnd(gapBefore, 0) < 0;

/** The comments that go along when the child between these gaps is moved. */
export function commentsAround(before: string, after: string, isFirst: boolean, isLast: boolean): Comments | undefined {
  if (!hasComment(before) && !hasComment(after)) return undefined;
  const leadingStart = startOfLeading(before);
  const { beforeComma, afterComma, endsLine } = trailingIn(after, isLast);
  return {
    above: commentsIn(before.slice(startOfAbove(before), leadingStart)),
    leading: commentsIn(before.slice(leadingStart)),
    beforeComma,
    afterComma: isInRow(before, isFirst) && endsLine ? [] : afterComma,
  };
}
