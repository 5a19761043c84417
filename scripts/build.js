// Starts from an empty dist/, so that a renamed file leaves nothing behind in the package.
import { spawnSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const tsc = fileURLToPath(new URL('bin/tsc', import.meta.resolve('typescript/package.json')));
rmSync('dist', { recursive: true, force: true });
process.exitCode = spawnSync(process.execPath, [tsc], { stdio: 'inherit' }).status ?? 1;
chmodSync('dist/cli/main.js', 0o755);
