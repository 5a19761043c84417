export interface SliceBounds {
  readonly start?: number | undefined;
  readonly end?: number | undefined;
  readonly step?: number | undefined;
}

/** Some indices of an array: `count` of them, from `first` on, `step` apart. */
export interface IndexRange {
  readonly first: number;
  readonly count: number;
  readonly step: number;
}

/** The indices that a slice selects from an array of this length, as in section 2.3.4.2.2 of RFC 9535. */
export function sliceRange({ start, end, step = 1 }: SliceBounds, length: number): IndexRange {
  const isBackwards = step < 0;
  const lowest = isBackwards ? -1 : 0;
  const highest = isBackwards ? length - 1 : length;
  const clamp = (index: number) => Math.min(Math.max(index < 0 ? index + length : index, lowest), highest);
  const first = start === undefined ? (isBackwards ? highest : lowest) : clamp(start);
  const stop = end === undefined ? (isBackwards ? lowest : highest) : clamp(end);
  return { first, count: step === 0 ? 0 : Math.max(0, Math.ceil((stop - first) / step)), step };
}

export function isInRange({ first, count, step }: IndexRange, index: number): boolean {
  const position = (index - first) / step;
  return Number.isInteger(position) && position >= 0 && position < count;
}

/** Whether the indices that a slice selects depend on where the array ends. */
export const countsFromEnd = ({ start = 0, end = 0, step = 1 }: SliceBounds): boolean =>
  start < 0 || end < 0 || step < 0;
