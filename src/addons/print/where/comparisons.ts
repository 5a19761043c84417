// Reduces a comparison of RFC 9535, which takes values of any type, to tests that each ask for one type.
import type { Comparison, Literal } from '../../../engine/syntax/ast.js';
import { areSameTrees, MIRRORED } from '../../../engine/syntax/nodes.js';
import { ALWAYS, all, any, NEVER, not, type Place, type Quantity, type Test } from './tests.js';

/** What one side reads from the row. A `nothing` is missing in every row. */
type Read = Exclude<Quantity, { kind: 'number' }> | { readonly kind: 'nothing' };

export type Term = Literal | Read;

type Operator = Exclude<Comparison['operator'], '!='>;

export const NOTHING: Term = { kind: 'nothing' };

export function amongTest(place: Place, literals: readonly Literal[]): Test {
  const given = literals.map(({ value }) => value);
  const lists = (['string', 'number'] as const).map((type): Test => {
    const values = given.filter((value): value is string | number => typeof value === type);
    return values.length ? { kind: 'among', place, type, values } : NEVER;
  });
  const words = [true, false, null].map(
    (value): Test => (given.includes(value) ? { kind: 'is', place, value } : NEVER),
  );
  return any([...lists, ...words]);
}

/** At least one side reads the row. */
export function comparisonTest(left: Term, operator: Comparison['operator'], right: Term): Test {
  if (operator === '!=') return not(comparisonTest(left, '==', right));
  if (left.kind === 'literal') return withLiteral(right as Read, MIRRORED[operator], left);
  if (right.kind === 'literal') return withLiteral(left, operator, right);
  if (left.kind === 'member' && right.kind === 'member') return ofMembers(left.place, operator, right.place);
  const bothMissing = operator.includes('=') ? all([isMissing(left), isMissing(right)]) : NEVER;
  return any([ofNumbers(left, operator, right), bothMissing]);
}

function withLiteral(read: Read, operator: Operator, literal: Literal): Test {
  const { value } = literal;
  if (read.kind !== 'member')
    return typeof value === 'number' ? ofNumbers(read, operator, { kind: 'number', value }) : NEVER;
  if (operator !== '==' && (typeof value === 'string' || typeof value === 'number'))
    return { kind: 'order', place: read.place, operator, value };
  return operator.includes('=') ? amongTest(read.place, [literal]) : NEVER;
}

function ofMembers(left: Place, operator: Operator, right: Place): Test {
  // `oneOf([])` is spelt as a value that is less than itself.
  if (areSameTrees(left, right)) return operator.includes('=') ? ALWAYS : NEVER;
  const same: Test = { kind: 'same', left, right };
  if (operator === '==') return same;
  const [low, high] = operator.includes('<') ? [left, right] : [right, left];
  return any([
    ofNumbers({ kind: 'member', place: low }, '<', { kind: 'member', place: high }),
    { kind: 'before', left: low, right: high },
    operator.includes('=') ? same : NEVER,
  ]);
}

function ofNumbers(left: Read, operator: Operator, right: Read | Quantity): Test {
  if (left.kind === 'nothing' || right.kind === 'nothing') return NEVER;
  return { kind: 'numbers', left, operator: operator === '==' ? '=' : operator, right };
}

function isMissing(read: Read): Test {
  switch (read.kind) {
    case 'nothing':
      return ALWAYS;
    case 'member':
      return not({ kind: 'exists', place: read.place });
    case 'length':
      return not(ofNumbers(read, '>=', { kind: 'number', value: 0 }));
    case 'count':
    case 'presence':
      return NEVER;
  }
}
