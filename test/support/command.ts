import { execSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect } from 'vitest';

/** Installs the built package into a folder of its own, and runs its command there. */
export function installedCommand() {
  const folder = mkdtempSync(join(tmpdir(), 'tjp-'));
  const pathOf = (name) => join(folder, name);
  const bin = pathOf('node_modules/.bin/tjp');

  beforeAll(() => {
    // From a copy without scripts, so that installing does not rebuild what other tests are reading.
    cpSync('dist', pathOf('package/dist'), { recursive: true });
    writeFileSync(
      pathOf('package/package.json'),
      JSON.stringify({ ...JSON.parse(readFileSync('package.json')), scripts: {} }),
    );
    writeFileSync(pathOf('package.json'), '{}');
    execSync('npm install ./package --install-links --prefer-offline --no-audit --no-fund', { cwd: folder });
  });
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
