// The closed list of methods. None is looked up on the data.

import type { Run } from '../../../engine/budget/run.js';
import { describe } from '../../../engine/errors/excerpt.js';
import { isDate, isRegExp } from '../../../engine/model/built-ins.js';
import { element, isObject, member, type OnMiss } from '../../../engine/model/data.js';
import { scalarOf, timeOf } from '../../../engine/model/single-values.js';
import { COMPARISONS_PER_STEP, NEW_STRING_STEPS } from '../costs.js';
import { isHosted } from '../host.js';
import { isNumeric } from '../numbers.js';
import { LongInteger } from './long-integer.js';
import { indexIn } from './operators.js';
import { Pattern } from './pattern.js';
import {
  assertUsable,
  Fault,
  join,
  MATCHED,
  primitiveOf,
  REACHES_PROTOTYPE,
  readProperty,
  textOf,
  unsupported,
} from './values.js';

type Method<Subject> = (subject: Subject, args: readonly unknown[], run: Run) => unknown;

const NATIVE_ON_STRINGS = [
  'includes',
  'startsWith',
  'endsWith',
  'indexOf',
  'toLowerCase',
  'toUpperCase',
  'trim',
  'trimStart',
  'trimEnd',
  'slice',
  'substring',
  'substr',
  'charAt',
  'at',
  'split',
] as const;

/** JavaScript throws too if these get a regular expression. */
const REFUSE_PATTERNS = ['includes', 'startsWith', 'endsWith'];

export const NO_SPLIT_BY_PATTERN = 'split() takes a string, since the linear matcher does not tell where a match is';

const isPattern = (value: unknown) => value instanceof Pattern || isRegExp(value);

const nativeOnString =
  (name: (typeof NATIVE_ON_STRINGS)[number]): Method<string> =>
  (text, args, run) => {
    if (isPattern(args[0]) && name === 'split') throw unsupported(NO_SPLIT_BY_PATTERN);
    if (isPattern(args[0]) && REFUSE_PATTERNS.includes(name)) throw new Fault(`${name}() takes no regular expression`);
    // A position cannot be a bigint, and its digits serve both as a position and as a text.
    const primitives = args.map((argument) => (typeof argument === 'bigint' ? textOf : primitiveOf)(argument, run));
    // A search may compare much of its argument at each position, and a split makes many strings.
    run.spendOnText(text.length);
    run.spend(Math.floor((text.length * `${primitives[0]}`.length) / COMPARISONS_PER_STEP));
    if (name === 'split') run.spend(text.length * NEW_STRING_STEPS);
    return Reflect.apply(String.prototype[name], text, primitives);
  };

const numberOf = (value: unknown, run: Run) => (value === undefined ? value : Number(primitiveOf(value, run)));

const ON_STRINGS = new Map<string, Method<string>>([
  ...NATIVE_ON_STRINGS.map((name) => [name, nativeOnString(name)] as const),
  ['match', (text, [pattern = ''], run) => (Pattern.from(pattern, run).test(text, run) ? MATCHED : null)],
]);

/** Unlike `indexOf`, it finds `NaN`. */
function includes(array: readonly unknown[], [wanted, from]: readonly unknown[], run: Run): boolean {
  const start = numberOf(from, run);
  if (indexIn(array, wanted, run, start) >= 0) return true;
  return Number.isNaN(wanted) && Array.prototype.includes.call(array, wanted, start);
}

const ON_ARRAYS = new Map<string, Method<readonly unknown[]>>([
  ['includes', includes],
  ['indexOf', (array, [wanted, from], run) => indexIn(array, wanted, run, numberOf(from, run))],
  ['join', (array, [separator = ','], run) => join(array, textOf(separator, run), run)],
  ['at', (array, [index], run) => element(array, numberOf(index, run) ?? 0)],
  [
    'slice',
    (array, [start, end], run) => {
      run.spend(array.length);
      return Array.prototype.slice.call(array, numberOf(start, run), numberOf(end, run));
    },
  ],
]);

const ON_PATTERNS = new Map<string, Method<unknown>>([
  ['test', (pattern, [text], run) => Pattern.from(pattern, run).test(textOf(text, run), run)],
]);

function owns(value: NonNullable<unknown>, [key]: readonly unknown[], run: Run): boolean {
  const name = textOf(key, run);
  // The first test is the one that a state library can track. The second finds the rest, such as an index.
  return member(value, name) !== undefined || Object.hasOwn(value, name);
}

function toText(value: NonNullable<unknown>, [radix]: readonly unknown[], run: Run): string {
  if (isDate(value) || (isObject(value) && timeOf(scalarOf(value)) !== undefined))
    throw unsupported("A filter cannot call a date's toString(). Compare dates with < and >");
  return isNumeric(value) ? (primitiveOf(value, run) as number).toString(numberOf(radix, run)) : textOf(value, run);
}

const ON_ANYTHING = new Map<string, Method<NonNullable<unknown>>>([
  ['hasOwnProperty', owns],
  ['toString', toText],
]);

export const METHOD_NAMES: readonly string[] = [
  ...new Set([ON_STRINGS, ON_ARRAYS, ON_PATTERNS, ON_ANYTHING].flatMap((methods) => [...methods.keys()])),
];

function methodOf(subject: unknown, name: string): Method<never> | undefined {
  if (subject === null || subject === undefined) return undefined;
  if (typeof subject === 'string') return ON_STRINGS.get(name) ?? ON_ANYTHING.get(name);
  if (Array.isArray(subject)) return ON_ARRAYS.get(name) ?? ON_ANYTHING.get(name);
  return (ON_PATTERNS.has(name) && isPattern(subject) ? ON_PATTERNS : ON_ANYTHING).get(name);
}

/** Stands for a method that is read and not called, as in the guard `@.name.match && @.name.match(/a/)`. */
export const METHOD = (): void => {};

/** Whether a name can mean nothing but a member of an object. */
export const isOrdinaryName = (name: string): boolean =>
  !/^(?:length|\d+)$/.test(name) && !METHOD_NAMES.includes(name) && !REACHES_PROTOTYPE.test(name);

export function readPropertyOrMethod(value: unknown, name: string, onMiss: OnMiss): unknown {
  const found = readProperty(value, name, onMiss);
  return found === undefined && methodOf(value, name) ? METHOD : found;
}

export function callMethod(receiver: unknown, name: string, args: readonly unknown[], run: Run): unknown {
  assertUsable(receiver);
  const subject = LongInteger.valueBeside(receiver);
  const method = methodOf(subject, name);
  if (method) return method(subject as never, args, run);
  if (hasMethod(subject, name, run))
    throw unsupported(`A filter cannot call the ${name}() of an object, since no code of the data is run`);
  throw new Fault(
    `${subject === undefined || typeof subject === 'object' ? describe(subject) : `a ${typeof subject}`} has no method ${name}()`,
  );
}

/** Whether JavaScript would have had something to call, as in a `Buffer`. Nothing inherited is read. */
function hasMethod(value: unknown, name: string, run: Run): boolean {
  if (!isObject(value) || !(name in value)) return false;
  // In an environment a member is data, even if it is a function.
  return !Object.hasOwn(value, name) || (isHosted(run) && typeof member(value, name) === 'function');
}
