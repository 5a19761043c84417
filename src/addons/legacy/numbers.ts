// A bigint is a number with an exact value. Where one takes part, whole numbers are calculated exactly.
import type { Run } from '../../engine/budget/run.js';

export type Numeric = number | bigint;

export const isNumeric = (value: unknown): value is Numeric => typeof value === 'number' || typeof value === 'bigint';

export const isWhole = (value: unknown): value is Numeric => typeof value === 'bigint' || Number.isInteger(value);

/** The size in 64-bit words, which is what work on a bigint grows with. */
export const wordsIn = (value: bigint): number =>
  BigInt.asIntN(64, value) === value ? 1 : Math.ceil(value.toString(16).length / 16);

interface Operation {
  readonly onDoubles: (left: number, right: number) => number;
  /** Gives `undefined` if the result is no whole number. */
  readonly exactly: (left: bigint, right: bigint) => bigint | undefined;
  /** The words in the result, if there can be many more than in the operands. */
  readonly growth?: (left: bigint, right: bigint) => number;
}

const wordsOfShift = (_: bigint, bits: bigint) => Math.abs(Number(bits)) / 64;

export const ARITHMETIC = {
  '+': { onDoubles: (a, b) => a + b, exactly: (a, b) => a + b },
  '-': { onDoubles: (a, b) => a - b, exactly: (a, b) => a - b },
  '*': { onDoubles: (a, b) => a * b, exactly: (a, b) => a * b },
  '/': { onDoubles: (a, b) => a / b, exactly: (a, b) => (b && !(a % b) ? a / b : undefined) },
  '%': { onDoubles: (a, b) => a % b, exactly: (a, b) => (b ? a % b : undefined) },
  '**': {
    onDoubles: (a, b) => a ** b,
    exactly: (a, b) => (b < 0 ? undefined : a ** b),
    growth: (a, b) => (b < 0 ? 0 : (a.toString(2).length * Number(b)) / 64),
  },
  '|': { onDoubles: (a, b) => a | b, exactly: (a, b) => a | b },
  '&': { onDoubles: (a, b) => a & b, exactly: (a, b) => a & b },
  '^': { onDoubles: (a, b) => a ^ b, exactly: (a, b) => a ^ b },
  '<<': { onDoubles: (a, b) => a << b, exactly: (a, b) => a << b, growth: wordsOfShift },
  '>>': { onDoubles: (a, b) => a >> b, exactly: (a, b) => a >> b, growth: wordsOfShift },
  '>>>': { onDoubles: (a, b) => a >>> b, exactly: (a, b) => BigInt.asUintN(32, a) >> BigInt.asUintN(5, b) },
} satisfies Record<string, Operation>;

export function calculate(operation: Operation, left: Numeric, right: Numeric, run: Run | undefined): Numeric {
  if ((typeof left === 'bigint' || typeof right === 'bigint') && isWhole(left) && isWhole(right)) {
    const [a, b] = [BigInt(left), BigInt(right)];
    // Capped, since an infinite cost would not go past an infinite limit but turn the count into NaN.
    run?.spend(Math.min(wordsIn(a) * wordsIn(b) + Math.floor(operation.growth?.(a, b) ?? 0) ** 2, Number.MAX_VALUE));
    const exact = operation.exactly(a, b);
    if (exact !== undefined) return exact;
  }
  return operation.onDoubles(Number(left), Number(right));
}
