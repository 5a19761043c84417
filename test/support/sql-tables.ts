// The table on which predicates are compared, for PostgreSQL and SQLite. Its column is named as one of `json_each`, and
// its last row has no document. `query(sql, parameters)` gives the rows.
import { JsonPath } from 'typed-jsonpath';
import { postgresKey, postgresWhere, sqliteKey, sqliteWhere } from 'typed-jsonpath/print';
import { COMMON_NAMES } from './predicate-cases.js';

export const INDEXED_PATHS = COMMON_NAMES.map((name) => new JsonPath().key(name));

/** A planner rewrites each of these in its own way. `ids` is a second table with the same ids. */
const QUERIES = [
  (rows) => `select id from ${rows}`,
  (rows) => `select id from (select * from ${rows}) chosen`,
  (rows) => `select id from ids where id in (select id from ${rows})`,
  (rows) => `select id from ids where exists (select 1 from ${rows} and mixed.id = ids.id)`,
  (rows) => `with chosen as (select * from ${rows}) select ids.id from ids join chosen on chosen.id = ids.id`,
  (rows) => `select id from ids where id not in (select id from ids where id not in (select id from ${rows}))`,
  (rows) => `select mixed.id from ids, ${rows} and mixed.id = ids.id`,
];

/** Each call takes the next kind of query. */
export function findWith(query, tableOf = () => 'mixed') {
  let count = 0;
  return async ({ sql, params }) =>
    (await query(QUERIES[count++ % QUERIES.length](`${tableOf()} where ${sql}`), params)).map(({ id }) => id);
}

export async function copyIds(query) {
  await query('drop table if exists ids');
  await query('create table ids as select id from mixed');
}

export const postgresSystem = (query) => ({
  print: (predicate) => postgresWhere(predicate, 'value'),
  find: findWith(query),
  maxRefused: 0.02,
  async load(rows, { indexed }) {
    await query('drop table if exists mixed');
    await query('create table mixed (id integer, value jsonb)');
    const elements = 'jsonb_array_elements($1::text::jsonb) with ordinality as given(document, position)';
    await query(`insert into mixed select position - 1, document from ${elements} union all select -1, null`, [
      JSON.stringify(rows),
    ]);
    await copyIds(query);
    await query(`set enable_seqscan = ${!indexed}`);
    if (!indexed) return rows;
    await query('create index on mixed using gin (value)');
    for (const path of INDEXED_PATHS)
      for (const type of ['string', 'number'])
        await query(`create index on mixed (${postgresKey(path, 'value', type).sql})`);
    return rows;
  },
});

export const sqliteSystem = (query, format = 'text') => ({
  print: (predicate) => sqliteWhere(predicate, 'value'),
  find: findWith(query),
  maxRefused: 0.1,
  extraValues: ['\0', 'a\0b', 'a\\u0000\0', '\ud800'],
  async load(rows, { indexed }) {
    await query('drop table if exists mixed');
    await query('create table mixed (id integer, value)');
    await query('insert into mixed select key, value from json_each(?) union all select -1, null', [
      JSON.stringify(rows.map((row) => JSON.stringify(row))),
    ]);
    await copyIds(query);
    if (format === 'jsonb') await query('update mixed set value = jsonb(value)');
    for (const [number, path] of indexed ? INDEXED_PATHS.entries() : [])
      await query(`create index key${number} on mixed (${sqliteKey(path, 'value').sql})`);
    return rows;
  },
});
