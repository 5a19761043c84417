import { randomBytes } from 'node:crypto';
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  openSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { printable } from '../../engine/errors/excerpt.js';
import { describeError } from '../report.js';

const temporaryFiles = new Set<string>();

function removeTemporaryFiles(): void {
  for (const path of temporaryFiles) rmSync(path, { force: true });
}

// This module is loaded only for -i.
process.on('exit', removeTemporaryFiles);
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  process.once(signal, () => {
    removeTemporaryFiles();
    // A shell stops its script only if the command has died of the signal.
    process.kill(process.pid, signal);
  });
}

/** New content for a file. A reader sees the old or the new, never a part, and a symbolic link stays one. */
export class Replacement {
  readonly target: string;
  private readonly original: Stats;
  private readonly temporary: string;

  /** Throws if the file cannot be read or replaced. */
  constructor(readonly file: string) {
    this.original = statSync(file);
    if (!this.original.isFile()) throw new Error('is not a regular file');
    this.target = realpathSync(file);
    this.temporary = join(dirname(this.target), `.tjp-${randomBytes(6).toString('hex')}`);
    accessSync(this.target, constants.R_OK);
    // Renaming would replace a read-only file all the same, and root may write to any.
    if (!(this.original.mode & 0o222) || !isWritable(this.target)) throw new Error('is read-only');
    this.inFolder(() => accessSync(dirname(this.target), constants.W_OK));
  }

  async write(chunks: AsyncIterable<Uint8Array>): Promise<void> {
    const descriptor = this.inFolder(() => openSync(this.temporary, 'wx', 0o600));
    temporaryFiles.add(this.temporary);
    try {
      for await (const chunk of chunks) this.inFolder(() => writeFileSync(descriptor, chunk));
      keepOwner(descriptor, this.original);
      fchmodSync(descriptor, this.original.mode);
      this.inFolder(() => fsyncSync(descriptor));
    } finally {
      closeSync(descriptor);
    }
  }

  commit(): void {
    const { ino, size, mtimeMs } = statSync(this.target);
    if (ino !== this.original.ino || size !== this.original.size || mtimeMs !== this.original.mtimeMs)
      throw new Error('was changed by another program during the edit, and is left as that program wrote it');
    if (size === statSync(this.temporary).size && haveSameBytes(this.target, this.temporary)) return;
    this.inFolder(() => renameSync(this.temporary, this.target));
  }

  discard(): void {
    if (temporaryFiles.delete(this.temporary)) rmSync(this.temporary, { force: true });
  }

  private inFolder<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      const folder = printable(dirname(this.target));
      throw new Error(`-i cannot write the new file in the folder ${folder}: ${describeError(error)}`);
    }
  }
}

function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Only root may give a file away, but anyone may keep a group that they are in. */
function keepOwner(descriptor: number, { uid, gid }: Stats): void {
  for (const owner of [uid, -1]) {
    try {
      fchownSync(descriptor, owner, gid);
      return;
    } catch {}
  }
}

function haveSameBytes(onePath: string, otherPath: string): boolean {
  const [one, other] = [openSync(onePath, 'r'), openSync(otherPath, 'r')];
  const [oneBytes, otherBytes] = [Buffer.alloc(65_536), Buffer.alloc(65_536)];
  try {
    for (;;) {
      const length = readSync(one, oneBytes);
      if (length !== readSync(other, otherBytes) || !oneBytes.equals(otherBytes)) return false;
      if (!length) return true;
    }
  } finally {
    closeSync(one);
    closeSync(other);
  }
}
