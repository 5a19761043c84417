// Comparison, as RFC 9535 defines it in section 2.3.5.2.2.

import { Ancestors } from '../budget/ancestors.js';
import { CONTAINER_COMPARISON_STEPS, MEMBER_COMPARISON_STEPS } from '../budget/costs.js';
import type { Run } from '../budget/run.js';
import { builtInClass, isDate, isPlain } from '../model/built-ins.js';
import { isContainer, type Members, member, memberNames } from '../model/data.js';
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

function isLess(left: unknown, right: unknown, run: Run): boolean {
  if ((isNumber(left) && isNumber(right)) || (isDate(left) && isDate(right))) return left < right;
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

export function isEqual(left: unknown, right: unknown, run: Run): boolean {
  if (typeof left === 'string' && typeof right === 'string' && left.length === right.length) {
    run.spendOnText(left.length);
  }
  // `1 === 1n` is false, but `<=` and `>=` compare a double and a bigint by their values.
  if (isNumber(left)) return isNumber(right) && left <= right && left >= right;
  return left === right || (isContainer(left) && isContainer(right) && areContainersEqual(left, right, run));
}

function areContainersEqual(leftStart: Members, rightStart: Members, run: Run): boolean {
  const leftAncestors = new Ancestors(run);
  const rightAncestors = new Ancestors(run);
  const pending: [Members, Members, depth: number][] = [[leftStart, rightStart, 0]];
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
    for (let i = 0; i < lefts.length; i++) {
      const a = lefts[i];
      const b = rights[i];
      if (a !== b && isContainer(a) && isContainer(b)) pending.push([a, b, depth + 1]);
      else if (!isEqual(a, b, run)) return false;
    }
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
  if (isDate(left) && isDate(right)) return [[+left], [+right]];
  if (hidesContent(left) || hidesContent(right)) return false;
  const names = memberNames(left);
  const rightCount = memberNames(right).length;
  run.spend(MEMBER_COMPARISON_STEPS * (names.length + rightCount));
  return names.length === rightCount && [names.map((name) => left[name]), names.map((name) => member(right, name))];
}

/** A `Map`, or an instance with only private fields, has no members, and would otherwise equal any other. */
function hidesContent(object: object): boolean {
  const name = builtInClass(object);
  // The elements of a typed array are its members.
  if (name) return !name.endsWith('Array');
  return !isPlain(object) && !Object.keys(object).length;
}
