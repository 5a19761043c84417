// The query as other systems spell it.
import { type JsonPath, JsonPathError } from 'typed-jsonpath';
import { renderTemplate } from 'typed-jsonpath/kubectl';
import { toKubectl, toMysql, toNormalized, toPostgres, toShorthand, toSqlite } from 'typed-jsonpath/print';
import type { JsonDocument } from '../document/read-document.js';
import { NoPredicate, PREDICATE_PRINTERS } from './as-predicate.js';
import { environmentFor } from './environments.js';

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

/** For each system, the text, or the reason why there is none or why it would fail. */
export type Printed = Readonly<
  Record<string, { readonly text?: string; readonly reason?: string; readonly note?: string | undefined }>
>;

function attempt(print: () => string, note: string | undefined): Printed[string] {
  try {
    return { text: print(), note };
  } catch (error) {
    if (!(error instanceof JsonPathError || error instanceof NoPredicate)) throw error;
    return { reason: error.message };
  }
}

/** What a text does not say by itself. */
const NOTES: Readonly<Record<string, string>> = {
  where: 'Row is the type of one element of the array.',
  'mysql-where': 'Text is bound in hexadecimal, which no setting of the server can change.',
};

export function printForEach(path: JsonPath, document: JsonDocument | undefined): Printed {
  const printers = Object.entries({ ...PRINTERS, ...PREDICATE_PRINTERS });
  const printed = Object.fromEntries(
    printers.map(([system, print]) => [system, attempt(() => print(path, document), NOTES[system])]),
  );
  const text = printed.kubectl?.text;
  const failure = document && text && failureOfKubectl(document.data, text);
  return failure ? { ...printed, kubectl: { text, reason: `kubectl would fail on this JSON: ${failure}` } } : printed;
}

function failureOfKubectl(data: unknown, template: string): string | undefined {
  try {
    renderTemplate(data, template, { env: environmentFor(false) });
    return undefined;
  } catch (error) {
    if (!(error instanceof JsonPathError)) throw error;
    // A limit is the playground's own.
    return error.code === 'LIMIT' ? undefined : error.message;
  }
}
