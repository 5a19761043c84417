// One query, followed through a text key by key.

import { Automaton, type PendingThread, type State } from '../../engine/automaton/state.js';
import { CHILD_STEPS } from '../../engine/budget/costs.js';
import type { Run } from '../../engine/budget/run.js';
import type { Test } from '../../engine/evaluation/filter.js';
import type { Plan } from '../../engine/evaluation/plan.js';
import { accepts, type ChildrenSelector, childrenSelector } from '../../engine/evaluation/selectors.js';
import { isContainerOpener } from '../../engine/json/grammar.js';
import { TextRun } from '../../engine/json/text-run.js';
import type { Key } from '../../engine/model/data.js';
import { hasExtension, hasFilterOnRoot } from '../../engine/syntax/nodes.js';

/** How far a query has got at one value of the text. */
export interface Progress {
  readonly query: StreamedQuery;
  /** What the keys on the way to the value have decided. */
  readonly state: State;
  /** The filters that wait for the value itself. */
  readonly filters: readonly PendingThread<ChildrenSelector>[];
}

export class StreamedQuery {
  /** A filter's `$`, or a dialect's selector, may look anywhere in the top-level value. */
  readonly needsDocument: boolean;
  /** That of the current top-level value. Each is an evaluation of its own. */
  run: Run;
  readonly #automaton: Automaton;
  readonly #where: Test | undefined;

  /** `index` is its position among the queries of one scan. `where` is what a top-level value must pass first. */
  constructor(
    readonly plan: Plan,
    readonly index: number,
    where?: Test,
  ) {
    this.needsDocument = hasFilterOnRoot(plan.query) || hasExtension(plan.query.segments);
    this.run = new TextRun(undefined, plan.context);
    this.#automaton = new Automaton([plan.segments()]);
    this.#where = where;
  }

  /** Gives the filters their `$`, once the top-level value has been parsed. */
  setRoot(root: unknown): void {
    const { stepsLeft } = this.run;
    this.run = new TextRun(root, this.plan.context);
    this.run.stepsLeft = stepsLeft;
  }

  /** Starts on a top-level value. */
  start(): Progress {
    const automaton = this.#automaton;
    this.run = new TextRun(undefined, this.plan.context);
    if (!this.#where) return { query: this, state: automaton.start(this.run), filters: [] };
    const filter = { selector: childrenSelector({ test: this.#where }), stage: automaton.firstStage, count: 1 };
    return { query: this, state: automaton.emptyState, filters: [filter] };
  }
}

/** The progress at a container's child, which starts with `opener`. `length` is that of an array, where it is known. */
export function advance(query: StreamedQuery, parent: State, key: Key, opener: string, length = Infinity): Progress {
  const { run } = query;
  run.spend(CHILD_STEPS);
  for (const { selector } of parent.filters) run.spend(selector.stepsPerChild - CHILD_STEPS);
  const isContainer = isContainerOpener(opener);
  // A value without children can be a match, but no query can go on inside it.
  const filters =
    isContainer || !parent.filters.length
      ? parent.filters
      : parent.filters.filter(({ stage }) => stage.endingQueries.length);
  return { query, state: parent.child(key, length, isContainer, run), filters };
}

/** The state once the filters have seen the value. */
export function stateWithValue({ query: { run }, state, filters }: Progress, value: unknown): State {
  const passed = filters.filter(({ selector }) => accepts(selector, value, run));
  return state.with(passed, run);
}
