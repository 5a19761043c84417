// Applies the edit model to a text as it streams past. A value is buffered only when a filter or an index from the
// end needs all of it.
import type { State } from '../../../engine/automaton/state.js';
import { ChangeFinder, treeOf } from '../../../engine/edit/find-changes.js';
import {
  type Change,
  changeAtMatch,
  changeWhereMissing,
  type Edit,
  mergedChanges,
  nameTaken,
} from '../../../engine/edit/model.js';
import { editError, pathOf } from '../../../engine/edit/refusals.js';
import { JsonPathEditError } from '../../../engine/errors/errors.js';
import type { Test } from '../../../engine/evaluation/filter.js';
import { SUMMARIZED_NAMES } from '../../../engine/evaluation/no-match.js';
import { needsValue } from '../../../engine/evaluation/selectors.js';
import { isContainerOpener } from '../../../engine/json/grammar.js';
import type { Key } from '../../../engine/model/data.js';
import { type Location, rootLocation } from '../../../engine/model/location.js';
import { hasExtension } from '../../../engine/syntax/nodes.js';
import { advance, type Progress, StreamedQuery, stateWithValue } from '../../stream/streamed-query.js';
import type { NewValue } from '../writing/new-value.js';
import { BufferedValue } from './buffered-value.js';
import { type Decision, type Deferred, type Entry, type Inside, KEEP, NO_ENTRIES, REMOVE } from './decision.js';
import { decisionFor, decisionFromTree, entryFor } from './from-changes.js';

/** The model looks only at a value's kind and size, so a value that was never parsed has a stand-in. */
const STAND_INS: Record<string, unknown> = { '{': {}, '[': [], '"': '', t: true, f: false, n: null };

const standInFor = (opener: string): unknown => (opener in STAND_INS ? STAND_INS[opener] : 0);

/** An object or an array that the edit has entered. */
interface OpenContainer {
  readonly at: Location;
  readonly state: State;
  readonly buffered: BufferedValue | undefined;
  /** Its first names, for a message, and those that the edit would add if they were missing. */
  readonly names: Set<Key>;
  /** For `rename`: the old name of the member that is to have the new one. */
  holderOfNewName: Key | undefined;
}

export class StreamingDecider {
  readonly #query: StreamedQuery;
  /** The position of the last segment that needs a value, or -1. Past it, nothing has to be buffered. */
  readonly #lastToNeedValue: number;
  /** That of a singular path waits for the end of the top-level value, since a later copy of a name is the one that counts. */
  #refusal: JsonPathEditError | undefined;
  readonly #value: NewValue;
  readonly #where: Test | undefined;

  /** `where` is what a top-level value must pass to be edited at all. */
  constructor(
    readonly edit: Edit,
    value: NewValue,
    where?: Test,
  ) {
    this.#value = value;
    this.#where = where;
    const { plan } = edit;
    this.#query = new StreamedQuery(plan, 0);
    this.#lastToNeedValue = plan.segments().findLastIndex(({ selectors }) => selectors.some(needsValue));
  }

  addSteps(steps: number): void {
    this.#query.run.stepsLeft += steps;
  }

  decideTopLevel(opener: string): Decision | Deferred {
    const query = this.#query;
    const { plan, request } = this.edit;
    const progress = query.start();
    this.#refusal = undefined;
    const at = rootLocation(standInFor(opener));
    if (!this.#where && !query.needsDocument) return this.#decide(progress, opener, at, undefined, undefined);
    return (text) => {
      const buffered = BufferedValue.parse(text, query.run);
      query.setRoot(buffered.value);
      if (this.#where && !this.#where(buffered.value, query.run)) return KEEP;
      if (request.kind === 'remove' && !plan.query.segments.length) return REMOVE;
      if (hasExtension(plan.query.segments)) return this.#decideInMemory(opener);
      return this.#decideNow(progress, opener, at, undefined, buffered);
    };
  }

  /** A dialect's selector may look anywhere, and sees only the last copy of a repeated name. */
  #decideInMemory(opener: string): Decision {
    const { edit } = this;
    const value = this.#value;
    const { root } = treeOf(new ChangeFinder(this.#query.run).find([edit]));
    return decisionFromTree(root, opener, {
      value,
      onRepeatedName({ location }) {
        throw editError(
          edit.plan,
          `${pathOf(location)} is written twice, and this query of the legacy dialect sees only the last copy. Write the query in standard syntax`,
        );
      },
    });
  }

  #decide(
    progress: Progress,
    opener: string,
    at: Location,
    parent: OpenContainer | undefined,
    buffered: BufferedValue | undefined,
  ): Decision | Deferred {
    const { state, filters } = progress;
    const { kind } = this.edit.request;
    const goesWhole = state.endings.length > 0 && (kind === 'set' || kind === 'remove');
    const mustBuffer = !buffered && !goesWhole && (filters.length > 0 || (opener === '[' && state.needsLength));
    if (!mustBuffer) return this.#decideNow(progress, opener, at, parent, buffered);
    return (text) => this.#decideNow(progress, opener, at, parent, BufferedValue.parse(text, this.#query.run));
  }

  #decideNow(
    progress: Progress,
    opener: string,
    at: Location,
    parent: OpenContainer | undefined,
    buffered: BufferedValue | undefined,
  ): Decision {
    const state = buffered ? stateWithValue(progress, buffered.value) : progress.state;
    if (!state.threads.length) return KEEP;
    const isContainer = isContainerOpener(opener);
    // Where an array ends is known only when it closes.
    const waitsForEnd = opener === '[' && this.edit.request.kind === 'append';
    const changes = this.#changesAt(
      at,
      state.endings.length > 0 && !waitsForEnd,
      isContainer ? [] : this.#keysAskedFor(state),
    );
    const change = changes.reduce<Change | undefined>(mergedChanges, undefined);
    if (change?.action === 'rename') this.#claimNewName(parent as OpenContainer, at.key as Key);
    if (!isContainer || !(state.selectsChildren || waitsForEnd)) {
      if (!parent && this.#refusal) throw this.#refusal;
      return decisionFor(change, this.#value, undefined);
    }
    const needsValues = state.threads.some(({ stage }) => stage.position <= this.#lastToNeedValue);
    const container = {
      at,
      state,
      buffered: needsValues ? buffered : undefined,
      names: new Set<Key>(),
      holderOfNewName: undefined,
    };
    return decisionFor(change, this.#value, this.#inside(container));
  }

  #inside(container: OpenContainer): Inside {
    const { lastKeys, request } = this.edit;
    const { at, state, buffered, names } = container;
    const positions = this.#keysAskedFor(state);
    const wanted = positions.map((position) => lastKeys[position]);
    const knownLength = Array.isArray(buffered?.value) ? buffered.value.length : Infinity;
    return {
      child: (key, opener) => {
        if (wanted.length && typeof key === 'string' && (names.size < SUMMARIZED_NAMES || wanted.includes(key)))
          names.add(key);
        if (key === request.newName) this.#claimNewName(container, key);
        const child = buffered?.nextChild(key);
        // With `replaceNull`, an edit may go on inside a `null`.
        const progress = advance(
          this.#query,
          state,
          key,
          opener === 'n' && request.replaceNull ? '{' : opener,
          knownLength,
        );
        if (!progress.state.threads.length && !progress.filters.length) return KEEP;
        this.#refusal = undefined;
        return this.#decide(progress, opener, { value: standInFor(opener), parent: at, key }, container, child);
      },
      additions: (length) => {
        const additions = this.#additionsTo(container, positions, length);
        if (!at.parent && this.#refusal) throw this.#refusal;
        return additions;
      },
    };
  }

  #additionsTo({ at, state, names }: OpenContainer, positions: readonly number[], length: number): readonly Entry[] {
    const { lastKeys, request } = this.edit;
    const isArray = Array.isArray(at.value);
    const isAppendedTo = isArray && request.kind === 'append' && state.endings.length > 0;
    const missing = positions.filter((position) => {
      const key = lastKeys[position] as Key;
      return isArray ? typeof key === 'string' || key >= length || key < -length : !names.has(key);
    });
    if (!isAppendedTo && !missing.length) return NO_ENTRIES;
    const value = isArray ? Object.assign([], { length }) : Object.fromEntries(Array.from(names, (name) => [name, 0]));
    const byKey = new Map<Key | undefined, Change>();
    for (const change of this.#changesAt({ ...at, value }, isAppendedTo, missing))
      byKey.set(change.at.key, mergedChanges(byKey.get(change.at.key), change));
    return Array.from(byKey.values(), (change) => entryFor(change, this.#value));
  }

  /** The positions, among the edit's last keys, of those that are asked of a value in this state. */
  #keysAskedFor({ threads }: State): number[] {
    const { lastKeys, leadLength } = this.edit;
    const positions: number[] = [];
    for (const { stage } of threads) {
      const position = stage.position - leadLength;
      if (position >= 0 && position < lastKeys.length) positions.push(position);
    }
    return positions;
  }

  /** Asks the model about a value that may be a match, and that lacks the last keys at these positions. */
  #changesAt(at: Location, isMatch: boolean, missing: readonly number[]): Change[] {
    const { edit } = this;
    try {
      const changes = missing.map((position) => changeWhereMissing(edit, at, position));
      if (isMatch) changes.push(changeAtMatch(edit, at));
      return changes.filter((change) => change !== undefined);
    } catch (error) {
      if (!edit.plan.singular || !(error instanceof JsonPathEditError)) throw error;
      this.#refusal = error;
      return [];
    }
  }

  #claimNewName(container: OpenContainer, oldName: Key): void {
    container.holderOfNewName ??= oldName;
    if (container.holderOfNewName !== oldName) throw nameTaken(this.edit, container.at);
  }
}
