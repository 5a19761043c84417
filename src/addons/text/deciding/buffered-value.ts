// A buffered value is edited by the same rules as a streamed one, so each copy of a repeated name needs its own value.
import type { Run } from '../../../engine/budget/run.js';
import { parseByScanner, parseExactly } from '../../../engine/json/exact.js';
import { childValues, isContainer, type Key, type Members } from '../../../engine/model/data.js';

/** For each object with repeated names, the values of the copies that `JSON.parse` drops. */
type EarlierCopies = Map<object, Map<Key, unknown[]>>;

export class BufferedValue {
  #text: string | undefined;
  #earlierCopies: EarlierCopies | undefined;

  private constructor(public value: unknown) {}

  static parse(text: string, run: Run): BufferedValue {
    const buffered = new BufferedValue(parseExactly(text, run));
    buffered.#text = text;
    return buffered;
  }

  /** Call it once for each child, in the order of the text. */
  nextChild(key: Key): BufferedValue {
    const earlierCopies = this.#findEarlierCopies();
    const container = this.value as Members;
    const earlier = earlierCopies.get(container)?.get(key);
    const child = new BufferedValue(earlier?.length ? earlier.pop() : container[key]);
    child.#earlierCopies = earlierCopies;
    return child;
  }

  #findEarlierCopies(): EarlierCopies {
    if (this.#earlierCopies) return this.#earlierCopies;
    const copies: EarlierCopies = new Map();
    const text = this.#text as string;
    if (mayRepeatNames(text, this.value)) {
      this.value = parseByScanner(text, undefined, (object, name, earlier) => {
        const byName = copies.get(object) ?? new Map<Key, unknown[]>();
        const values = byName.get(name) ?? [];
        values.push(earlier);
        copies.set(object, byName.set(name, values));
      });
      // They are taken from the end.
      for (const byName of copies.values()) for (const values of byName.values()) values.reverse();
    }
    this.#earlierCopies = copies;
    return copies;
  }
}

/** Counting is much faster than a parse that notices repeats, and most texts have none. `json` has no comments. */
export const mayRepeatNames = (json: string, value: unknown): boolean => countNameEnds(json) > countMembers(value);

/** At least the number of names in the text. A string may hold the same characters. */
function countNameEnds(text: string): number {
  const nameEnd = /"\s*:/g;
  let count = 0;
  while (nameEnd.test(text)) count++;
  return count;
}

function countMembers(root: unknown): number {
  const pending = [root];
  let count = 0;
  for (let value = pending.pop(); isContainer(value); value = pending.pop()) {
    const children = childValues(value);
    if (!Array.isArray(value)) count += children.length;
    for (const child of children) if (isContainer(child)) pending.push(child);
  }
  return count;
}
