// A library that exports what it builds, with the package installed, must be able to write its declarations.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import * as core from 'typed-jsonpath';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { COMPILERS, EXACTLY, OPTIONS } from '../support/compilers.js';

const READERS = ['get', 'getOrThrow', 'getAll', 'getFirst', 'exists', 'nodes', 'iterate', 'remove'];
const CALLS = [
  ...READERS.map((name) => (data, path) => `${name}(${data}, ${path})`),
  (data, path) => `set(${data}, ${path}, nothing)`,
  (data, path) => `set(${data}, ${path}, nothing, { createParents: true })`,
  (data, path) => `insert(${data}, ${path}, nothing)`,
  (data, path) => `update(${data}, ${path}, () => nothing)`,
  (data, path) => `append(${data}, ${path}, nothing, { createParents: true })`,
  (data, path) => `rename(${data}, ${path}, nothing)`,
  (data, path) => `convert(${data}, ${path}, () => 1)`,
  (data, path) => `remove(${data}, [${path}])`,
  (data, path) => `new JsonText<typeof ${data}>('').nodes(${path})`,
  (data, path) => `new JsonText<typeof ${data}>('').set(${path}, nothing)`,
  (data, path) => `extract(${data}, { a: { b: ${path} } })`,
  (data, path) => `extractAll(${data}, ${path}, { a: '$' })`,
  (data, path) => `pick(${data}, [${path}])`,
  (data, path) => `new JsonCrawler<typeof ${data}>('').find(${path})`,
  (data, path) => `streamValues('' as JsonSource<typeof ${data}>, ${path})`,
  (data, path) => `streamNodes('' as JsonSource<typeof ${data}>, ${path})`,
  (data, path) => `new JsonPath<typeof ${data}>().concat(${path})`,
];

const STEPS = [
  "key('a')",
  "keys('a', 'b')",
  'index(0)',
  'indices(0, 1)',
  'first()',
  'last()',
  'slice(1)',
  'all()',
  'deepScan()',
  "deepScan('a')",
  "filter('@.a > $.b')",
  "concat('$.a')",
  'filter((item) => item.exists().and(item.length().gt(1)))',
];
const TESTS = [
  'eq(1)',
  'ne(other)',
  'lt(1)',
  'lte(other)',
  'gt(1)',
  'gte(1)',
  'oneOf([1])',
  'exists()',
  "match('a')",
  'search(/a/)',
  "contains('a')",
  "startsWith('a')",
  "endsWith('a')",
  'includes(1)',
  'some((item) => item.exists())',
  'every((item) => item.eq(1))',
  'isEmpty()',
  'length()',
  'count()',
  'value()',
  "call('f', other)",
  "test('f', 1)",
  'exists().not()',
  'eq(1).and(other.exists())',
  'eq(1).or(other.exists())',
];

const EXPORTS = [
  ...CALLS.flatMap((call) => [
    call('shop', "'$..book[?@.isbn && @.title != null]'"),
    `(event: WebhookEvent) => ${call('event', "'$.sender.login'")}`,
    `<Data, const Path extends PathLike>(data: Data, path: Path) => ${call('data', 'path')}`,
    `<const Path extends PathLike>(path: PathArgument<Shop, Path>) => ${call('shop', 'path')}`,
    `<Data>(data: Data, path: SingularPathTo<Data, Shop>) => ${call('data', "path.key('store').key('book')")}`,
    `<Data, Item>(data: Data, path: SingularPathTo<Data, Item[][]>) => ${call('data', 'path.first()')}`,
  ]),
  // A row spells out its fields, so it is long by nature.
  ...CALLS.filter((call) => !call('', '').startsWith('extract')).flatMap((call) => [
    `<Data>(data: Data) => ${call('data', "'$.pin'")}`,
    `<Data extends Shop>(data: Data) => ${call('data', "'$..book'")}`,
  ]),
  ...STEPS.flatMap((step) => [
    `new JsonPath().${step}`,
    `<Path extends JsonPath>(path: Path) => path.${step}`,
    `(item: Operand) => item.${step}`,
    `<Data, Value>(path: SingularPathTo<Data, Value>) => path.${step}`,
  ]),
  ...TESTS.flatMap((method) => [
    `(item: Operand, other: Operand) => item.${method}`,
    `<Item>(item: Operand<Item>, other: Operand) => item.${method}`,
  ]),
  ...['toString()', 'toJSON()', 'toKeys()', 'toPointer()', 'ast', 'ast.segments', 'env', 'parent()'].map(
    (member) => `<Path extends JsonPath>(path: Path) => path.${member}`,
  ),
  '<Test>(condition: Condition<Test>) => condition.and(condition.not())',
  '(item: Operand, flag: boolean) => allOf(item.eq(1), flag ? anyOf(item.exists()) : undefined).and(flag)',
  '<const Text extends string>(text: Text) => JsonPath.parse(text)',
  "<Max extends number>(max: Max) => JsonPath.parse('$[?@.a < $max]', { params: { max } })",
  '<const Text extends string>(text: Text) => JsonPath.fromPointer(text)',
  "rename(shop, '$..price', 'cost')",
  "<const Name extends string>(name: Name) => rename(shop, '$.budget', name)",
  "(event: WebhookEvent) => rename(event, '$.sender.login', 'handle')",
  '(path: WritablePathTo<Shop, number>) => set(shop, path, 1)',
  "<Data extends Shop>(data: Data) => remove(data, ['$.budget', '$.store.book[0]'])",
  "class { pin = ''; toJSON() { return remove(this, '$.pin'); } }",
  "where<Shop>((one) => one.key('budget').gt(1)).and(where('$.store')).not()",
  "<Data extends Shop>(flag: boolean) => where<Data>('$').and(where<Shop>('$.budget')).or(flag).test",
  '<Data>(text: string) => new JsonPath<Data[]>().filter(where<unknown>(text))',
  'createEnvironment()',
  "JsonPath.fromKeys(['a', 0])",
  'new JsonPath().ast.segments[0]',
  '<Data, Item>(list: SingularPathTo<Data, Item[]>, inner: SingularPathTo<Item, 1>) => list.first().concat(inner)',
  '<Item>(item: Operand<Item>, inner: SingularPathTo<Item, 1>) => item.concat(inner)',
  'JsonPath.from(z.object({ a: z.string() }))',
  'jsonPath({})',
  'jsonPath`$.a`',
  "<Schema extends z.ZodType>(schema: Schema) => get(shop, '$.budget', { schema })",
  "schemaAt(z.object({ a: z.string() }), '$.a')",
  '<Schema extends z.ZodType, const Path extends PathLike>(schema: Schema, path: Path) => schemaAt(schema, path)',
  'createEnvironment({ compiler: jit, dialect: legacy, functions: extraFunctions })',
  "JSONPath({ path: '$', json: {}, resultType: 'all' })",
  '{ jit, legacy, extraFunctions, renderColumns, renderTemplate, scan, toPostgres, toMysql, toSqlite, visit, JsonPath, get, set, allOf }',
  "postgresWhere(where('$.a'), 'doc', [1])",
  "sqliteWhere(where('$.a'), 'doc', (texts, ...values) => ({ texts, values }))",
  'new JsonPath<Shop>().at((it) => it.store.book).filter((book) => book.at((it) => it.price).gt(1))',
  '<Row extends { id: string }>() => new JsonPath<Row>().at((it) => it.id)',
  '<Form>(path: OptionalPathTo<Form, Shop>) => path.at((it) => it.budget)',
  "mysqlKey('$.a', 'doc', 'string')",
  "mongoFilter(where('$.a'), nothing)",
];

const LIBRARY = `import type { WebhookEvent } from '@octokit/webhooks-types';
import { ${Object.keys(core)}, type Condition, type Operand, type OptionalPathTo, type PathArgument, type PathLike, type SingularPathTo, type WritablePathTo } from 'typed-jsonpath';
import { jit } from 'typed-jsonpath/jit';
import { renderColumns, renderTemplate } from 'typed-jsonpath/kubectl';
import { extraFunctions, JSONPath, legacy } from 'typed-jsonpath/legacy';
import { mongoFilter, mysqlKey, postgresWhere, sqliteWhere, toMysql, toPostgres, toSqlite } from 'typed-jsonpath/print';
import { type JsonSource, scan, streamNodes, streamValues } from 'typed-jsonpath/stream';
import { JsonText } from 'typed-jsonpath/text';
import { schemaAt } from 'typed-jsonpath/zod';
import { z } from 'zod';
import { type Shop, shop } from './shop.js';
declare const nothing: never;
export const read = <Data, const Path extends PathLike>(data: Data, path: Path) => get(data, path);
export const listed = new JsonPath().filter((book) => book.key('isbn').exists().and(book.key('title').length().gt(1)));
${EXPORTS.map((value, position) => `export const export${position} = ${value};`).join('\n')}`;

const CONSUMER = `import { listed, read } from './out/library.js'; import { shop } from './shop.js'; ${EXACTLY}
exactly<string[]>()(read(shop.store.book, listed).map((book) => book.isbn));`;

const folder = mkdtempSync(join(tmpdir(), 'declarations-'));

beforeAll(() => {
  for (const name of ['dist', 'package.json'])
    cpSync(name, join(folder, 'node_modules/typed-jsonpath', name), { recursive: true });
  cpSync('node_modules/@standard-schema', join(folder, 'node_modules/@standard-schema'), { recursive: true });
  for (const name of ['@octokit', 'zod'])
    symlinkSync(resolve('node_modules', name), join(folder, 'node_modules', name));
  cpSync('examples/shop.ts', join(folder, 'shop.ts'));
  for (const [name, text] of [
    ['library.ts', LIBRARY],
    ['consumer.ts', CONSUMER],
    ['package.json', '{"type":"module"}'],
  ])
    writeFileSync(join(folder, name), text);
});
afterAll(() => rmSync(folder, { recursive: true }));

function errorsOf(version, file, options) {
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ compilerOptions: { ...OPTIONS, ...options }, files: [file] }),
  );
  try {
    return String(
      execFileSync(process.execPath, [resolve(COMPILERS[version]), '--pretty', 'false'], {
        cwd: folder,
        timeout: 60_000,
      }),
    );
  } catch (error) {
    if (!error.status) throw error;
    return String(error.stdout).replace(/^library.ts\((\d+),\d+\)/gm, (_, line) => LIBRARY.split('\n')[line - 1]);
  }
}

test('every function of the core is tried', () => {
  const untried = Object.keys(core).filter(
    (name) => !name.endsWith('Error') && !EXPORTS.some((value) => value.includes(name)),
  );
  expect(untried).toEqual([]);
});

test.each(Object.keys(COMPILERS))(
  'on TypeScript %s each export is declared briefly, and keeps its meaning',
  (version) => {
    expect(
      errorsOf(version, 'library.ts', {
        noEmit: false,
        declaration: true,
        emitDeclarationOnly: true,
        outDir: 'out',
        preserveSymlinks: true,
      }),
    ).toBe('');
    const declarations = readFileSync(join(folder, 'out/library.d.ts'), 'utf8').split(/^export /m);
    const long = declarations.filter((text) => text.length > 3000);
    expect(long.map((text) => `${text.length}: ${EXPORTS[/\d+/.exec(text)[0]]}: ${text.slice(0, 300)}`)).toEqual([]);
    expect(errorsOf(version, 'consumer.ts', { preserveSymlinks: true })).toBe('');
  },
);
