import { fstatSync, statSync, writeFileSync } from 'node:fs';
import { clearProgress } from './input/progress.js';
import { ErrorAbout, FAILED, FOUND, hasReportedError, report } from './report.js';

export const STANDARD_OUTPUT = 1;
export const STANDARD_ERROR = 2;

/** For a file, `process.stdout` reports success even if a full disk took only a part. `writeFileSync` throws. */
const isFile = fstatSync(STANDARD_OUTPUT).isFile();

/** A command that reads what it writes may go on until the disk is full. An empty file ends before anything is written. */
export function assertNotOutput(file: string, descriptor: number): void {
  const output = fstatSync(descriptor, { bigint: true });
  if (!output.isFile()) return;
  const { dev, ino, size } = file === '-' ? fstatSync(0, { bigint: true }) : statSync(file, { bigint: true });
  if (size && dev === output.dev && ino === output.ino)
    throw new Error('is also the output. Write to a file that is not among the inputs');
}

/** Resolves once the output has taken it, so that a slow reader slows the command. */
export async function write(output: string | Uint8Array): Promise<void> {
  if (!output.length) return;
  if (isFile) return writeToFile(output);
  if (process.stdout.isTTY) clearProgress();
  return new Promise((resolve) => process.stdout.write(output, (error) => (error ? stop(error) : resolve())));
}

function writeToFile(output: string | Uint8Array): void {
  try {
    writeFileSync(STANDARD_OUTPUT, output);
  } catch (error) {
    stop(error as NodeJS.ErrnoException);
  }
}

/** With nowhere to write, there is nothing left to do. */
export function stop(error: NodeJS.ErrnoException): never {
  clearProgress();
  // A reader such as `head` may leave early. That is no error, but one that came before still counts.
  if (error.code === 'EPIPE') process.exit(hasReportedError() ? FAILED : FOUND);
  report(new ErrorAbout('standard output', error));
  process.exit(FAILED);
}
