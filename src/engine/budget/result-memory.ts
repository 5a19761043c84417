// A value in a result takes one word of memory, but a node or a row takes many. `maxResults` of those would fill
// the heap, and a short query can ask for them by matching the same values over and over.
import { childValues, isContainer } from '../model/data.js';
import { limitError } from './limits.js';
import type { RunSettings } from './run.js';

/** What a node takes with its paths, in words of eight bytes. */
export const NODE_WORDS = 50;

/** That price covers so many levels of a path that no earlier match shares, and so many keys. */
const COVERED_LEVELS = 2;
export const COVERED_KEYS = 16;
/** What each further level takes: a location, and the text of the path up to it. */
const LEVEL_WORDS = 32;
/** Below this depth, a node makes its `keys` on demand, or each node would cost as much as it is deep. */
export const MAX_SHALLOW_DEPTH = 64;

/** What any result may take, however small the document: 500,000 nodes, or a twentieth of `maxResults` if that is more. */
const FREE_WORDS = 500_000 * NODE_WORDS;
const WORDS_PER_ALLOWED_RESULT = NODE_WORDS / 20;

/** Beyond that, a result may grow with its document: by four nodes for each value in it. */
const WORDS_PER_VALUE = 4 * NODE_WORDS;

/** Refuses a result that is both very large and far larger than its document. */
export class ResultMemory {
  readonly #root: unknown;
  readonly #settings: RunSettings;
  #wordsLeft: number;
  #childCounts: Iterator<number> | undefined;

  constructor(root: unknown, settings: RunSettings) {
    this.#root = root;
    this.#settings = settings;
    this.#wordsLeft = Math.max(FREE_WORDS, settings.limits.maxResults * WORDS_PER_ALLOWED_RESULT);
  }

  /** A deep level is also noted in a map, so none of those is covered. */
  takeLevels(count: number, depth = count): void {
    const charged = depth > MAX_SHALLOW_DEPTH ? count : count - COVERED_LEVELS;
    if (charged > 0) this.take(charged * LEVEL_WORDS);
  }

  takeKeys(count: number): void {
    if (count > COVERED_KEYS) this.take(count - COVERED_KEYS);
  }

  take(words: number): void {
    this.#wordsLeft -= words;
    // The document is measured only once that matters, and only as far as is needed.
    while (this.#wordsLeft < 0) {
      this.#childCounts ??= childCounts(this.#root, this.#settings.limits.maxResults);
      const { done, value } = this.#childCounts.next();
      if (done)
        throw limitError('maxResults', this.#settings.limits, 'by the memory of a result far larger than its document');
      this.#wordsLeft += value * WORDS_PER_VALUE;
    }
  }
}

/** The number of children of each distinct object and array. Last comes the number of values that sharing adds. */
function* childCounts(root: unknown, maxResults: number): Generator<number> {
  const containers = new Set(isContainer(root) ? [root] : []);
  let stored = 0;
  for (const container of containers) {
    const children = childValues(container);
    stored += children.length;
    yield children.length;
    for (const child of children) if (isContainer(child)) containers.add(child);
  }
  // Shared rows make a document a square or a cube of what is stored. Only one that is meant to do harm grows faster.
  const unshared = unsharedSize(root);
  if (unshared <= Math.min(stored ** 3, maxResults)) yield unshared - stored;
}

/** The number of values below the root if each reference had its own copy. A reference to an ancestor counts as one. */
function unsharedSize(root: unknown): number {
  const sizes = new Map<unknown, number>();
  const pending = isContainer(root) ? [{ container: root, isEntered: false }] : [];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { container, isEntered } = next;
    if (isEntered) {
      const add = (sum: number, child: unknown) => sum + 1 + (sizes.get(child) ?? 0);
      sizes.set(container, childValues(container).reduce(add, 0));
    } else if (!sizes.has(container)) {
      sizes.set(container, 0);
      pending.push({ container, isEntered: true });
      for (const child of childValues(container))
        if (isContainer(child)) pending.push({ container: child, isEntered: false });
    }
  }
  return sizes.get(root) ?? 0;
}
