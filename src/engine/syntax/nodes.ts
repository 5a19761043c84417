// Makes and inspects AST nodes. What comes from outside is checked here, once.

import { argumentError, unexpectedArgument } from '../errors/errors.js';
import { isDate } from '../model/built-ins.js';
import { hasLoneSurrogate, isContainer, type Key } from '../model/data.js';
import type {
  Comparison,
  Expression,
  IndexSelector,
  Junction,
  Literal,
  NameSelector,
  Query,
  Segment,
  Selector,
} from './ast.js';

export const WILDCARD: Selector = { kind: 'wildcard' };

export const queryOf = (root: Query['root'], segments: readonly Segment[]): Query => ({
  kind: 'query',
  root,
  segments,
});

export const childSegment = (selector: Selector): Segment => ({ kind: 'child', selectors: [selector] });

export function checkedString(value: unknown, role: string): string {
  if (typeof value !== 'string') throw unexpectedArgument(`${role} to be a string`, value);
  if (hasLoneSurrogate(value)) throw unexpectedArgument(`${role} without a lone surrogate`, value);
  return value;
}

export function checkedInteger(value: unknown): number {
  if (!Number.isSafeInteger(value)) throw unexpectedArgument('an index to be a safe integer', value);
  return (value as number) + 0; // Adding 0 turns -0 into 0.
}

export const nameSelector = (name: unknown): NameSelector => ({ kind: 'name', name: checkedString(name, 'a key') });

export const indexSelector = (index: unknown): IndexSelector => ({ kind: 'index', index: checkedInteger(index) });

export function keySelector(key: unknown): Selector {
  if (typeof key === 'number') return indexSelector(key);
  if (typeof key === 'string') return nameSelector(key);
  throw unexpectedArgument('a key to be a string or a number', key);
}

/** From a number or its spelling. Whatever the canonical form prints as a long integer is kept exactly. */
export function numberLiteral(given: string | number | bigint): Literal {
  const value = Number(given) + 0; // Adding 0 turns -0 into 0.
  if (Math.abs(value) < 2 ** 53) return { kind: 'literal', value };
  if (/^-?\d+$/.test(`${given}`)) return { kind: 'literal', value, exact: `${BigInt(given)}` };
  // A spelling such as 1e17 is printed as an integer, and must equal what that integer parses to.
  return given === value ? { kind: 'literal', value } : numberLiteral(value);
}

export function literalOf(value: unknown): Literal {
  if (typeof value === 'string') return { kind: 'literal', value: checkedString(value, 'a literal') };
  if (Number.isFinite(value) || typeof value === 'bigint') return numberLiteral(value as number | bigint);
  if (value === null || typeof value === 'boolean') return { kind: 'literal', value };
  if (isDate(value)) {
    // The text of any other year starts with a sign, and is out of order.
    const year = value.getUTCFullYear();
    if (year >= 0 && year <= 9999) return { kind: 'literal', value: value.toISOString() };
    throw argumentError('Cannot compare an invalid Date, or one outside the years 0 to 9999');
  }
  throw unexpectedArgument('a literal (a string, a finite number, a boolean, a Date or null)', value);
}

/** A long id that has been a `number` may have lost digits. It would then miss its row, and `!=` would hold for all. */
export function assertNotRounded(operator: Comparison['operator'], value: unknown): void {
  if (typeof value !== 'number' || (operator !== '==' && operator !== '!=')) return;
  if (Number.isFinite(value) && Math.abs(value) > Number.MAX_SAFE_INTEGER)
    throw unexpectedArgument('a bigint, since a number this long may have lost digits', value);
}

/** Flattens, so that grouping which changes nothing leaves no trace. */
export const junctionOf = (kind: Junction['kind'], operands: readonly Expression[]): Expression =>
  operands.length === 1
    ? (operands[0] as Expression)
    : {
        kind,
        // `flatMap` is slow enough to show in the time of parsing.
        operands: operands.some((operand) => operand.kind === kind)
          ? operands.flatMap((operand) => (operand.kind === kind ? operand.operands : operand))
          : operands,
      };

/** The operator that means the same once the two sides have changed places. */
export const MIRRORED = { '==': '==', '!=': '!=', '<': '>', '<=': '>=', '>': '<', '>=': '<=' } as const;

const onlySelector = ({ kind, selectors }: Segment): Selector | undefined =>
  kind === 'child' && selectors.length === 1 ? selectors[0] : undefined;

export function keyOfSelector(selector: Selector | undefined): Key | undefined {
  if (selector?.kind === 'name') return selector.name;
  return selector?.kind === 'index' ? selector.index : undefined;
}

/** The conditions inside a selector. */
function conditionsOf(selector: Selector): readonly Expression[] {
  switch (selector.kind) {
    case 'filter':
      return [selector.condition];
    case 'name':
    case 'index':
    case 'slice':
    case 'wildcard':
    case 'extension':
      return [];
  }
}

/** The key of a segment that is one standard name or index. */
export const keyOfSegment = (segment: Segment): Key | undefined => keyOfSelector(onlySelector(segment));

/** The same, counting a dialect's looser names and indices. */
export function looseKeyOfSegment(segment: Segment): Key | undefined {
  const selector = onlySelector(segment);
  return selector?.kind === 'extension' ? selector.key : keyOfSelector(selector);
}

/** The keys of a query made of single names and indices alone. */
export function singularKeys({ segments }: Query, keyOf = keyOfSegment): Key[] | undefined {
  const keys = segments.map(keyOf);
  return keys.includes(undefined) ? undefined : (keys as Key[]);
}

export const isSingular = ({ segments }: Query): boolean =>
  segments.every((segment) => {
    const selector = onlySelector(segment);
    return selector?.kind === 'extension' ? selector.singular : keyOfSelector(selector) !== undefined;
  });

export const hasExtension = (segments: readonly Segment[]): boolean =>
  segments.some(({ selectors }) => selectors.some(({ kind }) => kind === 'extension'));

/** The expressions directly inside one. For a query, those are the conditions of its filters. */
export function subexpressions(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'query':
      return expression.segments.flatMap(({ selectors }) => selectors.flatMap(conditionsOf));
    case 'comparison':
      return [expression.left, expression.right];
    case 'not':
      return [expression.operand];
    case 'call':
      return expression.args;
    case 'literal':
      return [];
    case 'and':
    case 'or':
      return expression.operands;
  }
}

/** Whether a filter somewhere in the expression has a query that starts at `$`. */
export const hasFilterOnRoot = (expression: Expression): boolean =>
  subexpressions(expression).some((inner) => (inner.kind === 'query' && inner.root === '$') || hasFilterOnRoot(inner));

export function areSameTrees(one: unknown, other: unknown): boolean {
  if (one === other || !isContainer(one) || !isContainer(other)) return one === other;
  const keys = Object.keys(one);
  return keys.length === Object.keys(other).length && keys.every((key) => areSameTrees(one[key], other[key]));
}
