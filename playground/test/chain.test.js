import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { createEnvironment, JsonPath } from 'typed-jsonpath';
import { legacy } from 'typed-jsonpath/legacy';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { printChain } from '../src/chain/print-chain.js';
import { moduleOf, snippetOf } from '../src/chain/snippet.js';
import { queries, seed } from './arbitraries.js';

const chainOf = (query) => printChain(JsonPath.parse(query), 'new JsonPath()');

/** Printed code is run as a user would run it: from a file. */
function saved(name, source) {
  const folder = join(import.meta.dirname, '../.tmp');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, name), source);
  return join(folder, name);
}

const moduleWith = (texts) =>
  `import { JsonPath } from 'typed-jsonpath';\nexport const paths: { ast: unknown }[] = [];\n${texts
    .map((text) => `paths.push(${chainOf(text)});`)
    .join('\n')}`;

describe('for any query, the printed chain', () => {
  test('builds the same syntax tree', async () => {
    const beyondDoubles = `$[?@ == ${'9'.repeat(320)}]`;
    const texts = fc.sample(queries({ withMistakes: true }), { seed, numRuns: 2000, examples: [beyondDoubles] });
    const { paths } = await import(saved('chains.ts', moduleWith(texts)));
    expect(paths).toHaveLength(texts.length);
    for (const [at, text] of texts.entries()) expect(paths[at].ast, text).toStrictEqual(JsonPath.parse(text).ast);
  });

  test('compiles, unless the query has a test that can never hold', () => {
    const texts = fc.sample(queries({ withMistakes: false }), { seed, numRuns: 200 });
    const file = saved('compiled.ts', `${moduleWith(texts)}\nnew JsonPath().key(1);`);
    const options = { strict: true, noUnusedParameters: true, skipLibCheck: true, types: [] };
    const program = ts.createProgram([file], {
      ...options,
      lib: ['lib.es2023.d.ts'],
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.NodeNext,
    });
    const faults = ts
      .getPreEmitDiagnostics(program, program.getSourceFile(file))
      .map(({ file, start, length, messageText }) => [
        file?.text.slice(start, start + length),
        ts.flattenDiagnosticMessageText(messageText, ' '),
      ]);
    // The mistake on the last line shows that the compiler is really checking.
    expect(faults).toEqual([['1', expect.stringContaining('not assignable')]]);
  });
});

test.each([
  ['$', ''],
  ['$.a[0][-1][2][*]', ".key('a').first().last().index(2).all()"],
  ["$['a','b'][1,2]", ".keys('a', 'b').indices(1, 2)"],
  ['$[:][1:][::-1]', '.slice().slice(1).slice(undefined, undefined, -1)'],
  ['$..a..[0]', ".deepScan('a').deepScan().first()"],
  [`$["it's"]["\\u202e\\n"]`, `.key("it's").key('\\u{202e}\\n')`],
  ['$[?@ == 9007199254740993]', '.filter((item) => item.eq(9007199254740993n))'],
  ['$[?!$.item]', ".filter((_item, root) => root.key('item').exists().not())"],
  ['$[?length(@) > 1]', '.filter((item) => item.length().gt(1))'],
  ['$[?match(@, 1)]', ".filter((item) => item.test('match', 1))"],
  ['$[?@[?@ > 1]]', '.filter((item) => item.filter((item2) => item2.gt(1)).exists())'],
  ['$[?1 < @]', ".filter('1 < @')"],
  ['$[?@ < 1e400]', ".filter('@ < 1e999')"],
  ['$[?@[?1 < @]]', ".filter((item) => item.filter('1 < @').exists())"],
  ['$[?@[0,*]]', ".filter('@[0,*]')"],
  ["$.a..[0,'b'].c", `.key('a').concat('$..[0,"b"]').key('c')`],
])('%s is written as a person would write it', (query, steps) => {
  expect(
    chainOf(query)
      .replace(/=>\n */g, '=> ')
      .replace(/,?\n */g, ''),
  ).toBe(`new JsonPath()${steps}`);
});

test.each([
  ['store.book[*]', false],
  ["a[?(@.b.includes('\\''))]^", true],
])('the module for the legacy query %s builds that query', async (query, needsDialect) => {
  const parsed = JsonPath.parse(query, { env: createEnvironment({ dialect: legacy }) });
  const snippet = snippetOf(parsed, query);
  const { path } = await import(saved(`legacy-${needsDialect}.ts`, moduleOf(snippet, 'unknown')));
  expect([snippet.needsDialect, String(path)]).toEqual([needsDialect, String(parsed)]);
});
