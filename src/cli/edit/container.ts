import { JoinedGap, withEntryBefore, withLastEntry } from './gaps.js';
import type { Arrival, Level } from './level.js';
import type { NewValue } from './new-value.js';
import type { ContainerStyle } from './style.js';
import type { TextWindow } from './text-window.js';
import type { Action, Addition } from './verdict.js';

/** Rewrites the children of one array or object as they come by. */
export class Container implements Level {
  length = 0;
  private child: Arrival | undefined;
  private action: Action | undefined;
  private isInChild = false;
  /** Where the gap before the latest child starts, and where the one after it does. */
  private previousGapStart = 0;
  private gapStart: number;
  /** What is left of the gaps around removed children, until it is known what follows them. */
  private leftover: JoinedGap | undefined;
  private hasKept = false;

  constructor(
    private readonly window: TextWindow,
    private readonly value: NewValue,
    readonly style: ContainerStyle,
    start: number,
  ) {
    this.gapStart = start + 1;
  }

  arrive(child: Arrival): void {
    const { window, style } = this;
    const gap = window.slice(this.gapStart, child.nameStart);
    style.document.reached = child.start + 1;
    style.seeGap(gap, window.slice(child.nameEnd, child.start));
    this.writeValue();
    this.leftover?.add(gap);
    this.child = child;
    this.action = undefined;
    this.isInChild = true;
    this.length++;
  }

  decide(action: Action): void {
    const { window } = this;
    const { nameStart, start } = this.child as Arrival;
    this.action = action;
    if (action === 'remove') {
      window.copyTo(this.gapStart);
      this.leftover ??= new JoinedGap(window.slice(this.gapStart, nameStart));
      return;
    }
    this.hasKept = true;
    if (this.leftover) {
      window.write(this.leftover.text);
      window.dropTo(nameStart);
      this.leftover = undefined;
    }
    if (action === 'replace') window.copyTo(start);
  }

  leave(end: number): void {
    const { opener, start } = this.child as Arrival;
    this.style.seeValue(this.window, opener, start, end);
    if (this.action === 'remove' || this.action === 'replace') this.window.dropTo(end);
    this.previousGapStart = this.gapStart;
    this.gapStart = end;
    this.isInChild = false;
  }

  release(): void {
    const { window, action } = this;
    if (action === 'precede') return;
    if (!this.isInChild || !action) window.copyTo(this.gapStart);
    else if (action === 'keep') window.copyTo(window.end);
    else window.dropTo(window.end);
  }

  /** `bracket` is the offset of the closing one. */
  close(bracket: number, addition: Addition | undefined): void {
    const { window, style, gapStart, leftover } = this;
    style.document.reached = bracket + 1;
    this.writeValue();
    if (!leftover && !addition) return;
    const gap = window.slice(gapStart, bracket);
    window.copyTo(gapStart);
    if (addition) window.write(this.withAddition(gap, addition));
    else if (leftover) window.write(leftover.closedBy(gap, this.hasKept));
    window.dropTo(bracket);
  }

  private withAddition(gap: string, { key, missing }: Addition): string {
    const { style } = this;
    const closing = this.length ? undefined : style.seeEmpty(gap);
    const layout = style.layout();
    const name = typeof key === 'string' ? JSON.stringify(key) + layout.colon : '';
    const entry = name + this.value.laidOut(() => style.layoutOfValue(true), missing);
    return withLastEntry(gap, entry, layout, closing);
  }

  /** A value that replaces or precedes a child waits for the gap after that child, which shows how to lay it out. */
  private writeValue(): void {
    const { window, style, action } = this;
    if (action !== 'replace' && action !== 'precede') return;
    const text = this.value.laidOut(() => style.layoutOfValue(false));
    if (action === 'replace') {
      window.write(text);
      return;
    }
    const { start } = this.child as Arrival;
    window.copyTo(this.previousGapStart);
    window.write(withEntryBefore(window.slice(this.previousGapStart, start), text, style.layout()));
    window.dropTo(start);
  }
}
