import { InvalidJsonError } from '../../engine/errors/errors.js';
import { Decoder, type Encoding, encodingOf } from '../../engine/json/decoder.js';
import { createTextScanner } from '../../engine/json/document.js';
import { assertFits } from '../../engine/json/recorder.js';
import type { Interest, Scanner } from '../../engine/json/scanner.js';

const LF = 0x0a;
const CR = 0x0d;

interface LineOptions {
  readonly jsonc: boolean;
  readonly maxBufferLength: number;
  readonly onBadLine: (number: number, problem: string) => void;
}

/** Tells the lines that hold one value or none from the others. It cuts bytes, since a bad line may not be text. */
export class Lines {
  encoding: Encoding | undefined;
  readonly #decoder = new Decoder();
  #lineEndByte: number | undefined;
  #number = 0;
  readonly #chunks: AsyncIterable<Uint8Array>;
  readonly #options: LineOptions;

  constructor(chunks: AsyncIterable<Uint8Array>, options: LineOptions) {
    this.#chunks = chunks;
    this.#options = options;
  }

  /** Runs of good lines as text, and each bad line as its bytes. Both have their line ends. */
  async *pieces(): AsyncGenerator<string | Uint8Array> {
    let held: Uint8Array[] = [];
    let heldLength = 0;
    for await (const chunk of this.#chunks) {
      held.push(chunk);
      heldLength += chunk.length;
      // A carriage return alone ends lines only in a file that starts out without line feeds.
      this.#lineEndByte ??= chunk.includes(LF) ? LF : chunk.subarray(0, -3).includes(CR) ? CR : undefined;
      if (this.#lineEndByte && chunk.includes(this.#lineEndByte)) {
        const rest = yield* this.#split(Buffer.concat(held), false);
        [held, heldLength] = [[rest], rest.length];
      }
      assertFits(heldLength, this.#options.maxBufferLength, `Line ${this.#number + 1}`);
    }
    yield* this.#split(Buffer.concat(held), true);
  }

  /** Gives back the bytes of the line that has not ended yet. */
  *#split(bytes: Buffer, isLast: boolean): Generator<string | Uint8Array, Buffer> {
    this.encoding ??= encodingOf(bytes);
    let good = '';
    let start = 0;
    while (start < bytes.length) {
      const end = this.#endOfLine(bytes, start) ?? (isLast ? bytes.length : undefined);
      if (end === undefined) break;
      const line = bytes.subarray(start, end);
      start = end;
      const text = this.#textIfGood(line);
      if (text !== undefined) good += text;
      else {
        if (good) yield good;
        good = '';
        yield line;
      }
    }
    if (good) yield good;
    return bytes.subarray(start);
  }

  #endOfLine(bytes: Buffer, start: number): number | undefined {
    const byte = this.#lineEndByte ?? LF;
    for (let at = bytes.indexOf(byte, start); at >= 0; at = bytes.indexOf(byte, at + 1)) {
      if (this.encoding === 'utf-8') return at + 1;
      const unit = at - (at % 2);
      const [low, high] = this.encoding === 'utf-16le' ? [unit, unit + 1] : [unit + 1, unit];
      if (at === low && bytes[high] === 0) return unit + 2;
    }
    return undefined;
  }

  #textIfGood(line: Uint8Array): string | undefined {
    this.#number++;
    try {
      const text = this.#decoder.decode(line, true);
      this.#check(text.replace(/\r?\n$|\r$/, ''));
      return text;
    } catch (error) {
      if (!(error instanceof InvalidJsonError)) throw error;
      this.#options.onBadLine(this.#number, `column ${error.column}: ${error.reason.subject}`);
      return undefined;
    }
  }

  #check(text: string): void {
    let count = 0;
    const begin = (_key: unknown, _opener: string, offset: number): Interest =>
      count++ ? scanner.fail('a second value starts on the line', offset) : 'skip';
    const scanner: Scanner = createTextScanner({ begin, end() {} }, false, this.#options.jsonc);
    scanner.write(text);
    scanner.end();
  }
}
