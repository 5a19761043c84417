import { pipeline, type Transform } from 'node:stream';

type Chunks = AsyncIterable<Uint8Array>;

const OPTIONS = { chunkSize: 65_536 };

// An error of the source destroys the transform too, and so reaches whoever reads that.
const through = (chunks: Chunks, transform: Transform): Chunks => pipeline(chunks, transform, () => {});

export async function* gzipped(chunks: Chunks): AsyncGenerator<Uint8Array> {
  yield* through(chunks, (await import('node:zlib')).createGzip(OPTIONS));
}

export async function* gunzipped(chunks: Chunks): AsyncGenerator<Uint8Array> {
  const gunzip = (await import('node:zlib')).createGunzip(OPTIONS);
  let given = 0;
  async function* counted() {
    for await (const chunk of chunks) {
      given += chunk.length;
      yield chunk;
    }
  }
  try {
    yield* through(counted(), gunzip);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code?.startsWith('Z_')) throw error;
    throw new Error(code === 'Z_BUF_ERROR' ? 'the gzip data is cut short' : `the gzip data is damaged: ${message}`);
  }
  // zlib stops at a zero byte without a word, even if more data follows.
  if (gunzip.bytesWritten < given) throw new Error('other bytes follow the end of the gzip data, and cannot be read');
}
