// Makes dist/ anew, so that a renamed file leaves nothing behind in the package.
//
//   dist/       ES modules, in a few files so that they load quickly, and the command
//   dist/cjs/   the same files as CommonJS, for tools that cannot require() a module; and the declarations
//
// There is one set of declarations, so that a path has one type however the package is loaded.
import { execFileSync } from 'node:child_process';
import { appendFileSync, chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, transform } from 'esbuild';

const ENTRIES = ['index', ...readdirSync('src/addons').map((name) => `addons/${name}/index`)];
/** A file of its own, since bundlers drop a whole file more surely than a class. */
const BUILDER = 'builder/json-path';
const BUNDLING = {
  bundle: true,
  splitting: true,
  format: 'esm',
  target: 'es2022',
  packages: 'external',
  outbase: 'src',
  outdir: 'dist',
  metafile: true,
};

function write(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

function writeDeclarations() {
  const tsc = fileURLToPath(new URL('bin/tsc', import.meta.resolve('typescript/package.json')));
  execFileSync(process.execPath, [tsc, '--emitDeclarationOnly', '--outDir', 'dist/cjs'], { stdio: 'inherit' });
  rmSync('dist/cjs/cli', { recursive: true });
  for (const entry of ENTRIES) {
    write(
      `dist/${entry}.d.ts`,
      `export * from './${posix.relative(dirname(entry), `cjs/${entry}`)}.js';\n`.replace('./..', '..'),
    );
  }
  write('dist/internal.d.ts', "export * from './cjs/internal.js';\n");
  // A compiler names types through a file only if that file is part of the program.
  appendFileSync('dist/index.d.ts', "import type {} from './internal.js';\n");
  // zod has two sets of declarations, and those of the add-on must name the set that the user has.
  for (const file of readdirSync('dist/cjs/addons/zod')) {
    write(
      `dist/addons/zod/${file}`,
      readFileSync(`dist/cjs/addons/zod/${file}`, 'utf8').replaceAll("'../../", "'../../cjs/"),
    );
  }
}

/** Each function is declared as something that cannot be called, so that the compiler prints the reason. */
function writeRefusal(names) {
  const refusal = "{ 'typed-jsonpath needs TypeScript 5.4 or later': never }";
  write('dist/too-old.d.cts', names.map((name) => `export declare const ${name}: ${refusal};\n`).join(''));
}

rmSync('dist', { recursive: true, force: true });
writeDeclarations();

const { outputs } = (
  await build({
    ...BUNDLING,
    entryPoints: [...ENTRIES, BUILDER].map((entry) => `src/${entry}.ts`),
    chunkNames: 'shared/[hash]',
  })
).metafile;
for (const file of Object.keys(outputs)) {
  const { code } = await transform(readFileSync(file, 'utf8'), { format: 'cjs', platform: 'node' });
  write(file.replace('dist/', 'dist/cjs/'), code);
}
write('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
// What the paths that hold only types lead to.
write('dist/empty.js', 'export {};\n');
write('dist/cjs/empty.js', "'use strict';\n");
writeRefusal(ENTRIES.flatMap((entry) => outputs[`dist/${entry}.js`].exports));

await build({ ...BUNDLING, entryPoints: ['src/cli/main.ts'], platform: 'node', chunkNames: 'cli/[name]-[hash]' });
chmodSync('dist/cli/main.js', 0o755);
