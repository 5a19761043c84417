// Compares and copies the bytes of files, a chunk at a time.
import { closeSync, fstatSync, fsyncSync, ftruncateSync, openSync, readSync, writeSync } from 'node:fs';

const CHUNK_BYTES = 65_536;

/** A write failed after some of a file's old bytes may have been replaced. */
export class PartlyWritten extends Error {}

/** Copies `source` into `target`. After any error but `PartlyWritten`, the target is as it was. */
export function overwrite(target: string, source: string): void {
  withOpenFile(source, 'r', (from) =>
    withOpenFile(target, 'r+', (to) => {
      const [oldSize, newSize] = [fstatSync(to).size, fstatSync(from).size];
      if (newSize > oldSize) extend(from, to, oldSize, newSize);
      try {
        copyRange(from, to, 0, Math.min(oldSize, newSize));
        ftruncateSync(to, newSize);
        fsyncSync(to);
      } catch (cause) {
        throw new PartlyWritten(undefined, { cause });
      }
    }),
  );
}

/** The part past the old end goes first. It needs new space, and on a full disk it can be cut off again. */
function extend(from: number, to: number, oldSize: number, newSize: number): void {
  try {
    copyRange(from, to, oldSize, newSize);
    // A network file system may report a full disk only now.
    fsyncSync(to);
  } catch (error) {
    ftruncateSync(to, oldSize);
    throw error;
  }
}

function copyRange(from: number, to: number, start: number, end: number): void {
  const bytes = Buffer.alloc(CHUNK_BYTES);
  for (let position = start; position < end; ) {
    const length = readSync(from, bytes, 0, Math.min(CHUNK_BYTES, end - position), position);
    if (!length) throw new Error('its new content was cut short by another program');
    position += writeSync(to, bytes, 0, length, position);
  }
}

export function haveSameBytes(onePath: string, otherPath: string): boolean {
  const [oneBytes, otherBytes] = [Buffer.alloc(CHUNK_BYTES), Buffer.alloc(CHUNK_BYTES)];
  return withOpenFile(onePath, 'r', (one) =>
    withOpenFile(otherPath, 'r', (other) => {
      for (;;) {
        const length = readSync(one, oneBytes);
        if (length !== readSync(other, otherBytes) || !oneBytes.equals(otherBytes)) return false;
        if (!length) return true;
      }
    }),
  );
}

function withOpenFile<Result>(path: string, flags: string, use: (descriptor: number) => Result): Result {
  const descriptor = openSync(path, flags);
  try {
    return use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
