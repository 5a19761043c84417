// Installs the built package once, for all the tests of its command.
import { execSync } from 'node:child_process';
import { chmodSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export default function setup(project) {
  const folder = mkdtempSync(join(tmpdir(), 'tjp-installed-'));
  const pathOf = (name) => join(folder, name);
  // One test runs the command as another user.
  chmodSync(folder, 0o755);
  // From a copy without scripts, so that installing does not rebuild what other tests are reading.
  cpSync('dist', pathOf('package/dist'), { recursive: true });
  writeFileSync(
    pathOf('package/package.json'),
    JSON.stringify({ ...JSON.parse(readFileSync('package.json')), scripts: {} }),
  );
  writeFileSync(pathOf('package.json'), '{}');
  execSync('npm install ./package --install-links --prefer-offline --no-audit --no-fund', { cwd: folder });
  project.provide('tjp', pathOf('node_modules/.bin/tjp'));
  return () => rmSync(folder, { recursive: true });
}
