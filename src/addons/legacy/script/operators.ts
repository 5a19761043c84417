import type { Run } from '../../../engine/budget/run.js';
import { element, isContainer, isObject } from '../../../engine/model/data.js';
import { ARITHMETIC, calculate, isNumeric, type Numeric } from '../numbers.js';
import { LongInteger } from './long-integer.js';
import { Pattern } from './pattern.js';
import { Fault, primitiveOf, readProperty, type ScriptPrimitive, textOf, typeOf } from './values.js';

type Binary = (left: unknown, right: unknown, run: Run) => unknown;

/** Wraps an operator, so that a long integer literal reaches it as a bigint beside a bigint, and otherwise as a double. */
const withLongIntegers =
  <Result>(operate: (left: unknown, right: unknown, run: Run) => Result) =>
  (left: unknown, right: unknown, run: Run): Result =>
    operate(LongInteger.valueBeside(left, right), LongInteger.valueBeside(right, left), run);

/** As `Number()`, except that a bigint stays one, and that beside one a string of digits is read exactly. */
function numericOf(value: ScriptPrimitive, other: ScriptPrimitive, run: Run): Numeric {
  if (typeof other !== 'bigint' || typeof value !== 'string' || !/^\s*[-+]?\d+\s*$/.test(value))
    return typeof value === 'bigint' ? value : Number(value);
  run.spend(value.length);
  return BigInt(value);
}

/** JavaScript's own comparison, once both sides are primitives. The types only quieten the compiler. */
const comparison = (compare: (left: Numeric, right: Numeric) => boolean) =>
  withLongIntegers((left, right, run) => {
    const [a, b] = [primitiveOf(left, run), primitiveOf(right, run)];
    return typeof a === 'bigint' || typeof b === 'bigint'
      ? compare(numericOf(a, b, run), numericOf(b, a, run))
      : compare(a as number, b as number);
  });

// biome-ignore lint/suspicious/noDoubleEquals: this is the operator being implemented
const arePrimitivesEqual = comparison((left, right) => left == right);

const isSame = withLongIntegers((left, right, run) => {
  if (typeof left === 'string' && typeof right === 'string') run.spendOnText(Math.min(left.length, right.length));
  if (typeof left !== 'bigint' && typeof right !== 'bigint') return left === right;
  return isNumeric(left) && isNumeric(right) && arePrimitivesEqual(left, right, run);
});

const isNothing = (value: unknown) => value === null || value === undefined;

const isLooselyEqual = withLongIntegers((left, right, run) => {
  // `null` and `undefined` equal each other, and nothing else.
  if (isNothing(left) || isNothing(right)) return isNothing(left) && isNothing(right);
  return isContainer(left) && isContainer(right) ? left === right : arePrimitivesEqual(left, right, run);
});

/** As an array's `indexOf`, with the `===` of this dialect. */
export function indexIn(array: readonly unknown[], wanted: unknown, run: Run, from = 0): number {
  run.spend(array.length);
  const offset = Math.trunc(from) || 0;
  for (let index = Math.max(0, offset < 0 ? offset + array.length : offset); index < array.length; index++)
    if (isSame(element(array, index), wanted, run)) return index;
  return -1;
}

/** Jayway's test for an element, and on an object JavaScript's test for a name. */
function isIn(left: unknown, right: unknown, run: Run): boolean {
  if (Array.isArray(right)) return indexIn(right, left, run) >= 0;
  if (!isObject(LongInteger.valueBeside(right))) throw new Fault('"in" needs an array or an object on its right');
  return readProperty(right, textOf(left, run)) !== undefined;
}

/** As in Jayway, the whole text must match. */
function fits(left: unknown, right: unknown, run: Run): boolean {
  const pattern = Pattern.from(right, run);
  const texts = Array.isArray(left) ? left : [left];
  run.spend(texts.length);
  return texts.some(
    (text) =>
      text !== undefined &&
      typeof LongInteger.valueBeside(text) !== 'object' &&
      pattern.test(textOf(text, run), run, true),
  );
}

const arithmetic = (operator: keyof typeof ARITHMETIC) =>
  withLongIntegers((left, right, run) => {
    const [a, b] = [primitiveOf(left, run), primitiveOf(right, run)];
    if (operator !== '+' || (typeof a !== 'string' && typeof b !== 'string'))
      return calculate(ARITHMETIC[operator], numericOf(a, b, run), numericOf(b, a, run), run);
    const text = `${a}${b}`;
    // A new string takes memory, so it costs more than reading one.
    run.spend(text.length);
    return text;
  });

/** All but `&&`, `||` and `??`, which do not always evaluate their right side. */
export const BINARY_OPERATORS: Record<string, Binary> = {
  '===': isSame,
  '!==': (left, right, run) => !isSame(left, right, run),
  '==': isLooselyEqual,
  '!=': (left, right, run) => !isLooselyEqual(left, right, run),
  '=~': fits,
  in: isIn,
  nin: (left, right, run) => !isIn(left, right, run),
  '<': comparison((left, right) => left < right),
  '<=': comparison((left, right) => left <= right),
  '>': comparison((left, right) => left > right),
  '>=': comparison((left, right) => left >= right),
  ...Object.fromEntries(
    (Object.keys(ARITHMETIC) as (keyof typeof ARITHMETIC)[]).map((name) => [name, arithmetic(name)]),
  ),
};

const operandOf = (value: unknown, run: Run) => numericOf(primitiveOf(value, run), undefined, run);

/** All but `!`, which takes a condition. */
export const UNARY_OPERATORS: Record<string, (value: unknown, run: Run) => unknown> = {
  '-': (value, run) => (value instanceof LongInteger ? value.negated() : -operandOf(value, run)),
  '+': (value, run) => (value instanceof LongInteger ? value : operandOf(value, run)),
  '~': (value, run) => ~operandOf(value, run),
  typeof: typeOf,
  void: () => undefined,
};
