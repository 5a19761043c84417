// The public functions that print a predicate, or a key to index and sort by.
import type { PredicateFor } from '../../../builder/predicate-types.js';
import { unexpectedArgument } from '../../../engine/errors/errors.js';
import { planOf } from '../../../engine/evaluation/plan-of.js';
import { singularKeys } from '../../../engine/syntax/nodes.js';
import type { UncheckedPath } from '../../../types/path.js';
import { assertComparable, type Database, refusal } from '../refusal.js';
import { mongoFilterOf } from './mongo.js';
import { MYSQL, mysqlCondition, mysqlKeyAt } from './mysql.js';
import { POSTGRES, postgresCondition, postgresKeyAt } from './postgres.js';
import { testOf } from './reduce.js';
import { keyResult, whereResult } from './results.js';
import { SQLITE, sqliteCondition, sqliteKeyAt } from './sqlite.js';
import { isName, type KeyType, type Place, ROW } from './tests.js';

/** A template tag that binds its values, such as the `sql` of Kysely, Drizzle, Prisma or postgres.js. */
type Tag<Column, Fragment> = (texts: TemplateStringsArray, ...values: (string | Column)[]) => Fragment;

/**
 * The predicate as a condition of PostgreSQL 12 or later. It chooses a row exactly if `test` holds for its JSON.
 *
 * @param predicate What `where` gave.
 * @param column A column of `jsonb`, such as `'doc'` or `'orders.doc'`.
 * @param ownParams The parameters that the rest of your query has. They keep `$1` to `$n`, and come first in `params`.
 * @returns The text for `WHERE`, and its parameters.
 * @throws `JsonPathError` if PostgreSQL lacks a part of the predicate.
 * @example
 * const { sql, params } = postgresWhere(rule, 'orders.doc');
 * await pool.query(`select * from orders where ${sql}`, params);
 */
export function postgresWhere<Own = never>(
  predicate: PredicateFor<never>,
  column: string,
  ownParams?: readonly Own[],
): { readonly sql: string; readonly params: (Own | string)[] };
/**
 * The same, as a fragment of a query builder.
 *
 * @param predicate What `where` gave.
 * @param column The column's name, or the builder's own column.
 * @param tag The builder's template tag.
 * @returns What the tag gives.
 * @throws `JsonPathError` as without a tag.
 * @example
 * db.select().from(orders).where(postgresWhere(rule, orders.doc, sql));
 */
export function postgresWhere<Column extends string | object, Fragment>(
  predicate: PredicateFor<never>,
  column: Column,
  tag: Tag<Column, Fragment>,
): Fragment;
export function postgresWhere(predicate: unknown, column: unknown, third?: unknown): unknown {
  const condition = postgresCondition(testOf(predicate, 'PostgreSQL'));
  return Array.isArray(third)
    ? whereResult(condition, POSTGRES, column, undefined, third)
    : whereResult(condition, POSTGRES, column, third);
}

/**
 * The predicate as a condition of MySQL 8.4 or later. It chooses a row exactly if `test` holds for its JSON.
 *
 * @param predicate What `where` gave.
 * @param column A column of `JSON`, such as `'doc'` or `'orders.doc'`.
 * @returns The text for `WHERE`, and its parameters.
 * @throws `JsonPathError` if MySQL lacks a part of the predicate.
 * @example
 * const { sql, params } = mysqlWhere(rule, 'orders.doc');
 * await connection.execute(`select * from orders where ${sql}`, params);
 */
export function mysqlWhere(
  predicate: PredicateFor<never>,
  column: string,
): { readonly sql: string; readonly params: string[] };
/**
 * The same, as a fragment of a query builder.
 *
 * @param predicate What `where` gave.
 * @param column The column's name, or the builder's own column.
 * @param tag The builder's template tag.
 * @returns What the tag gives.
 * @throws `JsonPathError` as without a tag.
 * @example
 * db.select().from(orders).where(mysqlWhere(rule, orders.doc, sql));
 */
export function mysqlWhere<Column extends string | object, Fragment>(
  predicate: PredicateFor<never>,
  column: Column,
  tag: Tag<Column, Fragment>,
): Fragment;
export function mysqlWhere(predicate: unknown, column: unknown, tag?: unknown): unknown {
  return whereResult(mysqlCondition(testOf(predicate, 'MySQL')), MYSQL, column, tag);
}

/**
 * The predicate as a condition of SQLite 3.45 or later. It chooses a row exactly if `test` holds for its JSON.
 *
 * @param predicate What `where` gave.
 * @param column A column of JSON text or JSONB, such as `'doc'` or `'orders.doc'`.
 * @returns The text for `WHERE`, and its parameters.
 * @throws `JsonPathError` if SQLite lacks a part of the predicate.
 * @example
 * const { sql, params } = sqliteWhere(rule, 'orders.doc');
 * db.prepare(`select * from orders where ${sql}`).all(params);
 */
export function sqliteWhere(
  predicate: PredicateFor<never>,
  column: string,
): { readonly sql: string; readonly params: string[] };
/**
 * The same, as a fragment of a query builder.
 *
 * @param predicate What `where` gave.
 * @param column The column's name, or the builder's own column.
 * @param tag The builder's template tag.
 * @returns What the tag gives.
 * @throws `JsonPathError` as without a tag.
 * @example
 * db.select().from(orders).where(sqliteWhere(rule, orders.doc, sql));
 */
export function sqliteWhere<Column extends string | object, Fragment>(
  predicate: PredicateFor<never>,
  column: Column,
  tag: Tag<Column, Fragment>,
): Fragment;
export function sqliteWhere(predicate: unknown, column: unknown, tag?: unknown): unknown {
  return whereResult(sqliteCondition(testOf(predicate, 'SQLite')), SQLITE, column, tag);
}

/**
 * The predicate as a filter of MongoDB 7 or later. It chooses a document exactly if `test` holds for its JSON, in which a
 * date or an ObjectId is its text.
 *
 * @param predicate What `where` gave.
 * @param BSON The driver's export of that name. In mongoose it is `mongoose.mongo.BSON`.
 * @returns A filter for `find`, `updateMany`, `deleteMany` and `$match`.
 * @throws `JsonPathError` if MongoDB lacks a part of the predicate.
 * @example
 * import { BSON } from 'mongodb';
 * await collection.find(mongoFilter(rule, BSON)).toArray();
 */
export function mongoFilter(
  predicate: PredicateFor<never>,
  BSON: { readonly ObjectId: new (hex: string) => unknown; readonly UUID: new (text: string) => unknown },
): { $and: object[] } {
  const test = testOf(predicate, 'MongoDB');
  if (typeof BSON?.ObjectId !== 'function' || typeof BSON.UUID !== 'function')
    throw unexpectedArgument("the driver's BSON", BSON, "Import it from 'mongodb', or pass mongoose.mongo.BSON.");
  return mongoFilterOf(test, BSON);
}

/**
 * A member as an expression of PostgreSQL, for `CREATE INDEX` and `ORDER BY`. `postgresWhere` prints the same one, so such
 * an index serves it. Values sort as in a predicate.
 *
 * @param path A query string or a `JsonPath`, with names alone.
 * @param column A column of `jsonb`.
 * @param type The member's type. For a value of any other, the key is NULL.
 * @returns The text, in parentheses. It has no parameters.
 * @throws `JsonPathError` if the path has anything but names.
 * @example
 * await pool.query(`create index on orders (${postgresKey('$.total', 'doc', 'number').sql})`);
 */
export function postgresKey(path: UncheckedPath, column: string, type: 'string' | 'number'): { readonly sql: string };
/**
 * The same, as a fragment of a query builder.
 *
 * @param path A query string or a `JsonPath`, with names alone.
 * @param column The column's name, or the builder's own column.
 * @param type The member's type.
 * @param tag The builder's template tag.
 * @returns What the tag gives.
 * @throws `JsonPathError` as without a tag.
 * @example
 * db.select().from(orders).orderBy(postgresKey('$.total', orders.doc, 'number', sql));
 */
export function postgresKey<Column extends string | object, Fragment>(
  path: UncheckedPath,
  column: Column,
  type: 'string' | 'number',
  tag: Tag<Column, Fragment>,
): Fragment;
export function postgresKey(path: unknown, column: unknown, type: unknown, tag?: unknown): unknown {
  return keyResult(postgresKeyAt(placeOf(path, 'PostgreSQL'), checkedType(type)), POSTGRES, column, tag);
}

/**
 * A member as an expression of MySQL, for `CREATE INDEX` and `ORDER BY`. `mysqlWhere` prints the same one, so such an index
 * serves it. Values sort as in a predicate, but a string only by its first 500 bytes.
 *
 * @param path A query string or a `JsonPath`, with names alone.
 * @param column A column of `JSON`.
 * @param type The member's type. For a value of any other, the key is NULL.
 * @returns The text, in parentheses. It has no parameters.
 * @throws `JsonPathError` if the path has anything but names.
 * @example
 * await connection.query(`create index by_total on orders (${mysqlKey('$.total', 'doc', 'number').sql})`);
 */
export function mysqlKey(path: UncheckedPath, column: string, type: 'string' | 'number'): { readonly sql: string };
/**
 * The same, as a fragment of a query builder.
 *
 * @param path A query string or a `JsonPath`, with names alone.
 * @param column The column's name, or the builder's own column.
 * @param type The member's type.
 * @param tag The builder's template tag.
 * @returns What the tag gives.
 * @throws `JsonPathError` as without a tag.
 * @example
 * db.select().from(orders).orderBy(mysqlKey('$.total', orders.doc, 'number', sql));
 */
export function mysqlKey<Column extends string | object, Fragment>(
  path: UncheckedPath,
  column: Column,
  type: 'string' | 'number',
  tag: Tag<Column, Fragment>,
): Fragment;
export function mysqlKey(path: unknown, column: unknown, type: unknown, tag?: unknown): unknown {
  return keyResult(mysqlKeyAt(placeOf(path, 'MySQL'), checkedType(type)), MYSQL, column, tag);
}

/**
 * A member as an expression of SQLite, for `CREATE INDEX` and `ORDER BY`. `sqliteWhere` prints the same one, so such an
 * index serves it. Values of one type sort as in a predicate.
 *
 * @param path A query string or a `JsonPath`, with names alone.
 * @param column A column of JSON text or JSONB. For an index, leave out its table.
 * @returns The text, in parentheses. It has no parameters.
 * @throws `JsonPathError` if the path has anything but names.
 * @example
 * db.exec(`create index by_total on orders (${sqliteKey('$.total', 'doc').sql})`);
 */
export function sqliteKey(path: UncheckedPath, column: string): { readonly sql: string };
/**
 * The same, as a fragment of a query builder.
 *
 * @param path A query string or a `JsonPath`, with names alone.
 * @param column The column's name, or the builder's own column.
 * @param tag The builder's template tag.
 * @returns What the tag gives.
 * @throws `JsonPathError` as without a tag.
 * @example
 * db.select().from(orders).orderBy(sqliteKey('$.total', orders.doc, sql));
 */
export function sqliteKey<Column extends string | object, Fragment>(
  path: UncheckedPath,
  column: Column,
  tag: Tag<Column, Fragment>,
): Fragment;
export function sqliteKey(path: unknown, column: unknown, tag?: unknown): unknown {
  if (typeof tag === 'string') throw refusal('A key of SQLite takes no type', 'Leave it out.');
  return keyResult(sqliteKeyAt(placeOf(path, 'SQLite')), SQLITE, column, tag);
}

function placeOf(path: unknown, database: Database): Place {
  const keys = singularKeys(planOf(path, undefined).query);
  if (!keys?.every(isName))
    throw refusal("A key's path can have only names, as in $.customer.city, and no dialect's selectors");
  for (const name of keys) assertComparable(name, database);
  return { item: ROW, keys };
}

function checkedType(type: unknown): KeyType {
  if (type === 'string' || type === 'number') return type;
  throw unexpectedArgument("the key's type, which is 'string' or 'number'", type, "A date is a 'string'.");
}
