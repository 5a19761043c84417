// The recipes of docs/databases.md have the types of real drivers. tsd would check all their declarations.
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
declare const doc: { readonly table: string };
declare const BSON: Record<'ObjectId' | 'UUID', new (text?: string) => object>;
declare function tag<Row = unknown>(texts: TemplateStringsArray, ...values: unknown[]): { readonly row?: Row };

expectType<string[]>(postgresWhere(rule, 'doc').params);
expectType<(number | string)[]>(postgresWhere(rule, 'doc', [1]).params);
expectType<string[]>(mysqlWhere(rule, 'doc').params);
expectType<string>(sqliteWhere(where('$.a'), 'doc').sql);
expectType<{ readonly sql: string }>(sqliteKey(total, 'doc'));
expectType<{ $and: object[] }>(mongoFilter(rule, BSON));

// A tag gives its own fragment.
expectType<{ readonly row?: unknown }>(postgresWhere(rule, doc, tag));
expectType<{ readonly row?: boolean }>(sqliteWhere(rule, 'doc', tag<boolean>));
expectType<{ readonly row?: number }>(mysqlKey(total, 'doc', 'number', tag<number>));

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
