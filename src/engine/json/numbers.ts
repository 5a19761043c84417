// Numbers as JSON text spells them, which may be finer than a double.
import { endOfString } from './comments.js';

/** A number as `sign × 0.digits × 10^exponent`, with no zero at either end of the digits. */
type ExactValue = { readonly sign: number; readonly digits: string; readonly exponent: bigint };

/** `json` is valid, and has no comments. */
export function forEachNumber(json: string, visit: (spelling: string, start: number) => void): void {
  const token = /"|[-\d][-+.\deE]*/g;
  for (let found = token.exec(json); found; found = token.exec(json)) {
    if (found[0] === '"') token.lastIndex = endOfString(json, found.index);
    else visit(found[0], found.index);
  }
}

/** Whether the text of a scalar is an integer beyond ±(2⁵³ − 1), without a fraction or an exponent. */
export const isLongInteger = (text: string): boolean => /^-?\d{16,}$/.test(text) && !Number.isSafeInteger(+text);

/** Whether so many significant digits are enough to write a double. */
export const fitsDigits = (double: number, count: number): boolean =>
  Number.isFinite(double) && +double.toPrecision(count) === double;

export function exactValueOf(spelling: string): ExactValue {
  const [, whole = '', fraction = '', exponent = '0'] = /(\d+)\.?(\d*)(?:[eE](.*))?/.exec(spelling) ?? [];
  const digits = (whole + fraction).replace(/^0+/, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  const sign = !end ? 0 : spelling[0] === '-' ? -1 : 1;
  return { sign, digits: digits.slice(0, end), exponent: BigInt(exponent) + BigInt(digits.length - fraction.length) };
}

const order = <Part>(one: Part, other: Part): number => (one < other ? -1 : one > other ? 1 : 0);

export const compareExactly = (one: ExactValue, other: ExactValue): number =>
  one.sign - other.sign || one.sign * (order(one.exponent, other.exponent) || order(one.digits, other.digits));

/** Whether a double is printed as this value with so many digits. No program needs more than 17. */
export const isPrintOf = (exact: ExactValue, double: number): boolean =>
  exact.digits.length <= 17 && !compareExactly(exact, exactValueOf(double.toPrecision(exact.digits.length || 1)));
