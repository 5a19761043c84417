// Breaks and joins lines by the few rules that Prettier has for JSON:
// - An object stays spread if its first member starts a line. Otherwise it is on one line if that fits.
// - An array is on one line if that fits, unless it is a table: several objects, or arrays, of several children each.
// - An array of numbers that does not fit fills its lines.
// A container with a comment or a blank line keeps its lines as they are.
import { gapAt, valuesWrittenIn, type WrittenValue } from '../outline.js';
import { newlineOf } from './gaps.js';
import type { Habits } from './habits.js';

/** Each level takes a stack frame. Anything deeper is too far to the right to fit, and stays as it is. */
const MAX_DEPTH = 64;
const TAB_WIDTH = 2;
const WIDE_CHARACTER = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60]/g;
const COMMENT_OR_BLANK_LINE = /\/|\n[ \t\r]*\n/;

/** Where a value stands. */
interface Position {
  /** What starts a line at the value's own level: a line end and an indent. */
  readonly newline: string;
  /** The columns that the rest of the line takes: the value's name before it, and a comma after it. */
  readonly taken: number;
}

const columnsOf = (text: string): number => text.length + (text.match(WIDE_CHARACTER)?.length ?? 0);

const columnsOfIndent = (newline: string): number =>
  newline.replace(/[\r\n]/g, '').replaceAll('\t', ' '.repeat(TAB_WIDTH)).length;

/** Whether text that has no line end fits at a position. */
export const fitsAt = (text: string, { newline, taken }: Position, width: number): boolean =>
  columnsOfIndent(newline) + taken + columnsOf(text) <= width;

/** The text of one value, with its lines fitted to the width. What stands around the value is kept. */
export function fitted(text: string, position: Position, indent: string, habits: Habits): string {
  const values = valuesWrittenIn(text);
  const root = values[0] as WrittenValue;
  return (
    text.slice(0, root.start) + new Fitter(text, values, indent, habits).print(root, position, 0) + text.slice(root.end)
  );
}

class Fitter {
  /** The text on one line of each container that may be on one, and is no longer than a line. */
  readonly #oneLine = new Map<WrittenValue, string | undefined>();
  readonly #text: string;
  readonly #indent: string;
  readonly #habits: Habits;

  constructor(text: string, values: readonly WrittenValue[], indent: string, habits: Habits) {
    this.#text = text;
    this.#indent = indent;
    this.#habits = habits;
    for (const value of values.toReversed()) if (value.children) this.#oneLine.set(value, this.#joined(value));
  }

  print(value: WrittenValue, position: Position, depth: number): string {
    const text = this.#text;
    const habits = this.#habits;
    const { children } = value;
    if (!children?.length || depth > MAX_DEPTH) return text.slice(value.start, value.end);
    const oneLine = this.#oneLine.get(value);
    if (oneLine !== undefined && fitsAt(oneLine, position, habits.width)) return oneLine;
    if (this.#keepsLines(value)) return this.#printWithOwnGaps(value, depth);
    const newline = position.newline + this.#indent;
    const items = children.map((child) => {
      const comma = child !== children.at(-1) || habits.hasTrailingCommas ? ',' : '';
      return this.#printChild(child, newline, comma.length, depth) + comma;
    });
    const isOfNumbers = text[value.start] === '[' && children.every(({ start }) => /[-\d]/.test(text[start] as string));
    const lines = isOfNumbers ? filled(items, habits.width - columnsOfIndent(newline)) : items;
    return text[value.start] + newline + lines.join(newline) + position.newline + text[value.end - 1];
  }

  #printChild(child: WrittenValue, newline: string, commaLength: number, depth: number): string {
    if (!child.children) return this.#text.slice(child.nameStart, child.end);
    const name = this.#text.slice(child.nameStart, child.start);
    return name + this.print(child, { newline, taken: columnsOf(name) + commaLength }, depth + 1);
  }

  #printWithOwnGaps(container: WrittenValue, depth: number): string {
    const text = this.#text;
    let printed = text[container.start] as string;
    let gap = gapAt(text, container, 0);
    for (const child of container.children ?? []) {
      const newline = newlineOf(gap);
      const gapAfter = gapAt(text, container, child.position + 1);
      printed += gap;
      printed += newline
        ? this.#printChild(child, newline, Number(gapAfter[0] === ','), depth)
        : text.slice(child.nameStart, child.end);
      gap = gapAfter;
    }
    return printed + gap + text[container.end - 1];
  }

  #keepsLines(container: WrittenValue): boolean {
    for (let position = container.children?.length ?? 0; position >= 0; position--)
      if (COMMENT_OR_BLANK_LINE.test(gapAt(this.#text, container, position))) return true;
    return false;
  }

  #joined(container: WrittenValue): string | undefined {
    const text = this.#text;
    const habits = this.#habits;
    const { start, end, children = [] } = container;
    const isArray = text[start] === '[';
    const isRow = (child: WrittenValue) =>
      (child.children?.length ?? 0) > 1 && text[child.start] === text[children[0]?.start ?? 0];
    const isSpread = isArray ? children.length > 1 && children.every(isRow) : /[\r\n]/.test(gapAt(text, container, 0));
    if (isSpread || children.length > habits.width || this.#keepsLines(container)) return undefined;
    const parts: string[] = [];
    for (const child of children) {
      const inner = child.children ? this.#oneLine.get(child) : text.slice(child.start, child.end);
      const name = text.slice(child.nameStart, child.start);
      if (inner === undefined || /[\r\n]/.test(name)) return undefined;
      parts.push(name + inner);
    }
    const padding = isArray || !parts.length ? '' : (habits.padding ?? ' ');
    const joined = text[start] + padding + parts.join(', ') + padding + text[end - 1];
    return joined.length > habits.width ? undefined : joined;
  }
}

function filled(items: readonly string[], width: number): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + 1 + item.length <= width) lines[lines.length - 1] = `${last} ${item}`;
    else lines.push(item);
  }
  return lines;
}
