// The closed part of JavaScript that a filter may use. Chains are lists, so that length never costs stack.
import type { Segment } from '../../../engine/syntax/ast.js';

export type ScriptExpression =
  | { readonly kind: 'constant'; readonly value: unknown }
  /** `@`, `@parent` and the like, `$`, or a name from the sandbox. */
  | { readonly kind: 'variable'; readonly name: string }
  /** `@object()` and the like, which test the current value. */
  | { readonly kind: 'typeTest'; readonly type: string }
  | { readonly kind: 'array'; readonly elements: readonly ScriptExpression[] }
  | { readonly kind: 'group'; readonly inner: ScriptExpression }
  | { readonly kind: 'unary'; readonly operator: string; readonly operand: ScriptExpression }
  /** Operators of one precedence, applied from the left. */
  | {
      readonly kind: 'binary';
      readonly first: ScriptExpression;
      readonly rest: readonly (readonly [string, ScriptExpression])[];
    }
  | {
      readonly kind: 'conditional';
      readonly test: ScriptExpression;
      readonly yes: ScriptExpression;
      readonly no: ScriptExpression;
    }
  /** A function of the environment. */
  | { readonly kind: 'call'; readonly name: string; readonly args: readonly ScriptExpression[] }
  | { readonly kind: 'chain'; readonly start: ScriptExpression; readonly links: readonly Link[] };

export type Link =
  | { readonly kind: 'member'; readonly optional: boolean; readonly name: ScriptExpression }
  | {
      readonly kind: 'method';
      readonly optional: boolean;
      readonly name: string;
      readonly args: readonly ScriptExpression[];
    }
  | { readonly kind: 'constructorName'; readonly optional: boolean }
  /** Segments that may select several values, such as `[*].price`. They give an array. */
  | { readonly kind: 'segments'; readonly segments: Segment[] };
