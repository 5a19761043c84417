// The document as it was before an `update`, and where in its text each of its objects and arrays stands.
import type { Run } from '../../../engine/budget/run.js';
import { child, type Key } from '../../../engine/model/data.js';
import { gapAt, valuesWrittenIn, type WrittenValue } from '../outline.js';
import { type Comments, commentsAround } from '../writing/comments.js';
import { newlineOf } from '../writing/gaps.js';

/** Most updates move nothing and meet no long number. So the text is scanned only when something is asked. */
export class OldDocument {
  #values: readonly WrittenValue[] | undefined;
  readonly #parsed = new Map<WrittenValue | undefined, unknown>();
  readonly #written = new Map<unknown, WrittenValue>();
  readonly #membersOf = new Map<WrittenValue, Map<Key | undefined, WrittenValue>>();

  /** No callback has seen `value`, so none can have changed it. */
  constructor(
    readonly text: string,
    readonly value: unknown,
    private readonly run: Run,
  ) {}

  /** In the order of the text, without the earlier copies of a repeated name. */
  get values(): readonly WrittenValue[] {
    if (this.#values) return this.#values;
    this.run.spendOnText(this.text.length);
    this.#values = valuesWrittenIn(this.text).filter((written) => {
      const { parent, key, children } = written;
      if (parent && (!this.#parsed.has(parent) || this.#isEarlierCopy(written))) return false;
      if (!children) return true;
      const value = parent ? child(this.#parsed.get(parent), key as Key) : this.value;
      this.#parsed.set(written, value);
      this.#written.set(value, written);
      return true;
    });
    return this.#values;
  }

  /** Where an object or an array of the document is written. */
  writtenAs(container: unknown): WrittenValue {
    return (this.values && this.#written.get(container)) as WrittenValue;
  }

  /** Where the child of one is. Without a container, that is the root. */
  writtenAt(container: unknown, key: Key | undefined): WrittenValue {
    if (key === undefined) return this.values[0] as WrittenValue;
    const parent = this.writtenAs(container);
    return (typeof key === 'number' ? parent.children?.[key] : this.#members(parent).get(key)) as WrittenValue;
  }

  /** The object or array that is written here. */
  containerAt(written: WrittenValue | undefined): unknown {
    return this.#parsed.get(written);
  }

  textOf({ start, end }: WrittenValue): string {
    return this.text.slice(start, end);
  }

  commentsOf({ parent, position }: WrittenValue): Comments | undefined {
    if (!parent) return undefined;
    const [before, after] = [gapAt(this.text, parent, position), gapAt(this.text, parent, position + 1)];
    return commentsAround(before, after, position === 0, position + 1 === parent.children?.length);
  }

  /** The indent of the line that a value starts on, or else of the nearest value around it that starts a line. */
  indentOf(written: WrittenValue): string {
    for (let at = written; at.parent; at = at.parent) {
      this.run.spend(1);
      const newline = newlineOf(gapAt(this.text, at.parent, at.position));
      if (newline) return newline.replace(/[\r\n]/g, '');
    }
    return '';
  }

  #isEarlierCopy(written: WrittenValue): boolean {
    return (
      typeof written.key === 'string' && this.#members(written.parent as WrittenValue).get(written.key) !== written
    );
  }

  #members(object: WrittenValue): Map<Key | undefined, WrittenValue> {
    let members = this.#membersOf.get(object);
    if (!members) {
      members = new Map(object.children?.map((member) => [member.key, member]));
      this.#membersOf.set(object, members);
    }
    return members;
  }
}
