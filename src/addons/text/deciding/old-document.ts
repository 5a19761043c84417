// The document as it was before an `update`, and where in its text each of its objects and arrays stands.
import type { Run } from '../../../engine/budget/run.js';
import { child, isContainer, type Key } from '../../../engine/model/data.js';
import { gapAt, valuesWrittenIn, type WrittenValue } from '../outline.js';
import { type Comments, commentsAround } from '../writing/comments.js';
import { newlineOf } from '../writing/gaps.js';

/** Most updates move nothing. So the text is scanned only when something is asked. */
export class OldDocument {
  readonly #written = new Map<unknown, WrittenValue>();
  /** The children of each container that has been asked about. Of a repeated name, the last copy counts. */
  readonly #childrenOf = new Map<WrittenValue, Map<Key | undefined, WrittenValue>>();
  readonly #run: Run;

  /** No callback has seen `value`, so none can have changed it. */
  constructor(
    readonly text: string,
    readonly value: unknown,
    run: Run,
  ) {
    this.#run = run;
  }

  /** Where an object or an array of the document is written. */
  writtenAs(container: unknown): WrittenValue {
    if (!this.#written.size) {
      this.#run.spendOnText(this.text.length);
      this.#written.set(this.value, valuesWrittenIn(this.text)[0] as WrittenValue);
      // A later copy of a repeated name takes the place of an earlier one, before either is gone through.
      for (const [parent, { children = [] }] of this.#written)
        for (const written of children) {
          const value = child(parent, written.key as Key);
          if (isContainer(value)) this.#written.set(value, written);
        }
    }
    return this.#written.get(container) as WrittenValue;
  }

  /** Where the child of one is. */
  writtenAt(container: unknown, key: Key): WrittenValue {
    const parent = this.writtenAs(container);
    if (!this.#childrenOf.has(parent))
      this.#childrenOf.set(parent, new Map(parent.children?.map((written) => [written.key, written])));
    return this.#childrenOf.get(parent)?.get(key) as WrittenValue;
  }

  commentsOf({ parent, position }: WrittenValue): Comments | undefined {
    if (!parent) return undefined;
    const [before, after] = [gapAt(this.text, parent, position), gapAt(this.text, parent, position + 1)];
    return commentsAround(before, after, position === 0, position + 1 === parent.children?.length);
  }

  /** The indent of the line that a value starts on, or else of the nearest value around it that starts a line. */
  indentOf(written: WrittenValue): string {
    for (let at = written; at.parent; at = at.parent) {
      this.#run.spend(1);
      const newline = newlineOf(gapAt(this.text, at.parent, at.position));
      if (newline) return newline.replace(/[\r\n]/g, '');
    }
    return '';
  }
}
