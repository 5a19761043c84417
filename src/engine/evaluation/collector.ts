// The fast way to values: a chain of closures, each handing what it selects to the next.
import { someContainer } from '../budget/ancestors.js';
import type { Run } from '../budget/run.js';
import { child, isContainer, type Key, lookup } from '../model/data.js';
import { sliceRange } from '../model/slice.js';
import { type ChildrenSelector, type CompiledSegment, namesIn } from './selectors.js';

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
    const select = inTurn(
      selectors.map((selector) =>
        typeof selector === 'object'
          ? eachChild(selector as ChildrenSelector, rest)
          : oneChild(selector, rest, kind !== 'child'),
      ),
    );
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

const inTurn = (collectors: readonly Collect[]): Collect =>
  collectors.length === 1
    ? (collectors[0] as Collect)
    : (value, run, matches) => {
        run.spend(collectors.length);
        for (const collect of collectors) {
          const first = collect(value, run, matches);
          if (first !== undefined) return first;
        }
        return undefined;
      };

const oneChild =
  (key: Key, rest: Rest, descends: boolean): Collect =>
  (value, run, matches) => {
    run.spend(1 + rest.keys.length);
    return proceed(child(value, key, descends), rest, run, matches);
  };

const eachChild =
  ({ test, cost, slice }: ChildrenSelector, rest: Rest): Collect =>
  (value, run, matches) => {
    if (!isContainer(value)) return undefined;
    const names = namesIn(value, slice, run);
    // Read by index, since taking a tuple apart shows in the time of a small query.
    const range = sliceRange(slice, (names ?? value).length as number);
    const steps = cost + rest.keys.length;
    // A search for the first match pays only for the children that it gets to.
    if (matches) run.spend(steps * range[1]);
    let first: unknown;
    for (let i = 0; i < range[1] && first === undefined; i++) {
      const candidate = names ? value[names[i] as string] : value[range[0] + i * range[2]];
      if (!matches) run.spend(steps);
      if (!test || (candidate !== undefined && test(candidate, run))) first = proceed(candidate, rest, run, matches);
    }
    return first;
  };
