import { getSystemErrorMap } from 'node:util';
import { JsonPathError } from '../engine/errors/errors.js';
import { printable } from '../engine/errors/excerpt.js';
import { clearProgress } from './input/progress.js';

const nameOf = (subject: string) => (subject === '-' ? 'standard input' : printable(subject));

/** An error, with the file or the flag that it is about. */
export class ErrorAbout extends Error {
  constructor(subject: string, cause: unknown) {
    super(`${nameOf(subject)}: ${describeError(cause)}`);
  }
}

/** The library's advice, as it applies to the command. It ends a message, after any text of the user's. */
const ADVICE: [RegExp, string][] = [
  [/use createEnvironment\(\{ limits: \{ (\w+) \} \}\)\.$/, 'pass --limit $1=NUMBER.'],
  [/with the option \{ maxBufferLength \}\.$/, 'with --limit maxBufferLength=NUMBER.'],
  [/Pass \{ createParents: true \} to build it\.$/, 'Use --set with --create-parents to build it.'],
  [/the root cannot be removed$/, '$&. To drop whole records, choose them with --where'],
  [/^The parameter \$(.*) is missing from params$/, '$$$1 has no value. Give it one with --arg $1=TEXT'],
  [/use the legacy dialect$/, 'use --legacy'],
  [/Write nodes\(\) for keys and parents(?=[^\n]*$)/, '--keys and --paths tell where each match is'],
  [/createParents needs a singular path$/, '--create-parents needs a singular path'],
  [/use insert\(\)\.$/, 'use --insert, or --append on the array.'],
  [/\. Add a function with createEnvironment\(\{ functions \}\)$/, ''],
];

export function describeError(error: unknown): string {
  if (error instanceof JsonPathError)
    return ADVICE.reduce((message, [advice, replacement]) => message.replace(advice, replacement), error.message);
  const { code, errno, message } = error as NodeJS.ErrnoException;
  if (code === 'EISDIR') return 'is a directory';
  if (code === 'ERR_STRING_TOO_LONG' || code === 'ERR_FS_FILE_TOO_LARGE') return 'is too large to hold in memory whole';
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}

export function report(error: unknown): void {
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
