import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { COMPILERS, compile } from '../support/compilers.js';

const EXAMPLE = readFileSync('examples/migrate-config.ts', 'utf8');

test('the example of a migration prints the new version', () => {
  const { code } = transformSync(EXAMPLE, { loader: 'ts' });
  expect(JSON.parse(String(execFileSync(process.execPath, ['--input-type=module', '-e', code])))).toEqual({
    version: 2,
    db: { host: 'db.example.com', password: 'secret' },
    servers: [
      { url: 'https://a.example.com', timeoutMs: 2000 },
      { url: 'https://b.example.com', timeoutMs: 500 },
    ],
    plugins: ['cache', 'audit'],
  });
});

test.each(Object.keys(COMPILERS))('TypeScript %s accepts it, but not with a step left out', async (version) => {
  const errors = await compile(version, {
    'whole.ts': EXAMPLE,
    'no-rename.ts': EXAMPLE.replace(/rename\(old, .*\)/, 'old'),
    'no-convert.ts': EXAMPLE.replace(/convert\(withPassword, .*\)/, 'withPassword'),
  });
  expect(errors.map(({ file }) => file).sort()).toEqual(['no-convert.ts', 'no-rename.ts']);
});
