// A query that is one filter on an array, as a predicate for the array's elements.
import { type FilterSelector, get, type JsonPath, type Predicate, where } from 'typed-jsonpath';
import { mongoFilter, mysqlWhere, postgresWhere, sqliteWhere } from 'typed-jsonpath/print';
import { printWhere } from '../chain/print-chain.js';
import { partsOf, spellingsOf } from '../chain/spellings.js';
import type { JsonDocument } from '../document/read-document.js';
import { environmentFor } from './environments.js';

/** Says why a query has no such form. */
export class NoPredicate extends Error {}

function lastFilterOf(path: JsonPath, document: JsonDocument | undefined): FilterSelector {
  const [last, list] = [path.ast.segments.at(-1), path.parent()];
  const [selector, second] = last?.kind === 'child' ? last.selectors : [];
  if (selector?.kind === 'extension')
    throw new NoPredicate('A predicate needs a standard filter. Turn the dialect off.');
  if (
    selector?.kind !== 'filter' ||
    second ||
    !list?.isSingular ||
    (document && !Array.isArray(get(document.data, list)))
  )
    throw new NoPredicate(
      'This needs a query that ends in one filter on one array, such as $.store.book[?@.price < 10].',
    );
  if (partsOf(selector.condition).some((part) => part.kind === 'query' && part.root === '$'))
    throw new NoPredicate('The filter reads $, but a row cannot see the rest of the document. Compare with a value.');
  return selector;
}

type Print = (path: JsonPath, document: JsonDocument | undefined) => string;

const ofPredicate =
  (print: (predicate: Predicate) => string): Print =>
  (path, document) =>
    print(where(`${spellingsOf(path).get(lastFilterOf(path, document))}`, { env: environmentFor(false) }));

const clause = ({ sql, params }: { sql: string; params: unknown[] }): string =>
  `-- Parameters: ${JSON.stringify(params)}\nWHERE ${sql}`;

/** Stand in for the driver's classes. */
const BSON = {
  ObjectId: class {
    constructor(readonly $oid: string) {}
  },
  UUID: class {
    constructor(readonly $uuid: string) {}
  },
};

/** Writes MongoDB's Extended JSON. A date has become its text by the time it is passed, so this reads the holder. */
function extendedJson(this: Record<string, unknown>, name: string, value: unknown): unknown {
  if (this[name] instanceof Date) return { $date: { $numberLong: `${this[name].getTime()}` } };
  if (typeof value === 'number' && !Number.isFinite(value)) return { $numberDouble: `${value}` };
  return value instanceof Map ? Object.fromEntries(value) : value;
}

function printMongoFilter(predicate: Predicate): string {
  const filter = mongoFilter(predicate, BSON);
  try {
    return JSON.stringify(filter, extendedJson);
  } catch {
    throw new NoPredicate('The filter is nested too deeply for MongoDB.');
  }
}

/** By the values of the page's menu. */
export const PREDICATE_PRINTERS: Readonly<Record<string, Print>> = {
  where: (path, document) => printWhere(path, lastFilterOf(path, document)),
  'postgres-where': ofPredicate((predicate) => clause(postgresWhere(predicate, 'doc'))),
  'mysql-where': ofPredicate((predicate) => clause(mysqlWhere(predicate, 'doc'))),
  'sqlite-where': ofPredicate((predicate) => clause(sqliteWhere(predicate, 'doc'))),
  'mongo-filter': ofPredicate(printMongoFilter),
};
