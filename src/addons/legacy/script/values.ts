// JavaScript's conversions and member access, done here so that no method of the data runs but `toJSON`.

import type { Run } from '../../../engine/budget/run.js';
import { JsonPathError } from '../../../engine/errors/errors.js';
import { quote } from '../../../engine/errors/excerpt.js';
import { TextRun } from '../../../engine/json/text-run.js';
import { isDate, isRegExp } from '../../../engine/model/built-ins.js';
import { element, isContainer, member, type OnMiss } from '../../../engine/model/data.js';
import { scalarOf, timeOf } from '../../../engine/model/single-values.js';
import { NEW_STRING_STEPS, WORD_TO_DIGITS_STEPS } from '../costs.js';
import { wordsIn } from '../numbers.js';
import { LongInteger } from './long-integer.js';

/** What JavaScript would throw a `TypeError` for. Not an `Error`: it is often ignored, and a stack is costly. */
export class Fault {
  constructor(
    readonly reason: string,
    readonly advice?: string,
  ) {}
}

/** For what JavaScript can do and a filter cannot. Unlike a fault, it is never ignored. */
export const unsupported = (message: string): JsonPathError => new JsonPathError('EVALUATION', message);

/** A value of the dialect's own that has a text, as a regular expression does. */
export abstract class Printable {
  abstract toString(): string;
}

/** The result of a `match()` that succeeds. The linear matcher finds no groups or positions. */
export const MATCHED = {};

export const REACHES_PROTOTYPE = /^(?:constructor|__proto__|__(?:define|lookup)[GS]etter__)$/;

const MAX_JOINED_DEPTH = 100;

export type ScriptPrimitive = string | number | bigint | boolean | null | undefined;

export function assertUsable(value: unknown): void {
  if (value === MATCHED)
    throw unsupported('match() only tells whether there is a match. Its text and groups are not available.');
}

/** The first word is free, as a double is. */
const spendOnDigits = (value: bigint, run: Run): void => run.spend((wordsIn(value) - 1) * WORD_TO_DIGITS_STEPS);

export function primitiveOf(value: unknown, run: Run, depth = 0): ScriptPrimitive {
  if (typeof value === 'string') run.spendOnText(value.length);
  if (typeof value === 'bigint') spendOnDigits(value, run);
  if (!isContainer(value))
    return typeof value === 'function' || typeof value === 'symbol' ? '[object Object]' : (value as ScriptPrimitive);
  assertUsable(value);
  if (value instanceof LongInteger) return LongInteger.valueBeside(value) as number;
  if (value instanceof Printable) return primitiveOf(String(value), run);
  if (isRegExp(value)) return primitiveOf(`/${value.source}/${value.flags}`, run);
  if (isDate(value)) return Date.prototype.getTime.call(value);
  if (Array.isArray(value)) return join(value, ',', run, depth);
  const json = scalarOf(value);
  if (json === value) return '[object Object]';
  // The dates of other libraries count as their time too, as their `valueOf` has it in JavaScript.
  const nanoseconds = timeOf(json);
  return nanoseconds === undefined ? primitiveOf(json, run) : Number(nanoseconds / 1_000_000n);
}

export const textOf = (value: unknown, run: Run): string => String(primitiveOf(value, run));

export function join(array: readonly unknown[], separator: string, run: Run, depth = 0): string {
  if (depth > MAX_JOINED_DEPTH) throw unsupported('An array is nested too deeply to become a string');
  run.spend(array.length * (NEW_STRING_STEPS + separator.length));
  const parts = Array.from(array, (item) => String(primitiveOf(item, run, depth + 1) ?? ''));
  for (const { length } of parts) run.spend(length);
  return parts.join(separator);
}

export function readMember(value: unknown, name: string, onMiss?: OnMiss): unknown {
  if (value === null || value === undefined) throw new Fault(`cannot read ${quote(name)} of ${value}`);
  assertUsable(value);
  return member(value, name, onMiss);
}

export function readProperty(value: unknown, name: string, onMiss?: OnMiss): unknown {
  const isIndexed = typeof value === 'string' || Array.isArray(value);
  if (isIndexed && name === 'length') return value.length;
  if (isIndexed && /^(?:0|[1-9]\d*)$/.test(name))
    return typeof value === 'string' ? value.at(+name) : element(value, +name);
  const found = readMember(value, name, onMiss);
  if (found === undefined && REACHES_PROTOTYPE.test(name)) throw new Fault(`a query cannot use ${quote(name)}`);
  return found;
}

/** JSON has one type of number. A long one is read as a `bigint` only to keep its digits. */
export const typeOf = (value: unknown, run: Run): string =>
  typeof value === 'bigint' && run instanceof TextRun ? 'number' : typeof LongInteger.valueBeside(value);
