// Puts new children into a gap.
import type { Entry } from '../deciding/decision.js';
import { startOfAbove, startOfLeading } from './comments.js';
import { commaIn, firstLineEnd, hasComment, hasLineEnd, newlineOf, startOfLastBlanks, withoutComma } from './gaps.js';
import type { Layout } from './layout.js';
import type { ContainerStyle } from './style.js';

/** A run of new children. The comma after the last of them goes between the two parts. */
interface EntriesText {
  readonly text: string;
  /** Comments, which need a line end after them. */
  readonly afterComma: string;
}

const beside = (comments: readonly string[] = []): string => comments.map((comment) => ` ${comment}`).join('');

export function textOfEntries(entries: readonly Entry[], style: ContainerStyle, areLast: boolean): EntriesText {
  const { colon, comma, newline } = style.layout();
  let text = '';
  let afterComma = '';
  for (const { key, value, name = typeof key === 'string' ? JSON.stringify(key) + colon : '', comments } of entries) {
    if (text) text += comma + afterComma + newline;
    const child = name + style.textOfValue(value, name.length, areLast);
    afterComma = '';
    if (!comments) {
      text += child;
      continue;
    }
    const lineEnd = newline || style.document.layout().newline || '\n';
    // Where the children share a line, a comment cannot end the line after its child, so it goes before it.
    const above = newline ? comments.above : [...comments.above, ...comments.afterComma.filter(isLineComment)];
    const blocks = newline ? [] : comments.afterComma.filter((comment) => !isLineComment(comment));
    text += above.map((comment) => comment + lineEnd).join('');
    text += [...comments.leading, child, ...comments.beforeComma, ...blocks].join(' ');
    if (newline) afterComma = beside(comments.afterComma);
  }
  return { text, afterComma };
}

const isLineComment = (comment: string): boolean => comment.startsWith('//');

/** The gap before a child, with new children put in. Comments stay with the children that they were next to. */
export function withEntriesBefore(gap: string, { text, afterComma }: EntriesText, { comma, newline }: Layout): string {
  const at = (offset: number) => gap.slice(0, offset) + text + comma + afterComma + newline + gap.slice(offset);
  if (!hasComment(gap)) return at(gap.length);
  const lineEnd = firstLineEnd(gap, commaIn(gap) + 1);
  if (lineEnd < 0) return at(hasComment(gap.slice(startOfLeading(gap))) ? startOfLeading(gap) : gap.length);
  // A comment with a blank line below it is a heading, and the new children go under it.
  const above = hasComment(gap.slice(startOfAbove(gap))) ? startOfAbove(gap) : gap.length;
  if (newline && hasComment(gap.slice(lineEnd, above))) return at(above);
  return gap.slice(0, lineEnd) + (newline || newlineOf(gap)) + text + comma.trimEnd() + afterComma + gap.slice(lineEnd);
}

/** A container's last gap, with new last children put in. `closing` is what an empty one gets before its bracket. */
export function withLastEntries(gap: string, entries: EntriesText, layout: Layout, closing?: string): string {
  const { text, afterComma } = entries;
  const { comma, newline } = layout;
  const isEmpty = closing !== undefined;
  const hasTrailingComma = isEmpty ? layout.hasTrailingCommas : commaIn(gap) >= 0;
  const endedBy = (rest: string) =>
    text + (hasTrailingComma ? ',' : '') + afterComma + (afterComma && !hasLineEnd(rest) ? newline : '') + rest;
  const blanks = startOfLastBlanks(gap);
  if (!blanks) return isEmpty ? newline + endedBy(closing) : comma + newline + endedBy(gap);
  const lineEnd = firstLineEnd(gap, blanks);
  const split = lineEnd < 0 ? blanks : lineEnd;
  const [head, tail] = [gap.slice(0, split), gap.slice(split)];
  // The head may end in a comment that runs to the end of its line.
  const lineStart = newline || newlineOf(tail);
  const lead = lineStart || ' ';
  if (isEmpty) return head + lead + endedBy(lineEnd < 0 ? closing || tail : tail);
  // On one line, a comment after the comma would belong to the new child.
  if (!lineStart && hasComment(head)) return `${withoutComma(head)},${lead}${endedBy(tail)}`;
  return (hasTrailingComma ? '' : ',') + head + lead + endedBy(tail);
}
