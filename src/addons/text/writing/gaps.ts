// A gap is the text between two children of a container, or between a child and a bracket: blanks, comments, and at
// most one comma.
import { blankComments } from '../../../engine/json/comments.js';

export const hasComment = (gap: string): boolean => gap.includes('/');

export const hasLineEnd = (text: string): boolean => text.includes('\n') || text.includes('\r');

export const commaIn = (gap: string): number => blankComments(gap).indexOf(',');

export function withoutComma(gap: string): string {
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

/** The first one from an offset on that is not inside a comment, or -1. */
export function firstLineEnd(gap: string, from: number): number {
  const found = blankComments(gap)
    .slice(from)
    .search(/[\r\n]/);
  return found < 0 ? -1 : from + found;
}

export const startOfLastBlanks = (gap: string): number => startOfLastRun(gap, ' \t\r\n');

/** How many line ends stand between the last comma or comment of a gap and its end. Two make a blank line. */
const lastLineEnds = (gap: string): number =>
  hasLineEnd(gap) ? (gap.slice(startOfLastBlanks(gap)).match(/\r\n?|\n/g)?.length ?? 0) : 0;

/** One gap for all those around a run of removed children. */
export class JoinedGap {
  /** Only the end of the text is looked at again, so the rest is kept apart: it may hold very many comments. */
  #settled = '';
  #hasContent: boolean;
  #end: string;

  constructor(end: string, followsChild: boolean) {
    this.#end = end;
    this.#hasContent = followsChild || hasComment(end);
  }

  /** Takes in a gap that another child follows. */
  add(gap: string): void {
    const end = this.#end;
    if (!hasComment(gap)) {
      // Rows stay apart, and so do groups with a blank line between them.
      if (this.#hasContent && gap !== end && lastLineEnds(gap) > lastLineEnds(end))
        this.#end = end.slice(0, startOfLastBlanks(end)) + gap.slice(startOfLastBlanks(gap));
      return;
    }
    const needsNoBlankLine = !this.#hasContent || lastLineEnds(end) > 1;
    const after = withoutComma(gap);
    const joined = joinLines(end, needsNoBlankLine ? after.replace(/^\s*?(\r?\n[ \t]*\/)/, '$1') : after);
    const split = Math.max(0, startOfLastBlanks(joined) - 1);
    this.#settled += joined.slice(0, split);
    this.#end = joined.slice(split);
    this.#hasContent = true;
  }

  get text(): string {
    return this.#settled + this.#end;
  }

  /** The text once it has taken in the gap before the bracket. A trailing comma stays if there was one. */
  closedBy(gap: string, hasChildren: boolean): string {
    const { text } = this;
    if (!hasComment(text) && !hasComment(gap)) return hasChildren ? gap : '';
    const before = commaIn(gap) < 0 ? withoutComma(text) : text;
    const after = withoutComma(gap);
    // A blank line that set the removed children apart goes with them.
    if (!hasComment(after) && hasLineEnd(after) && lastLineEnds(text) > 1)
      return before.slice(0, startOfLastBlanks(before)) + after;
    return firstLineEnd(before + gap, 0) >= 0 ? joinLines(before, after) : before.trimEnd() + after;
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
