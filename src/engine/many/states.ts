// Many queries as one automaton over keys, built as the data asks for it.
import type { Run } from '../budget/run.js';
import type { CompiledSegment, CompiledSelector } from '../evaluation/selectors.js';
import type { Key } from '../model/data.js';
import type { ExtensionSelector } from '../syntax/ast.js';

/** A place in one query: the segments from `position` on are still to be applied. */
export interface Stage {
  /** Stages are numbered by query, and then by position. */
  readonly id: number;
  readonly query: number;
  readonly segments: readonly CompiledSegment[];
  readonly position: number;
  readonly next: Stage | undefined;
}

/** A stage, and in how many ways the query got there: `[0,0]` is two. */
export interface Thread {
  readonly stage: Stage;
  readonly count: number;
}

/** A selector that the name of a child does not decide, and the thread that a child gets if it is selected. */
export interface Choice<Selector> extends Thread {
  readonly selector: Selector;
}

export type ChildChoice = Choice<Exclude<CompiledSelector, string>>;

/** States take memory, so they cost steps, and past this many they are no longer remembered. */
const STEPS_PER_STATE = 100;
const MAX_REMEMBERED = 10_000;

export class Automaton {
  readonly start: State;
  readonly #states = new Map<string, State>();

  constructor(
    queries: readonly (readonly CompiledSegment[])[],
    private readonly run: Run,
  ) {
    let id = 0;
    const firstStages = queries.map((segments, query) => {
      id += segments.length + 1;
      let stage: Stage | undefined;
      for (let position = segments.length; position >= 0; position--) {
        stage = { id: id - segments.length + position, query, segments, position, next: stage };
      }
      return { stage: stage as Stage, count: 1 };
    });
    run.spend(id);
    this.start = this.stateOf(firstStages);
  }

  get remembers(): boolean {
    return this.#states.size < MAX_REMEMBERED;
  }

  stateOf(given: readonly Thread[]): State {
    this.run.spend(8 * given.length);
    const counts = new Map<Stage, number>();
    for (const { stage, count } of given) counts.set(stage, (counts.get(stage) ?? 0) + count);
    const threads = Array.from(counts, ([stage, count]) => ({ stage, count })).sort((a, b) => a.stage.id - b.stage.id);
    const key = threads.map(({ stage, count }) => `${stage.id}x${count}`).join();
    let state = this.#states.get(key);
    if (!state) {
      state = new State(threads, this);
      this.run.spend(STEPS_PER_STATE + 8 * state.size);
      if (this.remembers) this.#states.set(key, state);
    }
    return state;
  }
}

/** The states of a child: `[0]` for one that `..` does not enter, and `[1]` for one that it does. */
type Successors = [State | undefined, State | undefined];

/** All the threads that have reached one value. */
export class State {
  /** The threads whose query ends here. */
  readonly matches: Thread[] = [];
  readonly choices: ChildChoice[] = [];
  readonly extensions: Choice<ExtensionSelector>[] = [];
  readonly names = new Map<Key, { readonly threads: Thread[]; readonly successors: Successors }>();
  /** The number of selectors in it. */
  readonly size: number = 0;
  readonly #wildcards: Thread[] = [];
  readonly #descents: Thread[] = [];
  readonly #unnamed = { threads: [], successors: [undefined, undefined] as Successors };
  readonly #joined = new Map<Thread, State>();

  constructor(
    readonly threads: readonly Thread[],
    private readonly automaton: Automaton,
  ) {
    for (const thread of threads) {
      const segment = thread.stage.segments[thread.stage.position];
      if (!segment) this.matches.push(thread);
      else if (segment.kind === 'descendant') this.#descents.push(thread);
      for (const selector of segment?.selectors ?? [])
        this.#add(selector, { stage: thread.stage.next as Stage, count: thread.count });
      this.size += segment?.selectors.length ?? 1;
    }
  }

  get descends(): boolean {
    return this.#descents.length > 0;
  }

  /** Whether a child needs one of `names` to be of interest. */
  get isByNameAlone(): boolean {
    return !this.#descents.length && !this.#wildcards.length && !this.choices.length && !this.extensions.length;
  }

  get isFinal(): boolean {
    return this.matches.length === this.threads.length;
  }

  /** The state of a child by its key alone. */
  below(key: Key, isEntered: boolean): State {
    const { threads, successors } = this.names.get(key) ?? this.#unnamed;
    const known = successors[isEntered ? 1 : 0];
    if (known) return known;
    const state = this.automaton.stateOf([...threads, ...this.#wildcards, ...(isEntered ? this.#descents : [])]);
    if (this.automaton.remembers) successors[isEntered ? 1 : 0] = state;
    return state;
  }

  /** The state of a member that is not enumerable, which only its name selects. */
  belowHidden(name: Key): State {
    return this.isByNameAlone ? this.below(name, false) : this.automaton.stateOf(this.names.get(name)?.threads ?? []);
  }

  with(thread: Thread): State {
    let state = this.#joined.get(thread);
    if (!state) {
      state = this.automaton.stateOf([...this.threads, thread]);
      if (this.automaton.remembers) this.#joined.set(thread, state);
    }
    return state;
  }

  #add(selector: CompiledSelector, thread: Thread): void {
    if (typeof selector === 'string') {
      const named = this.names.get(selector) ?? { threads: [], successors: [undefined, undefined] };
      named.threads.push(thread);
      this.names.set(selector, named);
    } else if (typeof selector === 'object' && selector.kind === 'extension' && !selector.accepts)
      this.extensions.push({ ...thread, selector });
    else if (typeof selector === 'object' && selector.kind === 'children' && !selector.test && !selector.slice)
      this.#wildcards.push(thread);
    else this.choices.push({ ...thread, selector });
  }
}
