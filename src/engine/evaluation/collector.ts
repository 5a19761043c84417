// The fast way to all values: a chain of closures, each handing what it selects to the next.
import { forEachContainer } from '../budget/ancestors.js';
import type { Run } from '../budget/run.js';
import { child, childValues, isContainer, type Key, lookup } from '../model/data.js';
import { sliceRange } from '../model/slice.js';
import type { SliceSelector } from '../syntax/ast.js';
import type { ChildrenSelector, CompiledSegment, CompiledSelector } from './selectors.js';

export type Collect = (value: unknown, run: Run, matches: unknown[]) => void;

/** What comes after a selector: single names and indices, which need no closure each, then any other segment. */
interface Rest {
  readonly keys: Key[];
  readonly next: Collect | undefined;
}

function proceed(value: unknown, { keys, next }: Rest, run: Run, matches: unknown[]): void {
  const found = lookup(value, keys);
  if (found === undefined) return;
  if (next) next(found, run, matches);
  else run.hold(matches, found);
}

export function compileCollector(segments: readonly CompiledSegment[]): Collect {
  let rest: Rest = { keys: [], next: undefined };
  for (const { kind, selectors } of [...segments].reverse()) {
    const [only] = selectors;
    if (kind === 'child' && selectors.length === 1 && typeof only !== 'object') {
      rest.keys.unshift(only as Key);
      continue;
    }
    const select = inTurn(selectors.map((selector) => collectSelector(selector, rest)));
    rest = {
      keys: [],
      next: kind === 'child' ? select : (value, run, matches) => forEachContainer(value, run, matches, select),
    };
  }
  return (value, run, matches) => {
    run.spend(rest.keys.length);
    proceed(value, rest, run, matches);
  };
}

function collectSelector(selector: CompiledSelector, rest: Rest): Collect {
  if (typeof selector !== 'object') return oneChild(selector, rest);
  return selector.kind === 'slice' ? eachInSlice(selector, rest) : eachChild(selector as ChildrenSelector, rest);
}

const inTurn = (collectors: readonly Collect[]): Collect =>
  collectors.length === 1
    ? (collectors[0] as Collect)
    : (value, run, matches) => {
        run.spend(collectors.length);
        for (const collect of collectors) collect(value, run, matches);
      };

const oneChild =
  (key: Key, rest: Rest): Collect =>
  (value, run, matches) => {
    run.spend(1 + rest.keys.length);
    proceed(child(value, key), rest, run, matches);
  };

const eachChild =
  ({ test, cost }: ChildrenSelector, rest: Rest): Collect =>
  (value, run, matches) => {
    if (!isContainer(value)) return;
    const children = childValues(value);
    run.spend(children.length * (cost + rest.keys.length));
    for (let i = 0; i < children.length; i++) {
      const candidate = children[i];
      if (!test || (candidate !== undefined && test(candidate, run))) proceed(candidate, rest, run, matches);
    }
  };

const eachInSlice =
  (slice: SliceSelector, rest: Rest): Collect =>
  (value, run, matches) => {
    if (!Array.isArray(value)) return;
    const [first, count, step] = sliceRange(slice, value.length);
    run.spend(count * (1 + rest.keys.length));
    for (let i = 0; i < count; i++) proceed(value[first + i * step], rest, run, matches);
  };
