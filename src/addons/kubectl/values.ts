// How Go sees JSON. `undefined` is its invalid value: what a range gives for `null`, or for nothing.

import type { Run } from '../../engine/budget/run.js';
import { JsonPathError } from '../../engine/errors/errors.js';
import { compareStrings } from '../../engine/evaluation/compare.js';
import { summarize } from '../../engine/evaluation/no-match.js';
import { isDate } from '../../engine/model/built-ins.js';
import { isObject, member } from '../../engine/model/data.js';
import { isInt64 } from './literals.js';

/** A float that was written as one, such as `1.0`. In data, a whole number is an integer. */
export class Float {
  constructor(readonly value: number) {}
}

export const failure = (message: string): JsonPathError => new JsonPathError('EVALUATION', message);

export const isInteger = (value: unknown): boolean =>
  typeof value === 'bigint' || (Number.isInteger(value) && isInt64(BigInt(value as number)));

export function kindOf(value: unknown): string {
  if (isInteger(value)) return 'an integer';
  if (typeof value === 'number' || value instanceof Float) return 'a float';
  // A filter may drop the error that this is for, so an object's members are not listed.
  if (isObject(value)) return isDate(value) ? 'a date' : 'an object';
  return value === undefined ? 'nothing' : summarize(value);
}

const COMPARABLE = ['an integer', 'a float', 'a string', 'a boolean'];

export function compare(left: unknown, operator: string, right: unknown, run: Run): boolean {
  const kind = kindOf(left);
  if (kind !== kindOf(right) || !COMPARABLE.includes(kind) || (kind === 'a boolean' && /[<>]/.test(operator))) {
    throw failure(`A filter cannot compare ${kind} ${operator} ${kindOf(right)}`);
  }
  const sign = order(left instanceof Float ? left.value : left, right instanceof Float ? right.value : right, run);
  if (operator === '!=') return sign !== 0;
  if (sign === 0) return operator.endsWith('=');
  return operator.startsWith(sign < 0 ? '<' : '>');
}

/** Of two strings, or of two values that are both not strings. */
export function order(left: unknown, right: unknown, run: Run): number {
  if (typeof left !== 'string' || typeof right !== 'string')
    return (left as number) < (right as number) ? -1 : Number((left as number) > (right as number));
  run.spendOnText(Math.min(left.length, right.length));
  return compareStrings(left, right);
}

/** A List's `items`, or an array's elements. */
export const itemsOf = (data: unknown): unknown[] | undefined => [data, member(data, 'items')].find(Array.isArray);
