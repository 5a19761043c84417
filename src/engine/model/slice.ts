export interface SliceBounds {
  readonly start?: number | undefined;
  readonly end?: number | undefined;
  readonly step?: number | undefined;
}

/** The indices a slice selects from an array: `count` of them, from `first`, `step` apart. With no slice, all. */
export function sliceRange(
  slice: SliceBounds | undefined,
  length: number,
): [first: number, count: number, step: number] {
  if (!slice) return [0, length, 1];
  const { start, end, step = 1 } = slice;
  const lowest = step < 0 ? -1 : 0;
  const highest = length + lowest;
  const clamp = (index: number) => Math.min(Math.max(index < 0 ? index + length : index, lowest), highest);
  const first = start === undefined ? (step < 0 ? highest : lowest) : clamp(start);
  const stop = end === undefined ? (step < 0 ? lowest : highest) : clamp(end);
  return [first, step && Math.max(0, Math.ceil((stop - first) / step)), step];
}
