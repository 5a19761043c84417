// The tests in MySQL, on a column of JSON.
//
// 1. A key is a member's value if it has that type, and else NULL. Users make indexes on keys, and an index serves only
//    the same expression. So a key's spelling must not change. It is never `JSON_VALUE`, whose index on `$.a` also answers
//    for `$.A`.
// 2. A list or an order tests the key. A string's key is its first bytes, so a long value needs the whole string too.
// 3. Text is bound in hexadecimal. No collation, character set or SQL mode can change that.
// 4. A loop is a `JSON_TABLE`, whose rows are counted. `EXISTS` over one silently gives wrong rows.
// 5. Before a loop that is sought, its equalities are said again in the form that a multi-valued index serves. Such an
//    index takes 1 for "1", so the loop stays.
import type { Key } from '../../../engine/model/data.js';
import { PERL_REGEX } from '../pattern.js';
import { printIndex } from '../subscripts.js';
import { printBranches } from './branches.js';
import { onlyMatchRefusal, sliceRefusal } from './refusals.js';
import { QUESTION_MARKS, type SqlDialect } from './results.js';
import { bound, COLUMN, grouped, logicOf, type Sql } from './sql.js';
import {
  type Among,
  type BasicTest,
  type Item,
  isName,
  type KeyType,
  type Loop,
  type Loops,
  MAX_INDEXED_PATH,
  type OrderOperator,
  type Place,
  type Quantity,
  ROW,
  type Test,
} from './tests.js';

export const MYSQL: SqlDialect = { database: 'MySQL', quote: '`', maxParameters: 65_535, ...QUESTION_MARKS };

/** An index entry has room for this, and so has the sort buffer. */
const KEY_BYTES = 500;

/** `JSON_OVERLAPS` reads its whole list for each row. */
const MAX_OVERLAP = 32;

/** What `JSON_TYPE` may give for each type. SQL can store a date or a blob in a document, whose JSON is then a string. */
const TYPE_NAMES: Record<KeyType, string[]> = {
  string: ['STRING', 'DATE', 'DATETIME', 'TIME', 'BLOB', 'BIT', 'OPAQUE'],
  number: ['INTEGER', 'UNSIGNED INTEGER', 'DOUBLE', 'DECIMAL'],
};

/** The JSON of a stored date, time or blob, which `MEMBER OF` does not find by that text. */
const TEXT_OF_SQL_VALUE = /^\d{4}-\d\d-\d\d(?: |$)|^-?\d+:\d\d:\d\d\.|^base64:type/;

export const mysqlCondition = (test: Test): Sql => logicOf(test, spell, true);

export const mysqlKeyAt = (place: Place, type: KeyType): Sql =>
  type === 'string'
    ? `(LEFT(${bytesAt(place)}, ${KEY_BYTES}))`
    : `(CAST(IF(${hasType(place, type)}, ${valueAt(place)}, NULL) AS DOUBLE))`;

function spell(test: BasicTest, isSought: boolean): Sql {
  switch (test.kind) {
    case 'exists':
      return `(${valueAt(test.place)} IS NOT NULL)`;
    case 'is':
      return `(${valueAt(test.place)} <=> CAST('${test.value}' AS JSON))`;
    case 'among':
      return keyTest(test.place, 'IN', test.values);
    case 'order':
      return keyTest(test.place, test.operator, [test.value]);
    case 'pattern': {
      const regex = text(printBranches(test.branches, PERL_REGEX));
      return `(REGEXP_LIKE(${textAt(test.place)}, ${regex}, 'c') IS TRUE)`;
    }
    case 'some': {
      const forIndex = isSought ? membershipsIn(test, new Map([[ROW, '$']])) : [];
      return grouped([...forIndex, `(${quantity({ kind: 'count', loops: test.loops })} > 0)`], 'AND');
    }
    case 'numbers':
      return `((${quantity(test.left)} ${test.operator} ${quantity(test.right)}) IS TRUE)`;
    case 'before':
      return `((${bytesAt(test.left)} < ${bytesAt(test.right)}) IS TRUE)`;
    case 'same':
      return `(${asItsText(test.left)} <=> ${asItsText(test.right)})`;
    case 'withOnlyMatch':
      throw onlyMatchRefusal('MySQL');
  }
}

/** The values are all of one type. */
function keyTest(place: Place, operator: 'IN' | OrderOperator, values: Among['values']): Sql {
  const key = mysqlKeyAt(place, typeof values[0] as KeyType);
  const onKey = (sign: string, list: Sql[]) => `${key} IS NOT NULL AND ${key} ${sign} (${list.join(', ')})`;
  if (!values.every((value) => typeof value === 'string')) return `(${onKey(operator, values.map(double))})`;
  const whole = values.map(hexOf);
  if (whole.every((hex) => hex.length < KEY_BYTES * 2)) return `(${onKey(operator, whole.map(bytes))})`;
  const starts = whole.map((hex) => bytes(hex.slice(0, KEY_BYTES * 2)));
  const orEqual = operator.length === 1 ? `${operator}=` : operator;
  return `(${onKey(orEqual, starts)} AND ${bytesAt(place)} ${operator} (${whole.map(bytes).join(', ')}))`;
}

/** What must be among the values at a path such as `$.lines[*].sku`. `paths` has the path to each item. */
function membershipsIn(test: Test, paths: Map<Item, string>): Sql[] {
  const pathTo = ({ item, keys }: Place) => {
    const path = paths.has(item) && keys.every(isName) ? paths.get(item) + keys.map(printKey).join('') : undefined;
    return path && path.length <= MAX_INDEXED_PATH ? path : undefined;
  };
  if (test.kind === 'all') return test.tests.flatMap((inner) => membershipsIn(inner, paths));
  if (test.kind === 'some')
    return test.loops.flatMap((loop) => {
      const parent = loop.selection.kind === 'elements' && pathTo(loop.parent);
      return parent ? membershipsIn(loop.test, paths.set(loop.item, `${parent}[*]`)) : [];
    });
  if (test.kind !== 'among' || test.place.item === ROW) return [];
  const { place, values } = test;
  const path = pathTo(place);
  if (!path || values.length > MAX_OVERLAP || values.some((value) => TEXT_OF_SQL_VALUE.test(`${value}`))) return [];
  const stored = extract(COLUMN, [path]);
  return [values.length > 1 ? `JSON_OVERLAPS(${stored}, ${json(values)})` : `${json(values[0])} MEMBER OF (${stored})`];
}

function quantity(given: Quantity): Sql {
  switch (given.kind) {
    case 'number':
      return double(given.value);
    case 'member':
      return mysqlKeyAt(given.place, 'number');
    case 'presence':
      return `(${valueAt(given.place)} IS NOT NULL)`;
    case 'count':
      return `(SELECT COUNT(*) ${rowsOf(given.loops)})`;
    case 'length': {
      const value = valueAt(given.place);
      const ofText = `CHAR_LENGTH(${textAt(given.place)})`;
      return `IF(JSON_TYPE(${value}) IN (_utf8mb4'ARRAY', _utf8mb4'OBJECT'), JSON_LENGTH(${value}), ${ofText})`;
    }
  }
}

function rowsOf(loops: Loops): Sql {
  const tables = loops.map(
    (loop) => `JSON_TABLE(${arrayOf(loop)}, '$[*]' COLUMNS (${nameOf(loop.item)} JSON PATH '$')) ${nameOf(loop.item)}`,
  );
  // If only `JSON_TABLE` reads the outer item, MySQL 8.4 takes the count for a constant once it merges two queries.
  const readsOuterItem = `JSON_TYPE(${valueAt({ item: loops[0].parent.item, keys: [] })}) IS NOT NULL`;
  const conditions = [readsOuterItem, ...loops.map(({ test }) => logicOf(test, spell))];
  return `FROM ${tables.join(', ')} WHERE ${grouped(conditions, 'AND')}`;
}

/** With a wildcard or several paths, `JSON_EXTRACT` gives an array of the matches, or NULL for none. */
function arrayOf({ parent, selection }: Loop): Sql {
  const value = valueAt(parent);
  switch (selection.kind) {
    case 'elements':
      return extract(value, ['$[*]']);
    case 'children':
      return extract(value, ['$[*]', '$.*']);
    case 'tree':
      return extract(value, ['$', '$**[*]', '$**.*']);
    case 'keys': {
      const { keys } = selection;
      // The first path matches nothing. It makes the result an array, even for one key.
      const pick = (from: Sql, some: Key[]) =>
        extract(
          from,
          [Infinity, ...some].map((key) => `$${printKey(key)}`),
        );
      const indices = keys.filter((key) => !isName(key));
      return `COALESCE(${pick(value, keys.filter(isName))}, ${pick(extract(value, ['$[*]']), indices)})`;
    }
    case 'slices':
      throw sliceRefusal('MySQL');
  }
}

/** A missing value is NULL. */
function valueAt({ item, keys }: Place): Sql {
  // `JSON_TABLE` turns null into NULL.
  let value = item === ROW ? COLUMN : `COALESCE(${nameOf(item)}, CAST('null' AS JSON))`;
  let path = '$';
  for (const key of keys) {
    // `[0]` and `[last]` take any other value for an array of one, but `[*]` does not.
    if (key === 0 || key === -1) [value, path] = [extract(value, [`${path}[*]`]), '$'];
    path += printKey(key);
  }
  return extract(value, [path]);
}

const hasType = (place: Place, type: KeyType): Sql =>
  `JSON_TYPE(${valueAt(place)}) IN (${TYPE_NAMES[type].map((name) => `_utf8mb4'${name}'`).join(', ')})`;

const textAt = (place: Place): Sql => `IF(${hasType(place, 'string')}, JSON_UNQUOTE(${valueAt(place)}), NULL)`;

const bytesAt = (place: Place): Sql => `CAST(${textAt(place)} AS BINARY)`;

/** The value as it is read from its JSON, in which a stored date has become a string. */
const asItsText = (place: Place): Sql => `CAST(CONVERT(${valueAt(place)} USING utf8mb4) AS JSON)`;

const extract = (value: Sql, paths: readonly string[]): Sql =>
  `JSON_EXTRACT(${value}, ${paths.map(printPath).join(', ')})`;

function printKey(key: Key): string {
  if (!isName(key)) return `[${printIndex(key).replaceAll(' ', '')}]`;
  return `.${/^[A-Za-z_]\w*$/.test(key) ? key : JSON.stringify(key)}`;
}

/** An index matches only a path that stands in the SQL. One with an odd name stands there in hexadecimal. */
const printPath = (path: string): string =>
  /^[\w$*.[\]-]+$/.test(path) ? `_utf8mb4'${path}'` : `_utf8mb4 X'${hexOf(path)}'`;

const nameOf = (item: Item): string => `\`item ${item}\``;

const hexOf = (given: string): string =>
  Array.from(new TextEncoder().encode(given), (byte) => byte.toString(16).padStart(2, '0')).join('');

const bytes = (hex: string): Sql => `UNHEX(${bound(hex)})`;

const text = (given: string): Sql => `CONVERT(${bytes(hexOf(given))} USING utf8mb4)`;

const json = (value: unknown): Sql => `CAST(${text(JSON.stringify(value))} AS JSON)`;

/** MySQL 8.4 may read a number in JSON as the neighbouring double, so a value must be read as the documents were. */
const double = (value: string | number): Sql => `CAST(CAST(${bound(`${value}`)} AS JSON) AS DOUBLE)`;
