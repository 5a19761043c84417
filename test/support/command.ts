import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, inject } from 'vitest';

/** Runs the command that install-command.ts has installed, in a new folder. */
export function installedCommand() {
  const folder = mkdtempSync(join(tmpdir(), 'tjp-'));
  const pathOf = (name) => join(folder, name);
  const bin = inject('tjp');
  afterAll(() => rmSync(folder, { recursive: true }));

  function tjp(args, input = '', { files = {}, env = {}, encoding = 'utf8', uid } = {}) {
    for (const [name, content] of Object.entries(files)) writeFileSync(pathOf(name), content);
    const { status, stdout, stderr } = spawnSync(bin, args, {
      cwd: folder,
      input,
      uid,
      env: { PATH: process.env.PATH, ...env },
      maxBuffer: 2 ** 26,
    });
    return { status, stdout: encoding ? stdout.toString(encoding) : stdout, stderr: String(stderr) };
  }
  const read = (name) => readFileSync(pathOf(name), 'utf8');
  return { tjp, bin, pathOf, read };
}

export const printed = (stdout, status = 0) => ({ status, stdout, stderr: '' });

/** The outcome of a command that fails, prints nothing and names this cause. */
export const refused = (cause) => ({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });

/** An environment in which these streams claim to be terminals. */
export const asTerminal = (...streams) => ({
  NODE_OPTIONS: `--import=data:text/javascript,${streams.map((name) => `process.${name}.isTTY=true`).join(';')}`,
});
