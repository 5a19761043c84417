import { basename } from 'node:path';
import { printable } from '../../engine/errors/excerpt.js';

const QUIET_MILLISECONDS = 700;
const REDRAW_MILLISECONDS = 100;
const CLEAR_LINE = '\r\x1b[K';

let isShown = false;

const megabytes = (bytes: number) => `${Math.round(bytes / 1e6)} MB`;

export function clearProgress(): void {
  if (isShown) process.stderr.write(CLEAR_LINE);
  isShown = false;
}

/** Gives a function to call with the length of each chunk. A size of 0 is one that is not known. */
export function trackProgress(file: string, size: number): (bytes: number) => void {
  let read = 0;
  let nextDraw = Date.now() + QUIET_MILLISECONDS;
  return (bytes) => {
    read += bytes;
    if (!process.stderr.isTTY || read < 1e6 || Date.now() < nextDraw) return;
    nextDraw = Date.now() + REDRAW_MILLISECONDS;
    const share = size ? ` of ${megabytes(size)} (${Math.floor((100 * read) / size)}%)` : '';
    const name = file === '-' ? '' : ` from ${printable(basename(file))}`;
    // A line that wraps could not be cleared.
    process.stderr.write(
      CLEAR_LINE + `Read ${megabytes(read)}${share}${name}`.slice(0, (process.stderr.columns || 80) - 1),
    );
    isShown = true;
  };
}
