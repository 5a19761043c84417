// The closed part of JavaScript that a filter may use. Chains are lists, so that length never costs stack.
import type { Segment } from '../../../engine/syntax/ast.js';

export type Expression =
  | { readonly kind: 'constant'; readonly value: unknown }
  /** `@`, `@parent` and the like, `$`, or a name from the sandbox. */
  | { readonly kind: 'variable'; readonly name: string }
  /** `@object()` and the like, which test the current value. */
  | { readonly kind: 'typeTest'; readonly type: string }
  | { readonly kind: 'array'; readonly elements: readonly Expression[] }
  | { readonly kind: 'group'; readonly inner: Expression }
  | { readonly kind: 'unary'; readonly operator: string; readonly operand: Expression }
  /** Operators of one precedence, applied from the left. */
  | { readonly kind: 'binary'; readonly first: Expression; readonly rest: readonly (readonly [string, Expression])[] }
  | { readonly kind: 'conditional'; readonly test: Expression; readonly yes: Expression; readonly no: Expression }
  /** A function of the environment. */
  | { readonly kind: 'call'; readonly name: string; readonly args: readonly Expression[] }
  | { readonly kind: 'chain'; readonly start: Expression; readonly links: readonly Link[] };

export type Link =
  | { readonly kind: 'member'; readonly optional: boolean; readonly name: Expression }
  | { readonly kind: 'method'; readonly optional: boolean; readonly name: string; readonly args: readonly Expression[] }
  | { readonly kind: 'constructorName'; readonly optional: boolean }
  /** Segments that may select several values, such as `[*].price`. They give an array. */
  | { readonly kind: 'segments'; readonly segments: Segment[] };
