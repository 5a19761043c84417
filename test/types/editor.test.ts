import { resolve } from 'node:path';
import ts from '@tsd/typescript';
import { expect, test } from 'vitest';
import { OPTIONS } from '../support/compilers.js';

const FILE = resolve('test-d/open-in-editor.ts');
const HEADER = `import { extract, extractAll, visit, get, JsonPath, type PathArgument, type PathLike, nodes, type OptionalPathTo, pick, remove, set, where } from 'typed-jsonpath'; import { type Book, type Shop, shapes, shop } from './fixtures.js';\n`;

let text = '';
const options = ts.convertCompilerOptionsFromJson(OPTIONS, '.').options;
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => options,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [FILE],
  getScriptVersion: (file) => (file === FILE ? text : ''),
  getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(file === FILE ? text : ts.sys.readFile(file)),
});

/** Opens the code with the caret at ‸. */
function open(code) {
  text = HEADER + code.replace('‸', '');
  return HEADER.length + code.indexOf('‸');
}

test.each([
  ["new JsonPath<Shop>().key('‸')", ['budget', 'store']],
  ["new JsonPath<Shop>().key('store').key('b‸')", ['bicycle', 'book']],
  ["new JsonPath<Shop>().key('store').keys('book', '‸')", ['bicycle', 'book']],
  ["new JsonPath<Shop['store']['bicycle'][]>().deepScan('‸')", ['color', 'price']],
  ["new JsonPath<Book[]>().filter((book) => book.key('‸'))", ['category', 'isbn', 'price', 'tags', 'title']],
  ["new JsonPath<Book[]>().filter((book) => book.key('category').eq('‸'))", ['fiction', 'reference']],
  ["new JsonPath<Shop>().key('store').filter((_, root) => root.key('‸'))", ['budget', 'store']],
  ['new JsonPath<Shop>().at((it) => it.store.‸)', ['bicycle', 'book']],
  ["get(shop, '‸')", ['$.budget', '$.store']],
  ["get(shop, '$.store.‸')", ['$.store.bicycle', '$.store.book']],
  ["get(shop, '$.store.bi‸')", ['$.store.bicycle', '$.store.book']],
  ["get(shop, '$.store.bicycle..‸')", ['$.store.bicycle..color', '$.store.bicycle..price']],
  ["set(shop, '$.store.‸', 1)", ['$.store.bicycle', '$.store.book']],
  [`get(shapes, '$[?@.kind == "circle"].‸')`, ['$[?@.kind == "circle"].kind', '$[?@.kind == "circle"].radius']],
  ["get([shop.store.bicycle], '$[?@.‸')", ['$[?@.color', '$[?@.price']],
  ["get([shop.store.bicycle], '$[?@.pr‸ > 1].color')", ['$[?@.color > 1].color', '$[?@.price > 1].color']],
  [
    "get([shop], '$[?@.budget > 1 && length(@.store.‸)]')",
    ['$[?@.budget > 1 && length(@.store.bicycle)]', '$[?@.budget > 1 && length(@.store.book)]'],
  ],
  [
    "get(shop, '$.store.book[?@.price < $.‸]')",
    ['$.store.book[?@.price < $.budget]', '$.store.book[?@.price < $.store]'],
  ],
  ["get([[shop]], '$[?@[?@.‸]]')", ['$[?@[?@.budget]]', '$[?@[?@.store]]']],
  ["new JsonPath<Shop[]>().filter('@.‸')", ['@.budget', '@.store']],
  ["new JsonPath<Book[]>().filter((book) => book.key('category').oneOf(['‸']))", ['fiction', 'reference']],
  ["new JsonPath<Book[]>().filter((book) => book.key('category').oneOf(['fiction', 'r‸']))", ['fiction', 'reference']],
  ["enum Role { A = 'admin', B = 'guest' }; get({} as Record<Role, 1>, '$.‸')", ['$.admin', '$.guest']],
  ["enum Level { Low, High }; new JsonPath<Record<Level, 1>>().key('‸')", ['0', '1']],
  ["new JsonPath<{ known: 1; [name: string]: number }>().key('kn‸')", ['kn', 'known']],
  [
    "declare function read<const P extends PathLike>(path: PathArgument<Shop, P>): void; read('$.‸')",
    ['$.budget', '$.store'],
  ],
  ["extract(shop, { a: '$.budget', b: { c: '$.store.‸' } })", ['$.store.bicycle', '$.store.book']],
  ["extractAll(shop, '$.store.bicycle', { a: '$.‸' })", ['$.color', '$.price']],
  ["visit(shop, [['$.store.‸', () => {}]])", ['$.store.bicycle', '$.store.book']],
  [`get({ 'a-b': 1 }, "$.‸")`, ["$['a-b']"]],
  [`get(shop, "$['‸")`, ["$['budget']", "$['store']"]],
  [`get(shop, "$.store['b‸'].price")`, ["$.store['bicycle'].price", "$.store['book'].price"]],
  [`get(shop, '$["store", "‸"]')`, ['$["store", "budget"]', '$["store", "store"]']],
  [`get([shop.store.bicycle], "$..['‸']")`, ["$..['color']", "$..['price']"]],
  [`get([shop], "$[?@['‸']]")`, ["$[?@['budget']]", "$[?@['store']]"]],
  [`get(shapes, "$[?@.kind == '‸")`, ["$[?@.kind == 'circle'", "$[?@.kind == 'line'", "$[?@.kind == 'square'"]],
  [
    `get(shop, "$..[?@.price > 1 && @.category != 'f‸'].title")`,
    ["$..[?@.price > 1 && @.category != 'fiction'].title", "$..[?@.price > 1 && @.category != 'reference'].title"],
  ],
  [`new JsonPath<Book[]>().filter("@.category=='‸'")`, ["@.category=='fiction'", "@.category=='reference'"]],
  ["remove(shop, ['$.budget', '$.store.‸'])", ['$.store.bicycle', '$.store.book']],
  ["pick(shop, ['$.budget', '$.store.‸'])", ['$.store.bicycle', '$.store.book']],
])('%s offers the next keys', (code, expected) => {
  const completions = service.getCompletionsAtPosition(FILE, open(code), {});
  expect(completions?.entries.map(({ name }) => name).sort()).toEqual(expected);
});

test.each([
  ["get(shop, '$.store.book[*]')", 'Book[]'],
  ["get(shop, new JsonPath().key('store').key('book').all())", 'Book[]'],
  ["get(shop, '$.store.book[0]')", 'Book | undefined'],
  [`get(shapes, '$[?@.kind == "circle"]')`, 'Circle[]'],
  ["get<string>(shop, '$.a')", 'string | undefined'],
  ["set(shop, '$.budget', 1)", 'Shop'],
  [
    "remove(shop.store, '$.bicycle.color')",
    '{ book: Book[]; bicycle: { color?: string | undefined; price: number; }; }',
  ],
  ["pick(shop.store.bicycle, ['$.price'])", '{ color?: string | undefined; price: number; }'],
  ["nodes(shop, '$..title')", 'JsonPathNode<string, Book, "title">[]'],
  ["new JsonPath<Shop>().key('store').all()", 'JsonPath<Shop, ["store", ["*"]]>'],
])('hovering over %s shows %s', (code, type) => {
  const info = service.getQuickInfoAtPosition(FILE, open(`const ‸result = ${code};`));
  expect(ts.displayPartsToString(info.displayParts).replace(/\s+/g, ' ')).toBe(`const result: ${type}`);
});

test.each([
  ["‸get(shop, '$')", 'Reads a path.'],
  ["new JsonPath().‸key('a')", 'member'],
  ["nodes(shop, '$')[0]?.‸pointer", 'Pointer'],
])('hovering over %s shows its doc comment', (code, text) => {
  expect(ts.displayPartsToString(service.getQuickInfoAtPosition(FILE, open(code)).documentation)).toContain(text);
});

test('the signature of get is short enough to read', () => {
  const { displayParts } = service.getQuickInfoAtPosition(FILE, open('export const alias = ‸get;'));
  const signature = ts.displayPartsToString(displayParts);
  expect(signature).toContain('path: PathArgument<Data, Path, Value, Env>, options?: ReadOptions<Schema, Env>');
  expect(signature).toContain('): Result<Claim, Data, Path, Schema, Env, Value>');
});

// « » marks each place that a rename must change. The first is the declaration, and the last is in a callback of `at`.
const FOLLOWED = [
  ['a required member', 'interface A { b: { /** Doc. */ «c»: 1 } }; new JsonPath<A>().at((a) => a.b.«c»)'],
  ['a step on the way', 'interface A { /** Doc. */ «b»: { c: 1 } }; new JsonPath<A>().at((a) => a.«b».c)'],
  [
    'optional and nullable members',
    'interface A { b?: { c: { /** Doc. */ «d»?: 1 } | null } }; new JsonPath<A>().at((a) => a.b.c.«d»)',
  ],
  [
    'the same with ?.',
    'interface A { b?: { c: { /** Doc. */ «d»?: 1 } | null } }; new JsonPath<A>().at((a) => a.b?.c?.«d»)',
  ],
  [
    'one alternative of a union',
    'type A = { /** Doc. */ «b»: 1 } | { c: 2 } | string[]; new JsonPath<A>().at((a) => a.«b»)',
  ],
  ['two alternatives', 'type A = { /** Doc. */ «b»: 1 } | { «b»: 2; c: 2 }; new JsonPath<A>().at((a) => a.«b»)'],
  ['a recursive type', 'interface A { /** Doc. */ «next»?: A }; new JsonPath<A>().at((a) => a.«next».«next»)'],
  ['a class', 'class A { /** Doc. */ «b» = 1; run() { return this.«b»; } }; new JsonPath<A>().at((a) => a.«b»)'],
  [
    'a generic interface',
    'interface P<T> { /** Doc. */ «data»: T }; new JsonPath<P<P<1>>>().at((a) => a.«data».«data»)',
  ],
  [
    'generic data',
    'interface A { b: { /** Doc. */ «c»: 1 } }; <T extends A>() => new JsonPath<T>().at((a) => a.b.«c»)',
  ],
  ['an element', 'interface A { /** Doc. */ «b»: 1 }; new JsonPath<A[]>().all().at((a) => a.«b»)'],
  ['an operand', 'interface A { /** Doc. */ «b»: 1 }; where<A>((a) => a.at((it) => it.«b»).eq(1))'],
  ['a stored path', 'interface A { /** Doc. */ «b»: 1 }; <T>(path: OptionalPathTo<T, A>) => path.at((a) => a.«b»)'],
];

// All are in one text, so that it is compiled once. After other code on its line, a comment would document nothing.
const blocks = FOLLOWED.map(([, line]) => `{ ${line.replace('/**', '\n/**')} }\n`);
const unmarked = (marked) => marked.replace(/[«»]/g, '');

test.each(FOLLOWED.map(([name], position) => [name, position]))('an editor follows at through %s', (_, position) => {
  const start = HEADER.length + unmarked(blocks.slice(0, position).join('')).length;
  const places = [...blocks[position].matchAll(/«/g)].map(({ index }, count) => start + index - 2 * count);
  open(unmarked(blocks.join('')));
  const startsOf = (spans) => [...new Set(spans.map(({ textSpan }) => textSpan.start))].sort((a, b) => a - b);
  const [declaration, use] = [places[0], places.at(-1)];
  expect(service.getSemanticDiagnostics(FILE)).toEqual([]);
  expect(service.getRenameInfo(FILE, use, {}).canRename).toBe(true);
  expect(startsOf(service.findRenameLocations(FILE, use, false, false, {}))).toEqual(places);
  expect(startsOf(service.findRenameLocations(FILE, declaration, false, false, {}))).toContain(use);
  expect(startsOf(service.getReferencesAtPosition(FILE, declaration))).toContain(use);
  expect(startsOf(service.getDefinitionAtPosition(FILE, use))).toContain(declaration);
  expect(ts.displayPartsToString(service.getQuickInfoAtPosition(FILE, use).documentation)).toBe('Doc.');
});
