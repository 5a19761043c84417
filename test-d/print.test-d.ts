import * as BSON from 'bson';
import { sql as drizzleSql, type SQL } from 'drizzle-orm';
import { jsonb, pgTable } from 'drizzle-orm/pg-core';
import { sql as kyselySql, type RawBuilder } from 'kysely';
import { expectError, expectType } from 'tsd';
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

// A builder's column needs its tag.
expectError(postgresWhere(rule, doc));
expectError(postgresWhere(rule, doc, [1]));
expectError(postgresWhere('$.total > 1', 'doc'));
expectError(postgresWhere(total, 'doc'));
expectError(mysqlWhere(rule, 'doc', [1]));
expectError(postgresKey(total, 'doc'));
expectError(postgresKey(rule, 'doc', 'number'));
expectError(sqliteKey(total, 'doc', 'number'));
expectError(mongoFilter(rule));
