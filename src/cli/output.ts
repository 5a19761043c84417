import { fstatSync, writeFileSync } from 'node:fs';
import { clearProgress } from './input/progress.js';
import { ErrorAbout, FAILED, FOUND, hasReportedError, report } from './report.js';

const STANDARD_OUTPUT = 1;

/** For a file, `process.stdout` reports success even if a full disk took only a part. `writeFileSync` throws. */
const isFile = fstatSync(STANDARD_OUTPUT).isFile();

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
