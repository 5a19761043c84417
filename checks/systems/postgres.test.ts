import knex from 'knex';
import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import postgres from 'postgres';
import { JsonPath, where } from 'typed-jsonpath';
import { postgresKey, postgresWhere, toPostgres } from 'typed-jsonpath/print';
import { beforeAll, describe, expect, test } from 'vitest';
import { testFixedPredicates, testRandomPredicates } from '../../test/support/predicate-comparison.js';
import { testPostgres } from '../../test/support/printed-comparison.js';
import { postgresSystem } from '../../test/support/sql-tables.js';
import { testSorting } from './keys.js';
import { KEYS, ORDERS, testIndexes } from './orders.js';
import { expectRecipe, recipesOf } from './recipes.js';
import { startServer, temporaryFolder } from './servers.js';

const folder = temporaryFolder();
const connection = { host: folder, user: 'tester', database: 'postgres' };
// This collation does not sort by code point, so a test that relied on the default would fail.
const LOCALE = ['--encoding=UTF8', '--locale=C', '--locale-provider=icu', '--icu-locale=en'];
const pool = await startServer(folder, {
  initialize: ['initdb', '-D', 'data', '-U', 'tester', '--auth=trust', ...LOCALE, '--no-sync'],
  serve: ['postgres', '-D', 'data', '-k', folder, '-c', 'listen_addresses=', '-c', 'fsync=off'],
  async connect() {
    // One connection, so that a setting holds for the next query.
    const made = new pg.Pool({ ...connection, max: 1 });
    await made.query('select 1');
    return made;
  },
});
const query = async (sql, parameters?) => (await pool.query(sql, parameters)).rows;

describe('paths', () => testPostgres(query));

describe('predicates', () => {
  const system = postgresSystem(query);
  testRandomPredicates(system);
  testRandomPredicates(system, { indexed: true });
  testFixedPredicates(system);
  testSorting(system, query, postgresKey);
});

describe('on 100,000 rows', () => {
  const select = (start, predicate) => {
    const { sql, params } = postgresWhere(predicate, 'doc');
    return query(`${start} id from orders where ${sql}`, params);
  };

  beforeAll(async () => {
    await query('reset enable_seqscan');
    await query('create table orders (id integer primary key, doc jsonb not null)');
    await query(`insert into orders select (doc -> 'id')::integer, doc from jsonb_array_elements($1) doc`, [
      JSON.stringify(ORDERS),
    ]);
    await query('analyze orders');
  });

  testIndexes({
    async createIndexes() {
      const { indexes } = await recipesOf('docs/databases.md');
      await query(indexes.postgres);
      for (const [name, type] of Object.entries(KEYS))
        await query(`create index if not exists by_${name} on orders (${postgresKey(`$.${name}`, 'doc', type).sql})`);
      await query('create index by_anything on orders using gin (doc)');
      await query('analyze orders');
    },
    find: async (predicate) => (await select('select', predicate)).map(({ id }) => id),
    planOf: async (predicate) => JSON.stringify(await select('explain select', predicate)),
    planWith: (index) => new RegExp(`Index Scan (?:on|using) ${index.replace(/sku|tag/, 'anything')} .*Index Cond`),
  });

  test.each([
    ['an equality', '$.status == "closed"'],
    ['a boolean', '$.isOpen == true'],
    ['a short list', '$.paid == -1 || $.paid == -2'],
  ])('without an index on the key, the GIN index serves %s', async (_, text) => {
    expect(JSON.stringify(await select('explain select', where(text)))).toContain('Bitmap Index Scan on by_anything');
  });

  test('the recipes of the manual find the rows', async () => {
    const recipes = await recipesOf('docs/databases.md');
    const clients = {
      withPg: pool,
      withKysely: new Kysely({ dialect: new PostgresDialect({ pool }) }),
      withPostgresJs: postgres(connection),
      withKnex: knex({ client: 'pg', connection }),
    };
    for (const [name, client] of Object.entries(clients)) await expectRecipe((rule) => recipes[name](client, rule));
    await Promise.all([clients.withPostgresJs.end(), clients.withKnex.destroy()]);
  });

  test('the recipe for paging gives each row once, in order, from the index', async () => {
    const { pageAfter } = await recipesOf('docs/databases.md');
    const rule = where('$.total < 30 && $.status == "sent"');
    const found = [];
    for (let page = [{ id: -1, doc: { total: 0 } }]; page.length; found.push(...page))
      page = await pageAfter(pool, rule, page.at(-1));
    const expected = ORDERS.filter(rule.test).sort((one, other) => one.total - other.total);
    expect(found.map(({ id }) => id)).toEqual(expected.map(({ id }) => id));
    const explaining = { query: (sql, params) => pool.query(`explain ${sql}`, params) };
    const plan = JSON.stringify(await pageAfter(explaining, where('$'), found[0]));
    expect(plan).toContain('Index Scan using by_total');
    expect(plan).not.toContain('Sort');
  });

  test.each([
    ['an equality', '@.status == "closed"'],
    ['&& and ||', "@.status == 'open' && (@.id == 1000 || @.tenant == 't7')"],
    ['includes', (order) => order.key('tags').includes('tag 5')],
  ])('with a path, the GIN index serves %s', async (_, condition) => {
    const path = toPostgres(new JsonPath().filter(condition), { eachRow: true });
    const plan = await query('explain select doc from orders where doc @? $1', [path]);
    expect(JSON.stringify(plan)).toContain('Bitmap Index Scan on by_anything');
  });

  test('what is not printed, or is bound whole, is refused, since it would match every row or none', async () => {
    const count = (parameter) => query('select count(*) from orders where doc @? $1', [parameter]);
    await expect(count(new JsonPath().key('a'))).rejects.toThrow(/cannot take a path/);
    await expect(count(where('$.a'))).rejects.toThrow(/postgresWhere/);
    await expect(count(postgresWhere(where('$.a'), 'doc'))).rejects.toThrow(/Printed SQL is no text/);
  });
});

test('the recipes for paths read and write', async () => {
  const { firstSkus, setFirstSkus, skusOf } = await recipesOf('docs/printing.md');
  const documents = ['open', 'sent'].map((status) => ({
    status,
    items: [{ sku: `${status} 1` }, { sku: `${status} 2` }],
  }));
  // It hides the large table.
  await query('create temporary table orders as select jsonb_array_elements($1) as doc', [JSON.stringify(documents)]);
  expect(await skusOf(pool, 'open')).toEqual(['open 1', 'open 2']);
  expect(await skusOf(pool, 'x" || "a" == "a')).toEqual([]);
  expect((await firstSkus(pool)).rows).toEqual([{ sku: 'open 1' }, { sku: 'sent 1' }]);
  await setFirstSkus(pool, 'new');
  expect(await skusOf(pool, 'sent')).toEqual(['new', 'sent 2']);
  const inKnex = knex({ client: 'pg' }).raw('select doc from orders where doc @\\? ?', [toPostgres('$.status')]);
  const { sql, bindings } = inKnex.toSQL().toNative();
  expect(await query(sql, bindings)).toHaveLength(2);
});
