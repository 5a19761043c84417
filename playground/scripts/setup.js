// Installs the playground's own packages when they are out of date, and links the library in among them.
import { execSync } from 'node:child_process';
import { existsSync, statSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';

const playground = dirname(import.meta.dirname);
const installed = join(playground, 'node_modules', '.package-lock.json');
const link = join(playground, 'node_modules', 'typed-jsonpath');

if (!existsSync(installed) || statSync(installed).mtimeMs < statSync(join(playground, 'package-lock.json')).mtimeMs) {
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { cwd: playground, stdio: 'inherit' });
}
// A "file:.." dependency would copy the library's own dependencies into this lockfile, where they go stale.
if (!existsSync(link)) symlinkSync(process.platform === 'win32' ? dirname(playground) : '../..', link, 'junction');
