import { spendOnName } from '../../engine/budget/run.js';
import type { Interest, Listener } from '../../engine/json/scanner.js';
import type { Key } from '../../engine/model/data.js';
import type { Location } from '../../engine/model/location.js';
import { judge, matchOf, type StreamMatch, type Wanted } from './judge.js';
import { advance, isMatch, type Route, type Thread } from './route.js';

interface Frame {
  readonly location: Location;
  readonly threads: readonly Thread[];
}

/** A short text can have many matches, so the length of a chunk does not bound a batch. */
const FULL_BATCH = 8192;

export interface RouterOptions extends Wanted {
  /** Hears the first character of each top-level value. */
  readonly onTopLevel?: ((opener: string) => void) | undefined;
}

/** Tells the scanner what to skip, enter or buffer, and gathers the matches. */
export class Router implements Listener {
  private matches: StreamMatch[] = [];
  /** One for each open value; a skipped one has no frame. */
  private readonly frames: (Frame | undefined)[] = [];

  constructor(
    private readonly routes: readonly Route[],
    private readonly options: RouterOptions,
    private readonly onFull: () => void,
  ) {}

  /** The matches since the last call. */
  take(): StreamMatch[] {
    const { matches } = this;
    this.matches = [];
    return matches;
  }

  begin(key: Key | undefined, opener: string): Interest {
    const parent = this.frames.at(-1);
    if (!parent) this.options.onTopLevel?.(opener);
    let threads = parent ? advance(parent.threads, key as Key) : this.routes.map((route) => route.start());
    if (threads.length && opener !== '{' && opener !== '[')
      threads = threads.filter((thread) => isMatch(thread) || thread.route.needsDocument);
    if (!threads.length) {
      this.frames.push(undefined);
      return 'skip';
    }
    // The names of all the open containers are held.
    spendOnName(key, (threads[0] as Thread).route.run);
    const location = { value: undefined, parent: parent?.location, key };
    this.frames.push({ location, threads });
    const mustHold = (thread: Thread) =>
      thread.route.mustJudge(thread, opener) || (this.options.detail !== 'none' && isMatch(thread));
    if (threads.some(mustHold)) return 'record';
    for (const thread of threads) if (isMatch(thread)) this.matches.push(matchOf(thread, location));
    return threads.every(isMatch) ? 'skip' : 'enter';
  }

  end(_: number, recorded: string | undefined): void {
    const frame = this.frames.pop();
    if (!frame || recorded === undefined) return;
    for (const match of judge(recorded, frame.location, frame.threads, this.options)) this.matches.push(match);
    if (this.matches.length >= FULL_BATCH) this.onFull();
  }
}
