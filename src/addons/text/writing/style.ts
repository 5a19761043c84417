// How the text around an edit is laid out, so that what is written can look the same.

import { isContainerOpener } from '../../../engine/json/grammar.js';
import { newlineOf } from './gaps.js';
import { INDENTED, type Layout } from './layout.js';
import { LOOK_BACK, type TextWindow } from './text-window.js';

/** How much of a neighbour's end is looked at. */
const SAMPLE_LENGTH = 512;
const LINE_END = /\r\n|\r|\n/;
const EMPTY_CONTAINER = /^[[{]\s*[\]}]$/;

const commaFor = (colon: string) => (colon.endsWith(' ') ? ', ' : ',');

/** What the start of a top-level value says about all of it. */
export class DocumentStyle {
  /** Text beyond this is not looked at, so that the result does not depend on where chunks are cut. */
  reached: number;
  private head: string | undefined;
  private settled: Layout | undefined;

  constructor(
    private readonly window: TextWindow,
    private readonly start: number,
  ) {
    this.reached = start;
  }

  /** Call before the window moves on. */
  keepHead(): void {
    const end = this.start + LOOK_BACK;
    if (this.window.end >= end) this.head ??= this.window.slice(this.start, end);
  }

  layout(): Layout {
    if (this.settled) return this.settled;
    const length = Math.min(this.reached - this.start, LOOK_BACK);
    const text = this.head?.slice(0, length) ?? this.window.slice(this.start, this.start + length);
    const newline = LINE_END.exec(text)?.[0] ?? '';
    const indent = /[\r\n]([ \t]*)[^ \t\r\n\]}]/.exec(text)?.[1] ?? INDENTED.indent;
    const colon = newline || /"[:,] /.test(text) ? ': ' : ':';
    const layout = { newline, indent, colon, comma: newline ? ',' : commaFor(colon) };
    if (length === LOOK_BACK) this.settled = layout;
    return layout;
  }

  layoutOfRoot(): Layout {
    const layout = this.layout();
    return layout.newline ? layout : { ...layout, indent: '' };
  }
}

/** What the children of one container have shown so far. */
export class ContainerStyle {
  private gap = '';
  private count = 0;
  private colon: string | undefined;
  /** The end of the latest child that has children of its own. */
  private neighbour = '';
  /** Whether every child so far is an object on one line. */
  private hasOnlyRecords = true;

  constructor(
    readonly document: DocumentStyle,
    private readonly isArray: boolean,
    private readonly parent?: ContainerStyle,
  ) {
    this.colon = parent?.colon;
  }

  seeGap(gap: string, colon: string): void {
    this.gap = gap;
    this.count++;
    if (colon.length < 4 && /^ ?: ?$/.test(colon)) this.colon = colon;
  }

  seeValue(window: TextWindow, opener: string, start: number, end: number): void {
    const sample = isContainerOpener(opener) ? window.slice(Math.max(start, end - SAMPLE_LENGTH), end) : '';
    const hasChildren = !!sample && !EMPTY_CONTAINER.test(sample);
    if (hasChildren) this.neighbour = sample;
    this.hasOnlyRecords &&= !this.isArray && opener === '{' && hasChildren && !LINE_END.test(sample);
  }

  /** For a container without children: takes its style from around it, and gives what goes before its bracket. */
  seeEmpty(gap: string): string {
    const { parent } = this;
    const closing = newlineOf(gap) || (!parent || parent.hasOneLineRecords(false) ? '' : newlineOf(parent.gap));
    this.gap = closing && closing + this.document.layout().indent;
    return closing;
  }

  /** The layout of the children: on lines of their own, if those that it has are. */
  layout(): Layout {
    const document = this.document.layout();
    const colon = this.colon ?? document.colon;
    const newline = newlineOf(this.gap);
    if (newline) return { newline, indent: document.indent, colon, comma: ',' };
    const comma = this.count < 2 ? commaFor(colon) : this.gap.endsWith(' ') ? ', ' : ',';
    return { newline, indent: '', colon: this.colon ?? (comma === ', ' ? ': ' : colon), comma };
  }

  /** The layout inside a new value. Among records of one line each, it is one line. */
  layoutOfValue(isAdded: boolean): Layout {
    const layout = this.layout();
    if (!layout.newline || !this.hasOneLineRecords(isAdded)) return layout;
    const { neighbour } = this;
    const colon = neighbour.includes('": ') ? ': ' : neighbour.includes('":') ? ':' : layout.colon;
    const comma = /,["\d[{]/.test(neighbour) ? ',' : commaFor(colon);
    return { newline: '', indent: '', colon, comma, padding: neighbour.endsWith(' }') ? ' ' : '' };
  }

  /** An object's members are seldom alike, so it takes all of them to make a pattern. */
  private hasOneLineRecords(hasSeenAll: boolean): boolean {
    if (this.isArray) return !!this.neighbour && !LINE_END.test(this.neighbour);
    return hasSeenAll && this.hasOnlyRecords && this.count > 1;
  }
}
