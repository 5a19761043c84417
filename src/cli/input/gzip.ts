import { pipeline, type Transform } from 'node:stream';
import type { Gunzip } from 'node:zlib';

type Chunks = AsyncIterable<Uint8Array>;

const OPTIONS = { chunkSize: 65_536 };

// An error of the source destroys the transform too, and so reaches whoever reads that.
const through = (chunks: Chunks, transform: Transform): Chunks => pipeline(chunks, transform, () => {});

export async function* gzipped(chunks: Chunks): AsyncGenerator<Uint8Array> {
  yield* through(chunks, (await import('node:zlib')).createGzip(OPTIONS));
}

/** Tapes and block devices pad a member with zero bytes. zlib stops at those, so each run of members gets a zlib of its own. */
export async function* gunzipped(chunks: Chunks): AsyncGenerator<Uint8Array> {
  const { createGunzip } = await import('node:zlib');
  const source = chunks[Symbol.asyncIterator]();
  const nextChunk = async (): Promise<Uint8Array | undefined> => (await source.next()).value;
  try {
    for (let unread = await nextChunk(); unread; ) {
      const start = unread.findIndex((byte) => byte !== 0);
      if (start < 0) {
        unread = await nextChunk();
        continue;
      }
      const gunzip = createGunzip(OPTIONS);
      const feeding = feed(gunzip, unread.subarray(start), nextChunk);
      // An error of the source reaches the reader by way of zlib.
      feeding.catch((error) => gunzip.destroy(error));
      yield* gunzip;
      unread = await feeding;
    }
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code?.startsWith('Z_')) throw error;
    throw new Error(code === 'Z_BUF_ERROR' ? 'the gzip data is cut short' : `the gzip data is damaged: ${message}`);
  }
}

/** Writes chunks until zlib leaves some bytes unread, and gives those. At the end of the input it gives nothing. */
async function feed(
  gunzip: Gunzip,
  first: Uint8Array,
  nextChunk: () => Promise<Uint8Array | undefined>,
): Promise<Uint8Array | undefined> {
  let written = 0;
  for (let chunk: Uint8Array | undefined = first; chunk && !gunzip.destroyed; chunk = await nextChunk()) {
    written += chunk.length;
    await new Promise((resolve) => gunzip.write(chunk, resolve));
    if (gunzip.bytesWritten < written) return chunk.subarray(gunzip.bytesWritten - written);
  }
  gunzip.end();
  return undefined;
}
