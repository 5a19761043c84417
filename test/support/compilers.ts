import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const COMPILERS = {
  // These take several times as long as 7, so only CI asks for them.
  ...(process.env.SLOW_TESTS && {
    '5.4': 'node_modules/typescript-5.4/typescript/lib/tsc.js',
    '5.9': 'node_modules/@tsd/typescript/typescript/lib/tsc.js',
  }),
  '7': 'node_modules/typescript/bin/tsc',
};

export const OPTIONS = {
  strict: true,
  target: 'es2022',
  module: 'nodenext',
  skipLibCheck: true,
  noEmit: true,
  types: [],
};

/** Exact type equality: `exactly<Expected>()(value)` compiles only if `value` has that type. */
export const EXACTLY = `
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function exactly<Expected>(): <Actual>(actual: Actual, ...proof: Same<Expected, Actual> extends true ? [] : [never]) => void;
`;

/** A folder inside the package, where `typed-jsonpath` resolves to the built files. `modules` has further packages. */
export function scratchFolder(files, modules?) {
  mkdirSync('.tmp', { recursive: true });
  const folder = mkdtempSync(join('.tmp', 'case-'));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  if (modules) symlinkSync(modules, join(folder, 'node_modules'));
  return folder;
}

/** Compiles the files, and gives each error with its line of source. */
export async function compile(version, files, options = {}, modules = undefined) {
  const configuration = JSON.stringify({ compilerOptions: { ...OPTIONS, ...options } });
  const folder = scratchFolder({ ...files, 'tsconfig.json': configuration }, modules);
  const args = [COMPILERS[version], '-p', folder, '--pretty', 'false'];
  const { failure, output } = await new Promise((resolve) => {
    execFile(process.execPath, args, { maxBuffer: 2 ** 26 }, (failure, output) => resolve({ failure, output }));
  });
  rmSync(folder, { recursive: true });
  const errors = [...output.matchAll(/^.*?([^/\\\n]+)\((\d+),(\d+)\): error (.*(?:\n .*)*)/gm)].map(
    ([, file, line, column, message]) => ({
      file,
      line: Number(line),
      source: files[file]?.split('\n')[line - 1],
      column: Number(column),
      message,
    }),
  );
  if (failure && !errors.length) throw new Error(`${failure.message}\n${output}`);
  return errors;
}
