import { join } from 'node:path';
import { drizzle } from 'drizzle-orm/mysql2';
import mysql from 'mysql2/promise';
import { getAll, JsonPath, where } from 'typed-jsonpath';
import { mysqlKey, mysqlWhere, toMysql } from 'typed-jsonpath/print';
import { beforeAll, describe, expect, test } from 'vitest';
import { expectSameRows, testFixedPredicates, testRandomPredicates } from '../../test/support/predicate-comparison.js';
import { RUNS } from '../../test/support/printed-cases.js';
import { compareRandomQueries, testComplianceSuite } from '../../test/support/printed-comparison.js';
import { copyIds, findWith, INDEXED_PATHS } from '../../test/support/sql-tables.js';
import { testSorting } from './keys.js';
import { KEYS, ORDERS, testIndexes } from './orders.js';
import { expectRecipe, recipesOf } from './recipes.js';
import { startServer, temporaryFolder } from './servers.js';

const folder = temporaryFolder();
const socketPath = join(folder, 'socket');
const mysqld = ['mysqld', '--no-defaults', `--datadir=${join(folder, 'data')}`, `--tmpdir=${folder}`];
const connection = await startServer(folder, {
  initialize: [...mysqld, '--initialize-insecure'],
  serve: [...mysqld, `--socket=${socketPath}`, '--skip-networking', '--mysqlx=OFF', '--skip-log-bin'],
  connect: () => mysql.createConnection({ socketPath, user: 'root', charset: 'utf8mb4' }),
});
await connection.query('create database shop');
await connection.query('use shop');

async function select(document, printed) {
  // With a second path, the result is always an array of the matches.
  const sql = `select cast(json_extract(?, ?, '$.missing.missing') as char) as found`;
  const [[{ found }]] = await connection.execute(sql, [JSON.stringify(document), printed]);
  return JSON.parse(found) ?? [];
}

/** What `assumeArrays` says of a query and its document. After `..` no selector is printed that relies on it. */
const meetsOnlyArrays = ({ document, prefixes }) =>
  prefixes.slice(1).every((prefix, position) => {
    const { kind, selectors } = JsonPath.parse(prefix).ast.segments.at(-1);
    return (
      kind === 'descendant' || selectors[0].kind === 'name' || getAll(document, prefixes[position]).every(Array.isArray)
    );
  });

testComplianceSuite({ print: toMysql, select }, 90);

test('random queries select the same in MySQL as in memory', () =>
  compareRandomQueries({ print: toMysql, select }, ['key', 'key', 'slice', 'scan'], RUNS * 5));

test('with assumeArrays, random queries that meet only arrays select the same in MySQL', () => {
  const print = (query) => toMysql(query, { assumeArrays: true });
  return compareRandomQueries(
    { print, select },
    ['key', 'key', 'slice', 'wildcard', 'scan'],
    RUNS * 5,
    meetsOnlyArrays,
  );
});

/** The server binds the parameters. */
async function execute(sql, params = []) {
  const [rows] = await connection.execute(sql, params);
  connection.unprepare(sql);
  return rows;
}

/** The driver writes the parameters into the text, as it does for Kysely, Drizzle and knex. */
const query = async (sql, params = []) => (await connection.query(sql, params))[0];

const elementIndex = (name, path) => `index ${name} ((cast(value->'${path}' as char(64) array)))`;

function systemWith(run) {
  let hint = '';
  return {
    print: (predicate) => mysqlWhere(predicate, 'value'),
    find: findWith(run, () => `mixed ${hint}`),
    maxRefused: 0.05,
    extraValues: ['\0', 'a\0b'],
    async load(rows, { indexed }) {
      const keys = INDEXED_PATHS.flatMap((path) => ['string', 'number'].map((type) => mysqlKey(path, 'value', type)));
      const indexes = [
        ...keys.map(({ sql }, number) => `index key${number} (${sql})`),
        elementIndex('tags', '$.tags[*]'),
        elementIndex('skus', '$.lines[*].sku'),
      ];
      await query('drop table if exists mixed');
      await query(`create table mixed (${['id integer primary key', 'value json', ...(indexed ? indexes : [])]})`);
      const values = rows.map((_, id) => `(${id}, ?)`);
      await execute(
        `insert into mixed values (-1, null), ${values}`,
        rows.map((row) => JSON.stringify(row)),
      );
      await copyIds(query);
      // So small a table would be scanned.
      hint = indexed ? `force index (${indexes.map((index) => index.split(' ')[1])})` : '';
      const stored = await query('select id, convert(value using utf8mb4) as json from mixed where id >= 0');
      return stored.sort((one, other) => one.id - other.id).map(({ json }) => JSON.parse(json));
    },
  };
}

describe.each([
  ['by the server', systemWith(execute)],
  ['by the driver', systemWith(query)],
])('predicates that are bound %s', (_, system) => {
  testRandomPredicates(system);
  testRandomPredicates(system, { indexed: true });
  testFixedPredicates(system);
});

testSorting(systemWith(execute), query, mysqlKey);

test('neither the SQL mode nor the character set of the connection changes a row', async () => {
  const system = systemWith(query);
  const rows = await system.load(
    ['é', 'É', "\\'", '😀', '?'].map((text) => ({ [text]: text, list: [text] })),
    {},
  );
  await query("set names latin1, sql_mode = 'ANSI,NO_BACKSLASH_ESCAPES,HIGH_NOT_PRECEDENCE'");
  const sources = rows.flatMap(({ list: [text] }) => [
    (row) => row.key(text).eq(text),
    (row) => row.key(text).contains(text),
    (row) => row.key('list').includes(text),
    (row) => row.key(text).length().eq(1),
    (row) => row.key(text).eq(row.key('list').first()),
  ]);
  await expectSameRows({ ...system, load: () => rows }, rows, sources).finally(() =>
    query('set names utf8mb4, sql_mode = default'),
  );
});

test('a date, a decimal or a blob that SQL has stored counts as its JSON', async () => {
  const system = systemWith(execute);
  await system.load([{}], {});
  const values = [
    "date '2024-01-31'",
    "timestamp '2024-01-31 10:00:00'",
    "time '10:00:00'",
    '1.50',
    "x'61'",
    "b'1'",
    "'2024-01-31'",
  ];
  for (const [position, value] of values.entries())
    await query(
      `insert into mixed values (${position + 1}, json_object('a', ${value}, 'b', '2024-01-31', 'list', json_array(${value})))`,
    );
  await copyIds(query);
  const rows = (await query('select value from mixed where id >= 0 order by id')).map(({ value }) => value);
  const sources = rows
    .slice(1)
    .flatMap(({ a }) => [
      (row) => row.key('a').eq(a),
      (row) => row.key('a').lte(a),
      (row) => row.key('list').includes(a),
    ]);
  const texts = ['$.a == $.b', '$.a < $.b', 'length($.a) == 10', 'search($.a, "1")', '$.list[?@ == $.b]'];
  await expectSameRows({ ...system, load: () => rows }, rows, [...sources, ...texts]);
});

describe('on 100,000 rows', () => {
  const select = (start, predicate) => {
    const { sql, params } = mysqlWhere(predicate, 'doc');
    return execute(`${start} id from orders where ${sql}`, params);
  };

  beforeAll(async () => {
    await query('create table orders (id integer primary key, doc json not null)');
    await query('insert into orders values ?', [ORDERS.map((order) => [order.id, JSON.stringify(order)])]);
  });

  testIndexes({
    async createIndexes() {
      const { indexes } = await recipesOf('docs/databases.md');
      await query(indexes.mysql);
      for (const [name, type] of Object.entries(KEYS))
        if (name !== 'total')
          await query(`create index by_${name} on orders (${mysqlKey(`$.${name}`, 'doc', type).sql})`);
      await query("create index by_sku on orders ((cast(doc->'$.lines[*].sku' as char(64) array)))");
      await query("create index by_tag on orders ((cast(doc->'$.tags[*]' as char(64) array)))");
      await query('analyze table orders');
    },
    find: async (predicate) => (await select('select', predicate)).map(({ id }) => id),
    planOf: async (predicate) => JSON.stringify(await select('explain format=tree select', predicate)),
    planWith: (index) => new RegExp(`Index (?:lookup|range scan) on orders using ${index} `),
  });

  test('the index serves a short list inside some', async () => {
    const rule = where((order) => order.key('lines').some((line) => line.key('sku').oneOf(['sku 1', 'sku 2'])));
    expect(JSON.stringify(await select('explain format=tree select', rule))).toContain('using by_sku');
  });

  test('the recipes of the manual find the rows', async () => {
    const { withDrizzle, withMysql2 } = await recipesOf('docs/databases.md');
    await expectRecipe((rule) => withMysql2(connection, rule));
    await expectRecipe((rule) => withDrizzle(drizzle(connection), rule));
  });
});
