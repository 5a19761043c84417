import { JsonPathLimitError } from '../errors/errors.js';

/** That of V8, which has the shortest strings. */
const MAX_STRING_LENGTH = 2 ** 29 - 24;

/** Keeps one stretch of a text that arrives in chunks. */
export class Recorder {
  private earlier = '';
  /** Where the stretch begins in the current chunk; -1 when nothing is being kept. */
  private start = -1;

  constructor(private readonly maxLength: number) {}

  begin(offset: number): void {
    this.start = offset;
  }

  /** Call before moving on to the next chunk. */
  carry(chunk: string): void {
    if (this.start < 0) return;
    this.earlier = this.finish(chunk, chunk.length);
    this.start = 0;
  }

  finish(chunk: string, end: number): string {
    if (this.earlier.length + end - this.start > this.maxLength) {
      throw new JsonPathLimitError(
        'maxBufferLength',
        `A value that the query must hold is too long (maxBufferLength is ${this.maxLength}). Raise it with the option { maxBufferLength }.`,
      );
    }
    if (this.earlier.length + end - this.start > MAX_STRING_LENGTH) {
      throw new JsonPathLimitError(
        'maxBufferLength',
        'A value that the query must hold is longer than a string can be',
      );
    }
    const text = this.earlier + chunk.slice(this.start, end);
    this.earlier = '';
    this.start = -1;
    return text;
  }
}
