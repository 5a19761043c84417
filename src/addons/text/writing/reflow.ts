// An edit can make a line too long, or an array short enough for one line. A formatter would then change the file.
import { fitted } from './fit.js';
import { type Habits, SAMPLE_LENGTH } from './habits.js';
import { INDENTED } from './layout.js';
import { indentIn } from './style.js';

/** The edited text, fitted to the width if the text before the edit was. Then only what the edit touched can move. */
export function reflowed(before: string, after: string, habitsOf: () => Habits): string {
  if (Math.max(before.length, after.length) > SAMPLE_LENGTH || changesOnlyPlainMembers(before, after)) return after;
  const habits = habitsOf();
  // Objects such as `{"a": 1}` are not a formatter's. A file of one line may have to stay one.
  const isFormatted = habits.padding === ' ' || (habits.padding === undefined && /[\r\n]/.test(before.trim()));
  if (!habits.fitsArrays || !isFormatted || !/[\r\n]/.test(before)) return after;
  const indent = indentIn(before) ?? INDENTED.indent;
  const refit = (text: string) => fitted(text, { newline: habits.lineEnd, taken: 0 }, indent, habits);
  const result = refit(after);
  return result === after || refit(before) === before ? result : after;
}

/** Whether each line that differs holds a name and no bracket, as most do. Such a line cannot be broken or joined. */
function changesOnlyPlainMembers(before: string, after: string): boolean {
  const shorter = Math.min(before.length, after.length);
  const same = sharedLength(shorter, (from, to) => before.slice(from, to) === after.slice(from, to));
  const endOf = (text: string, from: number, to: number) => text.slice(text.length - to, text.length - from);
  const sameAtEnd = sharedLength(shorter - same, (from, to) => endOf(before, from, to) === endOf(after, from, to));
  return [before, after].every((text) => {
    const end = text.indexOf('\n', text.length - sameAtEnd);
    const lines = text.slice(text.lastIndexOf('\n', same - 1) + 1, end < 0 ? undefined : end);
    return !/[[\]{}]/.test(lines) && lines.split('\n').every((line) => line.includes('": '));
  });
}

/** How far two texts are the same. To compare halves is many times faster than to compare each character. */
function sharedLength(most: number, isSame: (from: number, to: number) => boolean): number {
  let [low, high] = [0, most];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (isSame(low, middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}
