// The tests in SQLite, on a column of JSON text or JSONB.
//
// 1. A key is `json_extract` of a member. Users make indexes on keys, and an index serves only the same expression. So a
//    key's spelling must not change.
// 2. `json_extract` gives 1 for true and text for a container, so each test asks `json_type` too.
// 3. A loop is a `json_each` or a `json_tree`. Their columns, such as `value`, would hide the user's column. So the
//    outermost loop gives the row a name in a subquery, and all that is inside reads it from there.
// 4. A pattern is a GLOB (glob.ts).
import type { Key } from '../../../engine/model/data.js';
import { unicodeEscape } from '../../../engine/syntax/escape.js';
import { globOf } from './glob.js';
import { onlyMatchRefusal, sliceRefusal } from './refusals.js';
import { QUESTION_MARKS, type SqlDialect } from './results.js';
import { bound, COLUMN, grouped, logicOf, type Sql } from './sql.js';
import {
  type BasicTest,
  type Item,
  isName,
  type KeyType,
  type Loop,
  type Loops,
  type Place,
  type Quantity,
  ROW,
  type Test,
} from './tests.js';

// In double quotes, a column that does not exist would silently be a string.
export const SQLITE: SqlDialect = { database: 'SQLite', quote: '`', maxParameters: 32_766, ...QUESTION_MARKS };

const NAMED_ROW = '`the row`';

/**
 * Before 3.45, SQLite misses a name that has an escape, and takes a stored `"admin\u0000x"` for `admin`. It fails on this,
 * since it lacks the second argument.
 */
const NEEDS_3_45 = "json_valid('0', 1)";

const TYPE_NAMES = { string: "'text'", number: "'integer', 'real'", container: "'array', 'object'" };

export const sqliteCondition = (test: Test): Sql => `${NEEDS_3_45} AND ${new SqliteSpeller(COLUMN).condition(test)}`;

export const sqliteKeyAt = (place: Place): Sql => `(${new SqliteSpeller(COLUMN).valueAt(place)})`;

class SqliteSpeller {
  /** The user's column, or its name inside a loop. */
  readonly #row: Sql;

  constructor(row: Sql) {
    this.#row = row;
  }

  condition(test: Test): Sql {
    return logicOf(test, (basic) => this.#spell(basic));
  }

  /** A missing value and null are both NULL. */
  valueAt(place: Place): Sql {
    return isLoopItem(place) ? `${nameOf(place.item)}.atom` : `json_extract(${this.#documentAndPath(place)})`;
  }

  #spell(test: BasicTest): Sql {
    switch (test.kind) {
      case 'exists':
        return `(${this.#typeAt(test.place)} IS NOT NULL)`;
      case 'is': {
        // The type alone would do, but the index is on the value.
        const value = test.value === null ? 'NULL' : `${Number(test.value)}`;
        return `(${this.#typeAt(test.place)} IS '${test.value}' AND ${this.valueAt(test.place)} IS ${value})`;
      }
      case 'among': {
        const [first, second] = test.values as [string | number, unknown?];
        const list = `IN (SELECT value FROM json_each(${bound(JSON.stringify(test.values))}))`;
        return this.#valueTest(test.place, test.type, second === undefined ? `= ${literal(first)}` : list);
      }
      case 'order':
        return this.#valueTest(test.place, typeof test.value as KeyType, `${test.operator} ${literal(test.value)}`);
      case 'pattern':
        return this.#pattern(test.place, test.branches.map(globOf));
      case 'some':
        return `EXISTS (SELECT 1 ${this.#rowsOf(test.loops)})`;
      case 'numbers':
        return `ifnull(${this.#quantity(test.left)} ${test.operator} ${this.#quantity(test.right)}, 0)`;
      case 'before':
        return `ifnull(${this.#valueIf(test.left, 'string')} < ${this.#valueIf(test.right, 'string')}, 0)`;
      case 'same':
        return this.#same(test.left, test.right);
      case 'withOnlyMatch':
        throw onlyMatchRefusal('SQLite');
    }
  }

  #valueTest(place: Place, type: KeyType, comparison: Sql): Sql {
    return `(${this.#hasType(place, type)} AND ${this.valueAt(place)} ${comparison})`;
  }

  #pattern(place: Place, globs: readonly string[]): Sql {
    const text = withoutNul(this.valueAt(place));
    const [first, second] = globs as [string, string?];
    const eachGlob = `(SELECT ${text} AS \`the text\`), json_each(${bound(JSON.stringify(globs))})`;
    const fits =
      second === undefined
        ? `${text} GLOB ${bound(first)}`
        : `EXISTS (SELECT 1 FROM ${eachGlob} WHERE \`the text\` GLOB atom)`;
    return `(${this.#hasType(place, 'string')} AND ${fits})`;
  }

  /** Two containers are equal if their trees are, whatever the order of their members. */
  #same(left: Place, right: Place): Sql {
    const [one, other] = [left, right].map(
      (place) => `SELECT fullkey, ${jsonType('type')}, atom FROM ${this.#inContainer('json_tree', place)}`,
    ) as [Sql, Sql];
    const sameTrees = `NOT EXISTS (${one} EXCEPT ${other}) AND NOT EXISTS (${other} EXCEPT ${one})`;
    const sameTypes = `${jsonType(this.#typeAt(left))} IS ${jsonType(this.#typeAt(right))}`;
    const sameValues = `${this.valueAt(left)} IS ${this.valueAt(right)}`;
    return `(${sameTypes} AND iif(${this.#hasType(left, 'container')}, ${sameTrees}, ${sameValues}))`;
  }

  #quantity(given: Quantity): Sql {
    switch (given.kind) {
      case 'number':
        return literal(given.value);
      case 'member':
        return this.#valueIf(given.place, 'number');
      case 'presence':
        return `(${this.#typeAt(given.place)} IS NOT NULL)`;
      case 'count':
        return `(SELECT count(*) ${this.#rowsOf(given.loops)})`;
      case 'length': {
        const { place } = given;
        const ofContainer = `(SELECT count(*) FROM ${this.#inContainer('json_each', place)})`;
        const ofText = `length(${withoutNul(this.valueAt(place))})`;
        return `CASE WHEN ${this.#hasType(place, 'container')} THEN ${ofContainer} WHEN ${this.#hasType(place, 'string')} THEN ${ofText} END`;
      }
    }
  }

  #rowsOf(loops: Loops): Sql {
    const inside = new SqliteSpeller(NAMED_ROW);
    const selections = loops.map((loop) => inside.#selectionOf(loop));
    const tables = selections.map(({ table }) => table);
    const conditions = [
      ...selections.flatMap(({ keyTest }) => (keyTest ? [keyTest] : [])),
      ...loops.map(({ test }) => inside.condition(test)),
    ];
    const naming = this.#row === NAMED_ROW ? '' : `(SELECT ${this.#row} AS ${NAMED_ROW}), `;
    return `FROM ${naming}${tables.join(', ')} WHERE ${grouped(conditions, 'AND')}`;
  }

  /** `json_each` lists a scalar itself, without a key. */
  #selectionOf({ item, parent, selection }: Loop): { table: Sql; keyTest?: Sql } {
    const name = nameOf(item);
    const source = this.#documentAndPath(parent);
    const table = `json_each(${source}) ${name}`;
    switch (selection.kind) {
      case 'elements':
        return { table, keyTest: `typeof(${name}.key) = 'integer'` };
      case 'children':
        return { table, keyTest: `${name}.key IS NOT NULL` };
      case 'tree':
        return { table: `json_tree(${source}) ${name}` };
      case 'keys': {
        const key = `\`key ${item}\``;
        return {
          table: `json_each(${bound(JSON.stringify(selection.keys))}) ${key}, ${table}`,
          keyTest: `${name}.key = iif(${key}.atom < 0, ${key}.atom + json_array_length(${source}), ${key}.atom)`,
        };
      }
      case 'slices':
        throw sliceRefusal('SQLite');
    }
  }

  #inContainer(table: 'json_each' | 'json_tree', place: Place): Sql {
    const container = isLoopItem(place) ? this.#documentOf(place.item) : this.#valueIf(place, 'container');
    return `(SELECT ${container} AS \`the container\`), ${table}(\`the container\`)`;
  }

  #valueIf(place: Place, type: keyof typeof TYPE_NAMES): Sql {
    return `iif(${this.#hasType(place, type)}, ${this.valueAt(place)}, NULL)`;
  }

  #hasType(place: Place, type: keyof typeof TYPE_NAMES): Sql {
    return `ifnull(${this.#typeAt(place)}, '') IN (${TYPE_NAMES[type]})`;
  }

  #typeAt(place: Place): Sql {
    return isLoopItem(place) ? `${nameOf(place.item)}.type` : `json_type(${this.#documentAndPath(place)})`;
  }

  #documentAndPath({ item, keys }: Place): Sql {
    return `${this.#documentOf(item)}, '$${keys.map(printKey).join('')}'`;
  }

  /** The `value` of an item that is a string would be parsed as JSON. */
  #documentOf(item: Item): Sql {
    if (item === ROW) return this.#row;
    return `iif(${nameOf(item)}.type IN (${TYPE_NAMES.container}), ${nameOf(item)}.value, NULL)`;
  }
}

/** An index matches only a path that stands in the SQL. No driver finds a quote or a placeholder in this one. */
function printKey(key: Key): string {
  if (!isName(key)) return `[${key < 0 ? '#' : ''}${key}]`;
  return /^[A-Za-z_]\w*$/.test(key) ? `.${key}` : `."${key.replace(/\W/g, unicodeEscape)}"`;
}

const isLoopItem = ({ item, keys }: Place): boolean => item !== ROW && !keys.length;

const nameOf = (item: Item): string => `\`item ${item}\``;

/** JSON has one type for 1 and 1.0. */
const jsonType = (type: Sql): Sql => `replace(${type}, 'real', 'integer')`;

/** A number is read as the documents were, since SQLite's reading may differ from the driver's in the last bit. */
const literal = (value: string | number): Sql =>
  typeof value === 'string' ? bound(value) : `json_extract(${bound(`${value}`)}, '$')`;

/** GLOB and `length` stop at a stored NUL, so U+0001 stands in for it. `replace` finds it only in the string's JSON. */
function withoutNul(text: Sql): Sql {
  const json = `replace(replace(json_quote(${text}), '\\\\', '\\u005c'), '\\u0000', '\\u0001')`;
  return `iif(instr(${text}, char(0)), json_extract(${json}, '$'), ${text})`;
}
