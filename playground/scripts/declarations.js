// Gathers the files that the compiler in the browser reads, laid out as in a project that has installed the library.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';

const playground = dirname(import.meta.dirname);
const library = dirname(playground);
const read = (...parts) => readFileSync(join(...parts), 'utf8');

function packageFiles(name, folder) {
  const built = readdirSync(join(folder, 'dist'), { recursive: true })
    .map((file) => `dist/${file.replaceAll(sep, '/')}`)
    .filter((file) => /\.d\.[cm]?ts$|\/package\.json$/.test(file));
  return ['package.json', ...built].map((file) => [`/node_modules/${name}/${file}`, read(folder, file)]);
}

function standardLibrary(name, files = new Map()) {
  const file = `lib.${name}.d.ts`;
  if (files.has(`/${file}`)) return files;
  const text = read(playground, 'node_modules/typescript/lib', file);
  files.set(`/${file}`, text);
  for (const [, other] of text.matchAll(/^\/\/\/ <reference lib="(.+?)"/gm)) standardLibrary(other, files);
  return files;
}

export const declarations = () =>
  Object.fromEntries([
    ...standardLibrary('es2023'),
    ...packageFiles('typed-jsonpath', library),
    ...packageFiles('@standard-schema/spec', join(library, 'node_modules/@standard-schema/spec')),
  ]);

const MODULE = 'virtual:declarations';

export const declarationsPlugin = () => ({
  name: 'declarations',
  resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
  load: (id) => (id === `\0${MODULE}` ? `export default ${JSON.stringify(declarations())}` : undefined),
});
