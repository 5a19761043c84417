// The fast way to all values: a chain of closures, each handing what it selects to the next.
import { forEachContainer } from '../base/ancestors.js';
import { childValues, isContainer, type Key, lookup } from '../base/data.js';
import type { Run } from '../base/run.js';
import { sliceRange } from '../base/slice.js';
import type { SliceSelector } from '../syntax/ast.js';
import type { ChildrenSelector, CompiledSegment, CompiledSelector } from './selectors.js';

export type Collect = (value: unknown, run: Run, matches: unknown[]) => void;

const hold: Collect = (value, run, matches) => run.hold(matches, value);

export function compileCollector(segments: readonly CompiledSegment[]): Collect {
  let next = hold;
  // Single names and indices in a row become one loop. They are gathered last to first.
  let keys: Key[] = [];
  const withKeys = () => (keys.length ? followKeys(keys.reverse(), next) : next);
  for (const { kind, selectors } of [...segments].reverse()) {
    const [only] = selectors;
    if (kind === 'child' && selectors.length === 1 && typeof only !== 'object') {
      keys.push(only as Key);
      continue;
    }
    const rest = withKeys();
    const select = inTurn(selectors.map((selector) => collectSelector(selector, rest)));
    next = kind === 'child' ? select : (value, run, matches) => forEachContainer(value, run, matches, select);
    keys = [];
  }
  return withKeys();
}

function collectSelector(selector: CompiledSelector, next: Collect): Collect {
  if (typeof selector !== 'object') return followKeys([selector], next);
  return selector.kind === 'slice' ? eachInSlice(selector, next) : eachChild(selector as ChildrenSelector, next);
}

const inTurn = (collectors: readonly Collect[]): Collect =>
  collectors.length === 1
    ? (collectors[0] as Collect)
    : (value, run, matches) => {
        run.spend(collectors.length);
        for (const collect of collectors) collect(value, run, matches);
      };

const followKeys =
  (keys: readonly Key[], next: Collect): Collect =>
  (value, run, matches) => {
    run.spend(keys.length);
    const found = lookup(value, keys);
    if (found !== undefined) next(found, run, matches);
  };

const eachChild =
  ({ test, cost }: ChildrenSelector, next: Collect): Collect =>
  (value, run, matches) => {
    if (!isContainer(value)) return;
    const children = childValues(value);
    run.spend(children.length * cost);
    for (let i = 0; i < children.length; i++) {
      const candidate = children[i];
      if (candidate !== undefined && (!test || test(candidate, run))) next(candidate, run, matches);
    }
  };

const eachInSlice =
  (slice: SliceSelector, next: Collect): Collect =>
  (value, run, matches) => {
    if (!Array.isArray(value)) return;
    const [first, count, step] = sliceRange(slice, value.length);
    run.spend(count);
    for (let i = 0; i < count; i++) {
      const element = value[first + i * step];
      if (element !== undefined) next(element, run, matches);
    }
  };
