// One query, as far as it can be followed by keys alone.

import { Run } from '../../engine/budget/run.js';
import type { Test } from '../../engine/evaluation/filter.js';
import type { Plan } from '../../engine/evaluation/plan.js';
import type { CompiledSegment, CompiledSelector } from '../../engine/evaluation/selectors.js';
import type { Key } from '../../engine/model/data.js';
import { sliceRange } from '../../engine/model/slice.js';
import type { Expression } from '../../engine/syntax/ast.js';
import { hasExtension, subexpressions } from '../../engine/syntax/nodes.js';

/** The segments from `position` on are still to be applied to a value. */
export interface Thread {
  readonly route: Route;
  readonly position: number;
  /** In how many ways the query got here: `[0,0]` is two. */
  count: number;
  /** A filter that the value must pass first. */
  readonly test: Test | undefined;
}

const readsRoot = (expression: Expression): boolean =>
  subexpressions(expression).some((inner) => (inner.kind === 'query' && inner.root === '$') || readsRoot(inner));

function countsFromEnd(selector: CompiledSelector): boolean {
  if (typeof selector !== 'object') return typeof selector === 'number' && selector < 0;
  const slice = selector.kind === 'children' && selector.slice;
  return !!slice && [slice.start, slice.end, slice.step].some((bound = 0) => bound < 0);
}

const hasTest = (selector: CompiledSelector): boolean =>
  typeof selector === 'object' && selector.kind === 'children' && !!selector.test;

function selects(selector: CompiledSelector, key: Key): boolean {
  if (typeof selector !== 'object') return selector === key;
  if (selector.kind !== 'children' || !selector.slice) return true;
  if (typeof key === 'string') return false;
  // Counted from the start, an index is in a slice if it is the last one of the slice that it ends.
  const [first, count, step] = sliceRange(selector.slice, key + 1);
  return count > 0 && first + (count - 1) * step === key;
}

export class Route {
  readonly segments: readonly CompiledSegment[];
  /** A filter's `$`, or a dialect's selector, may look anywhere. */
  readonly needsDocument: boolean;
  run: Run;
  private readonly needsLength: readonly boolean[];
  /** The position of the last segment that keys alone cannot decide, or -1. */
  readonly lastToJudge: number;

  constructor(
    readonly plan: Plan,
    /** Its position among the queries of one scan. */
    readonly index: number,
    /** What a top-level value must pass first. */
    private readonly where?: Test,
  ) {
    this.segments = plan.segments().segments;
    this.needsDocument = readsRoot(plan.query) || hasExtension(plan.query.segments);
    this.needsLength = this.segments.map(({ selectors }) => selectors.some(countsFromEnd));
    this.lastToJudge = this.segments.findLastIndex(({ selectors }) =>
      selectors.some((selector) => countsFromEnd(selector) || hasTest(selector)),
    );
    this.run = new Run(undefined, plan.context);
  }

  /** Each top-level value is an evaluation of its own. */
  start(): Thread {
    this.run = new Run(undefined, this.plan.context);
    return { route: this, position: 0, count: 1, test: this.where };
  }

  /** Whether the thread cannot go on without the whole of a value that starts with `opener`. */
  mustJudge({ position, test }: Thread, opener: string): boolean {
    return !!test || this.needsDocument || (opener === '[' && !!this.needsLength[position]);
  }
}

export const isMatch = ({ route, position }: Thread): boolean => position === route.segments.length;

/** The threads of a container's child. They stay ordered by route and position, so equal ones are neighbours. */
export function advance(threads: readonly Thread[], key: Key): Thread[] {
  const next: Thread[] = [];
  let previous: Thread | undefined;
  const add = ({ route, count }: Thread, position: number, test?: Test) => {
    if (test) next.push({ route, position, count, test });
    else if (previous?.route === route && previous.position === position) previous.count += count;
    else {
      previous = { route, position, count, test };
      next.push(previous);
    }
  };
  for (const thread of threads) {
    const { route, position } = thread;
    const segment = route.segments[position];
    if (!segment) continue;
    route.run.spend(segment.selectors.length);
    if (segment.kind === 'descendant') add(thread, position);
    for (const selector of segment.selectors) {
      const filter = typeof selector === 'object' && selector.kind === 'children' ? selector : undefined;
      if (filter) route.run.spend(filter.cost);
      if (selects(selector, key)) add(thread, position + 1, filter?.test);
    }
  }
  return next;
}
