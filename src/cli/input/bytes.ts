import { createReadStream, fstatSync, type Stats, statSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { Decoder } from '../../engine/json/decoder.js';
import { SAVE_AS_UTF8 } from '../../engine/json/grammar.js';
import { gunzipped } from './gzip.js';
import { clearProgress, trackProgress } from './progress.js';

const GZIP_MAGIC = Buffer.from([0x1f, 0x8b]);

export interface OpenFile {
  readonly isRegularFile: boolean;
  readonly isGzip: boolean;
  /** The content, unpacked if it is gzip. Leaving the loop closes the file. */
  readonly chunks: AsyncIterable<Uint8Array>;
}

/** For a folder or a disk, `process.stdin` is an empty stream that reports nothing. */
const standardInput = (stats: Stats): Readable =>
  stats.isDirectory() || stats.isBlockDevice() ? createReadStream('', { fd: 0 }) : process.stdin;

/** `-` is standard input. */
export async function openFile(file: string): Promise<OpenFile> {
  const stats = file === '-' ? fstatSync(0) : statSync(file);
  const stream: Readable = file === '-' ? standardInput(stats) : createReadStream(file);
  const reader: AsyncIterator<Buffer> = stream[Symbol.asyncIterator]();
  const advance = trackProgress(file, stats.size);

  // No more is awaited than it takes to tell, since a pipe may be slow.
  let first = Buffer.alloc(0);
  while (first.length < GZIP_MAGIC.length && first.equals(GZIP_MAGIC.subarray(0, first.length))) {
    const { done, value } = await reader.next();
    if (done) break;
    first = Buffer.concat([first, value]);
  }
  const isGzip = first.subarray(0, GZIP_MAGIC.length).equals(GZIP_MAGIC);

  async function* stored(): AsyncGenerator<Uint8Array> {
    for (let next: IteratorResult<Buffer> = { value: first }; !next.done; next = await reader.next()) {
      advance(next.value.length);
      yield next.value;
    }
  }
  async function* content(): AsyncGenerator<Uint8Array> {
    try {
      yield* isGzip ? gunzipped(stored()) : stored();
    } finally {
      stream.destroy();
      clearProgress();
    }
  }
  return { isRegularFile: stats.isFile(), isGzip, chunks: content() };
}

export async function readBytes(file: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of (await openFile(file)).chunks) chunks.push(chunk);
  return Buffer.concat(chunks);
}

/** A text file, without its byte-order mark and the blanks around it. */
export async function readText(file: string): Promise<string> {
  const text = new Decoder(refuseEncoding).decode(await readBytes(file), true);
  // UTF-16 without a byte-order mark is valid UTF-8 with zeros.
  return text.includes('\0') ? refuseEncoding(`it has zero bytes. ${SAVE_AS_UTF8}`) : text.trim();
}

function refuseEncoding(problem: string): never {
  throw new Error(problem);
}
