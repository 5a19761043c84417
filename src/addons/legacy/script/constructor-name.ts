// Rule sets test a value's type with `.constructor.name === 'Array'`. No constructor is read to answer that.
import type { Run } from '../../../engine/budget/run.js';
import { isDate } from '../../../engine/model/built-ins.js';
import { isContainer, member } from '../../../engine/model/data.js';
import { assertUsable, Fault, readProperty, typeOf } from './values.js';

const CONSTRUCTOR_TESTS = new Map<string, (value: unknown, run: Run) => boolean>([
  ['Array', Array.isArray],
  ['String', (value) => typeof value === 'string'],
  ['Number', (value, run) => typeOf(value, run) === 'number'],
  ['BigInt', (value) => typeof value === 'bigint'],
  ['Boolean', (value) => typeof value === 'boolean'],
  ['Date', isDate],
  // Whatever realm it is from, a plain object has at most one prototype above it.
  ['Object', (value) => isContainer(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)],
]);

/** What `.constructor.name` may be compared with. */
export const CONSTRUCTOR_NAMES: readonly string[] = [...CONSTRUCTOR_TESTS.keys()];

/** `.constructor.name`, worked out from the kind of value. Any other class has a name that equals none of those. */
export function constructorNameOf(value: unknown, run: Run): unknown {
  if (value === null || value === undefined) throw new Fault(`cannot read "constructor" of ${value}`);
  assertUsable(value);
  const own = member(value, 'constructor');
  if (own === undefined) return CONSTRUCTOR_NAMES.find((name) => CONSTRUCTOR_TESTS.get(name)?.(value, run)) ?? '';
  return readProperty(own, 'name');
}
