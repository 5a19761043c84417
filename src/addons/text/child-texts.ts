import type { Run } from '../../engine/budget/run.js';
import { createTextScanner } from '../../engine/json/document.js';
import type { Scanner } from '../../engine/json/scanner.js';
import type { Key } from '../../engine/model/data.js';
import { commentsAround } from './writing/gaps.js';

export interface ChildText {
  readonly text: string;
  /** Those beside it on its line. */
  readonly comments: string;
}

/** The children of the object or the array that starts at an offset of valid text. */
export function childTextsAt(source: string, offset: number, run: Run): Map<Key, ChildText> {
  const text = source.slice(offset);
  const spans: { key: Key; nameStart: number; start: number; end: number }[] = [];
  let isInChild = false;
  const scanner: Scanner = createTextScanner(
    {
      begin(key, _, start) {
        if (key === undefined) return 'enter';
        spans.push({ key, nameStart: typeof key === 'string' ? scanner.nameStart : start, start, end: start });
        isInChild = true;
        return 'skip';
      },
      end(end) {
        const span = spans.at(-1);
        if (isInChild && span) span.end = end;
        else scanner.pause();
        isInChild = false;
      },
    },
    false,
    true,
  );
  const length = scanner.write(text);
  run.spendOnText(length);
  return new Map(
    spans.map(({ key, nameStart, start, end }, position) => {
      const next = spans[position + 1];
      const gapBefore = text.slice(spans[position - 1]?.end ?? 1, nameStart);
      const gapAfter = text.slice(end, next?.nameStart ?? length - 1);
      return [key, { text: text.slice(start, end), comments: commentsAround(gapBefore, gapAfter, !next) }];
    }),
  );
}
