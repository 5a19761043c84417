// Walks a document once for many queries, in document order and without recursion.
import { Ancestors } from '../budget/ancestors.js';
import type { Run } from '../budget/run.js';
import type { CompiledSegment } from '../evaluation/selectors.js';
import { walk } from '../evaluation/walker.js';
import { isContainer, type Key, type Members, member } from '../model/data.js';
import { type Location, rootLocation } from '../model/location.js';
import { sliceRange } from '../model/slice.js';
import { Automaton, type ChildChoice, type State, type Thread } from './states.js';

/** A container whose children are being visited. */
interface Frame {
  readonly at: Location;
  readonly state: State;
  /** An object's names. From `enumerable` on they are those that `*` and `..` pass over. */
  readonly names: readonly string[] | undefined;
  readonly enumerable: number;
  readonly count: number;
  done: number;
  /** What a dialect's selectors gave to the children. */
  readonly extra: Map<Key, Thread[]> | undefined;
  /** Set while some query descends, with the levels gone down since that began. */
  readonly ancestors: Ancestors | undefined;
  readonly depth: number;
}

export class OnePass {
  readonly #frames: Frame[] = [];

  constructor(
    private readonly run: Run,
    private readonly report: (query: number, location: Location) => void,
  ) {}

  visit(queries: readonly (readonly CompiledSegment[])[]): void {
    const { run } = this;
    if (run.root !== undefined) this.#arrive(rootLocation(run.root), new Automaton(queries, run).start, undefined, 0);
    for (let frame = this.#frames.at(-1); frame; frame = this.#frames.at(-1))
      if (!this.#advance(frame)) this.#frames.pop();
  }

  /** Visits children until one of them is entered. False once none is left. */
  #advance(frame: Frame): boolean {
    const { at, state, names, ancestors, extra } = frame;
    const { choices } = state;
    const container = at.value as Members;
    while (frame.done < frame.count) {
      const position = frame.done++;
      const key = names ? (names[position] as string) : position;
      const value = names ? container[key] : container[position];
      if (value === undefined) continue;
      const isListed = position < frame.enumerable;
      const isEntered = isListed && !!ancestors && isContainer(value) && ancestors.enter(value, frame.depth + 1);
      let next = isListed ? state.below(key, isEntered) : state.belowHidden(key);
      for (let i = 0; isListed && i < choices.length; i++) {
        const choice = choices[i] as ChildChoice;
        if (this.#selects(choice, key, value, frame)) next = next.with(choice);
      }
      if (extra) for (const thread of extra.get(key) ?? []) next = next.with(thread);
      if (!next.threads.length) continue;
      if (this.#arrive({ value, parent: at, key }, next, isEntered ? ancestors : undefined, frame.depth + 1))
        return true;
    }
    return false;
  }

  #selects({ selector }: ChildChoice, key: Key, value: unknown, { at, count: length }: Frame): boolean {
    if (typeof selector === 'number') return key === (selector < 0 ? selector + length : selector);
    if (selector.kind === 'children' && selector.test) {
      this.run.spend(selector.cost);
      return selector.test(value, this.run);
    }
    if (selector.kind === 'extension') return !!selector.accepts?.({ value, parent: at, key }, this.run);
    if (typeof key === 'string') return false;
    const [first, count, step] = sliceRange(selector.slice, length);
    const turn = (key - first) / step;
    return Number.isInteger(turn) && turn >= 0 && turn < count;
  }

  /** Reports the matches at a value. True if its children are to be visited. */
  #arrive(at: Location, state: State, outer: Ancestors | undefined, depth: number): boolean {
    const { run } = this;
    for (const thread of state.matches) this.#reportAll(thread, at);
    if (state.isFinal) return false;
    const extra = state.extensions.length ? this.#applyExtensions(at, state) : undefined;
    const container = at.value;
    if (!isContainer(container)) return false;
    let ancestors = outer;
    if (!outer && state.descends) {
      ancestors = new Ancestors(run, at);
      ancestors.enter(container, 0);
    }
    let names: string[] | undefined;
    let enumerable = container.length as number;
    if (!Array.isArray(container)) {
      names = state.isByNameAlone && state.names.size === 1 ? [] : Object.keys(container);
      enumerable = names.length;
      if (state.names.size || extra) addUnlisted(names, container, state, extra);
    } else if (state.isByNameAlone) return false;
    const count = names ? names.length : enumerable;
    run.spend(1 + count * (1 + state.choices.length));
    this.#frames.push({ at, state, names, enumerable, count, done: 0, extra, ancestors, depth: outer ? depth : 0 });
    return true;
  }

  /** The children that a dialect's selectors choose join the pass. From anywhere else, such as a parent, a query goes on alone. */
  #applyExtensions(at: Location, { extensions }: State): Map<Key, Thread[]> | undefined {
    let extra: Map<Key, Thread[]> | undefined;
    for (const thread of extensions) {
      this.run.spend(1);
      const next = thread.selector.select(at, this.run);
      for (let found = next(); found; found = next()) {
        if (found.parent === at && !found.derived) {
          extra ??= new Map();
          const threads = extra.get(found.key as Key);
          if (threads) threads.push(thread);
          else extra.set(found.key as Key, [thread]);
          continue;
        }
        const alone = walk(thread.stage.segments, found, this.run, thread.stage.position);
        for (let match = alone(); match; match = alone()) this.#reportAll(thread, match);
      }
    }
    return extra;
  }

  #reportAll({ stage, count }: Thread, at: Location): void {
    this.run.spend(count);
    for (let turn = 0; turn < count; turn++) this.report(stage.query, at);
  }
}

/** A name selects an own member even if `Object.keys` does not list it, as the `message` of an error. */
function addUnlisted(names: string[], object: Members, state: State, extra: Map<Key, Thread[]> | undefined): void {
  const wanted = (name: string) => state.names.has(name) || extra?.has(name);
  if (state.isByNameAlone && state.names.size === 1) {
    const [name] = state.names.keys();
    if (member(object, name as string) !== undefined) names.push(name as string);
    return;
  }
  const all = Object.getOwnPropertyNames(object);
  if (all.length === names.length) return;
  for (const name of all)
    if (wanted(name) && !Object.prototype.propertyIsEnumerable.call(object, name)) names.push(name);
}
