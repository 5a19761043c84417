import type { Decision } from '../deciding/decision.js';
import { startOfLastRun } from './gaps.js';
import type { Habits } from './habits.js';
import type { NewValue } from './new-value.js';
import type { Rewriter, ValueStart } from './rewriter.js';
import { DocumentStyle } from './style.js';
import { LOOK_BACK, type TextWindow } from './text-window.js';

/** What may stand before a record on its line, and goes when the record does: blanks, and RFC 7464's separator. */
const LEAD = ' \t\x1e';
const LEAD_LENGTH = LOOK_BACK / 2;

/** Rewrites the values that follow one another in a file. */
export class TopLevelRewriter implements Rewriter {
  /** That of the latest value. */
  style: DocumentStyle;
  #start = 0;
  #previousEnd = -1;
  #action: Decision['action'] | undefined;
  #value: NewValue | undefined;
  #isInValue = false;
  /** A record that had a line to itself is gone, and the end of that line is still to go. */
  #isInDroppedLine = false;
  readonly #window: TextWindow;
  readonly #habits: () => Habits;

  constructor(window: TextWindow, habits: () => Habits) {
    this.#window = window;
    this.#habits = habits;
    this.style = new DocumentStyle(window, 0, habits);
  }

  startValue({ start }: ValueStart): void {
    this.#dropLineEnd(start, true);
    // Values that touch, as in `[1][2]`, must not run together when one becomes a number.
    if (start === this.#previousEnd && this.#action === 'replace') {
      this.#window.write(' ');
      this.#previousEnd = -1;
    }
    this.#start = start;
    this.style = new DocumentStyle(this.#window, start, this.#habits);
    this.#action = undefined;
    this.#isInValue = true;
  }

  carryOut({ action, value }: Decision): void {
    const window = this.#window;
    const start = this.#start;
    this.#action = action;
    this.#value = value;
    if (action === 'keep') return;
    const lead = this.#startOfLead(start);
    this.#isInDroppedLine = action === 'remove' && /^[\r\n\ufeff]?$/.test(window.slice(lead - 1, lead));
    window.copyTo(this.#isInDroppedLine ? lead : start);
    if (start === this.#previousEnd) window.write(' ');
  }

  endValue(end: number): void {
    const { style } = this;
    const window = this.#window;
    const action = this.#action;
    style.reached = end;
    if (this.#value) window.write(this.#value.laidOut(() => style.placementOfRoot()));
    if (action !== 'keep') window.dropTo(end);
    this.#previousEnd = end;
    this.#isInValue = false;
  }

  endChunk(): void {
    const window = this.#window;
    const action = this.#action;
    if (!this.#isInValue) {
      this.#dropLineEnd(window.end, false);
      if (!this.#isInDroppedLine) window.copyTo(this.#startOfLead(window.end));
    } else if (!action) window.copyTo(this.#startOfLead(this.#start));
    else if (action === 'keep') window.copyTo(window.end);
    else window.dropTo(window.end);
  }

  /** Copies all the rest, at the end of the input or before a line that bypasses the edit. */
  flush(): void {
    this.#dropLineEnd(this.#window.end, true);
    this.#window.copyTo(this.#window.end);
  }

  #startOfLead(offset: number): number {
    const from = Math.max(0, offset - LEAD_LENGTH);
    return from + startOfLastRun(this.#window.slice(from, offset), LEAD);
  }

  /** `isFinal`: the line cannot go on beyond `limit`. */
  #dropLineEnd(limit: number, isFinal: boolean): void {
    if (!this.#isInDroppedLine) return;
    const window = this.#window;
    const text = window.slice(window.done, limit);
    const [found = ''] = /^[ \t]*\r?\n?/.exec(text) ?? [];
    if (!isFinal && found === text && !found.endsWith('\n')) return;
    window.dropTo(window.done + found.length);
    this.#isInDroppedLine = false;
  }
}
