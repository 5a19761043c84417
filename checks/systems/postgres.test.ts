import { rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { drizzle } from 'drizzle-orm/node-postgres';
import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import { getAll, JsonPath } from 'typed-jsonpath';
import { toPostgres } from 'typed-jsonpath/print';
import { beforeAll, describe, expect, test } from 'vitest';
import { scratchFolder } from '../../test/support/compilers.js';
import { moduleOf, SHOP } from '../../test/support/doc-examples.js';
import { testPostgres } from '../../test/support/printed-comparison.js';
import { startServer, temporaryFolder } from './servers.js';

const folder = temporaryFolder();
const pool = await startServer(folder, {
  initialize: ['initdb', '-D', 'data', '-U', 'tester', '--auth=trust', '--encoding=UTF8', '--locale=C', '--no-sync'],
  serve: ['postgres', '-D', 'data', '-k', folder, '-c', 'listen_addresses=', '-c', 'fsync=off'],
  async connect() {
    // One connection, so that a setting holds for the next query.
    const made = new pg.Pool({ host: folder, user: 'tester', database: 'postgres', max: 1 });
    await made.query('select 1');
    return made;
  },
});
const query = async (sql, parameters?) => (await pool.query(sql, parameters)).rows;

testPostgres(query);

describe('on 100,000 rows', () => {
  const ROWS = 100_000;
  const FIND = 'select doc from orders where doc @? $1';
  const orders = new JsonPath();
  const open = orders.filter((order) => order.key('status').eq('open'));
  const forRows = (path) => toPostgres(path, { eachRow: true });

  beforeAll(async () => {
    const documents = Array.from({ length: ROWS }, (_, id) => ({
      id,
      status: id % 1000 ? 'sent' : 'open',
      customer: { name: `customer ${id % 5000}` },
      tags: [`tag ${id % 700}`],
      items: [1, 2, 3].map((amount) => ({ sku: `sku ${(id * amount) % 9973}`, amount })),
    }));
    await query('create table orders (doc jsonb not null)');
    await query('insert into orders select jsonb_array_elements($1)', [JSON.stringify(documents)]);
    await query('create index orders_doc on orders using gin (doc)');
    await query('analyze orders');
  });

  test.each([
    ['an equality', open],
    ['&& and ||', orders.filter("@.status == 'open' && (@.id == 1000 || @.customer.name == 'customer 7')")],
    ['oneOf', orders.filter((order) => order.key('id').oneOf([1, 2, 3]))],
    ['includes', orders.filter((order) => order.key('tags').includes('tag 5'))],
    ['a filter after ..', orders.all().deepScan().filter("@.sku == 'sku 5'")],
  ])('a default GIN index serves %s', async (_, path) => {
    expect(JSON.stringify(await query(`explain ${FIND}`, [forRows(path)]))).toContain(
      'Bitmap Index Scan on orders_doc',
    );
  });

  test('the index, a scan and a filter here find the same rows', async () => {
    const inDatabase = async () => (await query(FIND, [forRows(open)])).map(({ doc }) => doc);
    const here = async () =>
      getAll(
        (await query('select doc from orders')).map(({ doc }) => doc),
        open,
      );
    const ways = {
      'by the index': ['on', inDatabase],
      'by a scan': ['off', inDatabase],
      'loaded and filtered here': ['on', here],
    };
    const best = {};
    for (let round = 0; round < 7; round++) {
      for (const [way, [usesIndex, find]] of Object.entries(ways)) {
        await query(`set enable_bitmapscan = ${usesIndex}`);
        const start = performance.now();
        const found = await find();
        best[way] = Math.min(best[way] ?? Infinity, +(performance.now() - start).toFixed(1));
        expect(found.map(({ id }) => id).sort((a, b) => a - b)).toEqual(
          Array.from({ length: 100 }, (_, i) => i * 1000),
        );
      }
    }
    console.log('Milliseconds to find 100 of 100,000 rows:', best);
  });

  test('the recipes of the manual find the rows', async () => {
    const scratch = resolve(scratchFolder({ 'shop.ts': SHOP }));
    writeFileSync(
      join(scratch, 'recipes.ts'),
      moduleOf('docs/databases.md', () => ''),
    );
    const recipes = await import(join(scratch, 'recipes.ts'));
    rmSync(scratch, { recursive: true });
    const clients = {
      withPg: pool,
      withKysely: new Kysely({ dialect: new PostgresDialect({ pool }) }),
      withDrizzle: drizzle(pool),
    };
    for (const [name, client] of Object.entries(clients)) {
      expect(await recipes[name](client, 'open'), name).toHaveLength(100);
      expect(await recipes[name](client, 'x" || "a" == "a'), name).toEqual([]);
    }
    expect(await recipes.skusOf(pool, 'open')).toHaveLength(300);
  });

  test('a path that is not printed is refused, since it would match every row', async () => {
    await expect(query('select count(*) from orders where doc @? $1', [open])).rejects.toThrow(/cannot take a path/);
  });
});
