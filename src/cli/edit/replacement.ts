import { randomBytes } from 'node:crypto';
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { constants as system } from 'node:os';
import { dirname, join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { printable } from '../../engine/errors/excerpt.js';
import { describeError } from '../report.js';
import { copyAccess } from './file-access.js';
import { haveSameBytes, overwrite, PartlyWritten } from './file-content.js';

const temporaryFiles = new Set<string>();

function removeTemporaryFiles(): void {
  for (const path of temporaryFiles) rmSync(path, { force: true });
}

// This module is loaded only for -i.
process.on('exit', removeTemporaryFiles);
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.once(signal, () => {
    removeTemporaryFiles();
    // On Windows a process cannot send itself these signals, and SIGTERM reaches no handler.
    if (process.platform === 'win32') process.exit(128 + system.signals[signal]);
    // A shell stops its script only if the command has died of the signal.
    process.kill(process.pid, signal);
  });
}

/** Node hears of a signal only when it polls for events, which it is sure to do between two turns of its loop. */
export async function handleSignals(): Promise<void> {
  await nextTurn();
  await nextTurn();
}

/**
 * New content for a file. It is swapped in whole, so that a reader never sees a part, unless that would change who
 * may read or write the file. A symbolic link stays one.
 */
export class FileReplacement {
  readonly target: string;
  readonly #original: Stats;
  readonly #temporary: string;
  #hasSameAccess = false;

  /** Throws if the file cannot be read or replaced. */
  constructor(readonly file: string) {
    this.#original = statSync(file);
    if (!this.#original.isFile()) throw new Error('is not a regular file');
    this.target = realpathSync(file);
    this.#temporary = join(dirname(this.target), `.tjp-${randomBytes(6).toString('hex')}`);
    accessSync(this.target, constants.R_OK);
    // Renaming would replace a read-only file all the same, and root may write to any.
    if (!(this.#original.mode & 0o222) || !isWritable(this.target)) throw new Error('is read-only');
    this.#inFolder(() => accessSync(dirname(this.target), constants.W_OK));
  }

  async write(chunks: AsyncIterable<Uint8Array>): Promise<void> {
    const descriptor = this.#inFolder(() => openSync(this.#temporary, 'wx', 0o600));
    temporaryFiles.add(this.#temporary);
    try {
      this.#hasSameAccess = copyAccess(this.target, this.#original, this.#temporary, descriptor);
      for await (const chunk of chunks) this.#inFolder(() => writeFileSync(descriptor, chunk));
      // Writing clears the set-user-ID bit.
      if (this.#hasSameAccess) fchmodSync(descriptor, this.#original.mode);
      this.#inFolder(() => fsyncSync(descriptor));
    } finally {
      closeSync(descriptor);
    }
  }

  /** Whether the new content is other than the old. */
  differs(): boolean {
    this.#assertUnchanged();
    return this.#original.size !== statSync(this.#temporary).size || !haveSameBytes(this.target, this.#temporary);
  }

  commit(): void {
    this.#assertUnchanged();
    if (!this.#hasSameAccess || !this.#inFolder(() => this.#swap())) this.#copyIntoOldFile();
  }

  #assertUnchanged(): void {
    const { ino, size, mtimeMs } = statSync(this.target);
    if (ino !== this.#original.ino || size !== this.#original.size || mtimeMs !== this.#original.mtimeMs)
      throw new Error('was changed by another program during the edit, and is left as that program wrote it');
  }

  /** False for a file that is a mount point, as one that a container is given. */
  #swap(): boolean {
    try {
      renameSync(this.#temporary, this.target);
      return true;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'EBUSY') return false;
      throw error;
    }
  }

  /** The file stays the same one, so its owner, its ACL and its attributes stay. */
  #copyIntoOldFile(): void {
    try {
      overwrite(this.target, this.#temporary);
    } catch (error) {
      if (!(error instanceof PartlyWritten)) throw new Error(`is left as it was: ${describeError(error)}`);
      temporaryFiles.delete(this.#temporary);
      throw new Error(
        `may be only partly written: ${describeError(error.cause)}. Its new content is in ${printable(this.#temporary)}`,
      );
    }
  }

  discard(): void {
    if (temporaryFiles.delete(this.#temporary)) rmSync(this.#temporary, { force: true });
  }

  #inFolder<Result>(action: () => Result): Result {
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
