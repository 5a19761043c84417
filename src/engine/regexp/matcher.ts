import { LIVE_STATE_STEPS, TRANSITION_STEPS } from '../budget/costs.js';
import type { Run } from '../budget/run.js';
import { EDGE, type PatternState } from './program.js';

/** The NFA states alive after some text: one state of a DFA that is built as texts need it. */
interface StateSet {
  readonly alive: readonly number[];
  readonly previous: number;
  /** Where each character leads; a boolean says whether the text matches. Slot 0 is for the end of the text, and ASCII follows. */
  readonly next: (StateSet | boolean | undefined)[];
  readonly nextBeyondAscii: Map<number, StateSet | boolean>;
}

/** Bounds what one matcher remembers, in array slots. Past it the DFA is dropped and built anew. */
const MEMORY_BUDGET = 50_000;
const SLOTS_PER_SET = 200;
const SLOTS_PER_TRANSITION = 4;

/** Matches in time linear in the text: every character is read once, and nothing backtracks. */
export class Matcher {
  readonly #sets = new Map<string, StateSet>();
  #start: StateSet | undefined;
  #memory = 0;
  readonly #states: readonly PatternState[];
  readonly #whole: boolean;
  readonly #onGrowth: ((slots: number) => void) | undefined;
  readonly #classify: (codePoint: number) => number;

  /**
   * @param whole Whether the whole text must match, or any part of it.
   * @param onGrowth Is told of the slots that the DFA takes.
   * @param classify Maps a character to one that stands for all that the assertions treat alike.
   */
  constructor(
    states: readonly PatternState[],
    whole: boolean,
    onGrowth: ((slots: number) => void) | undefined,
    classify: (codePoint: number) => number = () => 0,
  ) {
    this.#states = states;
    this.#whole = whole;
    this.#onGrowth = onGrowth;
    this.#classify = classify;
  }

  test(text: string, run: Run): boolean {
    // Matching a character takes twice as long as reading one.
    run.spendOnText(text.length * 2);
    this.#start ??= this.#intern([0], EDGE);
    let set = this.#start;
    for (let offset = 0; ; ) {
      const codePoint = offset < text.length ? (text.codePointAt(offset) as number) : EDGE;
      offset += codePoint > 0xffff ? 2 : 1;
      let next = codePoint < 128 ? set.next[codePoint + 1] : set.nextBeyondAscii.get(codePoint);
      if (next === undefined) {
        next = this.#advance(set, codePoint, run);
        if (codePoint < 128) set.next[codePoint + 1] = next;
        else set.nextBeyondAscii.set(codePoint, next);
      }
      if (typeof next === 'boolean') return next;
      set = next;
    }
  }

  #advance({ alive, previous }: StateSet, codePoint: number, run: Run): StateSet | boolean {
    this.#take(SLOTS_PER_TRANSITION);
    if (this.#memory > MEMORY_BUDGET) {
      this.#sets.clear();
      this.#start = undefined;
      this.#memory = 0;
    }
    const reached = new Set(alive);
    // A search may also start anew after each character.
    const survivors = this.#whole ? [] : [0];
    let work = TRANSITION_STEPS;
    for (const position of reached) {
      const state = this.#states[position];
      work += LIVE_STATE_STEPS + (state?.size ?? 1);
      if (!state) {
        if (!this.#whole || codePoint === EDGE) return true;
      } else if (state.jumps) {
        for (const jump of state.jumps) reached.add(position + jump);
      } else if (state.asserts?.(previous, codePoint)) {
        reached.add(position + 1);
      } else if (codePoint !== EDGE && state.consumes?.(codePoint)) {
        survivors.push(position + 1);
      }
    }
    run.spend(work);
    return codePoint !== EDGE && survivors.length > 0 && this.#intern(survivors, this.#classify(codePoint));
  }

  #intern(alive: number[], previous: number): StateSet {
    const key = `${previous}:${alive}`;
    let set = this.#sets.get(key);
    if (!set) {
      set = { alive, previous, next: [], nextBeyondAscii: new Map() };
      this.#sets.set(key, set);
      this.#take(alive.length + SLOTS_PER_SET);
    }
    return set;
  }

  #take(slots: number): void {
    this.#memory += slots;
    this.#onGrowth?.(slots);
  }
}
