// A date, an id or a decimal is an instance with members of its own, but it is one value to its user and in JSON.
import { isPlain } from './built-ins.js';
import { isContainer, isObject, type Members } from './data.js';

export const isInstance = (value: unknown): value is Members => isObject(value) && !isPlain(value);

/** The JSON of an instance whose `toJSON()` gives a primitive. Any other value stays as it is. */
export function scalarOf(value: unknown): unknown {
  if (!isInstance(value)) return value;
  // MongoDB's long numbers are decimals like any other, but have no such JSON.
  if (value._bsontype === 'Long' || value._bsontype === 'Decimal128') return String(value);
  if (typeof value.toJSON !== 'function' || ArrayBuffer.isView(value)) return value;
  try {
    const json: unknown = value.toJSON();
    return isContainer(json) ? value : json;
  } catch {
    // Some objects refuse to be JSON. That must not stop a query that only passes them, such as one that redacts.
    return value;
  }
}

export const isSingleValue = (object: object): boolean => ArrayBuffer.isView(object) || scalarOf(object) !== object;

/** Its groups: the date and the time, the fraction of a second, and the offset. */
const TIMESTAMP = /^([-+\d]+T[\d:]+)(?:\.(\d+))?(Z|[-+]\d\d:\d\d)/;

/** The time in nanoseconds, if this is the JSON of a date of any library. Zones keep such texts from being in order. */
export function timeOf(json: unknown): bigint | undefined {
  const [, toSeconds, fraction = '', offset] = (typeof json === 'string' && TIMESTAMP.exec(json)) || [];
  const milliseconds = toSeconds ? Date.parse(toSeconds + offset) : Number.NaN;
  if (Number.isNaN(milliseconds)) return undefined;
  return BigInt(milliseconds) * 1_000_000n + BigInt(fraction.padEnd(9, '0').slice(0, 9));
}

const NUMERAL = /^-?(?:\d+(?:\.\d+)?(?:e[-+]?\d+)?|Infinity|NaN)$/i;

/** Whether an instance is a number that JSON has as text. An ObjectId is none, though its text may be all digits. */
export const isDecimal = (value: unknown, json: unknown): boolean =>
  value !== json && typeof json === 'string' && NUMERAL.test(json) && !(value as Members).toHexString;
