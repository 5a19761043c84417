// The few tests that a condition is reduced to. Each is true or false for every row, and never NULL.
import type { Key } from '../../../engine/model/data.js';
import type { Selector } from '../../../engine/syntax/ast.js';
import type { Branch } from './branches.js';

/** A value that a test can read from. The row is 0, and each loop numbers its own item. */
export type Item = number;

export const ROW: Item = 0;

/** What a singular query reads. It may be missing. */
export interface Place {
  readonly item: Item;
  readonly keys: readonly Key[];
}

/** `children` are elements or members, and a `tree` is the parent with all that is below it. */
export type Selection =
  | { readonly kind: 'elements' | 'children' | 'tree' }
  | { readonly kind: 'keys'; readonly keys: readonly Key[] }
  | { readonly kind: 'slices'; readonly selectors: readonly Selector[] };

/** Goes through what is selected in `parent`, and keeps each item that passes `test`. */
export interface Loop {
  readonly item: Item;
  readonly parent: Place;
  readonly selection: Selection;
  readonly test: Test;
}

/** Nested loops, the outermost first. Each item that the last one keeps is a match. */
export type Loops = readonly [Loop, ...Loop[]];

/** A `member` or a `length` may be no number. A `presence` is 1 or 0. */
export type Quantity =
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'member' | 'length' | 'presence'; readonly place: Place }
  | { readonly kind: 'count'; readonly loops: Loops };

export type OrderOperator = '<' | '<=' | '>' | '>=';

export type KeyType = 'string' | 'number';

/** The value is one of `values`, which are all of that type. */
export interface Among {
  readonly kind: 'among';
  readonly place: Place;
  readonly type: KeyType;
  readonly values: readonly (string | number)[];
}

/** The value has the type of `value`, and lies on that side of it. */
export interface Order {
  readonly kind: 'order';
  readonly place: Place;
  readonly operator: OrderOperator;
  readonly value: string | number;
}

/** Runs `test` with the one match of the loops as `item`. With no match or several, that item is missing. */
export interface WithOnlyMatch {
  readonly kind: 'withOnlyMatch';
  readonly item: Item;
  readonly loops: Loops;
  /** Where the match lies in the last loop's item. */
  readonly match: Place;
  readonly test: Test;
}

export type BasicTest =
  | { readonly kind: 'exists'; readonly place: Place }
  | { readonly kind: 'is'; readonly place: Place; readonly value: boolean | null }
  | Among
  | Order
  // The value is a string in which some branch is found.
  | { readonly kind: 'pattern'; readonly place: Place; readonly branches: readonly Branch[] }
  | { readonly kind: 'some'; readonly loops: Loops }
  // Both are numbers, and compare so.
  | {
      readonly kind: 'numbers';
      readonly left: Quantity;
      readonly operator: '=' | OrderOperator;
      readonly right: Quantity;
    }
  // Both are strings, and the left one comes first.
  | { readonly kind: 'before'; readonly left: Place; readonly right: Place }
  // They are deeply equal, or both are missing.
  | { readonly kind: 'same'; readonly left: Place; readonly right: Place }
  | WithOnlyMatch;

export type Test =
  | BasicTest
  | { readonly kind: 'all' | 'any'; readonly tests: readonly Test[] }
  | { readonly kind: 'not'; readonly test: Test };

export const ALWAYS: Test = { kind: 'all', tests: [] };
export const NEVER: Test = { kind: 'any', tests: [] };

export const constant = (holds: boolean): Test => (holds ? ALWAYS : NEVER);

export const all = (tests: readonly Test[]): Test => junction('all', tests);
export const any = (tests: readonly Test[]): Test => junction('any', tests);

/** No part of the result is a constant, or a junction of its own kind. */
function junction(kind: 'all' | 'any', given: readonly Test[]): Test {
  const decisive = constant(kind === 'any');
  const tests = given.flatMap((test) => (test.kind === kind ? test.tests : test));
  if (tests.includes(decisive)) return decisive;
  return tests.length > 1 ? { kind, tests } : (tests[0] ?? not(decisive));
}

export function not(test: Test): Test {
  if (test === ALWAYS || test === NEVER) return constant(test === NEVER);
  return test.kind === 'not' ? test.test : { kind: 'not', test };
}

export const isName = (key: Key): key is string => typeof key === 'string';

/** A test inside a loop is said again for an index, with the path that leads there. A longer path is not repeated. */
export const MAX_INDEXED_PATH = 500;
