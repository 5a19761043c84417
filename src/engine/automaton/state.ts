// Runs queries for a caller that meets a document key by key: `visit`, streams and the text editor.
//
// A *stage* (stage.ts) is how far a query has got. A value may be at several: in `$..a.b`, each value is at the stage that
// looks for `a`, and a member `a` is also at the one that looks for `b`. Each of those is a *thread*, and together they
// are the value's *state*. The caller gives a state the key of a child, and gets the child's state. A state is built
// when the data first leads to it, and is then remembered.
import { CHILD_STEPS, NEW_THREAD_STEPS, STAGES_PER_STEP } from '../budget/costs.js';
import type { Run } from '../budget/run.js';
import { type ChildrenSelector, type CompiledSegment, isCandidate } from '../evaluation/selectors.js';
import type { Key } from '../model/data.js';
import type { ExtensionSelector } from '../syntax/ast.js';
import { buildStages, type Edge, type Stage } from './stage.js';

/** A stage that a value is at. `count` is how often: `$[0,0]` gets to the first element twice, and so matches it twice. */
export interface Thread {
  readonly stage: Stage;
  readonly count: number;
}

/** A thread that a child gets only if this selector takes it, such as a slice or a filter. */
export interface PendingThread<Selector> extends Thread {
  readonly selector: Selector;
}

/** A query that matches a value, and how often. */
interface Ending {
  readonly query: number;
  readonly count: number;
}

/** Past this many states and transitions, new ones are no longer remembered. */
const MAX_REMEMBERED = 20_000;

/** A few threads are added one by one, since each such step is remembered. bench/lead.js shows the gain for Spectral's paths. */
const MAX_ADDED_SINGLY = 4;

export class Automaton {
  readonly firstStage: Stage;
  /** The state of a value that no query has reached. */
  readonly emptyState: State = new State([], this);
  readonly #states = new Map<string, State>();
  #remembered = 0;

  constructor(queries: readonly (readonly CompiledSegment[])[]) {
    this.firstStage = buildStages(queries);
  }

  /** The state of a document's root. */
  start(run: Run): State {
    return this.emptyState.with([{ stage: this.firstStage, count: 1 }], run);
  }

  /** Counts one more thing to remember. It gives false once there is no room. */
  mayRemember(): boolean {
    return ++this.#remembered <= MAX_REMEMBERED;
  }

  /**
   * The state that has all these threads. An `added` thread has just arrived at its stage, so if a `..` comes next there,
   * it starts that search too. For a `kept` thread that has happened already, and to do it again would double the matches.
   */
  stateOf(kept: readonly Thread[], added: readonly Thread[], run: Run): State {
    const counts = new Map<Stage, number>();
    const add = (stage: Stage, count: number) => counts.set(stage, (counts.get(stage) ?? 0) + count);
    for (const { stage, count } of kept) add(stage, count);
    for (const { stage, count } of added) {
      if (stage.hasWork) add(stage, count);
      if (stage.descent) add(stage.descent, count);
    }
    if (!counts.size) return this.emptyState;
    const threads = Array.from(counts, ([stage, count]) => ({ stage, count })).sort((a, b) => a.stage.id - b.stage.id);
    const key = threads.map(({ stage, count }) => `${stage.id}x${count}`).join();
    // Reaching the value has cost one step already, and that covers one thread.
    run.spend(kept.length + added.length - 1);
    let state = this.#states.get(key);
    if (!state) {
      state = new State(threads, this);
      run.spend((state.size - 1) * NEW_THREAD_STEPS);
      if (this.mayRemember()) this.#states.set(key, state);
    }
    return state;
  }
}

/** Where all the queries stand at one value: which of them match it, and what they look for among its children. */
export class State {
  readonly threads: readonly Thread[];
  /** The queries that match the value, in the order of the list. */
  readonly endings: Ending[] = [];
  /** The filters to try on each child. They need the child's value, so that is left to the caller. */
  readonly filters: PendingThread<ChildrenSelector>[] = [];
  readonly extensions: PendingThread<ExtensionSelector>[] = [];
  /** Whether some query goes on into the value. */
  readonly selectsChildren: boolean;
  readonly needsLength: boolean;
  /** A measure of its memory, which is charged in steps so that a hostile query cannot fill the heap with states. */
  readonly size: number;

  readonly #automaton: Automaton;
  readonly #keyed: Thread[] = [];
  readonly #ranges: PendingThread<ChildrenSelector>[] = [];
  readonly #wildcards: Thread[] = [];
  readonly #descents: Thread[] = [];
  readonly #stepsPerChild: number;
  #ofEnteredChild: State | undefined;
  #ofOtherChild: State | undefined;
  #withOneMore: Map<Stage, State> | undefined;
  #keys: Key[] | undefined;

  constructor(threads: readonly Thread[], automaton: Automaton) {
    this.threads = threads;
    this.#automaton = automaton;
    let size = 0;
    for (const thread of threads) {
      const { stage, count } = thread;
      for (const query of stage.endingQueries) this.endings.push({ query, count });
      for (const edge of stage.edges) this.#addEdge(edge, count);
      if (stage.nextByKey) this.#keyed.push(thread);
      if (stage.descends) this.#descents.push(thread);
      size += Math.max(1, stage.endingQueries.length + stage.edges.length);
    }
    this.endings.sort((a, b) => a.query - b.query);
    this.size = size;
    this.selectsChildren = threads.some(({ stage }) => stage.selectsChildren);
    this.needsLength = threads.some(({ stage }) => stage.needsLength);
    this.#stepsPerChild =
      Math.floor(this.#keyed.length / STAGES_PER_STEP) + Math.max(0, this.#ranges.length - 1) * CHILD_STEPS;
  }

  #addEdge({ selector, next: stage }: Edge, count: number): void {
    switch (selector.kind) {
      case 'extension':
        this.extensions.push({ selector, stage, count });
        break;
      case 'children':
        if (selector.test) this.filters.push({ selector, stage, count });
        else if (selector.rangeIn) this.#ranges.push({ selector, stage, count });
        else this.#wildcards.push({ stage, count });
        break;
      default:
        selector satisfies never;
    }
  }

  get hasKeys(): boolean {
    return this.#keyed.length > 0;
  }

  get descends(): boolean {
    return this.#descents.length > 0;
  }

  /** Whether only the children with one of `keys()` can be selected. */
  get selectsByKeyAlone(): boolean {
    return !(
      this.descends ||
      this.#wildcards.length ||
      this.#ranges.length ||
      this.filters.length ||
      this.extensions.length
    );
  }

  /** The names and indices that the queries ask for here. */
  keys(run: Run): readonly Key[] {
    if (!this.#keys) {
      this.#keys = [...new Set(this.#keyed.flatMap(({ stage }) => [...(stage.nextByKey?.keys() ?? [])]))];
      run.spend(Math.max(0, this.#keys.length - 1));
    }
    return this.#keys;
  }

  /** Those of them that no `..` asks for. */
  childKeys(): Key[] {
    return this.#keyed.flatMap(({ stage }) => (stage.descends ? [] : [...(stage.nextByKey?.keys() ?? [])]));
  }

  /**
   * The state of the child with this key. The caller still has to try `filters` and `extensions` on it. `length` is the
   * array's, and may be `Infinity` unless `needsLength` is set. `isEntered` says whether `..` goes on into the child.
   */
  child(key: Key, length: number, isEntered: boolean, run: Run): State {
    if (this.#stepsPerChild) run.spend(this.#stepsPerChild);
    let selected = selectedByKey(this.#keyed, key);
    if (typeof key === 'number' && this.needsLength) selected = selectedByKey(this.#keyed, key - length, selected);
    for (let i = 0; i < this.#ranges.length; i++) {
      const range = this.#ranges[i] as PendingThread<ChildrenSelector>;
      if (!isCandidate(range.selector, key, length)) continue;
      selected ??= [];
      selected.push(range);
    }
    const ofAnyChild = this.#ofAnyChild(isEntered, run);
    return selected ? ofAnyChild.with(selected, run) : ofAnyChild;
  }

  /**
   * The state of a member that wildcards and filters do not see, so that only its name can select it. That is a member that
   * is not enumerable, or one of a leaf such as a date. `..name` does not look into such an object either.
   */
  hiddenMember(name: Key, isOfLeaf: boolean, run: Run): State {
    const keyed = isOfLeaf ? this.#keyed.filter(({ stage }) => !stage.descends) : this.#keyed;
    return this.#automaton.emptyState.with(selectedByKey(keyed, name) ?? [], run);
  }

  /** This state with more threads. */
  with(added: readonly Thread[], run: Run): State {
    const only = added[0];
    if (!only) return this;
    const automaton = this.#automaton;
    if (added.length > MAX_ADDED_SINGLY || only.count > 1) return automaton.stateOf(this.threads, added, run);
    if (added.length > 1) return this.with([only], run).with(added.slice(1), run);
    let state = this.#withOneMore?.get(only.stage);
    if (!state) {
      state = automaton.stateOf(this.threads, added, run);
      this.#withOneMore ??= new Map();
      if (automaton.mayRemember()) this.#withOneMore.set(only.stage, state);
    }
    return state;
  }

  /** What every child gets, whatever its key: the threads of the wildcards, and of `..` if it enters the child. */
  #ofAnyChild(isEntered: boolean, run: Run): State {
    const known = isEntered ? this.#ofEnteredChild : this.#ofOtherChild;
    if (known) return known;
    const state = this.#automaton.stateOf(isEntered ? this.#descents : [], this.#wildcards, run);
    if (isEntered) this.#ofEnteredChild = state;
    else this.#ofOtherChild = state;
    return state;
  }
}

/** The threads that a key leads to, added to `selected`. Most keys lead nowhere, so the list is made only when needed. */
function selectedByKey(keyed: readonly Thread[], key: Key, selected?: Thread[]): Thread[] | undefined {
  let threads = selected;
  for (let i = 0; i < keyed.length; i++) {
    const { stage, count } = keyed[i] as Thread;
    const nextStages = stage.nextByKey?.get(key);
    if (!nextStages) continue;
    threads ??= [];
    for (const next of nextStages) threads.push({ stage: next, count });
  }
  return threads;
}
