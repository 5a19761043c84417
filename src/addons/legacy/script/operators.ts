import type { Run } from '../../../engine/budget/run.js';
import { isContainer, isObject } from '../../../engine/model/data.js';
import { Pattern } from './pattern.js';
import { Fault, primitiveOf, readProperty, textOf } from './values.js';

type Binary = (left: unknown, right: unknown, run: Run) => unknown;

/** JavaScript's own operator, once both sides are primitives. The types only quieten the compiler. */
const onPrimitives =
  (operate: (left: number, right: number) => unknown): Binary =>
  (left, right, run) =>
    operate(primitiveOf(left, run) as number, primitiveOf(right, run) as number);

function isSame(left: unknown, right: unknown, run: Run): boolean {
  if (typeof left === 'string' && typeof right === 'string') run.spendOnText(Math.min(left.length, right.length));
  return left === right;
}

function isLooselyEqual(left: unknown, right: unknown, run: Run): boolean {
  if ((left ?? null) === null || (right ?? null) === null) return (left ?? null) === (right ?? null);
  if (isContainer(left) && isContainer(right)) return left === right;
  // biome-ignore lint/suspicious/noDoubleEquals: this is the operator being implemented
  return primitiveOf(left, run) == primitiveOf(right, run);
}

export function indexIn(array: readonly unknown[], wanted: unknown, run: Run, from = 0): number {
  run.spend(array.length);
  if (typeof wanted === 'string') run.spend(Math.floor((array.length * wanted.length) / 64));
  return array.indexOf(wanted, from);
}

/** Jayway's test for an element, and on an object JavaScript's test for a name. */
function isIn(left: unknown, right: unknown, run: Run): boolean {
  if (Array.isArray(right)) return indexIn(right, left, run) >= 0;
  if (!isObject(right)) throw new Fault('"in" needs an array or an object on its right');
  return readProperty(right, textOf(left, run)) !== undefined;
}

/** As in Jayway, the whole text must match. */
function fits(left: unknown, right: unknown, run: Run): boolean {
  const pattern = Pattern.from(right, run);
  const texts = Array.isArray(left) ? left : [left];
  run.spend(texts.length);
  return texts.some(
    (text) => text !== undefined && typeof text !== 'object' && pattern.test(textOf(text, run), run, true),
  );
}

function add(left: unknown, right: unknown, run: Run): unknown {
  const sum: unknown = (primitiveOf(left, run) as number) + (primitiveOf(right, run) as number);
  // A new string takes memory, so it costs more than reading one.
  if (typeof sum === 'string') run.spend(sum.length);
  return sum;
}

/** All but `&&`, `||` and `??`, which do not always evaluate their right side. */
export const BINARY_OPERATORS: Record<string, Binary> = {
  '===': isSame,
  '!==': (left, right, run) => !isSame(left, right, run),
  '==': isLooselyEqual,
  '!=': (left, right, run) => !isLooselyEqual(left, right, run),
  '=~': fits,
  in: isIn,
  nin: (left, right, run) => !isIn(left, right, run),
  '<': onPrimitives((left, right) => left < right),
  '<=': onPrimitives((left, right) => left <= right),
  '>': onPrimitives((left, right) => left > right),
  '>=': onPrimitives((left, right) => left >= right),
  '+': add,
  '-': onPrimitives((left, right) => left - right),
  '*': onPrimitives((left, right) => left * right),
  '/': onPrimitives((left, right) => left / right),
  '%': onPrimitives((left, right) => left % right),
  '|': onPrimitives((left, right) => left | right),
  '&': onPrimitives((left, right) => left & right),
  '^': onPrimitives((left, right) => left ^ right),
  '<<': onPrimitives((left, right) => left << right),
  '>>': onPrimitives((left, right) => left >> right),
  '>>>': onPrimitives((left, right) => left >>> right),
};

/** All but `!`, which takes a condition. */
export const UNARY_OPERATORS: Record<string, (value: unknown, run: Run) => unknown> = {
  '-': (value, run) => -Number(primitiveOf(value, run)),
  '+': (value, run) => Number(primitiveOf(value, run)),
  '~': (value, run) => ~Number(primitiveOf(value, run)),
  typeof: (value) => typeof value,
  void: () => undefined,
};
