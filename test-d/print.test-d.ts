import * as BSON from 'bson';
import { sql as drizzleSql, type SQL } from 'drizzle-orm';
import { jsonb, pgTable } from 'drizzle-orm/pg-core';
import { sql as kyselySql, type RawBuilder } from 'kysely';
import { expectType } from 'tsd';
import { JsonPath, where } from 'typed-jsonpath';
import {
  mongoFilter,
  mysqlKey,
  mysqlWhere,
  postgresKey,
  postgresWhere,
  sqliteKey,
  sqliteWhere,
} from 'typed-jsonpath/print';

const rule = where<{ total: number }>((order) => order.key('total').gt(1));
const total = new JsonPath<{ total: number }>().key('total');
const { doc } = pgTable('orders', { doc: jsonb() });

expectType<string[]>(postgresWhere(rule, 'doc').params);
expectType<(number | string)[]>(postgresWhere(rule, 'doc', [1]).params);
expectType<string[]>(mysqlWhere(rule, 'doc').params);
expectType<string>(sqliteWhere(where('$.a'), 'doc').sql);
expectType<{ readonly sql: string }>(sqliteKey(total, 'doc'));
expectType<{ $and: object[] }>(mongoFilter(rule, BSON));

// A tag gives its own fragment.
expectType<SQL<unknown>>(postgresWhere(rule, doc, drizzleSql));
expectType<RawBuilder<boolean>>(sqliteWhere(rule, kyselySql.ref('doc'), kyselySql<boolean>));
expectType<RawBuilder<number>>(mysqlKey(total, 'doc', 'number', kyselySql<number>));

// @ts-expect-error A builder's column needs its tag.
postgresWhere(rule, doc);
// @ts-expect-error Also beside parameters.
postgresWhere(rule, doc, [1]);
// @ts-expect-error A text is no predicate.
postgresWhere('$.total > 1', 'doc');
// @ts-expect-error Nor is a path.
postgresWhere(total, 'doc');
// @ts-expect-error Only PostgreSQL numbers its parameters.
mysqlWhere(rule, 'doc', [1]);
// @ts-expect-error The type is missing.
postgresKey(total, 'doc');
// @ts-expect-error A predicate is no path.
postgresKey(rule, 'doc', 'number');
// @ts-expect-error SQLite's key has no type.
sqliteKey(total, 'doc', 'number');
// @ts-expect-error BSON is missing.
mongoFilter(rule);
