import type { Run } from '../budget/run.js';
import type { Key } from '../model/data.js';
import type { ExtensionSelector, Segment, SliceSelector } from '../syntax/ast.js';

/** Every child, or those that pass a test, or the elements of a slice. `cost` is the steps for each child. */
export interface ChildrenSelector {
  readonly kind: 'children';
  readonly test?: ((current: unknown, run: Run) => boolean) | undefined;
  readonly slice?: SliceSelector | undefined;
  readonly cost: number;
}

/** A selector that is ready to run. A name or an index is just its key. */
export type CompiledSelector = Key | ChildrenSelector | ExtensionSelector;

export interface CompiledSegment {
  readonly kind: Segment['kind'];
  readonly selectors: readonly CompiledSelector[];
}

/** The names to go through in a container, or nothing for an array. On large objects this beats `Object.values`. */
export function namesIn(container: object, slice: SliceSelector | undefined, run: Run): string[] | undefined {
  if (Array.isArray(container)) return undefined;
  const names = slice ? [] : Object.keys(container);
  run.spend(names.length);
  return names;
}
