// The fast way to values: a chain of closures, each handing what it selects to the next.
import { someContainer } from '../budget/ancestors.js';
import type { Run } from '../budget/run.js';
import { child, isContainer, type Key, lookup } from '../model/data.js';
import { sliceRange } from '../model/slice.js';
import type { SliceSelector } from '../syntax/ast.js';
import type { ChildrenSelector, CompiledSegment, CompiledSelector } from './selectors.js';

/** Adds to `matches`. Without that list it stops at the first match, and gives it. */
export type Collect = (value: unknown, run: Run, matches: unknown[] | undefined) => unknown;

/** What comes after a selector: single names and indices, which need no closure each, then any other segment. */
interface Rest {
  readonly keys: Key[];
  readonly next: Collect | undefined;
}

function proceed(value: unknown, { keys, next }: Rest, run: Run, matches: unknown[] | undefined): unknown {
  const found = lookup(value, keys);
  if (found === undefined) return undefined;
  if (next) return next(found, run, matches);
  return matches ? run.hold(matches, found) : found;
}

export function compileCollector(segments: readonly CompiledSegment[]): Collect {
  let rest: Rest = { keys: [], next: undefined };
  for (const { kind, selectors } of [...segments].reverse()) {
    const only = selectors[0];
    if (kind === 'child' && selectors.length === 1 && typeof only !== 'object') {
      rest.keys.unshift(only as Key);
      continue;
    }
    const select = inTurn(selectors.map((selector) => collectSelector(selector, rest)));
    rest = {
      keys: [],
      next: kind === 'child' ? select : (value, run, matches) => someContainer(value, run, matches, select),
    };
  }
  return (value, run, matches) => {
    run.spend(rest.keys.length);
    return proceed(value, rest, run, matches);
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
        let first: unknown;
        run.spend(collectors.length);
        for (let i = 0; i < collectors.length && first === undefined; i++)
          first = (collectors[i] as Collect)(value, run, matches);
        return first;
      };

const oneChild =
  (key: Key, rest: Rest): Collect =>
  (value, run, matches) => {
    run.spend(1 + rest.keys.length);
    return proceed(child(value, key), rest, run, matches);
  };

const eachChild =
  ({ test, cost }: ChildrenSelector, rest: Rest): Collect =>
  (value, run, matches) => {
    if (!isContainer(value)) return undefined;
    // On the large objects that parsers leave as hash tables, this beats `Object.values`.
    const names = Array.isArray(value) ? undefined : Object.keys(value);
    const count = (names ?? value).length as number;
    const steps = cost + rest.keys.length;
    let first: unknown;
    // A search that stops early has still listed every name.
    if (names && !matches) run.spend(count);
    for (let i = 0; i < count && first === undefined; i++) {
      const candidate = names ? value[names[i] as string] : value[i];
      run.spend(steps);
      if (!test || (candidate !== undefined && test(candidate, run))) first = proceed(candidate, rest, run, matches);
    }
    return first;
  };

const eachInSlice =
  (slice: SliceSelector, rest: Rest): Collect =>
  (value, run, matches) => {
    if (!Array.isArray(value)) return undefined;
    const [start, count, step] = sliceRange(slice, value.length);
    let first: unknown;
    for (let i = 0; i < count && first === undefined; i++) {
      run.spend(1 + rest.keys.length);
      first = proceed(value[start + i * step], rest, run, matches);
    }
    return first;
  };
