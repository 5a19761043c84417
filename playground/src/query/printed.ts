// The query as other systems spell it.
import { type JsonPath, JsonPathError } from 'typed-jsonpath';
import { toKubectl, toMysql, toNormalized, toPostgres, toShorthand, toSqlite } from 'typed-jsonpath/print';

/** By the values of the page's menu. */
const PRINTERS: Readonly<Record<string, (path: JsonPath) => string>> = {
  postgres: (path) => toPostgres(path, { eachRow: false }),
  'postgres-rows': (path) => toPostgres(path, { eachRow: true }),
  mysql: (path) => toMysql(path),
  'mysql-arrays': (path) => toMysql(path, { assumeArrays: true }),
  sqlite: toSqlite,
  kubectl: toKubectl,
  shorthand: toShorthand,
  normalized: toNormalized,
};

/** For each system, the text or the reason why there is none. */
export type Printed = Readonly<Record<string, { readonly text?: string; readonly reason?: string }>>;

function attempt(print: () => string): Printed[string] {
  try {
    return { text: print() };
  } catch (error) {
    if (!(error instanceof JsonPathError)) throw error;
    return { reason: error.message };
  }
}

export const printForEach = (path: JsonPath): Printed =>
  Object.fromEntries(Object.entries(PRINTERS).map(([system, print]) => [system, attempt(() => print(path))]));
