/**
 * Prints a predicate or a path for a database or another tool. It chooses the same there, or the function throws.
 *
 * @module typed-jsonpath/print
 */

import { onlyFlagIn } from '../../engine/errors/options.js';
import type { Plan } from '../../engine/evaluation/plan.js';
import { planOf } from '../../engine/evaluation/plan-of.js';
import { assertValidPatterns } from '../../engine/evaluation/strict-patterns.js';
import type { UncheckedPath } from '../../types/path.js';
import { printForKubectl } from './kubectl.js';
import { printForMysql } from './mysql.js';
import { printNormalized } from './normalized.js';
import { assertNotForRows, PostgresPrinter } from './postgres.js';
import { printShorthand } from './shorthand.js';
import { printForSqlite } from './sqlite.js';

export {
  mongoFilter,
  mysqlKey,
  mysqlWhere,
  postgresKey,
  postgresWhere,
  sqliteKey,
  sqliteWhere,
} from './where/index.js';

/**
 * The path as a `jsonpath` of PostgreSQL 12 or later, for `@?` and `jsonb_path_query`. Bind it as a parameter. To
 * choose rows, prefer `postgresWhere`, which takes every test and stays fast for a long `oneOf`.
 *
 * @param path A query string or a `JsonPath`.
 * @param options `eachRow`.
 * @returns A path that selects the same values, in any order.
 * @throws `JsonPathError` if PostgreSQL lacks a part of the path, or if the path needs `eachRow`.
 * @example
 * const open = new JsonPath<Order[]>().filter((order) => order.key('status').eq(userText));
 * await pool.query('select * from orders where doc @? $1', [toPostgres(open, { eachRow: true })]);
 */
export function toPostgres(
  path: UncheckedPath,
  options?: {
    /**
     * A path that starts with a filter or `[*]` must have it. With `true`, the path is written for an array of documents,
     * and each is stored as a row. With `false`, `$` is the document in one row.
     */
    readonly eachRow?: boolean | undefined;
  },
): string {
  const { query, context } = printablePlan(path);
  const eachRow = onlyFlagIn(options, 'eachRow');
  if (eachRow === undefined) assertNotForRows(query);
  const printer = new PostgresPrinter(context);
  return eachRow ? printer.queryForRow(query) : printer.query(query);
}

/**
 * The path for `JSON_EXTRACT` in MySQL 8.4 or later. Bind it as a parameter. `JSON_VALUE`, `JSON_TABLE` and `->` take no
 * bound path.
 *
 * @param path A query string or a `JsonPath`, with names, indices, slices and at most one `..`.
 * @param options `assumeArrays`.
 * @returns A path that selects the same values, in any order.
 * @throws `JsonPathError` if MySQL lacks a part of the path.
 * @example
 * toMysql('$.items[*].sku', { assumeArrays: true }); // $."items"[*]."sku"
 */
export function toMysql(
  path: UncheckedPath,
  options?: {
    /** Each index, slice and wildcard meets an array or nothing. Without it, `[0]`, `[-1]` and `[*]` are refused. */
    readonly assumeArrays?: boolean | undefined;
  },
): string {
  return printForMysql(queryOf(path), !!onlyFlagIn(options, 'assumeArrays'));
}

/**
 * The path for `->`, `->>` and the JSON functions of SQLite. Bind it as a parameter.
 *
 * @param path A singular query string or `JsonPath`.
 * @returns A path that selects the same value.
 * @throws `JsonPathError` if the path is not singular, or a name holds `"` or NUL.
 * @example
 * toSqlite('$.items[-1].sku'); // $."items"[#-1]."sku"
 */
export function toSqlite(path: UncheckedPath): string {
  return printForSqlite(queryOf(path));
}

/**
 * The path as a template for `kubectl -o jsonpath=`.
 *
 * @param path A query string or a `JsonPath`, with names, indices, wildcards, `..name` and simple filters.
 * @returns A template that selects the same values, or makes kubectl fail.
 * @throws `JsonPathError` if kubectl lacks a part of the path.
 * @example
 * toKubectl("$.items[*].metadata.labels['app.kubernetes.io/name']"); // {.items[*].metadata.labels.app\.kubernetes\.io/name}
 */
export function toKubectl(path: UncheckedPath): string {
  return printForKubectl(queryOf(path));
}

/**
 * The same query as people write it, with dots and single quotes.
 *
 * @param path A query string or a `JsonPath`.
 * @returns A standard query.
 * @throws `JsonPathError` for a custom function or a dialect's selector.
 * @example
 * toShorthand(new JsonPath().key('a').first().key('b c')); // $.a[0]['b c']
 */
export function toShorthand(path: UncheckedPath): string {
  return printShorthand(queryOf(path));
}

/**
 * The Normalized Path of RFC 9535, which is how the `path` of a node is spelt.
 *
 * @param path A query string or a `JsonPath`, with single names and indices that are not negative.
 * @returns The Normalized Path.
 * @throws `JsonPathError` for any other path.
 * @example
 * toNormalized('$.a[0]'); // $['a'][0]
 */
export function toNormalized(path: UncheckedPath): string {
  return printNormalized(queryOf(path));
}

function printablePlan(path: unknown): Plan {
  const plan = planOf(path, undefined);
  assertValidPatterns(plan.query);
  return plan;
}

const queryOf = (path: unknown) => printablePlan(path).query;
