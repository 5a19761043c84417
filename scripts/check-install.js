// Installs the package outside the checkout in both ways that the README gives, and uses it.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const ENTRIES = { '': 'get', '/jit': 'jit', '/stream': 'scan', '/legacy': 'legacy', '/kubectl': 'renderTemplate' };
const USE = "console.log(get({ a: [7] }, String(new JsonPath().key('a').last())));";
const imports = (spell) =>
  [spell('JsonPath', ''), ...Object.entries(ENTRIES).map(([entry, name]) => spell(name, entry))].join('\n');
const TYPED = `${imports((name, entry) => `import { ${name} } from 'typed-jsonpath${entry}';`)}
  export const price: number = get({ price: 1 }, '$.price');
  // @ts-expect-error
  get({ price: 1 }, '$.prise');`;
const FILES = {
  'package.json': '{}',
  'imports.mjs': `${imports((name, entry) => `import { ${name} } from 'typed-jsonpath${entry}';`)}\n${USE}`,
  'requires.cjs': `${imports((name, entry) => `const { ${name} } = require('typed-jsonpath${entry}');`)}\n${USE}`,
  'typed.mts': TYPED,
  'typed.cts': TYPED,
  'tsconfig.json': JSON.stringify({ compilerOptions: { strict: true, module: 'nodenext', noEmit: true, types: [] } }),
};

const scratch = mkdtempSync(join(tmpdir(), 'typed-jsonpath-'));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

try {
  run('.', 'npm', 'pack', '--silent', '--pack-destination', scratch);
  const sources = { tarball: join(scratch, readdirSync(scratch)[0]), git: `git+${pathToFileURL('.')}` };
  for (const [name, source] of Object.entries(sources)) {
    const project = join(scratch, name);
    mkdirSync(project);
    for (const [file, text] of Object.entries(FILES)) writeFileSync(join(project, file), text);
    run(project, 'npm', 'install', '--no-audit', '--no-fund', source);
    assert.equal(run(project, process.execPath, 'imports.mjs'), '7\n');
    assert.equal(run(project, process.execPath, 'requires.cjs'), '7\n');
    assert.equal(
      run(project, join(project, 'node_modules/.bin/tjp'), '$.compilerOptions.strict', 'tsconfig.json'),
      'true\n',
    );
    assert.equal(run(project, resolve('node_modules/typescript/bin/tsc')), '');
    console.log(`Installed from ${name}: import, require, types and tjp work.`);
  }
} finally {
  rmSync(scratch, { recursive: true });
}
