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
import { minify } from 'terser';

const ENTRIES = ['index', ...readdirSync('src/addons').map((name) => `addons/${name}/index`)];
/** These get files of their own, since bundlers drop a whole file more surely than its parts. */
const APART = ['builder/json-path', 'engine/json/document'];
/** Members that only the library's own code sees. A user's minifier cannot know that, so they are shortened here. */
const INTERNAL_NAMES = `settings stepsLeft memo spend spendOnText hold take fail hole peek eat eatPadded expected
  skipBlanks nested context exits branchStart states whole classify nextBeyondAscii jumps asserts alive previous enter cost
  depth ancestors position cursor selectorsBegun walk planOf planFor expression scope before segment conditionOf takeHole
  consumes extended append template`;
const BUNDLING = { bundle: true, target: 'es2022', packages: 'external', outbase: 'src', outdir: 'dist' };

/** Folds constants, which esbuild leaves as variables for a user's bundler to keep. Names and layout stay readable. */
const FOLDING = {
  module: true,
  mangle: false,
  compress: { passes: 3, inline: 0, reduce_funcs: false },
  format: { beautify: true, indent_level: 2, preserve_annotations: true },
};

/** The variables that the source declares with `let` at the top of a module. */
const VARIABLES = readdirSync('src', { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .flatMap((file) => readFileSync(`src/${file}`, 'utf8').match(/(?<=^let )\w+/gm) ?? []);

/** esbuild turns each top-level `const` into `var`, which V8 has to load anew at every use. */
const withConstants = (code) => code.replace(new RegExp(`^var (?!(?:${VARIABLES.join('|')})\\d*\\b)`, 'gm'), 'const ');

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
    entryPoints: [...ENTRIES, ...APART].map((entry) => `src/${entry}.ts`),
    format: 'esm',
    splitting: true,
    chunkNames: 'shared/[hash]',
    metafile: true,
    mangleProps: new RegExp(`^(?:${INTERNAL_NAMES.replace(/\s+/g, '|')})$`),
  })
).metafile;
for (const file of Object.keys(outputs)) {
  const { code: folded } = await minify(withConstants(readFileSync(file, 'utf8')), FOLDING);
  write(file, folded);
  const { code } = await transform(folded, { format: 'cjs', platform: 'node' });
  write(file.replace('dist/', 'dist/cjs/'), code);
}
write('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
// What the paths that hold only types lead to.
write('dist/empty.js', 'export {};\n');
write('dist/cjs/empty.js', "'use strict';\n");
writeRefusal(ENTRIES.flatMap((entry) => outputs[`dist/${entry}.js`].exports));

// The command is one CommonJS file, which Node starts sooner than modules.
await build({
  ...BUNDLING,
  entryPoints: ['src/cli/main.ts'],
  platform: 'node',
  format: 'cjs',
  define: { 'import.meta.dirname': '__dirname' },
});
write('dist/cli/package.json', '{ "type": "commonjs" }\n');
chmodSync('dist/cli/main.js', 0o755);
