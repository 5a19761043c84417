import { clearProgress } from './input/progress.js';
import { ErrorAbout, FAILED, FOUND, report } from './report.js';

/** Resolves once the output has taken it, so that a slow reader slows the command. */
export function write(output: string | Uint8Array): Promise<void> {
  if (!output.length) return Promise.resolve();
  if (process.stdout.isTTY) clearProgress();
  return new Promise((resolve) => process.stdout.write(output, (error) => (error ? stop(error) : resolve())));
}

/** With nowhere to write, there is nothing left to do. */
export function stop(error: NodeJS.ErrnoException): never {
  clearProgress();
  if (error.code === 'EPIPE') process.exit(FOUND);
  report(new ErrorAbout('standard output', error));
  process.exit(FAILED);
}
