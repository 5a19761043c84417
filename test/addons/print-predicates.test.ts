// What is printed for a predicate, and what is refused. That it chooses the same rows is tested on the databases themselves.
import * as BSON from 'bson';
import { sql as drizzleSql } from 'drizzle-orm';
import { jsonb, PgDialect, pgTable } from 'drizzle-orm/pg-core';
import fc from 'fast-check';
import { cloneDeep } from 'lodash';
import { anyOf, createEnvironment, JsonPath, where } from 'typed-jsonpath';
import {
  mongoFilter,
  mysqlKey,
  mysqlWhere,
  postgresKey,
  postgresWhere,
  sqliteKey,
  sqliteWhere,
} from 'typed-jsonpath/print';
import { describe, expect, test } from 'vitest';
import { trickyString } from '../support/arbitraries.js';
import { errorOf } from '../support/helpers.js';

const IN_SQL = { PostgreSQL: postgresWhere, MySQL: mysqlWhere, SQLite: sqliteWhere };
const PRINTERS = {
  ...Object.fromEntries(
    Object.entries(IN_SQL).map(([name, print]) => [name, (predicate) => ({ ...print(predicate, 'doc') })]),
  ),
  MongoDB: (predicate) => mongoFilter(predicate, BSON),
};
const KEYS = {
  PostgreSQL: (path, column = 'doc', tag?) => postgresKey(path, column, 'string', tag),
  MySQL: (path, column = 'doc', tag?) => mysqlKey(path, column, 'string', tag),
  SQLite: (path, column = 'doc', tag?) => sqliteKey(path, column, tag),
};

const rule = where('$.a == "x" && $.b > 1');
const collecting = (texts, ...values) => ({ texts, values });
const messageOf = (run) => errorOf(run).message;

describe.each(Object.entries(PRINTERS))('%s', (database, print) => {
  test.each([
    ['$.a == "\\u0000"', /NUL/],
    ['$.a == 1 || $.a == "\\u0000"', /NUL/],
    ['$["\\u0000"]', /NUL/],
    ['$["a", "\\u0000"]', /NUL/],
    ['$.a > 9007199254740992', /2\^53/],
    ['$.a == 1 || $.a == -9007199254740993', /2\^53/],
    ['length($.a) < 1e300', /2\^53/],
    ['match($.a, $.b)', /pattern from the data/],
    ['match($.a, "\\\\p{L}")', /categories/],
    ['match($.a, "a{256}")', /repeat above/],
    ['search($.a, "(^a|b)")', /no \^ or \$ in a group/],
    ['$[0, *]', /list of selectors/],
    ['$[?@.a, ?@.b]', /Join filters/],
    ['$[::2]', /no slice/],
  ])('refuses %s', (text, cause) => {
    for (const predicate of [where(text), where(text).not(), where(`$.list[?${text}]`)]) {
      const { code, message } = errorOf(() => print(predicate));
      expect({ code, message }).toEqual({ code: 'INVALID_ARGUMENT', message: expect.stringMatching(cause) });
      expect(message).toContain(database);
    }
  });

  test('refuses a custom function, and a pattern that is no string or too large', () => {
    const functions = {
      upper: { parameters: ['value'], result: 'value', evaluate: String },
      is_odd: { parameters: ['value'], result: 'logical', evaluate: Boolean },
    };
    const env = createEnvironment({ functions, limits: { maxPatternSize: 10 } });
    for (const text of [
      'is_odd($.a)',
      'is_odd(1)',
      'upper($.a) == "A"',
      'length(upper("a")) == 1',
      '$[?match(upper(@), "a")]',
    ])
      expect(messageOf(() => print(where(text, { env })))).toContain('custom function');
    expect(messageOf(() => print(where('!match($.a, 1)')))).toContain('a pattern to be a string');
    expect(errorOf(() => print(where('match($.a, "a{20}")', { env }))).code).toBe('LIMIT');
  });

  test('takes only a predicate, also one behind a proxy or a clone', () => {
    for (const other of ['$.a', new JsonPath().key('a'), true, undefined, null, {}, rule.test])
      expect(messageOf(() => print(other))).toMatch(/Expected a predicate.*where\(\)/s);
    for (const copy of [new Proxy(rule, {}), cloneDeep(rule), where(String(rule))])
      expect(print(copy)).toEqual(print(rule));
  });

  const nested = (wrap) => (size) => Array.from({ length: size }).reduce((inner) => wrap(inner), '@.a == $.b');
  const listOf = (size, make, separator) =>
    Array.from({ length: size * 20 }, (_, position) => make(position + 1000)).join(separator);

  test.each([
    ['nested filters', nested((inner) => `@.a[:] && @.a[?${inner}]`)],
    ['nested counts', nested((inner) => `count(@[?${inner}]) <= length(@.a)`)],
    ['lists in a row', (size) => `$${'["a", "b"]'.repeat(size)}`],
    ['first elements in a row', (size) => `$${'[0]'.repeat(size * 20)} == 1`],
    ['many names below a long one', (size) => `$.${'a'.repeat(size * 600)}[${listOf(size, (n) => `"${n}"`, ',')}]`],
    [
      'many equalities below a long name',
      (size) => `$.${'a'.repeat(size * 600)}[:][?${listOf(size, (n) => `@.a${n} == 1`, '&&')}]`,
    ],
    [
      'many tests in some',
      (size) =>
        `$.${'a'.repeat(size * 600)}[:] && $.${'a'.repeat(size * 600)}[?${listOf(size, (n) => `@.a${n} == 1`, '&&')}]`,
    ],
    ['a long list', (size) => listOf(size, (n) => `$.a == "${n}"`, '||')],
    ['many alternatives of a pattern', (size) => `search($.${'a'.repeat(size * 600)}, "${listOf(size, String, '|')}")`],
    ...(database === 'PostgreSQL' ? [['nested values', nested((inner) => `value(@[?${inner}]) <= @.a`)]] : []),
  ])('the output for %s grows in proportion', (_, textOf) => {
    const lengthAt = (size) =>
      JSON.stringify(print(where(textOf(size))), (_, value) => (value instanceof Map ? [...value] : value)).length;
    expect(lengthAt(30) / lengthAt(10)).toBeLessThan(3.3);
  });
});

test.each([
  ['MySQL', '$.a[1:]', /no slice/],
  ['SQLite', '$.a[0, 1:]', /no slice/],
  ['MongoDB', '$.a[:1]', /no slice/],
  ...['MySQL', 'SQLite', 'MongoDB'].map((database) => [database, 'value($.*) == 1', /no value\(\)/]),
  ['MongoDB', '$..a', /no deep scan/],
  ['PostgreSQL', '$["a", 0]', /no list of selectors/],
  ['PostgreSQL', '$["a", "a"]', /twice/],
  ...['(a)', 'a+', 'a.*', 'a{1,2}', 'a^b'].map((pattern) => ['SQLite', `match($.a, "${pattern}")`, /no groups/]),
  ...['\\u0001', '\\ufffd', '[\\ue000-\\uffff]', '[\\ud7ff-\\ue000]'].map((pattern) => [
    'SQLite',
    `search($.a, "${pattern}")`,
    /cannot tell/,
  ]),
])('%s refuses %s', (database, text, cause) => {
  expect(messageOf(() => PRINTERS[database](where(text)))).toMatch(cause);
});

describe.each(Object.entries(IN_SQL))('the SQL for %s', (database, print) => {
  const keyOf = KEYS[database];

  test('binds each value, and has no quote or placeholder from a name', () => {
    const texts = trickyString.filter((text) => !text.includes('\0'));
    const shapeOf = (sql) => sql.replace(/(?:U&| X)?'[^']*'/g, "''");
    const printFor = (name, value) =>
      print(
        where((row) => row.key('a').some((item) => item.key(name).lt(row.key(name)).and(row.key(name).eq(value)))),
        'doc',
      );
    const plain = printFor('b', 'c');
    fc.assert(
      fc.property(texts, texts, (name, value) => {
        const { sql, params } = printFor(name, value);
        expect(printFor(name, 'c').sql).toBe(sql);
        expect(shapeOf(sql)).toBe(shapeOf(plain.sql));
        expect(sql.match(/\?|\$\d/g)).toHaveLength(params.length);
        expect(sql).toMatch(/^[ -~]*$/);
      }),
    );
  });

  test('quotes a column, and refuses what is not dotted identifiers', () => {
    const quote = database === 'PostgreSQL' ? '"' : '`';
    expect(print(rule, 'shop.Order.données_1').sql).toContain(
      '|shop|.|Order|.|données_1| IS NOT NULL'.replaceAll('|', quote),
    );
    for (const column of [
      '',
      '"doc"',
      '`doc`',
      'doc or 1',
      'item 1',
      'a..b',
      '1',
      'a.b.c.d',
      'doc\n',
      'doc::jsonb',
      null,
      {},
      ['doc'],
    ]) {
      expect(messageOf(() => print(rule, column))).toContain('Expected a column');
      expect(messageOf(() => keyOf('$.a', column))).toContain('Expected a column');
    }
    for (const column of ['doc or 1', undefined, null, 1])
      expect(messageOf(() => print(rule, column, collecting))).toContain('Expected a column');
  });

  test('with a tag, has the same text and values', () => {
    const { texts, values } = print(rule, 'orders.doc', collecting);
    const { sql, params } = print(rule, 'orders.doc');
    expect([texts.join('?'), values]).toEqual([sql.replace(/\$\d/g, '?'), params]);
    expect(texts.raw).toEqual([...texts]);
    expect([...keyOf('$.a', 'doc', collecting).texts]).toEqual([keyOf('$.a').sql]);
  });

  test('refuses a tag that is none, or that binds nothing', () => {
    for (const tag of [null, {}, 2, String.raw]) {
      expect(messageOf(() => print(rule, 'doc', tag))).toContain('a template tag that binds');
      expect(messageOf(() => keyOf('$.a', 'doc', tag))).toContain('a template tag that binds');
    }
  });

  test('is no text or value', () => {
    for (const result of [print(rule, 'doc'), keyOf('$.a')])
      for (const misuse of [
        () => `${result}`,
        () => [result].join(),
        () => JSON.stringify([result]),
        () => BSON.serialize(result),
      ])
        expect(messageOf(misuse)).toContain('Printed SQL is no text or value');
    expect(Object.keys(print(rule, 'doc'))).toEqual(['sql', 'params']);
    expect(Object.keys(keyOf('$.a'))).toEqual(['sql']);
  });

  test('has the key, which takes only names', () => {
    expect(print(where('$.a["b c"] > "x"'), 'doc').sql).toContain(
      keyOf(new JsonPath().key('a').key('b c')).sql.slice(1, -1),
    );
    for (const path of ['$.a[0]', '$.*', '$..a', '$["a", "b"]', '$[?@.a]'])
      expect(messageOf(() => keyOf(path))).toContain('only names');
    expect(messageOf(() => keyOf('$["\\u0000"]'))).toContain('NUL');
    expect(messageOf(() => keyOf(rule))).toContain('A predicate is no path');
  });
});

test.each([
  ['PostgreSQL', () => postgresWhere(rule, 'doc', new Array(65_534))],
  [
    'MySQL',
    () =>
      mysqlWhere(
        where((row) => row.oneOf(Array.from({ length: 65_536 }, (_, id) => id))),
        'doc',
        collecting,
      ),
  ],
  [
    'SQLite',
    () =>
      sqliteWhere(
        where((row) => anyOf(...Array.from({ length: 32_767 }, (_, id) => row.lt(id)))),
        'doc',
      ),
  ],
])('more parameters than %s takes are refused', (database, run) => {
  expect(messageOf(run)).toMatch(new RegExp(`${database} takes at most \\d+ parameters`));
});

// An index that a user has made serves only the same expression.
test('the spelling of a key stays', () => {
  const path = '$.a["é"]';
  const inPostgres = `("doc" -> 'a' -> U&'\\+0000e9')`;
  const inMysql = "JSON_EXTRACT(`doc`, _utf8mb4 X'242e612e22c3a922')";
  const hasType = (names) => `JSON_TYPE(${inMysql}) IN (${names.map((name) => `_utf8mb4'${name}'`).join(', ')})`;
  const [isText, isNumber] = [
    ['STRING', 'DATE', 'DATETIME', 'TIME', 'BLOB', 'BIT', 'OPAQUE'],
    ['INTEGER', 'UNSIGNED INTEGER', 'DOUBLE', 'DECIMAL'],
  ].map(hasType);
  expect(postgresKey(path, 'doc', 'string').sql).toBe(
    `(CASE jsonb_typeof(${inPostgres}) WHEN 'string' THEN ${inPostgres} #>> '{}' END COLLATE "C")`,
  );
  expect(postgresKey(path, 'doc', 'number').sql).toBe(
    `(CASE jsonb_typeof(${inPostgres}) WHEN 'number' THEN ${inPostgres}::numeric END)`,
  );
  expect(mysqlKey(path, 'doc', 'string').sql).toBe(
    `(LEFT(CAST(IF(${isText}, JSON_UNQUOTE(${inMysql}), NULL) AS BINARY), 500))`,
  );
  expect(mysqlKey(path, 'doc', 'number').sql).toBe(`(CAST(IF(${isNumber}, ${inMysql}, NULL) AS DOUBLE))`);
  expect(sqliteKey(path, 'doc').sql).toBe('(json_extract(`doc`, \'$.a."\\u00e9"\'))');
});

test('a key needs its type, except in SQLite', () => {
  expect(messageOf(() => sqliteKey('$.a', 'doc', 'number'))).toContain('takes no type');
  for (const keyOf of [postgresKey, mysqlKey])
    for (const type of [undefined, 'text', 'toString', collecting])
      expect(messageOf(() => keyOf('$.a', 'doc', type))).toContain("'string' or 'number'");
});

test("the query's own parameters keep their numbers, in PostgreSQL alone", () => {
  const own = Object.freeze([7, null]);
  const [alone, joined] = [postgresWhere(rule, 'doc'), postgresWhere(rule, 'doc', own)];
  expect(joined.params).toEqual([7, null, ...alone.params]);
  expect(joined.sql).toBe(alone.sql.replace(/\$(\d)/g, (_, number) => `$${Number(number) + 2}`));
  for (const print of [mysqlWhere, sqliteWhere])
    expect(messageOf(() => print(rule, 'doc', own))).toContain('[...own, ...params]');
});

test("with a tag, the column may be the builder's own", () => {
  const { doc } = pgTable('orders', { doc: jsonb('the doc') });
  const { sql, params } = new PgDialect().sqlToQuery(postgresWhere(rule, doc, drizzleSql));
  const plain = postgresWhere(rule, 'orders.doc');
  expect({ sql, params }).toEqual({ sql: plain.sql.replaceAll('"doc"', '"the doc"'), params: plain.params });
});

test("mongoFilter needs the driver's BSON, even where no id is compared", () => {
  for (const other of [undefined, {}, BSON.ObjectId, { ObjectId: BSON.ObjectId }])
    expect(messageOf(() => mongoFilter(rule, other))).toContain("the driver's BSON");
});

test("MongoDB's filter keeps its exact test through JSON", () => {
  const filter = mongoFilter(rule, BSON);
  expect(JSON.parse(JSON.stringify(filter)).$and).toEqual([{}, filter.$and[1]]);
});
