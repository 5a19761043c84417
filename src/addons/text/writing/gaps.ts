// A gap is the text between two children of a container, or between a child and a bracket: blanks, comments, and at
// most one comma. A comment beside a child, on its line, belongs to that child. One on a line of its own always stays.
import { blankComments } from '../../../engine/json/comments.js';
import type { Layout } from './layout.js';

const hasComment = (gap: string) => gap.includes('/');

const commaIn = (gap: string) => blankComments(gap).indexOf(',');

function withoutComma(gap: string): string {
  const comma = commaIn(gap);
  return comma < 0 ? gap : gap.slice(0, comma) + gap.slice(comma + 1);
}

/** Where the run of these characters that ends the text starts. */
export function startOfLastRun(text: string, characters: string): number {
  let at = text.length;
  while (at && characters.includes(text[at - 1] as string)) at--;
  return at;
}

/** The gap's last line end with the indent after it, or nothing if the child after the gap does not start a line. */
export function newlineOf(gap: string): string {
  const plain = blankComments(gap);
  const last = Math.max(gap.lastIndexOf('\n'), gap.lastIndexOf('\r'));
  if (last < 0 || plain.includes(',', last)) return '';
  const lineEnd = gap.endsWith('\r\n', last + 1) ? '\r\n' : gap[last];
  return `${lineEnd}${/^[ \t]*/.exec(gap.slice(last + 1))?.[0]}`;
}

/** Where the part of a gap ends that belongs to the child before it. `isLast` says that a bracket follows the gap. */
function endOfTrailing(gap: string, isLast: boolean): number {
  const lineEnd = firstLineEnd(gap, 0);
  if (lineEnd >= 0) return lineEnd;
  return isLast ? startOfLastRun(gap, ' \t') : commaIn(gap);
}

/** Where the part of a gap starts that belongs to the child after it. */
function startOfLeading(gap: string): number {
  const plain = blankComments(gap);
  const start = Math.max(plain.lastIndexOf('\n'), plain.lastIndexOf('\r'), plain.indexOf(',')) + 1;
  return start + Math.max(0, gap.slice(start).search(/[^ \t]/));
}

export function withoutTrailingComments(gap: string, isLast: boolean): string {
  if (!hasComment(gap)) return gap;
  const end = endOfTrailing(gap, isLast);
  const trailing = gap.slice(0, end);
  if (!hasComment(trailing)) return gap;
  return (commaIn(trailing) < 0 ? '' : ',') + gap.slice(end);
}

export function withoutLeadingComments(gap: string): string {
  if (!hasComment(gap)) return gap;
  const start = startOfLeading(gap);
  return hasComment(gap.slice(start)) ? gap.slice(0, start) : gap;
}

/** The comments that go when the child between these gaps does. */
export function commentsAround(before: string, after: string, isLast: boolean): string {
  const leading = before.slice(startOfLeading(before));
  const trailing = withoutComma(after.slice(0, endOfTrailing(after, isLast)));
  return `${leading.trim()} ${trailing.trim()}`.trim();
}

/** One gap for all those around a run of removed children. */
export class JoinedGap {
  /** Only the end of the text is looked at again, so the rest is kept apart: it may hold very many comments. */
  private settled = '';

  constructor(private end: string) {}

  /** Takes in a gap that another child follows. */
  add(gap: string): void {
    if (!hasComment(gap)) return;
    const joined = joinLines(this.end, withoutComma(gap));
    const split = Math.max(0, startOfLastRun(joined, ' \t') - 1);
    this.settled += joined.slice(0, split);
    this.end = joined.slice(split);
  }

  get text(): string {
    return this.settled + this.end;
  }

  /** The text once it has taken in the gap before the bracket. A trailing comma stays if there was one. */
  closedBy(gap: string, hasChildren: boolean): string {
    const { text } = this;
    if (!hasComment(text) && !hasComment(gap)) return hasChildren ? gap : '';
    const before = commaIn(gap) < 0 ? withoutComma(text) : text;
    if (firstLineEnd(before + gap, 0) >= 0) return joinLines(before, withoutComma(gap));
    return before.trimEnd() + withoutComma(gap);
  }
}

/** If the child had a line to itself, that line goes too. */
function joinLines(before: string, after: string): string {
  const end = startOfLastRun(before, ' \t');
  const [blanks = '', lineEnd] = /^[ \t]*(\r\n|\r|\n)?/.exec(after) ?? [];
  if (lineEnd === undefined) return before + after.slice(blanks.length);
  const startsLine = before[end - 1] === '\n' || before[end - 1] === '\r';
  return before.slice(0, end) + (startsLine ? '' : lineEnd) + after.slice(blanks.length);
}

/** The gap before a child, with new children put in. Comments stay with the children that they were next to. */
export function withEntryBefore(gap: string, entry: string, { comma, newline }: Layout): string {
  if (!hasComment(gap)) return gap + entry + comma + newline;
  const lineEnd = firstLineEnd(gap, commaIn(gap) + 1);
  if (lineEnd >= 0)
    return gap.slice(0, lineEnd) + (newline || newlineOf(gap)) + entry + comma.trimEnd() + gap.slice(lineEnd);
  const leading = hasComment(gap.slice(startOfLeading(gap))) ? startOfLeading(gap) : gap.length;
  return gap.slice(0, leading) + entry + comma + newline + gap.slice(leading);
}

/** The first one from an offset on that is not inside a comment, or -1. */
function firstLineEnd(gap: string, from: number): number {
  const found = blankComments(gap)
    .slice(from)
    .search(/[\r\n]/);
  return found < 0 ? -1 : from + found;
}

/** A container's last gap, with a new last child put in. `closing` is what an empty one gets before its bracket. */
export function withLastEntry(gap: string, entry: string, { comma, newline }: Layout, closing?: string): string {
  const isEmpty = closing !== undefined;
  const blanks = startOfLastRun(gap, ' \t\r\n');
  if (!blanks) return isEmpty ? newline + entry + closing : comma + newline + entry + gap;
  const lineEnd = firstLineEnd(gap, blanks);
  const split = lineEnd < 0 ? blanks : lineEnd;
  const [head, tail] = [gap.slice(0, split), gap.slice(split)];
  // The head may end in a comment that runs to the end of its line.
  const lineStart = newline || newlineOf(tail);
  const lead = lineStart || ' ';
  // On one line, a comment after the comma would belong to the new child.
  if (!isEmpty && !lineStart && hasComment(head))
    return `${withoutComma(head)},${lead}${entry}${commaIn(head) < 0 ? '' : ','}${tail}`;
  if (isEmpty) return head + lead + entry + (lineEnd < 0 ? closing || tail : tail);
  return commaIn(gap) < 0 ? `,${head}${lead}${entry}${tail}` : `${head}${lead}${entry},${tail}`;
}
