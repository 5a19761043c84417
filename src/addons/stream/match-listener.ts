import { spendOnName } from '../../engine/budget/run.js';
import { isContainerOpener } from '../../engine/json/grammar.js';
import type { Interest, Listener } from '../../engine/json/scanner.js';
import type { Key } from '../../engine/model/data.js';
import type { Location } from '../../engine/model/location.js';
import { matchesInBuffered, matchOf, type StreamMatch, type Wanted } from './buffered-value.js';
import { advance, type Progress, type StreamedQuery } from './streamed-query.js';

interface OpenValue {
  readonly location: Location;
  /** One for each query that matches the value, or may match inside it. */
  readonly reached: readonly Progress[];
}

/** A short text can have many matches, so the length of a chunk does not bound a batch. */
const FULL_BATCH = 8192;

export interface ListenerOptions extends Wanted {
  /** Is told the first character of each top-level value. */
  readonly onTopLevel?: ((opener: string) => void) | undefined;
}

/** Tells the scanner what to skip, enter or buffer, and gathers the matches. */
export class MatchListener implements Listener {
  #matches: StreamMatch[] = [];
  /** A value that is skipped is `undefined` here. */
  readonly #open: (OpenValue | undefined)[] = [];
  readonly #queries: readonly StreamedQuery[];
  readonly #options: ListenerOptions;
  readonly #onFull: () => void;

  constructor(queries: readonly StreamedQuery[], options: ListenerOptions, onFull: () => void) {
    this.#queries = queries;
    this.#options = options;
    this.#onFull = onFull;
  }

  /** The matches since the last call. */
  take(): StreamMatch[] {
    const matches = this.#matches;
    this.#matches = [];
    return matches;
  }

  begin(key: Key | undefined, opener: string): Interest {
    const parent = this.#open.at(-1);
    const reached = parent ? this.#reachedAtChild(parent, key as Key, opener) : this.#reachedAtRoot(opener);
    if (!reached?.[0]) {
      this.#open.push(undefined);
      return 'skip';
    }
    // The names of all the open containers stay in memory.
    spendOnName(key, reached[0].query.run);
    const location = { value: undefined, parent: parent?.location, key };
    this.#open.push({ location, reached });
    if (reached.some((progress) => this.#mustBuffer(progress, opener))) return 'record';
    for (const { query, state } of reached)
      for (const { count } of state.endings) this.#matches.push(matchOf(query, count, location));
    return isContainerOpener(opener) && reached.some(({ state }) => state.selectsChildren) ? 'enter' : 'skip';
  }

  end(_: number, recorded: string | undefined): void {
    const value = this.#open.pop();
    if (!value || recorded === undefined) return;
    for (const match of matchesInBuffered(recorded, value.location, value.reached, this.#options))
      this.#matches.push(match);
    if (this.#matches.length >= FULL_BATCH) this.#onFull();
  }

  #reachedAtRoot(opener: string): Progress[] {
    this.#options.onTopLevel?.(opener);
    return this.#queries.map((query) => query.start()).filter((progress) => mayMatch(progress, opener));
  }

  #reachedAtChild(parent: OpenValue, key: Key, opener: string): Progress[] | undefined {
    let reached: Progress[] | undefined;
    for (const { query, state } of parent.reached) {
      if (!state.selectsChildren) continue;
      const progress = advance(query, state, key, opener);
      if (!mayMatch(progress, opener)) continue;
      if (reached) reached.push(progress);
      else reached = [progress];
    }
    return reached;
  }

  #mustBuffer({ query, state, filters }: Progress, opener: string): boolean {
    if (filters.length || query.needsDocument || (opener === '[' && state.needsLength)) return true;
    return this.#options.detail !== 'none' && state.endings.length > 0;
  }
}

/** Whether the query may match the value, or something inside it. */
const mayMatch = ({ query, state, filters }: Progress, opener: string): boolean =>
  state.endings.length > 0 ||
  filters.length > 0 ||
  query.needsDocument ||
  (state.selectsChildren && isContainerOpener(opener));
