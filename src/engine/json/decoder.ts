import { getBOMEncoding } from '@exodus/bytes/encoding-lite.js';
import { InvalidJsonError } from '../errors/errors.js';
import { isErrorNamed } from '../model/built-ins.js';
import { SAVE_AS_UTF8 } from './grammar.js';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** `start` must have two bytes, unless it is the whole input. */
export const encodingOf = (start: Uint8Array): Encoding => getBOMEncoding(start) ?? 'utf-8';

const NO_BYTES = new Uint8Array(0);

function failAtStart(problem: string): never {
  throw new InvalidJsonError(problem, 1, 1, { kind: 'json-encoding' });
}

/** Decodes UTF-8, or UTF-16 with a byte-order mark, and never replaces a byte. The mark stays, so that an edit keeps it. */
export class Decoder {
  encoding: Encoding | undefined;
  #decoder: InstanceType<typeof TextDecoder> | undefined;
  #start: Uint8Array = NO_BYTES;
  readonly #fail: (problem: string) => never;

  /** `fail` throws for the place where the text so far ends. */
  constructor(fail = failAtStart) {
    this.#fail = fail;
  }

  decode(chunk: Uint8Array = NO_BYTES, isLast = false): string {
    let bytes = chunk;
    if (!this.#decoder) {
      if (this.#start.length) bytes = Uint8Array.from([...this.#start, ...chunk]);
      if (bytes.length < 2 && !isLast) {
        // A copy, since a source may reuse its buffer.
        this.#start = Uint8Array.from(bytes);
        return '';
      }
      this.encoding = encodingOf(bytes);
      this.#decoder = new TextDecoder(this.encoding, { fatal: true, ignoreBOM: true });
    }
    try {
      return this.#decoder.decode(bytes, { stream: !isLast });
    } catch (error) {
      if (!isErrorNamed(error, 'TypeError')) throw error;
      return this.#fail(`a byte from here on is not valid ${this.encoding?.toUpperCase()}. ${SAVE_AS_UTF8}`);
    }
  }
}

export const decodeWhole = (bytes: Uint8Array): string => new Decoder().decode(bytes, true);
