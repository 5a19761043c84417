import { getSystemErrorMap } from 'node:util';
import { JsonPathError } from '../engine/errors/errors.js';
import { excerpt, printable } from '../engine/errors/excerpt.js';
import { messageOf, type Reason } from '../engine/errors/reason.js';
import { clearProgress } from './input/progress.js';

const nameOf = (subject: string) => (subject === '-' ? 'standard input' : printable(subject));

/** An error, with the file or the flag that it is about. */
export class ErrorAbout extends Error {
  constructor(subject: string, cause: unknown) {
    super(`${nameOf(subject)}: ${describeError(cause)}`);
  }
}

/** The command's own advice, in place of the library's. */
function adviceFor({ kind, subject = '', advice }: Reason): string | undefined {
  switch (kind) {
    case 'limit-exceeded':
      return `To raise it, pass --limit ${subject}=NUMBER.`;
    case 'parent-missing':
      return 'Use --create-parents, with --set or --append, to build it.';
    case 'null-parent':
      return 'Remove that null with --delete, or --set it to {} or [], and run the command again.';
    case 'past-the-end':
      return 'To append, use --insert, or --append on the array.';
    case 'pointer-past-the-end':
      return 'To append, use --append on the array.';
    case 'root-removal':
      return 'To drop whole records, choose them with --where';
    case 'unknown-function':
      return 'A query runs no JavaScript';
    case 'needs-keys':
      return '--keys and --paths tell where each match is';
    case 'needs-legacy':
      return '--keys and --paths tell where each match is, or use --legacy';
    case 'needs-count':
      return 'To count elements, select them with [*] and pass --count. In a filter, write length(@.a)';
    case 'needs-result':
      return 'A path has no methods. Pass --first or --count, or pipe the matches to another program';
    default:
      return advice;
  }
}

export function describeError(error: unknown): string {
  if (error instanceof JsonPathError) {
    const { kind, problem, subject = '' } = error.reason;
    if (kind !== 'parameter-missing') return messageOf(problem, adviceFor(error.reason));
    return `$${excerpt(subject)} has no value. Give it one with --arg ${excerpt(subject)}=TEXT`;
  }
  const { code, errno, message } = error as NodeJS.ErrnoException;
  if (code === 'EISDIR') return 'is a directory';
  if (code === 'ERR_STRING_TOO_LONG' || code === 'ERR_FS_FILE_TOO_LARGE') return 'is too large to hold in memory whole';
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}

let hasReported = false;

export const hasReportedError = (): boolean => hasReported;

export function report(error: unknown): void {
  hasReported = true;
  process.stderr.write(`tjp: ${describeError(error)}\n`);
}

export function warn(file: string, message: string): void {
  clearProgress();
  process.stderr.write(`tjp: warning: ${nameOf(file)}: ${message}\n`);
}

/** Runs an action whose errors are about a file or a flag. */
export async function about<Result>(subject: string, action: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await action();
  } catch (error) {
    throw error instanceof ErrorAbout ? error : new ErrorAbout(subject, error);
  }
}

export const FOUND = 0;
export const NOT_FOUND = 1;
export const FAILED = 2;

/** Gives the exit status. As with grep, a file that fails does not stop the others. */
export async function forEachFile(
  files: readonly string[],
  handle: (file: string) => Promise<boolean>,
): Promise<number> {
  let status = NOT_FOUND;
  for (const file of files) {
    try {
      if ((await about(file, () => handle(file))) && status !== FAILED) status = FOUND;
    } catch (error) {
      report(error);
      status = FAILED;
    }
  }
  return status;
}
