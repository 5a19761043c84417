/** How much of the text that is done with can still be looked at, to see how it is laid out. */
export const LOOK_BACK = 4096;

const PIECE_LENGTH = 262_144;

/** The part of the input that an edit still needs, and the output so far. Offsets count from the input's start. */
export class TextWindow {
  /** Everything before this has been copied to the output, or dropped. */
  done = 0;
  #text = '';
  #start = 0;
  #output: string[] = [];

  get end(): number {
    return this.#start + this.#text.length;
  }

  append(chunk: string): void {
    this.#text += chunk;
  }

  slice(start: number, end: number): string {
    return this.#text.slice(Math.max(0, start - this.#start), end - this.#start);
  }

  copyTo(offset: number): void {
    if (offset <= this.done) return;
    this.#output.push(this.slice(this.done, offset));
    this.done = offset;
  }

  dropTo(offset: number): void {
    this.done = offset;
  }

  write(text: string): void {
    if (text) this.#output.push(text);
  }

  /** The output since the last call, in pieces: a long value may have been written very many times. */
  *take(): Generator<string> {
    const output = this.#output;
    this.#output = [];
    const unneeded = this.done - LOOK_BACK - this.#start;
    if (unneeded > 0) {
      this.#text = this.#text.slice(unneeded);
      this.#start += unneeded;
    }
    let piece = '';
    for (const part of output) {
      piece += part;
      if (piece.length < PIECE_LENGTH) continue;
      yield piece;
      piece = '';
    }
    if (piece) yield piece;
  }
}
