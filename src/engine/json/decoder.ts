import { isErrorNamed } from '../model/built-ins.js';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

const NO_BYTES = new Uint8Array(0);

/** JSON starts with an ASCII character, so zero bytes give UTF-16 away even without a byte-order mark. */
function detect([first, second, third, fourth]: Uint8Array): Encoding | 'utf-32' {
  const littleEndian = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  if ((first === 0 && second === 0 && fourth) || (littleEndian && third === 0 && fourth === 0)) return 'utf-32';
  if (littleEndian) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? 'utf-16be' : 'utf-8';
}

const mayBeWide = (byte: number | undefined) => byte === undefined || byte === 0 || byte >= 0xfe;

/** The length of the bytes without a character that the end cuts in two. */
function wholeLength(bytes: Uint8Array, encoding: Encoding): number {
  if (encoding !== 'utf-8') {
    const even = bytes.length - (bytes.length % 2);
    const highByte = bytes[even - (encoding === 'utf-16le' ? 1 : 2)] ?? 0;
    const startsSurrogatePair = highByte >= 0xd8 && highByte <= 0xdb;
    return startsSurrogatePair ? even - 2 : even;
  }
  for (let back = 1; back <= Math.min(3, bytes.length); back++) {
    const byte = bytes[bytes.length - back] as number;
    if (byte < 0x80) break;
    // Below 0xC0, a byte continues a character. From there on, it starts one and tells its length.
    if (byte < 0xc0) continue;
    const characterLength = byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2;
    return back < characterLength ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

// The byte-order mark stays in the text, so that an edited file keeps it.
const strictDecoder = (encoding: Encoding) => new TextDecoder(encoding, { fatal: true, ignoreBOM: true });

/** The text before the first invalid byte. `TextDecoder` does not say where that is, so bisect. */
function validPrefix(bytes: Uint8Array, encoding: Encoding): string {
  let text = '';
  for (let valid = 0, invalid = bytes.length + 1; invalid - valid > 1; ) {
    const middle = Math.floor((valid + invalid) / 2);
    try {
      text = strictDecoder(encoding).decode(bytes.subarray(0, middle), { stream: true });
      valid = middle;
    } catch {
      invalid = middle;
    }
  }
  return text;
}

/** Decodes UTF-8 or UTF-16 in chunks, and never replaces a byte. */
export class Decoder {
  encoding: Encoding | undefined;
  /** Set when the text just returned stops short, because of what this says. */
  problem: string | undefined;
  private decoder: ReturnType<typeof strictDecoder> | undefined;
  private held: Uint8Array = NO_BYTES;

  decode(chunk: Uint8Array = NO_BYTES, isLast = false): string {
    let bytes = chunk;
    if (this.held.length) {
      bytes = new Uint8Array(this.held.length + chunk.length);
      bytes.set(this.held);
      bytes.set(chunk, this.held.length);
    }
    if (!this.encoding && (isLast || bytes.length >= 4 || !(mayBeWide(bytes[0]) || mayBeWide(bytes[1])))) {
      const encoding = detect(bytes);
      if (encoding === 'utf-32') {
        this.problem = 'the bytes are UTF-32. Save the file as UTF-8.';
        return '';
      }
      this.encoding = encoding;
      this.decoder = strictDecoder(encoding);
    }
    const { encoding } = this;
    const length = !encoding ? 0 : isLast ? bytes.length : wholeLength(bytes, encoding);
    // A copy, since a source may reuse its buffer.
    this.held = Uint8Array.from(bytes.subarray(length));
    return encoding ? this.decodeWhole(bytes.subarray(0, length), encoding) : '';
  }

  private decodeWhole(bytes: Uint8Array, encoding: Encoding): string {
    try {
      return this.decoder?.decode(bytes) ?? '';
    } catch (error) {
      if (!isErrorNamed(error, 'TypeError')) throw error;
      const text = validPrefix(bytes, encoding);
      const byte = bytes[new TextEncoder().encode(text).length]?.toString(16).toUpperCase();
      this.problem =
        encoding === 'utf-8'
          ? `the byte 0x${byte} is not valid UTF-8 here. If the file is in a legacy encoding such as Windows-1252, save it as UTF-8.`
          : 'the bytes are not valid UTF-16: a character is cut in half.';
      return text;
    }
  }
}
