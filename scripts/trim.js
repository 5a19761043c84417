// Takes out of dist/ what nobody who installs the package has a use for.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { decode, encode } from '@jridgewell/sourcemap-codec';

const filesEndingIn = (ending) =>
  readdirSync('dist', { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => join('dist', file));

/** Removes the declarations of the modules that no public type leads to. */
export function dropUnreachedDeclarations(entries) {
  const reached = new Set(entries.map((entry) => join(entry)));
  for (const file of reached)
    for (const [, target] of readFileSync(file, 'utf8').matchAll(/(?:from |import\(|import )['"](\.[^'"]*)\.js['"]/g))
      reached.add(join(dirname(file), `${target}.d.ts`));
  for (const file of filesEndingIn('.d.ts').filter((one) => !reached.has(one))) {
    rmSync(file);
    rmSync(`${file}.map`, { force: true });
  }
}

/** The command reports errors without a stack, and no program can step into it. So its source is not shipped either. */
export function dropMapsOfCommand() {
  for (const file of filesEndingIn('.js').filter((one) => dirname(one) === join('dist/cli'))) {
    writeFileSync(file, readFileSync(file, 'utf8').replace(/^\/\/# sourceMappingURL=.*/m, ''));
    rmSync(`${file}.map`, { force: true });
  }
}

/** Stack traces, breakpoints and stepping go by lines. A map of lines is a fifth of the size of one of every token. */
export function mapCodeByLines() {
  for (const file of filesEndingIn('.js.map')) {
    const { sources, mappings } = JSON.parse(readFileSync(file, 'utf8'));
    const lines = decode(mappings).map((segments) =>
      segments
        .filter(([, source, line], at) => source !== segments[at - 1]?.[1] || line !== segments[at - 1]?.[2])
        .map((segment) => segment.slice(0, 4)),
    );
    writeFileSync(file, JSON.stringify({ version: 3, sources, names: [], mappings: encode(lines) }));
  }
}

/** What a line of declarations starts with, up to the end of the name that it declares. */
const DECLARED_NAME = /^\s*(?:\w+ )*(?:[\w$]+|'[^']*'|\[[\w.]+\])?/;

/** "Go to definition" asks only for a declared name and for both ends of its declaration. That is a quarter of a map. */
export function mapDeclarationsByNames() {
  for (const file of filesEndingIn('.d.ts.map')) {
    const map = JSON.parse(readFileSync(file, 'utf8'));
    const declarations = readFileSync(file.slice(0, -'.map'.length), 'utf8').split('\n');
    const lines = decode(map.mappings).map((segments, line) => {
      const nameEnd = DECLARED_NAME.exec(declarations[line])[0].length;
      return segments.filter(([column], at) => column <= nameEnd || at === segments.length - 1);
    });
    writeFileSync(file, JSON.stringify({ ...map, mappings: encode(lines) }));
  }
}
