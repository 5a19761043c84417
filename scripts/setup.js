// Lets a fresh clone run any script at once. It installs the packages of the root and of each folder that it is given,
// where the lockfile is newer than what is installed, and builds the library.
import { execSync } from 'node:child_process';
import { existsSync, statSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';

const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

const folders = ['.', ...process.argv.slice(2)];
for (const cwd of folders)
  if (changedAt(`${cwd}/node_modules/.package-lock.json`) < changedAt(`${cwd}/package-lock.json`))
    execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { cwd, stdio: 'inherit' });

// No install script has run, and this driver needs its own to get or compile SQLite.
if (
  folders.includes('checks/systems') &&
  !existsSync('checks/systems/node_modules/better-sqlite3/build/Release/better_sqlite3.node')
)
  execSync('npm rebuild better-sqlite3', { cwd: 'checks/systems', stdio: 'inherit' });

// A "file:.." dependency would copy the library's own dependencies into the playground's lockfile, where they go stale.
const link = 'playground/node_modules/typed-jsonpath';
if (folders.includes('playground') && !existsSync(link))
  symlinkSync(process.platform === 'win32' ? resolve('.') : '../..', link, 'junction');

await import('./build.js');
