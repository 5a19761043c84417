// `oneOf` is written as `@.id == 1 || @.id == 2 || …`. Such a run of equalities is tested with one lookup.
// bench/lists.js shows the gain, and test/engine/long-filters.test.ts ties it to one comparison after another.
import { isContainer } from '../model/data.js';
import { isDecimal, scalarOf } from '../model/single-values.js';
import type { Expression, Junction, Literal } from '../syntax/ast.js';
import { areSameTrees } from '../syntax/nodes.js';
import { decimalError } from './compare.js';

/** Neighbouring operands that compare one value with a literal each: by `==` in `||`, or negated by `!=` in `&&`. */
export interface EqualityRun {
  readonly kind: 'among';
  readonly subject: Expression;
  readonly literals: Literal[];
  readonly isNegated: boolean;
}

/** The operands in their order, with each run of two or more as one. */
export function withEqualityRuns({ kind, operands }: Junction): readonly (Expression | EqualityRun)[] {
  const isNegated = kind === 'and';
  const operator = isNegated ? '!=' : '==';
  const tests: (Expression | EqualityRun)[] = [];
  let run: EqualityRun | undefined;
  for (const operand of operands) {
    const sides = operand.kind === 'comparison' && operand.operator === operator ? [operand.left, operand.right] : [];
    const subject = sides.find((side) => side.kind !== 'literal');
    const literal = sides.find((side) => side.kind === 'literal');
    if (literal && run && areSameTrees(run.subject, subject)) {
      run.literals.push(literal);
      tests[tests.length - 1] = run;
    } else {
      run = subject && literal && { kind: 'among', subject, literals: [literal], isNegated };
      tests.push(operand);
    }
  }
  return tests;
}

/** Whether a value equals one of the literals. A double equals the nearest double, and a `bigint` only the same digits. */
export function memberTest(literals: readonly Literal[]): (value: unknown) => boolean {
  // V8 hashes the numbers in a `Set` without a seed, so a stranger could list some that all collide.
  const doubles: number[] = [];
  const integers: bigint[] = [];
  const others = new Set<unknown>();
  for (const { value, exact } of literals) {
    if (typeof value === 'number') doubles.push(value);
    else others.add(value);
    if (exact || Number.isInteger(value)) integers.push(BigInt(exact ?? (value as number)));
  }
  for (const list of [doubles, integers]) list.sort((one, other) => (one < other ? -1 : 1));
  const isAmong = (value: unknown) => {
    if (typeof value === 'number') return isInSorted(doubles, value);
    return typeof value === 'bigint' ? isInSorted(integers, value) : others.has(value);
  };
  return (value) => {
    if (!isContainer(value)) return isAmong(value);
    const json = scalarOf(value);
    if (doubles.length && isDecimal(value, json) && !isAmong(json)) throw decimalError();
    return isAmong(json);
  };
}

function isInSorted<Value>(sorted: readonly Value[], value: Value): boolean {
  let low = 0;
  for (let high = sorted.length - 1; low < high; ) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] as Value) < value) low = middle + 1;
    else high = middle;
  }
  return sorted[low] === value;
}
