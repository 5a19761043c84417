// Makes dist/ anew, so that a renamed file leaves nothing behind in the package.
//
//   dist/       ES modules
//   dist/cjs/   the same code as CommonJS, and the declarations
//   dist/cli/   the command, with the packages that only it uses
//
// There is one set of declarations, so that a path has one type however the package is loaded.

import { execFileSync } from 'node:child_process';
import { appendFileSync, chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { rolldown } from 'rolldown';
import configurations, { ENTRIES } from '../rolldown.config.js';

function write(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

/** Gives the names that the entry points export. */
async function writeCode() {
  const names = new Set();
  for (const configuration of configurations) {
    const bundle = await rolldown(configuration);
    for (const options of [configuration.output].flat()) {
      const { output } = await bundle.write(options);
      for (const chunk of output) if (chunk.isEntry) for (const name of chunk.exports) names.add(name);
    }
    await bundle.close();
  }
  return [...names];
}

function writeDeclarations() {
  const tsc = fileURLToPath(new URL('bin/tsc', import.meta.resolve('typescript/package.json')));
  const flags = ['--emitDeclarationOnly', '--outDir', 'dist/cjs'];
  execFileSync(process.execPath, [tsc, ...flags], { stdio: 'inherit' });
  dropUnreachedDeclarations();
  for (const entry of [...ENTRIES, 'internal']) {
    const target = posix.relative(dirname(entry), `cjs/${entry}`);
    write(`dist/${entry}.d.ts`, `export * from '${target.startsWith('.') ? '' : './'}${target}.js';\n`);
  }
  // A compiler names types through a file only if that file is part of the program.
  appendFileSync('dist/index.d.ts', "import type {} from './internal.js';\n");
}

/** zod has one set of declarations for import and one for require, and the add-on must name the set that the user has. */
function copyZodDeclarationsForImport() {
  for (const file of readdirSync('dist/cjs/addons/zod').filter((name) => name.endsWith('.d.ts'))) {
    const [from, to] = [`dist/cjs/addons/zod/${file}`, `dist/addons/zod/${file}`];
    write(to, readFileSync(from, 'utf8').replaceAll("'../../", "'../../cjs/"));
  }
}

/** The compiler writes declarations for every module, and half of them are not needed for any public type. */
function dropUnreachedDeclarations() {
  const reached = new Set(['internal', ...ENTRIES].map((entry) => posix.join('dist/cjs', `${entry}.d.ts`)));
  for (const file of reached)
    for (const [, target] of readFileSync(file, 'utf8').matchAll(/(?:from |import\(|import )['"](\.[^'"]*)\.js['"]/g))
      reached.add(posix.join(posix.dirname(file), `${target}.d.ts`));
  for (const name of readdirSync('dist/cjs', { recursive: true })) {
    const file = posix.join('dist/cjs', name.replaceAll('\\', '/'));
    if (file.endsWith('.d.ts') && !reached.has(file)) rmSync(file);
  }
}

/** Each function is declared as something that cannot be called, so that an old compiler prints the reason. */
function writeRefusal(names) {
  const refusal = "{ 'typed-jsonpath needs TypeScript 5.4 or later': never }";
  write('dist/too-old.d.cts', names.map((name) => `export declare const ${name}: ${refusal};\n`).join(''));
}

rmSync('dist', { recursive: true, force: true });
writeDeclarations();
copyZodDeclarationsForImport();
writeRefusal(await writeCode());
write('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
write('dist/cli/package.json', '{ "type": "commonjs" }\n');
chmodSync('dist/cli/main.js', 0o755);
// What the paths that hold only types lead to.
write('dist/empty.js', 'export {};\n');
write('dist/cjs/empty.js', "'use strict';\n");
