import type { Run } from '../budget/run.js';
import type { Key, OnMiss } from '../model/data.js';
import type { Cursor, Location } from '../model/location.js';

/**
 * A whole query, or one inside a filter. Where a condition is expected, it tests for existence.
 *
 * @example
 * const query: Query = JsonPath.parse('$.a').ast;
 */
export interface Query {
  readonly kind: 'query';
  readonly root: '$' | '@';
  readonly segments: readonly Segment[];
}

/**
 * `[…]` or `..[…]`.
 *
 * @example
 * JsonPath.parse('$..a').ast.segments[0]?.kind; // 'descendant'
 */
export interface Segment {
  readonly kind: 'child' | 'descendant';
  readonly selectors: readonly Selector[];
}

/**
 * One of the comma-separated parts of a segment.
 *
 * @example
 * const selectors: readonly Selector[] = path.ast.segments.flatMap((segment) => segment.selectors);
 */
export type Selector =
  NameSelector | IndexSelector | SliceSelector | WildcardSelector | FilterSelector | ExtensionSelector;

/** @example { kind: 'name', name: 'a' } // ["a"] */
export interface NameSelector {
  readonly kind: 'name';
  readonly name: string;
}

/** @example { kind: 'index', index: -1 } // [-1] */
export interface IndexSelector {
  readonly kind: 'index';
  readonly index: number;
}

/** @example { kind: 'slice', start: 1, end: undefined, step: 2 } // [1::2] */
export interface SliceSelector {
  readonly kind: 'slice';
  readonly start: number | undefined;
  readonly end: number | undefined;
  readonly step: number | undefined;
}

/** @example { kind: 'wildcard' } // [*] */
export interface WildcardSelector {
  readonly kind: 'wildcard';
}

/** @example { kind: 'filter', condition } // [?(…)] */
export interface FilterSelector {
  readonly kind: 'filter';
  readonly condition: Expression;
}

/**
 * A selector that a dialect adds. Standard queries have none.
 *
 * @example
 * if (selector.kind === 'extension') console.log(selector.text); // '^'
 */
export interface ExtensionSelector {
  readonly kind: 'extension';
  /** Its spelling between brackets. */
  readonly text: string;
  /** Whether it selects at most one node. */
  readonly singular: boolean;
  /** The key that it stands for, if it is a looser form of a name or an index. */
  readonly key?: Key;
  /** Whether it has a script that reads `$`. */
  readonly readsRoot?: boolean;
  /** For a filter: whether `select` gives this child. */
  readonly accepts?: (child: Location, run: Run, onMiss: OnMiss) => boolean;
  /** Gives what it selects at a location, one node at a time. */
  readonly select: (location: Location, run: Run, onMiss: OnMiss) => Cursor;
}

/**
 * Anything inside a filter.
 *
 * @example
 * const isConstant = (expression: Expression) => expression.kind === 'literal';
 */
export type Expression = Junction | Negation | Comparison | Query | FunctionCall | Literal;

/**
 * No operand is of the junction's own kind.
 *
 * @example
 * { kind: 'and', operands: [a, b, c] } // a && b && c
 */
export interface Junction {
  readonly kind: 'and' | 'or';
  readonly operands: readonly Expression[];
}

/** @example { kind: 'not', operand } // !(…) */
export interface Negation {
  readonly kind: 'not';
  readonly operand: Expression;
}

/** @example { kind: 'comparison', operator: '<', left, right } // @.price < 10 */
export interface Comparison {
  readonly kind: 'comparison';
  readonly operator: '==' | '!=' | '<' | '<=' | '>' | '>=';
  readonly left: Expression;
  readonly right: Expression;
}

/** @example { kind: 'call', name: 'length', args: [query] } // length(@.title) */
export interface FunctionCall {
  readonly kind: 'call';
  readonly name: string;
  readonly args: readonly Expression[];
}

/** @example { kind: 'literal', value: 1.5 } // 1.5 */
export interface Literal {
  readonly kind: 'literal';
  readonly value: string | number | boolean | null;
  /** All the digits of an integer beyond ±(2⁵³ − 1), of which `value` is the nearest double. */
  readonly exact?: string;
}
