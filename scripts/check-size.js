// What an application pays for `JsonPath` and `get`.
import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const BUDGET = 12_000;

const { outputFiles, metafile } = await build({
  stdin: { contents: "export { JsonPath, get } from 'typed-jsonpath';", resolveDir: process.cwd() },
  bundle: true,
  minify: true,
  format: 'esm',
  write: false,
  metafile: true,
});
const [{ contents, text }] = outputFiles;
const size = gzipSync(contents).length;
console.log(`JsonPath and get: ${size} bytes minified and gzipped, of at most ${BUDGET}`);

const foreign = Object.keys(metafile.inputs).filter((file) => /addons|cli|node_modules/.test(file));
assert.deepEqual(foreign, [], 'the core imports an add-on or a dependency');
assert.doesNotMatch(text, /\b(?:Function|eval)\(/, 'the core generates code');
assert.ok(size <= BUDGET, 'the core is over its size budget');
