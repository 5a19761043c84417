import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { COMPILERS, compile } from '../support/compilers.js';

const HEADER = `import { allOf, append, remove, rename, get, type PathTo, type WritablePathTo, JsonPath, type PathArgument, type PathLike, type SingularPathTo, set, update } from 'typed-jsonpath'; import { type Book, type Shop, shop } from './fixtures.js'; const books = new JsonPath<Book[]>(); declare const wide: Record<\`\${'c' | 'e' | 'r'}\${'a' | 'b' | 'c' | 'd' | 'f'}\` | 'email' | 'content' | 'ruleId' | 'description' | 'z', 1>; declare const pair: [1, 2]; declare const book: Book; interface Row { deleted: boolean; seen: boolean | null; parts: { ok: boolean }[] } declare const rows: Row[]; const inShop = new JsonPath<Shop>(); declare function total<const Path extends PathLike>(path: PathArgument<Shop, Path, number>): number;`;

// Each line has » before the argument that must be blamed. The compiler decides the order of listed names.
const MISTAKES = [
  ...['it.store.book[0]', 'it.store.book.length', 'it.store.bicycle.color.length'].map((code) => [
    `inShop.at((it) => »${code})`,
    'at() reads only declared names: go on with index(), key() or length().',
  ]),
  ['new JsonPath<Record<string, 1>>().at((it) => »it.a)', 'go on with index(), key()'],
  ['new JsonPath().at((it) => it.a.»b)', 'give the chain a type argument'],
  ['inShop.at((it) => it.»stroe)', "Did you mean 'store'?"],
  ['inShop.at((it) => »it.budget ?? it.store)', 'at() must return one member, with no ? : or ??'],
  [
    "get(book, »books.filter((it) => it.key('isbn').ne('a')))",
    /for an array, but the data is one object.*where\(\).*test\(\)/,
  ],
  ['remove(book, [»books.all()])', 'for an array, but the data is one object'],
  ["»books.filter('@.isbn').filter((it) => it.key('price').gt(1))", /A filter after a filter.*with and\(\)/],
  ...['$[?@.deleted]', '$[?!@.seen || @.parts]', '$[?@.parts[?@.ok]]', '$[0, ?@.deleted]'].map((query) => [
    `remove(rows, »'${query}')`,
    'this boolean always does: write == true',
  ]),
  ["remove(rows, [»'$[?@.deleted]'])", 'write == true'],
  ["get({ open: true, rows }, »'$.rows[?$.open]')", 'write == true'],
  ["new JsonPath<typeof rows>().filter(»'@.deleted')", 'write == true'],
  ...['$.limit', '$["limit"]'].map((name) => [`rename(shop, '$.budget', »'${name}')`, 'pass the name alone']),
  ...['PathTo', 'WritablePathTo', 'SingularPathTo'].map((type) => [
    `((_: ${type}<Shop, number>) => {})(»'$.budget')`,
    'make one with JsonPath.parse()',
  ]),
  ...['PathTo', 'WritablePathTo', 'SingularPathTo'].flatMap((type) =>
    ['stored', "stored.key('price')"].map((path) => [
      `(stored: SingularPathTo<Shop, Book>) => ((_: ${type}<Shop, string>) => {})(»${path})`,
      /WhatGetGives<(?:NoInfer<)?(?:Book|number)>.* is not assignable to type 'WhatGetGives<.*string/,
    ]),
  ),
  [
    '(stored: SingularPathTo<Shop, 1>) => ((_: SingularPathTo<Shop, number>) => {})(»stored)',
    'MustAcceptEvery<number>',
  ],
  ["((_: SingularPathTo<Shop, string>) => {})(»inShop.key('budget'))", 'what get gives'],
  [
    "((_: SingularPathTo<Shop, number | null>) => {})(»inShop.key('budget'))",
    'must accept every value of the declared type',
  ],
  ["((_: SingularPathTo<Shop, number[]>) => {})(»inShop.deepScan('price'))", 'must be singular'],
  ["get(shop, »'$.store.bok')", /Unknown member 'bok': the members here are ('book', 'bicycle'|'bicycle', 'book')\./],
  ["get(shop, »new JsonPath().key('store').key('bok'))", /Unknown member 'bok': the members here are '\w+', '\w+'\./],
  ["new JsonPath<Shop>().key('store').key(»'bok')", /Unknown member 'bok': the members here are '\w+', '\w+'\./],
  ["get(shop, »'$..prise')", /Unknown member 'prise': at any depth, the members are .*'price'/],
  ["get(shop, »'$.store.book[?@.prise > 1]')", /Unknown member 'prise': the members here are .*'price'/],
  [
    "get(shop, »'$.store.book.title')",
    "Unknown member 'title': this is an array, so select its elements with an index",
  ],
  ["get(shop, »'$.budget.max')", "Unknown member 'max': this is a number, which has no members."],
  ["get({ assignee: null }, »'$.assignee.login')", "Unknown member 'login': this is null, which has no members."],
  ["get({ assignee: undefined }, »'$.assignee.login')", "The member 'assignee' is undefined here"],
  ["get(shop, »'$.store[0]')", 'An index needs an array, but this is an object.'],
  ["get(shop, »'$.store[1:]')", 'A slice needs an array, but this is an object.'],
  ["get(shop, »'$.budget[*]')", 'There is nothing to select in a number.'],
  ["get(pair, »'$[2]')", 'Index 2 is past the end of this tuple.'],
  ['books.index(»0.5)', 'An index must be an integer, but this is 0.5.'],
  ["get(shop, »'store')", "Malformed JSONPath: expected '$' at the start, but found 'store'."],
  ["get(shop, »'$.store.')", "Malformed JSONPath: expected a member name or '*', but found the end."],
  ["get(shop, »'$.store.book[0')", "Malformed JSONPath: expected a closing ']', but found the end."],
  [
    "get(shop, »'$.store.book[01]')",
    "expected a quoted name, an index, a slice, '*' or a '?' filter, but found '01]'.",
  ],
  [
    "get(shop, »'$.content-type')",
    "expected brackets around a name with '-', as in ['content-type'], but found '-type'.",
  ],
  ["get(shop, »'$.store.book[?@.price === 1]')", "expected an operator or ']', but found '=== 1]'."],
  [
    'books.filter((book) => allOf(»shop.budget > 1 && book.exists()))',
    /wanted \? condition : undefined.*condition\.and/,
  ],
  ["books.filter(»'@.price >')", 'Malformed JSONPath: expected'],
  ["books.filter((book) => book.key(»'prise').gt(1))", /Unknown member 'prise': the members here are .*'price'/],
  [
    "books.filter((book) => book.key('price').gt(»'1'))",
    'Only two numbers or two strings have an order, but these are a number and a string.',
  ],
  ["books.filter((book) => book.key('price').eq(»'1'))", "This is a number that can never equal '1'."],
  ['get(shop, »\'$..book[?@.category == "fction"]\')', "This is a string that can never equal 'fction'."],
  ['get(shop, »\'$..book[?@.isbn && @.price > "1"]\')', 'these are a number and a string.'],
  ["get(shop.store.book, »new JsonPath().filter((book) => book.key('price').ne('1')))", "can never equal '1'."],
  ["get(shop.store.book, »new JsonPath().filter((book) => book.key('title').lt(1)))", 'a string and a number.'],
  ["get(shop, »'$.store.book[?@.prise > 1].title')", "Unknown member 'prise'"],
  ["get(shop, »'$.store.book[?@.price > $.store.bicycle.color]')", 'these are a number and a string.'],
  ["total(»'$..title')", 'This path gives a string, and a number is needed.'],
  ["total(»'$.store.bok')", "Unknown member 'bok'"],
  ["JsonPath.parse(»'$[$a]', { params: { b: 1 } })", 'The parameter $a is missing from params.'],
  [String.raw`books.filter((book) => book.key('title').search(»'\\d'))`, 'write [0-9].'],
  [String.raw`get(shop, »"$..book[?search(@.title, '\\\\w')]")`, 'write [A-Za-z0-9_].'],
  [String.raw`get(shop, »"$..book[?search(@.title, '\\d')]")`, 'write [0-9].'],
  ["get(shop, »'$..book[?@.price in [1]]')", 'Write @.a == 1 || @.a == 2'],
  ["get(shop, »'$..book[?@.category == fiction]')", 'Write a string in quotes'],
  ["get(shop, »'$.store.book ? (@.price > 1)')", "Write $.a[?@ > 1] for SQL's"],
  ["get(shop, »'$..book[?price > 1]')", 'a member as @.name'],
  ...['and', '&', 'OR', '|'].map((word) => [`get(shop, »'$..book[?@.isbn ${word} @.price]')`, 'write && for and']),
  ["get(shop, »'strict $.store.book')", 'with no strict or lax'],
  ["get(shop, »'$..book[?@.tags size 1]')", 'Write length(@.a) == 0'],
  ["(books.first() as SingularPathTo<Book[], Book | undefined>).key(»'prise')", "Unknown member 'prise': the members"],
  ["books.concat(»'$[0].prise')", "Unknown member 'prise': the members"],
  ["books.filter((book) => book.concat(»'$.prise').exists())", "Unknown member 'prise': the members"],
  ["get(shop, »'$.store.book.length')", "an array has no member 'length': read the length of the result"],
  ["books.filter((book) => »book.key('isbn'))", 'This is an operand, and a condition is needed: add a test'],
  ['books.filter(() => »true)', 'This is a boolean, and a condition is needed'],
  ["books.filter((book) => book.key('price').gt(»new Date()))", 'pass date.toISOString()'],
  [
    "new JsonPath<Shop[]>().filter((one) => one.key('store').key('book').all().key('title').eq(»'a'))",
    'call some() on the array',
  ],
  [
    "new JsonPath<Shop[]>().filter((one) => one.key('store').key('book').all().key('title').includes(»'a'))",
    'call some() on the array',
  ],
  ["new JsonPath<Shop[]>().filter((one) => one.key('store').eq({ »w: 1 }))", 'test each member, with and() or some()'],
  [
    "new JsonPath<Shop[]>().filter((one) => one.key('store').key('book').includes({ »price: 1 }))",
    'test each member, with and() or some()',
  ],
  [
    "books.filter((book) => »book.key('title').some((item) => item.exists()))",
    'This test needs an array, but this is a string.',
  ],
  ["books.filter((book) => book.key('isbn').eq(»shop.store.book[0].isbn))", 'This value may be undefined.'],
  ["get([{ from: new Date(), to: 1 }], »'$[?@.from < @.to]')", /these are .*a Date and a number\./],
  ["get(wide, »'$.emial')", /the members here are 'email', 'e.', .* and more\./],
  ["get(wide, »'$.contnet')", "the members here are 'content', 'c"],
  ["get(wide, »'$.ruleID')", "the members here are 'ruleId', 'r"],
  ["get(wide, »'$..descr')", "the members are 'description', "],
  [
    `get([] as { type?: 'a' | 'a'[] }[], »"$[?@.type == 'b']")`,
    "This is a string or an array that can never equal 'b'.",
  ],
  ["get(new Uint8Array(), »'$.length')", "A typed array or a Buffer inherits 'length'"],
  ["set({} as { a: 'x'; b: 'y' }, '$.*', »'x')", 'This path selects places of different types, and no value'],
  ["set(shop, '$.store.bicycle.*', »1)", 'This path selects places of different types (a string or a number)'],
  [
    "update({ price: 1, meta: shop as unknown }, '$..price', »String)",
    'The callback returns a string, which fits none',
  ],
  ["get(shop, »'$..book[?lenght(@.tags) > 1]')", "Unknown function 'lenght': the functions are 'length', "],
  ["get(shop, »'$..book[?match(@.title)]')", 'match() takes 2 arguments, but is given 1.'],
  ["set(shop, ['$.budget', »'$..prise'], 1)", "Unknown member 'prise'"],
  ["append(shop, '$.budget', »1)", 'append() needs an array, but this path selects a number.'],
  ["rename(shop, '$.budget', »'store')", "Another member has the name 'store' already."],
];

test.each(Object.keys(COMPILERS))('on TypeScript %s a mistake is one sentence at the argument', async (version) => {
  const errors = await compile(version, {
    'fixtures.ts': readFileSync('test-d/fixtures.ts', 'utf8'),
    'mistakes.ts': [HEADER, ...MISTAKES.map(([code]) => `${code.replace('»', '')};`)].join('\n'),
  });
  MISTAKES.forEach(([code, sentence], position) => {
    const found = errors.filter(({ line }) => line === position + 2);
    expect
      .soft(
        found.map(({ column }) => column),
        code,
      )
      .toEqual([code.indexOf('»') + 1]);
    expect.soft(found[0]?.message, code).toMatch(sentence);
    expect.soft(found[0]?.message.length, found[0]?.message).toBeLessThan(900);
  });
  expect(errors).toHaveLength(MISTAKES.length);
});

test.each(Object.keys(COMPILERS))('on TypeScript %s a library can export paths and results', async (version) => {
  const library = `import { append, rename, get, JsonPath, nodes, pick, set } from 'typed-jsonpath';
    import { JSONPath } from 'typed-jsonpath/legacy';
    import { streamNodes } from 'typed-jsonpath/stream';
    export const full = JSONPath({ path: '$', json: {}, resultType: 'all' });
    export const streamed = streamNodes(['1'], '$');
    export const edited = set({} as { a?: { b: 1; c: 1 } }, '$.a.b', 1, { createParents: true });
    export const path = new JsonPath().deepScan('a').slice(1).keys('a', 'b').filter((item) => item.key('a').eq(1).or(item.exists()));
    export const pending = path.deepScan();
    export const found = nodes({ a: 1 }, '$.a');
    export const picked = pick({ a: { b: 1 } }, ['$.a']);
    export const { ast, env } = path;
    export const read = <Data, Path extends string>(data: Data, path: Path) => get(data, path);`;
  const options = { noEmit: false, declaration: true, emitDeclarationOnly: true, skipLibCheck: false };
  expect(await compile(version, { 'library.ts': library }, options)).toEqual([]);
});

test.each(Object.keys(COMPILERS))('on TypeScript %s queries work without strictNullChecks', async (version) => {
  const lines = [
    "const prices: number[] = get(shop, '$.store.book[?@.isbn && !@.tags[0]].price');",
    'const titles: string[] = get(shop, \'$..book[?match(@.title, "a") || length(@.tags) > $.budget].title\');',
    'const others: string[] = get(shop, \'$.store.book[?@.isbn != null]["title", "isbn"]\');',
    "const tail: 2[] = get(pair, '$[1:]');",
    "const printed: '$[1:]' = books.slice(1).toString();",
    "books.filter((book) => book.key('isbn').exists().and(book.key('title').search('a')).or(book.key('price').gt(1)));",
    "get(shop, '$.store.book[?@.prise].title');",
    "get(shop, '$.store.book[]');",
  ];
  const files = {
    'fixtures.ts': readFileSync('test-d/fixtures.ts', 'utf8'),
    'loose.ts': [HEADER, ...lines].join('\n'),
  };
  const errors = await compile(version, files, { strict: false });
  expect(
    errors.map(({ source }) => source),
    JSON.stringify(errors),
  ).toEqual(lines.slice(-2));
});
