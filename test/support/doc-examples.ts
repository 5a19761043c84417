// The ```ts blocks of a page are one module, compiled and run. A comment after a statement is a claim about it:
//   // → value      // throws ErrorClass      // compile error: sentence      // Type
import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { EXACTLY } from './compilers.js';

export const PAGES = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)];
export const SHOP = readFileSync('examples/shop.ts', 'utf8');
const PRELUDE =
  "import assert from 'node:assert/strict'; import { type Book, type Shop, shop, untyped, userInput } from './shop.js';";
export const CLAIM =
  /^(?<code>\S.*);\s+\/\/ (?:→ (?<value>.*)|throws (?<thrown>\w+)|compile error: (?<sentence>.*)|(?<type>.*))$/;

export const blocksOf = (page, language) =>
  [...readFileSync(page, 'utf8').matchAll(/^```(\w+)\n(.*?)^```$/gms)]
    .filter(([, tag]) => tag === language)
    .map(([, , text]) => text);

/** These are too heavy for `npm test`. `check:systems` installs them, and tries the blocks that import one. */
const DRIVERS = Object.keys(JSON.parse(readFileSync('checks/systems/package.json', 'utf8')).dependencies);

const codeOf = (page, withDrivers) =>
  blocksOf(page, 'ts')
    .filter((block) => withDrivers || !DRIVERS.some((name) => block.includes(`from '${name}'`)))
    .join('');

export const moduleOf = (page, rewrite, { withDrivers = false } = {}) =>
  // The README's example must run as it is pasted, so it gets no data.
  [page === 'README.md' ? PRELUDE.split('; ')[0] : PRELUDE, ...codeOf(page, withDrivers).split('\n')]
    .map((line) => (CLAIM.test(line) ? (rewrite(CLAIM.exec(line).groups) ?? line) : line))
    .join('\n');

/** Each page as a module for the compiler, with its claims about types as checks. */
export function exampleFiles() {
  const files = { 'shop.ts': SHOP, 'exactly.d.ts': EXACTLY };
  for (const page of PAGES)
    files[`${basename(page)}.ts`] = moduleOf(page, ({ code, type }) => type && `exactly<${type}>()(${code});`);
  return files;
}
