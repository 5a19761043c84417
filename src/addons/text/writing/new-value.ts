import { BoundedCache } from '../../../engine/budget/cache.js';
import { buildParents, type NewParents } from '../../../engine/edit/new-parents.js';
import { isContainerOpener } from '../../../engine/json/grammar.js';
import { fitted } from './fit.js';
import { hasLineEnd } from './gaps.js';
import { type Habits, SAMPLE_LENGTH } from './habits.js';
import { type Layout, layOut } from './layout.js';

const CACHED_LAYOUTS = 64;
const WIDER_THAN_A_LINE = 200;
/** `JSON.stringify` never escapes a slash, so no other string starts as a placeholder does. */
const LINE_START_OR_PLACEHOLDER = /\r?\n[ \t]*|"\\\/ *"/g;

/** How a new value is to be written at its place. */
export interface Placement extends Layout {
  /** Set if short arrays go on one line. `taken` is as in a `Position`. */
  readonly fitting?: { readonly habits: Habits; readonly taken: number } | undefined;
}

/** A value that an edit writes. It is held as text, so that its numbers stay as they were given. */
export class NewValue {
  /** For text from the document itself: the indent of the line that it started on. */
  #ownIndent: string | undefined;
  #texts: BoundedCache<string> | undefined;
  readonly #json: string;
  readonly #parts: readonly NewValue[];

  /** `json` must be valid, without blanks around it. It has the `placeholder` of each of the `parts`, in order. */
  constructor(json: string, parts: readonly NewValue[] = []) {
    this.#json = json;
    this.#parts = parts;
  }

  /** Text from the document itself, which has its layout already, and may hold comments. */
  static verbatim(text: string, indent: string): NewValue {
    const value = new NewValue(text);
    value.#ownIndent = indent;
    return value;
  }

  get opener(): string {
    return this.#json.charAt(0);
  }

  /** A string that is as wide as the value, or too wide for any line if the value has several. */
  get placeholder(): string {
    const width = this.#parts.length || hasLineEnd(this.#json) ? WIDER_THAN_A_LINE : this.#json.length;
    return `${'"\\/'.padEnd(width - 1)}"`;
  }

  /** The value inside the containers that `createParents` builds. */
  within(parents: NewParents | undefined): NewValue {
    if (!parents) return this;
    const objectOf = (members: [string, string][]) =>
      `{${members.map(([name, json]) => `${JSON.stringify(name)}:${json}`).join(',')}}`;
    return new NewValue(buildParents(parents, this.#json, (only) => `[${only}]`, objectOf));
  }

  /** Working out a layout takes time, so it is asked for only if it is needed. */
  laidOut(placementOf: () => Placement): string {
    if (!isContainerOpener(this.opener)) return this.#json;
    const placement = placementOf();
    const { newline, indent, colon, comma, padding, fitting } = placement;
    if (this.#ownIndent !== undefined)
      return newline ? reindented(this.#json, this.#ownIndent, newline.replace(/[\r\n]/g, '')) : this.#json;
    const id = `${newline}|${indent}|${colon}|${comma}|${padding}|${fitting?.taken}`;
    this.#texts ??= new BoundedCache(CACHED_LAYOUTS);
    const known = this.#texts.get(id);
    if (known !== undefined) return known;
    const text = layOut(this.#json, placement);
    const canFit = fitting && text.length <= SAMPLE_LENGTH;
    const outer = canFit ? fitted(text, { newline, taken: fitting.taken }, indent, fitting.habits) : text;
    return this.#texts.add(id, this.#parts.length ? this.#withParts(outer, placement) : outer);
  }

  #withParts(text: string, placement: Placement): string {
    let [next, newline] = [0, placement.newline];
    return text.replace(LINE_START_OR_PLACEHOLDER, (found) => {
      if (found[0] === '"') return (this.#parts[next++] as NewValue).laidOut(() => ({ ...placement, newline }));
      newline = found;
      return found;
    });
  }
}

/** Moves each line but the first from one indent to another. A blank line stays blank. */
export const reindented = (text: string, from: string, to: string): string =>
  from === to ? text : text.replace(new RegExp(`\\n${from}(?![\\r\\n])`, 'g'), `\n${to}`);
