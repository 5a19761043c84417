// Comparison, as RFC 9535 defines it in section 2.3.5.2.2.

import { Ancestors } from '../budget/ancestors.js';
import { CONTAINER_COMPARISON_STEPS, MEMBER_COMPARISON_STEPS } from '../budget/costs.js';
import type { Run } from '../budget/run.js';
import { JsonPathError } from '../errors/errors.js';
import { hidesContent, isDate } from '../model/built-ins.js';
import { isContainer, type Members, member, memberNames } from '../model/data.js';
import { isDecimal, isInstance, scalarOf, timeOf } from '../model/single-values.js';
import type { Comparison } from '../syntax/ast.js';

type Compare = (left: unknown, right: unknown, run: Run) => boolean;

export const COMPARISONS: Record<Comparison['operator'], Compare> = {
  '==': isEqual,
  '!=': (left, right, run) => !isEqual(left, right, run),
  '<': isLess,
  '<=': (left, right, run) => isLess(left, right, run) || isEqual(left, right, run),
  '>': (left, right, run) => isLess(right, left, run),
  '>=': (left, right, run) => isLess(right, left, run) || isEqual(left, right, run),
};

const isNumber = (value: unknown): value is number | bigint => typeof value === 'number' || typeof value === 'bigint';

export const decimalError = (): Error =>
  new JsonPathError('EVALUATION', 'A decimal is text in JSON, so it has no order and equals no number', {
    advice: 'Convert it to a number first, or compare it with a custom function.',
  });

/** What is compared in place of two values: the times of two dates, and else the JSON of a single value. */
function comparedSides(left: unknown, right: unknown, isOrder = false): [unknown, unknown] {
  if (!isInstance(left) && !isInstance(right)) return [left, right];
  if (isDate(left) && isDate(right)) return [+left, +right];
  const [one, other] = [scalarOf(left), scalarOf(right)];
  const misleads = (beside: unknown) => isNumber(beside) || (isOrder && typeof beside === 'string');
  if ((misleads(other) && isDecimal(left, one)) || (misleads(one) && isDecimal(right, other))) throw decimalError();
  const times: [unknown?, unknown?] = one !== left && other !== right ? [timeOf(one), timeOf(other)] : [];
  return times[0] === undefined || times[1] === undefined ? [one, other] : [times[0], times[1]];
}

function isLess(left: unknown, right: unknown, run: Run): boolean {
  if (!isInstance(left) && !isInstance(right)) return isScalarLess(left, right, run);
  // `oneOf([])` is written as a value that is less than itself, which even a decimal can answer.
  return left !== right && isScalarLess(...comparedSides(left, right, true), run);
}

function isScalarLess(left: unknown, right: unknown, run: Run): boolean {
  if (isNumber(left) && isNumber(right)) return left < right;
  if (typeof left !== 'string' || typeof right !== 'string') return false;
  run.spendOnText(Math.min(left.length, right.length));
  return compareStrings(left, right) < 0;
}

/** Orders by code point, where `<` orders by UTF-16 code unit. */
export function compareStrings(left: string, right: string): number {
  let offset = 0;
  while (offset < left.length && left.charCodeAt(offset) === right.charCodeAt(offset)) offset++;
  return (left.codePointAt(offset) ?? -1) - (right.codePointAt(offset) ?? -1);
}

function isEqual(left: unknown, right: unknown, run: Run): boolean {
  if (isContainer(left) && isContainer(right)) return areTreesEqual(left, right, run, comparedSides);
  if (isInstance(left) || isInstance(right)) return isScalarEqual(...comparedSides(left, right), run);
  return isScalarEqual(left, right, run);
}

/** Whether writing one value in place of the other changes nothing. Here a date is not its text, nor in another zone. */
export const isUnchanged = (left: unknown, right: unknown, run: Run): boolean =>
  areTreesEqual(left, right, run, (one, other) => (isDate(one) && isDate(other) ? [+one, +other] : [one, other]));

function isScalarEqual(left: unknown, right: unknown, run: Run): boolean {
  if (typeof left === 'string' && typeof right === 'string' && left.length === right.length) {
    run.spendOnText(left.length);
  }
  // `1 === 1n` is false, but `<=` and `>=` compare a double and a bigint by their values.
  return isNumber(left) ? isNumber(right) && left <= right && left >= right : left === right;
}

/** `sidesOf` says what is compared wherever one side is an object. */
function areTreesEqual(
  leftStart: unknown,
  rightStart: unknown,
  run: Run,
  sidesOf: (left: unknown, right: unknown) => [unknown, unknown],
): boolean {
  const pending: [Members, Members, depth: number][] = [];
  const mayBeEqual = (left: unknown, right: unknown, depth: number): boolean => {
    if (left === right || (!isContainer(left) && !isContainer(right))) return isScalarEqual(left, right, run);
    const [one, other] = sidesOf(left, right);
    if (!isContainer(one) || !isContainer(other)) return isScalarEqual(one, other, run);
    pending.push([one, other, depth]);
    return true;
  };
  if (!mayBeEqual(leftStart, rightStart, 0)) return false;
  const leftAncestors = new Ancestors(run);
  const rightAncestors = new Ancestors(run);
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [left, right, depth] = pair;
    run.spend(CONTAINER_COMPARISON_STEPS);
    const entered = leftAncestors.enter(left, depth);
    // With `onCycle: 'skip'`, two references to ancestors are equal to each other, and to nothing else.
    if (entered !== rightAncestors.enter(right, depth)) return false;
    if (!entered) continue;
    const children = pairedChildren(left, right, run);
    if (!children) return false;
    const [lefts, rights] = children;
    for (let i = 0; i < lefts.length; i++) if (!mayBeEqual(lefts[i], rights[i], depth + 1)) return false;
  }
  return true;
}

/** The children of both sides in matching order, unless the sides differ in kind or size. */
function pairedChildren(left: Members, right: Members, run: Run): [unknown[], unknown[]] | false {
  if (Array.isArray(left) || Array.isArray(right)) {
    if (!Array.isArray(left) || !Array.isArray(right) || left.length !== right.length) return false;
    run.spend(left.length);
    return [left, right];
  }
  // Such an object would otherwise equal any other.
  if (hidesContent(left) || hidesContent(right)) return false;
  const names = memberNames(left);
  const rightCount = memberNames(right).length;
  run.spend(MEMBER_COMPARISON_STEPS * (names.length + rightCount));
  return names.length === rightCount && [names.map((name) => left[name]), names.map((name) => member(right, name))];
}
