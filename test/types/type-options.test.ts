// The option changes types throughout a program, so it is tried in projects of its own, with the package installed.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { COMPILERS, EXACTLY, OPTIONS } from '../support/compilers.js';

const OPTION = `import 'typed-jsonpath';
declare module 'typed-jsonpath' { interface TypeOptions { deepScan: 'declared' } }`;

const PROGRAM = `import type { Har } from 'har-format';
import type * as Mdast from 'mdast';
import type { Log, Region } from 'sarif';
import { get, JsonPath, nodes, set, update } from 'typed-jsonpath';
import { type JsonSource, streamValues } from 'typed-jsonpath/stream';
${EXACTLY}
type Item = { kind: 'item'; price: number };
declare const order: { items: Item[]; meta?: unknown; bag: { tags: string[]; [name: string]: any }; list: unknown[]; thing: object };
declare const har: Har;
declare const log: Log;
declare const markdown: Mdast.Root;
exactly<number[]>()(get(order, '$..price'));
exactly<number[]>()(get(order, new JsonPath<typeof order>().deepScan('price')));
exactly<(number | 'item')[]>()(get(order, "$..['price','kind']"));
exactly<string[]>()(get(order, '$..tags[*]'));
exactly<(Item | string)[]>()(get(order, '$..[0]'));
exactly<Item[]>()(get(order, "$..[?@.kind == 'item']"));
exactly<Item[]>()(get(order, new JsonPath<typeof order>().deepScan().filter((item) => item.key('price').exists())));
exactly<typeof order>()(update(order, '$..price', (price) => price * 2));
exactly<AsyncIterableIterator<number>>()(streamValues([] as JsonSource<typeof order>, '$..price'));
exactly<string[]>()(get(har, '$..cookies[*].value'));
exactly<number[]>()(get(log, '$..startLine'));
exactly<Region[]>()(nodes(log, '$..startLine').map(({ parent }) => parent));
exactly<Log>()(set(log, '$..startLine', 1));
exactly<Mdast.Link[]>()(get(markdown, "$..[?@.type == 'link']"));
type Json = string | number | boolean | null | Json[] | { [name: string]: Json | undefined };
exactly<string[]>()(get({} as { [name: string]: Json | undefined; items: { sku: string }[] }, '$..sku'));

// Where nothing is declared, or the member itself is declared as unknown, the option changes nothing.
exactly<unknown[]>()(get(order, '$..meta'));
exactly<unknown[]>()(get(order, '$.meta..price'));
exactly<unknown[]>()(get({} as Record<string, unknown>, '$..price'));
exactly<number[]>()(get({} as Record<string, number>, '$..price'));
exactly<number[]>()(get([] as Record<string, number>[], '$..[?@.price > 1].price'));

// @ts-expect-error
get(order, '$..prise');
// @ts-expect-error
get(order, "$..[?@.kind == 'itme']");
// @ts-expect-error
get(log, '$..startline');
// @ts-expect-error
set({} as Record<string, number>, '$..price', 'free');
export const lines = <Data extends Log>(data: Data) => get(data, '$..startLine');`;

const folder = mkdtempSync(join(tmpdir(), 'type-options-'));

beforeAll(() => {
  for (const name of ['dist', 'package.json'])
    cpSync(name, join(folder, 'node_modules/typed-jsonpath', name), { recursive: true });
  for (const name of ['@standard-schema', '@types'])
    symlinkSync(resolve('node_modules', name), join(folder, 'node_modules', name));
  for (const extension of ['mts', 'cts']) {
    writeFileSync(join(folder, `option.${extension}`), OPTION);
    writeFileSync(join(folder, `program.${extension}`), PROGRAM);
  }
});
afterAll(() => rmSync(folder, { recursive: true }));

function errorsIn(version, files) {
  const compilerOptions = { ...OPTIONS, noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: 'out' };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
  const args = [resolve(COMPILERS[version]), '--pretty', 'false'];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
  return stderr + stdout.replace(/^program.\w+\((\d+),\d+\)/gm, (_, line) => PROGRAM.split('\n')[line - 1]);
}

describe.each(Object.keys(COMPILERS))("deepScan: 'declared' on TypeScript %s", (version) => {
  test.each([
    ['import', ['option.mts', 'program.mts']],
    ['require', ['option.cts', 'program.cts']],
    ['a mix of both', ['option.mts', 'program.cts']],
  ])('makes `..` exact under %s', (_, files) => {
    expect(errorsIn(version, files)).toBe('');
  });

  test('is off unless a project sets it', () => {
    expect(errorsIn(version, ['program.mts'])).toContain("exactly<number[]>()(get(order, '$..price'));");
  });
});
