// How the text around an edit is laid out, so that what is written can look the same.

import { isContainerOpener } from '../../../engine/json/grammar.js';
import { fitsAt, fitted } from './fit.js';
import { newlineOf } from './gaps.js';
import { type Habits, skeletonOf } from './habits.js';
import { INDENTED, type Layout } from './layout.js';
import type { NewValue, Placement } from './new-value.js';
import { LOOK_BACK, type TextWindow } from './text-window.js';

/** How much of a neighbour's end is looked at. */
const NEIGHBOUR_LENGTH = 512;
const LINE_END = /\r\n|\r|\n/;
const EMPTY_CONTAINER = /^[[{]\s*[\]}]$/;

const commaFor = (colon: string) => (colon.endsWith(' ') ? ', ' : ',');

/** One level of indent, from the first line of a value that starts with a child. A comment may stand anywhere. */
export function indentIn(text: string): string | undefined {
  const skeleton = skeletonOf(text);
  const inside = skeleton.slice(Math.max(0, skeleton.search(/[[{]/)));
  return /[\r\n]([ \t]*)(?:\/ ?)*[^\s/\]}]/.exec(inside)?.[1];
}

/** The placement of a value whose name and comma take so many columns. */
function placed(layout: Layout, taken: number, habits: Habits): Placement {
  if (!layout.newline) return layout;
  const { hasTrailingCommas, fitsArrays } = habits;
  return { ...layout, hasTrailingCommas, fitting: fitsArrays ? { habits, taken } : undefined };
}

/** What the start of a top-level value says about all of it. */
export class DocumentStyle {
  /** Text beyond this is not looked at, so that the result does not depend on where chunks are cut. */
  reached: number;
  #head: string | undefined;
  #settled: Layout | undefined;
  #indent: string | undefined;
  readonly #window: TextWindow;
  readonly #start: number;

  constructor(
    window: TextWindow,
    start: number,
    readonly habits: () => Habits,
  ) {
    this.#window = window;
    this.#start = start;
    this.reached = start;
  }

  /** Call before the window moves on. */
  keepHead(): void {
    const end = this.#start + LOOK_BACK;
    if (this.#window.end >= end) this.#head ??= this.#window.slice(this.#start, end);
  }

  layout(): Layout {
    if (this.#settled) return this.#settled;
    const length = Math.min(this.reached - this.#start, LOOK_BACK);
    const text = this.#head?.slice(0, length) ?? this.#window.slice(this.#start, this.#start + length);
    const isBlank = EMPTY_CONTAINER.test(text) && this.habits().isBlank;
    const newline = LINE_END.exec(text)?.[0] ?? (isBlank ? this.habits().lineEnd : '');
    if (newline) this.#indent ??= indentIn(text);
    const indent = this.#indent ?? INDENTED.indent;
    const colon = newline || /"[:,] /.test(text) ? ': ' : ':';
    const layout = { newline, indent, colon, comma: newline ? ',' : commaFor(colon) };
    if (length === LOOK_BACK) this.#settled = layout;
    return layout;
  }

  placementOfRoot(): Placement {
    const layout = this.layout();
    return layout.newline ? placed(layout, 0, this.habits()) : { ...layout, indent: '' };
  }
}

/** What the children of one container have shown so far. */
export class ContainerStyle {
  #gap = '';
  #count = 0;
  #colon: string | undefined;
  /** What stands inside the braces of the nearest object on one line. */
  #padding: string;
  /** The length of the latest child's name, with its colon. */
  #nameLength = 0;
  #isAtOneLineObject = false;
  /** The end of the latest child that has children of its own. */
  #neighbour = '';
  /** Whether every child so far is an object on one line. */
  #hasOnlyRecords = true;
  readonly #isArray: boolean;
  readonly #parent: ContainerStyle | undefined;

  constructor(
    readonly document: DocumentStyle,
    isArray: boolean,
    parent?: ContainerStyle,
  ) {
    this.#isArray = isArray;
    this.#parent = parent;
    this.#colon = parent ? parent.#colon : undefined;
    this.#padding = parent ? parent.#padding : '';
  }

  seeGap(gap: string, colon: string, nameLength: number): void {
    if (!this.#count && !this.#isArray) this.#padding = gap === ' ' ? gap : '';
    this.#nameLength = nameLength;
    this.#gap = gap;
    this.#count++;
    if (colon.length < 4 && /^ ?: ?$/.test(colon)) this.#colon = colon;
  }

  seeValue(window: TextWindow, opener: string, start: number, end: number): void {
    const sample = isContainerOpener(opener) ? window.slice(Math.max(start, end - NEIGHBOUR_LENGTH), end) : '';
    const hasChildren = !!sample && !EMPTY_CONTAINER.test(sample);
    if (hasChildren) this.#neighbour = sample;
    this.#isAtOneLineObject = opener === '{' && hasChildren && !LINE_END.test(sample);
    this.#hasOnlyRecords &&= !this.#isArray && this.#isAtOneLineObject;
  }

  /** For a container without children: takes its style from around it, and gives what goes before its bracket. */
  seeEmpty(gap: string): string {
    const parent = this.#parent;
    const around = parent
      ? parent.#hasOneLineRecords(false)
        ? ''
        : newlineOf(parent.#gap)
      : this.#newlineOfBlankFile();
    const closing = newlineOf(gap) || around;
    this.#gap = closing && closing + this.document.layout().indent;
    return closing;
  }

  #newlineOfBlankFile(): string {
    const habits = this.#count ? undefined : this.document.habits();
    return habits?.isBlank ? habits.lineEnd : '';
  }

  /** For an array that was `[]`, and now has this text between its brackets: the same, on one line if it fits. */
  refitted(content: string): string {
    const { document } = this;
    const parent = this.#parent;
    const newline = parent && this.#isArray && !this.#count ? newlineOf(parent.#gap) : '';
    if (!parent || !newline || !document.habits().fitsArrays) return content;
    const position = { newline, taken: parent.#nameLength + 1 };
    return fitted(`[${content}]`, position, document.layout().indent, document.habits()).slice(1, -1);
  }

  /** The layout of the children: on lines of their own, if those that it has are. */
  layout(): Layout {
    const document = this.document.layout();
    const colon = this.#colon ?? document.colon;
    const newline = newlineOf(this.#gap);
    if (newline) return { newline, indent: document.indent, colon: this.#colon ?? INDENTED.colon, comma: ',' };
    const comma = this.#count < 2 ? commaFor(colon) : this.#gap.endsWith(' ') ? ', ' : ',';
    return {
      newline,
      indent: '',
      colon: this.#colon ?? (comma === ', ' ? ': ' : colon),
      comma,
      padding: this.#padding,
    };
  }

  /** The text of a value that replaces the latest child. An object that was on one line stays so, if that fits. */
  textOfReplacement(value: NewValue): string {
    if (this.#isAtOneLineObject && value.opener === '{') {
      const layout = this.layout();
      const text = layout.newline && value.laidOut(() => this.#layoutOfRecord(layout));
      const position = { newline: layout.newline, taken: this.#nameLength + 1 };
      if (text && fitsAt(text, position, this.document.habits().width)) return text;
    }
    return this.textOfValue(value, this.#nameLength, false);
  }

  /** Among records of one line each, a new value is one line. */
  textOfValue(value: NewValue, nameLength: number, isLast: boolean): string {
    return value.laidOut(() => {
      const layout = this.layout();
      if (!layout.newline) return layout;
      if (this.#hasOneLineRecords(isLast)) return this.#layoutOfRecord(layout);
      return placed(layout, nameLength + 1, this.document.habits());
    });
  }

  #layoutOfRecord(layout: Layout): Layout {
    const neighbour = this.#neighbour;
    const colon = neighbour.includes('": ') ? ': ' : neighbour.includes('":') ? ':' : layout.colon;
    const comma = /,["\d[{]/.test(neighbour) ? ',' : commaFor(colon);
    return { newline: '', indent: '', colon, comma, padding: neighbour.endsWith(' }') ? ' ' : '' };
  }

  /** An object's members are seldom alike, so it takes all of them to make a pattern. */
  #hasOneLineRecords(hasSeenAll: boolean): boolean {
    if (this.#isArray) return !!this.#neighbour && !LINE_END.test(this.#neighbour);
    return hasSeenAll && this.#hasOnlyRecords && this.#count > 1;
  }
}
