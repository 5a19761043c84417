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
import type { SqlDialect } from './results.js';
import { bound, COLUMN, grouped, joined, logicOf, type Sql, sql } from './sql.js';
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
export const SQLITE: SqlDialect = { database: 'SQLite', quote: '`', maxParameters: 32_766, placeholder: () => '?' };

const NAMED_ROW = '`the row`';

/** The second argument came with 3.45, so an older SQLite fails on this. */
const NEEDS_3_45 = "json_valid('0', 1)";

const TYPE_NAMES = { string: "'text'", number: "'integer', 'real'", container: "'array', 'object'" };

export function sqliteCondition(test: Test): Sql {
  const oddNames = new Set<string>();
  const condition = new SqliteSpeller(COLUMN, oddNames).condition(test);
  // Before 3.45, SQLite compares a name as it is spelt, and would silently miss one that has an escape.
  return oddNames.size ? sql`${NEEDS_3_45} AND ${condition}` : condition;
}

export const sqliteKeyAt = (place: Place): Sql => sql`(${new SqliteSpeller(COLUMN, new Set()).valueAt(place)})`;

class SqliteSpeller {
  readonly #row: Sql;
  readonly #oddNames: Set<string>;

  /** `row` is how the row is read. The names that need an escape are added to `oddNames`. */
  constructor(row: Sql, oddNames: Set<string>) {
    this.#row = row;
    this.#oddNames = oddNames;
  }

  condition(test: Test): Sql {
    return logicOf(test, (basic) => this.#spell(basic));
  }

  /** A missing value and null are both NULL. */
  valueAt(place: Place): Sql {
    return isLoopItem(place) ? `${nameOf(place.item)}.atom` : sql`json_extract(${this.#documentAndPath(place)})`;
  }

  #spell(test: BasicTest): Sql {
    switch (test.kind) {
      case 'exists':
        return sql`(${this.#typeAt(test.place)} IS NOT NULL)`;
      case 'is': {
        // The type alone would do, but the index is on the value.
        const value = test.value === null ? 'NULL' : `${Number(test.value)}`;
        return sql`(${this.#typeAt(test.place)} IS '${`${test.value}`}' AND ${this.valueAt(test.place)} IS ${value})`;
      }
      case 'among': {
        const [first, second] = test.values as [string | number, unknown?];
        const list = sql`IN (SELECT value FROM json_each(${bound(JSON.stringify(test.values))}))`;
        return this.#valueTest(test.place, test.type, second === undefined ? sql`= ${literal(first)}` : list);
      }
      case 'order':
        return this.#valueTest(test.place, typeof test.value as KeyType, sql`${test.operator} ${literal(test.value)}`);
      case 'pattern': {
        const text = withoutNul(this.valueAt(test.place));
        const globs = test.branches.map((branch) => sql`${text} GLOB ${bound(globOf(branch))}`);
        return sql`(${this.#hasType(test.place, 'string')} AND ${grouped(globs, 'OR')})`;
      }
      case 'some':
        return sql`EXISTS (SELECT 1 ${this.#rowsOf(test.loops)})`;
      case 'numbers':
        return sql`ifnull(${this.#quantity(test.left)} ${test.operator} ${this.#quantity(test.right)}, 0)`;
      case 'before':
        return sql`ifnull(${this.#valueIf(test.left, 'string')} < ${this.#valueIf(test.right, 'string')}, 0)`;
      case 'same':
        return this.#same(test.left, test.right);
      case 'withOnlyMatch':
        throw onlyMatchRefusal('SQLite');
    }
  }

  #valueTest(place: Place, type: KeyType, comparison: Sql): Sql {
    return sql`(${this.#hasType(place, type)} AND ${this.valueAt(place)} ${comparison})`;
  }

  /** Two containers are equal if their trees are, whatever the order of their members. */
  #same(left: Place, right: Place): Sql {
    const [one, other] = [left, right].map(
      (place) => sql`SELECT fullkey, ${jsonType('type')}, atom FROM ${this.#inContainer('json_tree', place)}`,
    ) as [Sql, Sql];
    const sameTrees = sql`NOT EXISTS (${one} EXCEPT ${other}) AND NOT EXISTS (${other} EXCEPT ${one})`;
    const sameTypes = sql`${jsonType(this.#typeAt(left))} IS ${jsonType(this.#typeAt(right))}`;
    const sameValues = sql`${this.valueAt(left)} IS ${this.valueAt(right)}`;
    return sql`(${sameTypes} AND iif(${this.#hasType(left, 'container')}, ${sameTrees}, ${sameValues}))`;
  }

  #quantity(given: Quantity): Sql {
    switch (given.kind) {
      case 'number':
        return literal(given.value);
      case 'member':
        return this.#valueIf(given.place, 'number');
      case 'presence':
        return sql`(${this.#typeAt(given.place)} IS NOT NULL)`;
      case 'count':
        return sql`(SELECT count(*) ${this.#rowsOf(given.loops)})`;
      case 'length': {
        const { place } = given;
        const ofContainer = sql`(SELECT count(*) FROM ${this.#inContainer('json_each', place)})`;
        const ofText = sql`length(${withoutNul(this.valueAt(place))})`;
        return sql`CASE WHEN ${this.#hasType(place, 'container')} THEN ${ofContainer} WHEN ${this.#hasType(place, 'string')} THEN ${ofText} END`;
      }
    }
  }

  #rowsOf(loops: Loops): Sql {
    const inside = new SqliteSpeller(NAMED_ROW, this.#oddNames);
    const selections = loops.map((loop) => inside.#selectionOf(loop));
    const tables = selections.map(({ table }) => table);
    const conditions = [
      ...selections.flatMap(({ keyTest }) => (keyTest ? [keyTest] : [])),
      ...loops.map(({ test }) => inside.condition(test)),
    ];
    const naming = this.#row === NAMED_ROW ? '' : sql`(SELECT ${this.#row} AS ${NAMED_ROW}), `;
    return sql`FROM ${naming}${joined(tables)} WHERE ${grouped(conditions, 'AND')}`;
  }

  /** `json_each` lists a scalar itself, without a key. */
  #selectionOf({ item, parent, selection }: Loop): { table: Sql; keyTest?: Sql } {
    const name = nameOf(item);
    const source = this.#documentAndPath(parent);
    const table = sql`json_each(${source}) ${name}`;
    switch (selection.kind) {
      case 'elements':
        return { table, keyTest: `typeof(${name}.key) = 'integer'` };
      case 'children':
        return { table, keyTest: `${name}.key IS NOT NULL` };
      case 'tree':
        return { table: sql`json_tree(${source}) ${name}` };
      case 'keys': {
        const key = `\`key ${item}\``;
        return {
          table: sql`json_each(${bound(JSON.stringify(selection.keys))}) ${key}, ${table}`,
          keyTest: sql`${name}.key = iif(${key}.atom < 0, ${key}.atom + json_array_length(${source}), ${key}.atom)`,
        };
      }
      case 'slices':
        throw sliceRefusal('SQLite');
    }
  }

  #inContainer(table: 'json_each' | 'json_tree', place: Place): Sql {
    const container = isLoopItem(place) ? this.#documentOf(place.item) : this.#valueIf(place, 'container');
    return sql`(SELECT ${container} AS \`the container\`), ${table}(\`the container\`)`;
  }

  #valueIf(place: Place, type: keyof typeof TYPE_NAMES): Sql {
    return sql`iif(${this.#hasType(place, type)}, ${this.valueAt(place)}, NULL)`;
  }

  #hasType(place: Place, type: keyof typeof TYPE_NAMES): Sql {
    return sql`ifnull(${this.#typeAt(place)}, '') IN (${TYPE_NAMES[type]})`;
  }

  #typeAt(place: Place): Sql {
    return isLoopItem(place) ? `${nameOf(place.item)}.type` : sql`json_type(${this.#documentAndPath(place)})`;
  }

  #documentAndPath({ item, keys }: Place): Sql {
    return sql`${this.#documentOf(item)}, '$${keys.map((key) => this.#printKey(key)).join('')}'`;
  }

  /** The `value` of an item that is a string would be parsed as JSON. */
  #documentOf(item: Item): Sql {
    if (item === ROW) return this.#row;
    return `iif(${nameOf(item)}.type IN (${TYPE_NAMES.container}), ${nameOf(item)}.value, NULL)`;
  }

  /** An index matches only a path that stands in the SQL. No driver finds a quote or a placeholder in this one. */
  #printKey(key: Key): string {
    if (!isName(key)) return `[${key < 0 ? '#' : ''}${key}]`;
    if (!/^[\w-]+$/.test(key)) this.#oddNames.add(key);
    return /^[A-Za-z_]\w*$/.test(key) ? `.${key}` : `."${key.replace(/[^\w-]/g, unicodeEscape)}"`;
  }
}

const isLoopItem = ({ item, keys }: Place): boolean => item !== ROW && !keys.length;

const nameOf = (item: Item): string => `\`item ${item}\``;

/** JSON has one type for 1 and 1.0. */
const jsonType = (type: Sql): Sql => sql`replace(${type}, 'real', 'integer')`;

/** A number is read as the documents were, since SQLite's reading may differ from the driver's in the last bit. */
const literal = (value: string | number): Sql =>
  typeof value === 'string' ? bound(value) : sql`json_extract(${bound(`${value}`)}, '$')`;

/** GLOB and `length` stop at a stored NUL, so U+0001 stands in for it. `replace` finds it only in the string's JSON. */
function withoutNul(text: Sql): Sql {
  const json = sql`replace(replace(json_quote(${text}), '\\\\', '\\u005c'), '\\u0000', '\\u0001')`;
  return sql`iif(instr(${text}, char(0)), json_extract(${json}, '$'), ${text})`;
}
