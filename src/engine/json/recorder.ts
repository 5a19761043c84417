import { JsonPathLimitError } from '../errors/errors.js';

/** That of V8, which has the shortest strings. */
const MAX_STRING_LENGTH = 2 ** 29 - 24;

export const DEFAULT_MAX_BUFFER_LENGTH = 100_000_000;

export function assertFits(length: number, maxLength: number, subject = 'A value that the query must hold'): void {
  if (length > maxLength) {
    throw new JsonPathLimitError(
      'maxBufferLength',
      `${subject} is too long (maxBufferLength is ${maxLength})`,
      'Raise it with the option { maxBufferLength }.',
    );
  }
  if (length > MAX_STRING_LENGTH)
    throw new JsonPathLimitError('maxBufferLength', `${subject} is longer than a string can be`);
}

/** Keeps one stretch of a text that arrives in chunks. */
export class Recorder {
  #earlier = '';
  /** Where the stretch begins in the current chunk; -1 when nothing is being kept. */
  #start = -1;
  readonly #maxLength: number;

  constructor(maxLength: number) {
    this.#maxLength = maxLength;
  }

  begin(offset: number): void {
    this.#start = offset;
  }

  /** Call before moving on to the next chunk. */
  carry(chunk: string): void {
    if (this.#start < 0) return;
    this.#earlier = this.finish(chunk, chunk.length);
    this.#start = 0;
  }

  finish(chunk: string, end: number): string {
    assertFits(this.#earlier.length + end - this.#start, this.#maxLength);
    const text = this.#earlier + chunk.slice(this.#start, end);
    this.#earlier = '';
    this.#start = -1;
    return text;
  }
}
