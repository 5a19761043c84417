// What an application pays for the core, once its bundler has dropped what it does not import.
import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** An alarm against accidents, such as an import that pulls in a part that is not needed. */
const BUDGETS = { get: 13_900, 'JsonPath, get': 22_900 };

const bundle = (names, from) =>
  build({
    stdin: { contents: `export { ${names} } from '${from}';`, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
  });

for (const [names, budget] of Object.entries(BUDGETS)) {
  const [{ contents, text }] = (await bundle(names, 'typed-jsonpath')).outputFiles;
  const size = gzipSync(contents).length;
  console.log(`${names}: ${size} bytes minified and gzipped, of at most ${budget}`);
  if (size > budget) process.exitCode = 1;
  assert.doesNotMatch(text, /\b(?:Function|eval)\(/, 'the core generates code');
  assert.ok(!text.includes('~condition'), `a bundle of ${names} holds predicates`);

  // The package's files each join many sources, so it takes a bundle of the sources to see which are in.
  const [{ inputs }] = Object.values((await bundle(names, './src/index.ts')).metafile.outputs);
  const foreign = new RegExp(
    `addons|cli|node_modules|engine/(?:automaton|edit|json)|api/(?:extract|visit)|builder/predicate${names === 'get' ? '|builder' : ''}`,
  );
  const unwanted = Object.keys(inputs).filter((file) => inputs[file].bytesInOutput && foreign.test(file));
  assert.deepEqual(unwanted, [], `a bundle of ${names} holds what it does not need`);
}
