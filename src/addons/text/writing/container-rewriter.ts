import type { Decision, Entry } from '../deciding/decision.js';
import { type Departure, isInRow, withoutLeadingComments, withoutTrailingComments } from './comments.js';
import { textOfEntries, withEntriesBefore, withLastEntries } from './entries.js';
import { JoinedGap } from './gaps.js';
import type { Rewriter, ValueStart } from './rewriter.js';
import type { ContainerStyle } from './style.js';
import type { TextWindow } from './text-window.js';

/** Rewrites the children of one array or object as they come by. */
export class ContainerRewriter implements Rewriter {
  length = 0;
  #child: ValueStart | undefined;
  #decision: Decision | undefined;
  #isInChild = false;
  /** Where the gap before the latest child starts, and where the one after it does. */
  #previousGapStart = 0;
  #gapStart: number;
  #gapBeforeChild = '';
  /** What is left of the gaps around removed children, until it is known what follows them. */
  #leftover: JoinedGap | undefined;
  /** How the latest of those children left. */
  #departure: Departure | undefined;
  /** New children that go before the latest one. They wait for the gap after it, which shows how to lay them out. */
  #waiting: readonly Entry[] | undefined;
  #hasKept = false;
  readonly #window: TextWindow;

  constructor(
    window: TextWindow,
    readonly style: ContainerStyle,
    start: number,
  ) {
    this.#window = window;
    this.#gapStart = start + 1;
  }

  startValue(child: ValueStart): void {
    const { style } = this;
    const window = this.#window;
    this.#gapBeforeChild = window.slice(this.#gapStart, child.nameStart);
    style.document.reached = child.start + 1;
    style.seeGap(this.#gapBeforeChild, window.slice(child.nameEnd, child.start), child.start - child.nameStart);
    this.#writeWhatWaits();
    this.#child = child;
    this.#decision = undefined;
    this.#isInChild = true;
    this.length++;
  }

  carryOut(decision: Decision): void {
    const window = this.#window;
    const leftover = this.#leftover;
    const { nameStart, nameEnd, start } = this.#child as ValueStart;
    const { action, before, newName, inside } = decision;
    this.#decision = decision;
    if (action === 'remove') {
      this.#removeChild(!!decision.isMoved);
      return;
    }
    const gap = this.#withoutDeparted(this.#gapBeforeChild, false);
    this.#departure = undefined;
    this.#hasKept = true;
    if (before && action === 'keep' && !inside && !leftover && newName === undefined) this.#waiting = before;
    else if (before || leftover) {
      leftover?.add(gap);
      this.#leftover = undefined;
      this.#replaceGap(this.#gapStart, nameStart, leftover?.text ?? gap, before);
    }
    if (newName !== undefined) {
      window.copyTo(nameStart);
      window.write(JSON.stringify(newName));
      window.dropTo(nameEnd);
    }
    if (action === 'replace') window.copyTo(start);
  }

  #removeChild(isMoved: boolean): void {
    const gapBeforeChild = this.#gapBeforeChild;
    const departure = this.#departure;
    const hasKept = this.#hasKept;
    const gap = this.#withoutDeparted(withoutLeadingComments(gapBeforeChild, isMoved), false);
    this.#window.copyTo(this.#gapStart);
    if (this.#leftover) this.#leftover.add(gap);
    else this.#leftover = new JoinedGap(gap, hasKept);
    const followsOneThatStays = departure ? departure.isInRow : hasKept;
    this.#departure = {
      isMoved,
      isInRow: isInRow(gapBeforeChild, this.length === 1) && (isMoved || followsOneThatStays),
    };
  }

  /** A gap without the comments of the child before it, if that has left. */
  #withoutDeparted(gap: string, isLast: boolean): string {
    return this.#departure ? withoutTrailingComments(gap, isLast, this.#departure) : gap;
  }

  endValue(end: number): void {
    const { opener, start } = this.#child as ValueStart;
    this.style.seeValue(this.#window, opener, start, end);
    if (this.#decision?.action !== 'keep') this.#window.dropTo(end);
    this.#previousGapStart = this.#gapStart;
    this.#gapStart = end;
    this.#isInChild = false;
  }

  endChunk(): void {
    const window = this.#window;
    const decision = this.#decision;
    if (this.#waiting) return;
    if (!this.#isInChild || !decision) window.copyTo(this.#gapStart);
    else if (decision.action === 'keep') window.copyTo(window.end);
    else window.dropTo(window.end);
  }

  /** `bracket` is the offset of the closing one. */
  close(bracket: number, additions: readonly Entry[]): void {
    const { style } = this;
    const window = this.#window;
    const gapStart = this.#gapStart;
    const leftover = this.#leftover;
    const hasKept = this.#hasKept;
    style.document.reached = bracket + 1;
    this.#writeWhatWaits();
    if (!leftover && !additions.length) return;
    let gap = window.slice(gapStart, bracket);
    const gapOfEmpty = gap;
    if (leftover) gap = leftover.closedBy(this.#withoutDeparted(gap, true), hasKept);
    if (additions.length) {
      const closing = hasKept ? undefined : style.seeEmpty(gapOfEmpty);
      const hasTrailingCommas = !!closing && style.document.habits().hasTrailingCommas;
      gap = withLastEntries(
        gap,
        textOfEntries(additions, style, true),
        { ...style.layout(), hasTrailingCommas },
        closing,
      );
      if (closing && !gapOfEmpty) gap = style.refitted(gap);
    }
    window.copyTo(gapStart);
    window.write(gap);
    window.dropTo(bracket);
  }

  /** A value that replaces a child also waits for the gap after that child. */
  #writeWhatWaits(): void {
    const window = this.#window;
    const waiting = this.#waiting;
    const decision = this.#decision;
    const previousGapStart = this.#previousGapStart;
    if (decision?.value) window.write(this.style.textOfReplacement(decision.value));
    if (!waiting) return;
    const { nameStart } = this.#child as ValueStart;
    this.#replaceGap(previousGapStart, nameStart, window.slice(previousGapStart, nameStart), waiting);
    this.#waiting = undefined;
  }

  #replaceGap(start: number, end: number, gap: string, entries: readonly Entry[] | undefined): void {
    const { style } = this;
    const window = this.#window;
    window.copyTo(start);
    window.write(entries ? withEntriesBefore(gap, textOfEntries(entries, style, false), style.layout()) : gap);
    window.dropTo(end);
  }
}
