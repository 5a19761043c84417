import type { Run } from '../budget/run.js';
import type { Key } from '../model/data.js';
import type { ExtensionSelector, Segment, SliceSelector } from '../syntax/ast.js';

/** Every child, or with a test those that pass it. `cost` is the steps for each child. */
export interface ChildrenSelector {
  readonly kind: 'children';
  readonly test: ((current: unknown, run: Run) => boolean) | undefined;
  readonly cost: number;
}

/** A selector that is ready to run. A name or an index is just its key. */
export type CompiledSelector = Key | SliceSelector | ChildrenSelector | ExtensionSelector;

export interface CompiledSegment {
  readonly kind: Segment['kind'];
  readonly selectors: readonly CompiledSelector[];
}
