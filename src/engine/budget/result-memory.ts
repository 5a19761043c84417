// A value in a result takes one word of memory, but a node or a row takes many. `maxResults` of those would fill
// the heap, and a short query can ask for them by matching the same values over and over.
import { childValues, isContainer } from '../model/data.js';
import { limitError } from './limits.js';
import type { RunSettings } from './run.js';

/** What a node takes with its paths, in words of eight bytes. */
export const NODE_WORDS = 50;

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

  take(words: number): void {
    this.#wordsLeft -= words;
    // The document is measured only once that matters, and only as far as is needed.
    while (this.#wordsLeft < 0) {
      this.#childCounts ??= childCounts(this.#root);
      const { done, value } = this.#childCounts.next();
      if (done)
        throw limitError('maxResults', this.#settings.limits, 'by the memory of a result far larger than its document');
      this.#wordsLeft += value * WORDS_PER_VALUE;
    }
  }
}

/** The number of children of each distinct object and array. */
function* childCounts(root: unknown): Generator<number> {
  const containers = new Set(isContainer(root) ? [root] : []);
  for (const container of containers) {
    const children = childValues(container);
    yield children.length;
    for (const child of children) if (isContainer(child)) containers.add(child);
  }
}
