import { execFileSync } from 'node:child_process';
import Database from 'better-sqlite3';
import { sqliteKey, sqliteWhere } from 'typed-jsonpath/print';
import { beforeAll, describe, test } from 'vitest';
import { testFixedPredicates, testRandomPredicates } from '../../test/support/predicate-comparison.js';
import { testSqlite } from '../../test/support/printed-comparison.js';
import { sqliteSystem } from '../../test/support/sql-tables.js';
import { testSorting } from './keys.js';
import { KEYS, ORDERS, testIndexes } from './orders.js';
import { expectRecipe, recipesOf } from './recipes.js';

const textInSql = (text) => `cast(x'${Buffer.from(text).toString('hex')}' as text)`;

testSqlite((json, path) => {
  const input = `select hex(${textInSql(json)} -> ${textInSql(path)});`;
  const found = String(
    execFileSync('sqlite3', ['-batch', '-bail', '-init', '/dev/null', ':memory:'], { input }),
  ).trim();
  return found ? String(Buffer.from(found, 'hex')) : null;
});

const db = new Database(':memory:');

function query(sql, params = []) {
  const statement = db.prepare(sql);
  return statement.reader ? statement.all(params) : statement.run(params);
}

describe.each(['text', 'jsonb'])('predicates on %s', (format) => {
  const system = sqliteSystem(query, format);
  testRandomPredicates(system);
  testRandomPredicates(system, { indexed: true });
  testFixedPredicates(system);
  testSorting(system, query, (path, column) => sqliteKey(path, column));
});

describe('on 100,000 rows', () => {
  const select = (start, predicate) => {
    const { sql, params } = sqliteWhere(predicate, 'doc');
    return query(`${start} id from orders where ${sql}`, params);
  };

  beforeAll(() => {
    query('create table orders (id integer primary key, doc text not null)');
    query('insert into orders select key, value from json_each(?)', [JSON.stringify(ORDERS)]);
  });

  testIndexes({
    async createIndexes() {
      const { indexes } = await recipesOf('docs/databases.md');
      query(indexes.sqlite);
      for (const name of Object.keys(KEYS))
        query(`create index if not exists by_${name} on orders (${sqliteKey(`$.${name}`, 'doc').sql})`);
      query('analyze');
    },
    find: (predicate) => select('select', predicate).map(({ id }) => id),
    planOf: (predicate) => JSON.stringify(select('explain query plan select', predicate)),
    planWith: (index) => (/sku|tag/.test(index) ? undefined : `SEARCH orders USING INDEX ${index} `),
  });

  test('the recipe of the manual finds the rows', async () => {
    const { withBetterSqlite3 } = await recipesOf('docs/databases.md');
    await expectRecipe(
      (rule) => withBetterSqlite3(db, rule),
      ({ doc }) => JSON.parse(doc),
    );
  });
});
