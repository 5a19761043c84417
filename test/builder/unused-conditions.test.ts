import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { runInThisContext } from 'node:vm';
import { transformSync } from 'esbuild';
import { minify_sync } from 'terser';
import { allOf, anyOf, createEnvironment, JsonPath } from 'typed-jsonpath';
import { describe, expect, test } from 'vitest';
import { OPTIONS, scratchFolder } from '../support/compilers.js';
import { exampleFiles } from '../support/doc-examples.js';
import { errorOf, expectResultOrRefusal } from '../support/helpers.js';

const rootWith = (onUnusedCondition) => new JsonPath({ env: createEnvironment({ onUnusedCondition }) });
const isCheap = (book) => book.key('price').lt(10);
const cheapAndListed = (book) => isCheap(book) && book.key('isbn').exists();

test.each([
  [cheapAndListed, '@.price'],
  [(b) => cheapAndListed(b).not(), '@.price'],
  [(b) => b.exists().and(!isCheap(b)), '@.price'],
  [(b) => (isCheap(b) ? b.exists() : b.exists().not()), '@.price'],
  [(b, root) => root.key('a b').length().gt(1) && b.exists(), '$["a b"]'],
  [(b) => b.key('tags').includes('secret') && b.exists(), '@.tags[:]'],
  [(b) => b.key('tags').filter("@ == 'secret'").exists() && b.exists(), '@.tags'],
  [(b) => b.filter((tag) => tag.eq('secret') && tag.exists()).exists(), '@'],
])('a condition that is left out is an error, without its literals (case %#)', (callback, member) => {
  const { message } = errorOf(() => new JsonPath().filter(callback));
  expect(message).toContain(`a condition on ${member} and left it out`);
  expect(message).toMatch(/\.and\(\).*allOf\(\).*onUnusedCondition/);
  expect(message).not.toMatch(/secret|10/);
  expect(errorOf(() => rootWith('throw').filter(callback)).message).toBe(message);
  expect(rootWith('ignore').filter(callback).ast.segments).toHaveLength(1);
});

test('there is no setting that only warns', () => {
  expect(errorOf(() => rootWith('warn')).message).toContain("'throw' or 'ignore'");
});

test.each([
  (b) => allOf(undefined, b.key('a').oneOf([1, 2]), anyOf(), allOf(), b.key('tags').includes(1)),
  (b) => b.key('a').oneOf([]).not(),
  (b) => b.exists().and(true).or(false).and(false).or(true),
  (b, root) => {
    const isOpen = root.key('open').exists();
    return b.filter((tag) => tag.eq(1).and(isOpen)).exists();
  },
])('a callback that uses all that it builds is accepted (case %#)', (callback) => {
  expect(() => rootWith('throw').filter(callback)).not.toThrow();
});

const BUILDS = {
  esbuild: (code) => transformSync(code, { minify: true }).code,
  terser: (code) => minify_sync(code, { compress: { passes: 2, expression: true } }).code,
};

describe.each(Object.entries(BUILDS))('after %s', (_, minify) => {
  test.each([
    `let c = b.key('status').eq('open'); if (on) c = b.key('status').eq('closed'); return c;`,
    `const admin = roles.includes('admin'); return admin || on ? b.exists() : b.key('public').eq(true);`,
    `let c = b.key('a').exists(); if (on) c = c.and(b.key('n').gt(1)); if (!on) c = c.not(); return c;`,
    `const all = []; if (on) all.push(b.key('a').eq(1)); for (const r of roles) all.push(b.key('r').eq(r)); return anyOf(...all);`,
    `if (!on) return b.key('a').exists(); if (roles.length) return b.key('r').oneOf(roles); return b.exists();`,
    `const open = b.key('open').eq(true); if (on) { if (roles.length) return open.not(); } return open;`,
    `return allOf(on ? b.key('a').startsWith('x') : undefined, b.exists().and(roles.length > 0 && b.key('r').oneOf(roles)));`,
    `let c; if (on) c = b.key('a').gt(1); if (!c) c = b.key('a').lt(0); return c;`,
    `return b.key('a').gt(1) && b.key('b').exists();`,
  ])('the query or the refusal is that of the source: %s', (body) => {
    const source = `((allOf, anyOf, on, roles) => (b) => { ${body} })`;
    const minified = `(() => { const out = {}; ${minify(`out.make = ${source}`)}; return out.make; })()`;
    for (const on of [true, false]) {
      for (const roles of [[], ['admin']]) {
        const [plain, built] = [source, minified].map((code) => {
          const callback = runInThisContext(code)(allOf, anyOf, on, roles);
          return [
            String(rootWith('ignore').filter(callback)),
            !expectResultOrRefusal(() => rootWith().filter(callback)),
          ];
        });
        expect(built).toEqual(plain);
      }
    }
  });
});

test('the lint rule flags the operators on conditions, and no callback of the docs', () => {
  const wrong = [
    "books.filter((b) => b.key('price').gt(20) || b.key('isbn').exists());",
    "books.filter((b) => b.key('price').gt(20) && b.key('isbn').exists());",
    'books.filter((b) => isCheap(b) || b.exists());',
    'books.filter((b) => b.exists().and(!isCheap(b) && b.exists()));',
    'books.filter((b) => (isCheap(b) ? b.exists() : b.exists().not()));',
  ];
  const files = {
    ...exampleFiles(),
    'wrong.ts': [
      "import { JsonPath, type Operand } from 'typed-jsonpath'; import type { Book } from './shop.js';",
      "const books = new JsonPath<Book[]>(); const isCheap = (b: Operand<Book>) => b.key('price').lt(10);",
      ...wrong,
    ].join('\n'),
    'tsconfig.json': JSON.stringify({ compilerOptions: { ...OPTIONS, types: ['node'] } }),
  };
  const folder = scratchFolder(files);
  const names = Object.keys(files).filter((name) => name.endsWith('.ts'));
  const flags = ['--type-aware', '--no-ignore', '-A', 'all', '-D', 'typescript/no-unnecessary-condition', '-f', 'unix'];
  const { stdout } = spawnSync(resolve('node_modules/.bin/oxlint'), [...flags, ...names], { cwd: folder });
  rmSync(folder, { recursive: true });
  const flagged = [...String(stdout).matchAll(/^(\S+\.ts):(\d+):/gm)].map(
    ([, file, n]) => files[file].split('\n')[n - 1],
  );
  expect([...new Set(flagged)].sort()).toEqual(wrong.sort());
});

test.each([
  (row) =>
    row
      .key('tenant')
      .eq('t')
      .or(row.key('owner') !== null),
  (row) => row.key('tenant').eq('t').and(!!row.key('owner')),
  (row) => row.key('owner') && row.key('tenant').eq('t'),
  (row, root) => (root.key('owner') ? row.exists() : row.exists().not()),
])('an operand that is taken for a value throws: %s', (callback) => {
  expect(errorOf(() => new JsonPath().filter(callback)).message).toMatch(
    /the operand .\.owner and left it out.*\.ne\(null\)/s,
  );
});

test('an operand may be used twice, or in a nested filter alone', () => {
  const path = new JsonPath().filter((row, root) => {
    const [tags, wanted] = [row.key('tags'), root.key('tag')];
    return tags
      .length()
      .gt(0)
      .and(
        tags
          .deepScan()
          .filter((tag) => tag.eq(wanted))
          .exists(),
      );
  });
  expect(String(path)).toBe('$[?(length(@.tags) > 0 && @.tags..[?(@ == $.tag)])]');
});

test.each([
  (row) => row.exists().and(row.exists(), false),
  (row) => row.exists().or(false, true),
  (row) => row.match('a', { ignoreCase: true }),
  (row) => row.search('a', 'i'),
])('a second argument is refused: %s', (callback) => {
  expect(() => new JsonPath().filter(callback)).toThrow('takes one argument');
});
