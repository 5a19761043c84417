// Indices and slices as SQL writes them: `2`, `last - 1` and `0 to last`. A range includes its end.
import type { SliceSelector } from '../../engine/syntax/ast.js';

/** No database holds an array this long, and a larger index would overflow there. */
const BEYOND_ANY_ARRAY = 2 ** 28;

/** An index, which selects the same in a database whatever its size. */
export const clamped = (index: number): number => Math.max(-BEYOND_ANY_ARRAY, Math.min(index, BEYOND_ANY_ARRAY));

export function printIndex(index: number): string {
  if (index >= 0) return `${clamped(index)}`;
  return index === -1 ? 'last' : `last - ${-clamped(index) - 1}`;
}

/** The elements of a slice, in ascending order. A slice that skips elements has no range. */
export function printRange({ start, end, step = 1 }: SliceSelector): string | undefined {
  if (Math.abs(step) > 1) return undefined;
  const [first, last] =
    step > 0 ? [start ?? 0, end === undefined ? -1 : end - 1] : [end === undefined ? 0 : end + 1, start ?? -1];
  // Nothing lies before the first element or after the last one, but `first` or `last` would wrap round to the other end.
  const wraps = end === (step > 0 ? 0 : -1);
  // MySQL takes a range that visibly runs backwards for an error.
  const isEmpty = !step || wraps || (first < 0 === last < 0 && first > last);
  return isEmpty ? `${BEYOND_ANY_ARRAY} to ${BEYOND_ANY_ARRAY}` : `${printIndex(first)} to ${printIndex(last)}`;
}
