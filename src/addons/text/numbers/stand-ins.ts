// Gives each number of a text a double of its own, in the order of the true values.
// 1. Upwards, it finds the lowest double that each number could have, if those below it were packed tightly.
// 2. Downwards, it gives each the nearest usable double at or below its own, and no lower than that.
import { fitsDigits } from '../../../engine/json/numbers.js';
import type { NumberIndex, WrittenNumber } from './written-numbers.js';

/** A callback writes such numbers of its own, so no stand-in may be one. Among the tiniest doubles, all are short. */
const isRound = (double: number): boolean => (Math.abs(double) >= 2 ** -1022 ? fitsDigits(double, 15) : double === 0);

/** Numbers that are too low for a double find room only above the lowest doubles, so those hold nothing down. */
const LOWEST_CEILING = -1e308;

/** Each number that has to leave its double, and its stand-in. */
export function standInsFor(index: NumberIndex): Map<WrittenNumber, number> {
  const ascending = Array.from(Float64Array.from(index.spellings.keys()).sort(), (double) => index.at(double));
  const keepers = new Set(ascending.map(keeperOf));
  const isUsable = (double: number, number: WrittenNumber) =>
    double === number.double ? keepers.has(number) : !index.spellings.has(double) && !isRound(double);
  const usablePast = (start: number, direction: 1 | -1, number: WrittenNumber) => {
    let double = neighbourOf(start, direction);
    while (Number.isFinite(double) && !isUsable(double, number)) double = neighbourOf(double, direction);
    return double;
  };
  let [floor, ceiling] = [-Infinity, Infinity];
  const packed = ascending.flat().map((number) => {
    // It stays on its side of its double, so that it compares with a round number as its true value does.
    if (number.isAbove && !number.isFixed && !keepers.has(number)) floor = Math.max(floor, number.double);
    const stays = number.isFixed || (number.isInMatch && keepers.has(number) && number.double > floor);
    floor = stays ? Math.max(floor, number.double) : usablePast(floor, 1, number);
    return { number, wanted: Math.max(floor, number.double) };
  });
  const standIns = new Map<WrittenNumber, number>();
  for (const { number, wanted } of packed.reverse()) {
    if (!number.isFixed) {
      ceiling = usablePast(Math.min(ceiling, neighbourOf(wanted, 1)), -1, number);
      if (ceiling !== number.double) standIns.set(number, ceiling);
    } else if (number.double > LOWEST_CEILING) ceiling = Math.min(ceiling, number.double);
  }
  return standIns;
}

/** The number that keeps the double of its group, if the order leaves room. */
function keeperOf(group: WrittenNumber[]): WrittenNumber | undefined {
  const candidates = group.length > 1 ? group.filter(({ isInMatch }) => isInMatch) : group;
  return group.find(({ isFixed }) => isFixed) ?? (candidates.length === 1 ? candidates[0] : undefined);
}

const bytes = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

function neighbourOf(double: number, direction: 1 | -1): number {
  if (double === 0) return direction * Number.MIN_VALUE;
  if (double === direction * Infinity) return double;
  bytes.setFloat64(0, double);
  bytes.setBigInt64(0, bytes.getBigInt64(0) + (double * direction > 0 ? 1n : -1n));
  return bytes.getFloat64(0);
}
