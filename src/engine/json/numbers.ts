// Numbers as JSON text spells them, which may be finer than a double.
import { endOfString } from './comments.js';

/** `json` is valid, and has no comments. */
export function forEachNumber(json: string, visit: (spelling: string) => void): void {
  const token = /"|[-\d][-+.\deE]*/g;
  for (let found = token.exec(json); found; found = token.exec(json)) {
    if (found[0] === '"') token.lastIndex = endOfString(json, found.index);
    else visit(found[0]);
  }
}

/** Whether the text of a scalar is an integer beyond ±(2⁵³ − 1), without a fraction or an exponent. */
export const isLongInteger = (text: string): boolean => /^-?\d{16,}$/.test(text) && !Number.isSafeInteger(+text);

/** One spelling for each value, with no zero at either end of the digits: `exactValueOf('-1.50')` is `'-.15e1'`. */
export function exactValueOf(spelling: string): string {
  const [, sign, whole = '', fraction = '', exponent = '0'] = /(-?)(\d+)\.?(\d*)(?:[eE](.*))?/.exec(spelling) ?? [];
  const digits = (whole + fraction).replace(/^0+/, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return end ? `${sign}.${digits.slice(0, end)}e${BigInt(exponent) + BigInt(digits.length - fraction.length)}` : '0';
}

/** No program needs more to print a double. */
const MAX_PRINTED_DIGITS = 17;

/** Whether a spelling says no more than its double does, as `0.1` and `0.10000000000000001` do. */
export function isPrintOfDouble(spelling: string): boolean {
  const double = +spelling;
  if (`${double}` === spelling) return true;
  if (!Number.isFinite(double)) return false;
  const exact = exactValueOf(spelling);
  if (exact === exactValueOf(`${double}`)) return true;
  const digits = exact.indexOf('e') - exact.indexOf('.') - 1;
  return digits <= MAX_PRINTED_DIGITS && exact === exactValueOf(double.toPrecision(digits));
}
