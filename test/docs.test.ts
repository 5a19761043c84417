import { execFileSync, execSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { shop } from '../examples/shop.js';
import { COMPILERS, compile, scratchFolder } from './support/compilers.js';
import { blocksOf, CLAIM, exampleFiles, moduleOf, PAGES, SHOP } from './support/doc-examples.js';

test.each(Object.keys(COMPILERS))(
  'every example compiles on TypeScript %s, with the types and errors it shows',
  async (version) => {
    const files = exampleFiles();
    const errors = await compile(version, files, { types: ['node'] });
    const promised = Object.values(files).flatMap((text) =>
      text.split('\n').filter((line) => CLAIM.exec(line)?.groups.sentence),
    );
    expect(errors.map(({ source }) => source).sort(), JSON.stringify(errors, null, 1)).toEqual(promised.sort());
    for (const { source, message } of errors) expect(message).toContain(CLAIM.exec(source).groups.sentence);
  },
);

test.each(PAGES.filter((page) => blocksOf(page, 'ts').length))(
  'the examples of %s give the results they show',
  (page) => {
    const source = moduleOf(page, ({ code, value, thrown, sentence }) => {
      // A line that does not compile is no part of a program.
      if (sentence) return '';
      if (thrown) return `await assert.rejects(async () => ${code}, { name: '${thrown}' });`;
      return value && `assert.deepEqual(${code}, ${value});`;
    });
    const [main, data] = [source, SHOP].map((text) => transformSync(text, { loader: 'ts' }).code);
    const folder = scratchFolder({ 'main.js': main, 'shop.js': data });
    writeFileSync(join(folder, 'shop.json'), JSON.stringify(shop));
    expect(() => execFileSync(process.execPath, ['main.js'], { cwd: folder, stdio: 'pipe' })).not.toThrow();
    rmSync(folder, { recursive: true });
  },
);

test.each(PAGES.filter((page) => blocksOf(page, 'console').length))(
  'the commands of %s print what it shows',
  (page) => {
    const folder = resolve(scratchFolder({}));
    symlinkSync(resolve('dist/cli/main.js'), join(folder, 'tjp'));
    const env = { PATH: folder + delimiter + process.env.PATH };
    for (const session of blocksOf(page, 'console').join('').split(/^\$ /m).slice(1)) {
      const [command, ...output] = session.split('\n');
      expect(String(execSync(command, { cwd: folder, env })).trimEnd(), command).toBe(output.join('\n').trimEnd());
    }
    rmSync(folder, { recursive: true });
  },
);

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const targets = [...readFileSync(page, 'utf8').matchAll(/\]\(([\w./-]+\.(?:md|ts)|LICENSE)[#)]/g)].map(
    ([, target]) => target,
  );
  expect(targets.filter((target) => !existsSync(join(dirname(page), target)))).toEqual([]);
});

test('each query in the table of syntax is the same as the chain beside it', () => {
  const rows = [...readFileSync('docs/queries.md', 'utf8').matchAll(/^\| (`\$.*?) +\| `(\..*?)` +\|/gm)];
  const claims = rows.flatMap(([, queries, chain]) =>
    queries
      .replaceAll('\\|', '|')
      .slice(1, -1)
      .split('`, `')
      .map((query) => `assert.deepEqual(new JsonPath()${chain}.ast, JsonPath.parse(${JSON.stringify(query)}).ast);`),
  );
  expect(claims.length).toBeGreaterThan(20);
  const script = `import assert from 'node:assert/strict'; import { JsonPath } from 'typed-jsonpath'; ${claims.join('\n')}`;
  expect(() => execFileSync(process.execPath, ['--input-type=module', '-e', script], { stdio: 'pipe' })).not.toThrow();
});

test('the data that the first guide shows is that of the examples', () => {
  expect(blocksOf('docs/queries.md', 'json').map((text) => JSON.parse(text))).toEqual([shop]);
});
