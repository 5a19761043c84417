// Walks a document once for many queries, in document order and without recursion.

import { Ancestors } from '../budget/ancestors.js';
import { CHILD_STEPS, DESCENT_STEPS } from '../budget/costs.js';
import type { Run } from '../budget/run.js';
import { hasChildren, isLeaf } from '../evaluation/leaves.js';
import { accepts, type CompiledSegment } from '../evaluation/selectors.js';
import { walk } from '../evaluation/walker.js';
import { isContainer, type Key, type Members } from '../model/data.js';
import { DataLocation, type Location, rootLocation } from '../model/location.js';
import { type ChildKeys, childKeysFor } from './child-keys.js';
import { Automaton, type State, type Thread } from './state.js';

/** A container whose children are being visited. */
interface Frame {
  readonly at: Location;
  readonly state: State;
  readonly children: ChildKeys;
  readonly isLeaf: boolean;
  done: number;
  /** The threads that a dialect's selectors gave to the children. */
  readonly fromExtensions: Map<Key, Thread[]> | undefined;
  /** Set while some query descends, with the levels gone down since that began. */
  readonly ancestors: Ancestors | undefined;
  readonly depth: number;
}

export class OnePass {
  readonly #frames: Frame[] = [];
  readonly #queries: readonly (readonly CompiledSegment[])[];
  readonly #run: Run;
  readonly #onMatch: (query: number, location: Location) => void;

  constructor(
    queries: readonly (readonly CompiledSegment[])[],
    run: Run,
    onMatch: (query: number, location: Location) => void,
  ) {
    this.#queries = queries;
    this.#run = run;
    this.#onMatch = onMatch;
  }

  visit(): void {
    const run = this.#run;
    if (run.root === undefined) return;
    this.#arrive(rootLocation(run.root), new Automaton(this.#queries).start(run), undefined, 0);
    for (let frame = this.#frames.at(-1); frame; frame = this.#frames.at(-1))
      if (!this.#advance(frame)) this.#frames.pop();
  }

  /** Visits children until one of them is entered. It gives false once none is left. */
  #advance(frame: Frame): boolean {
    const run = this.#run;
    const { at, state, ancestors, fromExtensions } = frame;
    const { keys, count, listedCount } = frame.children;
    const container = at.value as Members;
    const length = Array.isArray(container) ? container.length : 0;
    const hasTests = state.filters.length > 0 || state.extensions.length > 0;
    while (frame.done < count) {
      const position = frame.done++;
      const key = keys ? (keys[position] as Key) : position;
      const ofHidden = position < listedCount ? undefined : state.hiddenMember(key, frame.isLeaf, run);
      // A hidden member is read only if a query names it, since its getter may be costly.
      if (ofHidden && !ofHidden.threads.length && !fromExtensions?.has(key)) continue;
      const value = keys ? container[key] : container[position];
      if (value === undefined) continue;
      const isEntered = !ofHidden && !!ancestors && hasChildren(value, run) && ancestors.enter(value, frame.depth + 1);
      let next = ofHidden ?? state.child(key, length, isEntered, run);
      if (!ofHidden && hasTests) next = next.with(this.#passedTests(state, new DataLocation(value, at, key)), run);
      if (fromExtensions) next = next.with(fromExtensions.get(key) ?? [], run);
      if (!next.threads.length) continue;
      if (this.#arrive(new DataLocation(value, at, key), next, isEntered ? ancestors : undefined, frame.depth + 1))
        return true;
    }
    return false;
  }

  /** The threads of the filters that a child passes, standard ones and those of a dialect. */
  #passedTests({ filters, extensions }: State, child: Location): Thread[] {
    const run = this.#run;
    const passed: Thread[] = [];
    for (const filter of filters) {
      // The step for looking at the child is paid once for all selectors.
      run.spend(filter.selector.stepsPerChild - CHILD_STEPS);
      if (accepts(filter.selector, child.value, run)) passed.push(filter);
    }
    for (const extension of extensions)
      if (extension.selector.accepts?.(child, run, this.#segmentBefore(extension).onMiss)) passed.push(extension);
    return passed;
  }

  /** Reports the matches at a value. It gives true if the value's children are to be visited. */
  #arrive(at: Location, state: State, outer: Ancestors | undefined, depth: number): boolean {
    const run = this.#run;
    for (const { query, count } of state.endings) this.#report(query, at, count);
    if (state.endings.length > 1) run.spend(state.endings.length - 1);
    if (!state.selectsChildren) return false;
    const container = at.value;
    const isAtLeaf = isContainer(container) && isLeaf(container, run);
    const fromExtensions = state.extensions.length ? this.#applyExtensions(at, state, isAtLeaf) : undefined;
    if (!isContainer(container)) return false;
    let ancestors = outer;
    if (!outer && state.descends) {
      ancestors = new Ancestors(run, at);
      ancestors.enter(container, 0);
    }
    const children = childKeysFor(container, state, isAtLeaf, !!fromExtensions, run);
    run.spend(children.count * CHILD_STEPS + (ancestors ? DESCENT_STEPS : 0));
    this.#frames.push({
      at,
      state,
      children,
      isLeaf: isAtLeaf,
      done: 0,
      fromExtensions,
      ancestors,
      depth: outer ? depth : 0,
    });
    return true;
  }

  /** A child that a dialect's selector chooses joins the pass. From anything else, such as a parent, the query goes on alone. */
  #applyExtensions(at: Location, { extensions }: State, isAtLeaf: boolean): Map<Key, Thread[]> | undefined {
    const run = this.#run;
    let byChild: Map<Key, Thread[]> | undefined;
    for (const thread of extensions) {
      const { selector, stage, count } = thread;
      const { kind, onMiss } = this.#segmentBefore(thread);
      if (selector.accepts || (isAtLeaf && kind === 'descendant')) continue;
      run.spend(CHILD_STEPS);
      const next = selector.select(at, run, onMiss);
      for (let found = next(); found; found = next()) {
        if (found.parent === at && !found.derived) {
          byChild ??= new Map();
          const threads = byChild.get(found.key as Key);
          if (threads) threads.push(thread);
          else byChild.set(found.key as Key, [thread]);
          continue;
        }
        const alone = walk(this.#queries[stage.query] as readonly CompiledSegment[], found, run, stage.position);
        for (let match = alone(); match; match = alone()) this.#report(stage.query, match, count);
      }
    }
    return byChild;
  }

  #segmentBefore({ stage }: Thread): CompiledSegment {
    return this.#queries[stage.query]?.[stage.position - 1] as CompiledSegment;
  }

  #report(query: number, at: Location, count: number): void {
    // The first time is paid for by the step that selected the value.
    if (count > 1) this.#run.spend(count - 1);
    for (let turn = 0; turn < count; turn++) this.#onMatch(query, at);
  }
}
