// The fast way to values: a chain of closures, each handing what it selects to the next.
import { Ancestors } from '../budget/ancestors.js';
import { CHILD_STEPS, DESCENT_STEPS } from '../budget/costs.js';
import type { Run } from '../budget/run.js';
import { child, childValues, type Key, lookup, type OnMiss } from '../model/data.js';
import { hasChildren } from './leaves.js';
import {
  accepts,
  type ChildrenSelector,
  type CompiledSegment,
  type CompiledSelector,
  candidatesIn,
  candidateValue,
  isKey,
} from './selectors.js';

/** Adds every match to `matches`. Without that list, it stops at the first match and gives it. */
export type Collect = (value: unknown, run: Run, matches: unknown[] | undefined) => unknown;

/** What follows a selector: single names and indices, which need no closure each, and then any other segment. */
interface Rest {
  readonly keys: Key[];
  readonly next: Collect | undefined;
  readonly onMiss: OnMiss;
}

function collectRest(value: unknown, { keys, next, onMiss }: Rest, run: Run, matches: unknown[] | undefined): unknown {
  const found = lookup(value, keys, onMiss);
  if (found === undefined) return undefined;
  if (next) return next(found, run, matches);
  return matches ? run.addMatch(matches, found) : found;
}

/** The segments must not hold a dialect's selector, which needs locations. */
export function compileCollector(segments: readonly CompiledSegment[], onMiss: OnMiss): Collect {
  let rest: Rest = { keys: [], next: undefined, onMiss };
  for (const segment of [...segments].reverse()) {
    const [first] = segment.selectors;
    if (segment.kind === 'child' && segment.selectors.length === 1 && isKey(first)) rest.keys.unshift(first);
    else rest = { keys: [], next: collectSegment(segment, rest), onMiss };
  }
  return (value, run, matches) => {
    run.spend(rest.keys.length * CHILD_STEPS);
    return collectRest(value, rest, run, matches);
  };
}

function collectSegment({ kind, selectors, steps }: CompiledSegment, rest: Rest): Collect {
  const descends = kind === 'descendant';
  const collectors = selectors.map((selector) => collectSelector(selector, rest, descends));
  const [only] = collectors;
  const collectAll: Collect = (value, run, matches) => {
    run.spend(steps);
    for (const collect of collectors) {
      const first = collect(value, run, matches);
      if (first !== undefined) return first;
    }
    return undefined;
  };
  const collect = only && collectors.length === 1 && !steps ? only : collectAll;
  return descends ? (value, run, matches) => collectBelow(value, collect, run, matches) : collect;
}

function collectSelector(selector: CompiledSelector, rest: Rest, descends: boolean): Collect {
  if (isKey(selector)) return collectKey(selector, rest, descends);
  switch (selector.kind) {
    case 'children':
      return collectChildren(selector, rest);
    case 'extension':
      throw new Error("A dialect's selector needs the walker");
  }
}

const collectKey =
  (key: Key, rest: Rest, descends: boolean): Collect =>
  (value, run, matches) => {
    const found = child(value, key, descends ? null : rest.onMiss);
    if (found === undefined) return undefined;
    run.spend(rest.keys.length * CHILD_STEPS);
    return collectRest(found, rest, run, matches);
  };

function collectChildren(selector: ChildrenSelector, rest: Rest): Collect {
  const restSteps = rest.keys.length * CHILD_STEPS;
  // Without a test every child is selected, so the keys after it can be paid for along with it.
  const stepsPerChild = selector.stepsPerChild + (selector.test ? 0 : restSteps);
  const stepsPerSelected = selector.test ? restSteps : 0;
  return (value, run, matches) => {
    const candidates = candidatesIn(value, selector, run);
    const { count } = candidates;
    // Paying at once is faster. A search for the first match pays only for the children that it gets to.
    if (matches) run.spend(count * stepsPerChild);
    let first: unknown;
    for (let position = 0; position < count && first === undefined; position++) {
      const candidate = candidateValue(value, candidates, position);
      if (!matches) run.spend(stepsPerChild);
      if (!accepts(selector, candidate, run)) continue;
      if (stepsPerSelected) run.spend(stepsPerSelected);
      first = collectRest(candidate, rest, run, matches);
    }
    return first;
  };
}

/** Applies `collect` to `start` and to every container below it, parents first and without recursion. */
function collectBelow(start: unknown, collect: Collect, run: Run, matches: unknown[] | undefined): unknown {
  const ancestors = new Ancestors(run);
  // For each level above the current one: its children, and how many of them are done.
  const outerChildren: (readonly unknown[])[] = [];
  const outerDone: number[] = [];
  let children: readonly unknown[] = [start];
  let done = 0;
  for (;;) {
    if (done === children.length) {
      if (!outerDone.length) return undefined;
      run.spend(done * CHILD_STEPS);
      children = outerChildren.pop() as unknown[];
      done = outerDone.pop() as number;
      continue;
    }
    const value = children[done++];
    if (!hasChildren(value, run) || !ancestors.enter(value, outerDone.length)) continue;
    const first = collect(value, run, matches);
    if (first !== undefined) return first;
    outerChildren.push(children);
    outerDone.push(done);
    children = childValues(value);
    done = 0;
    // An object's members had to be listed.
    run.spend(Array.isArray(value) ? DESCENT_STEPS : DESCENT_STEPS + children.length);
  }
}
