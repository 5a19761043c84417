// The tests in PostgreSQL, on a column of `jsonb`.
//
// 1. A key is a member's value if it has that type, and else NULL. Users make indexes on keys, and an index serves only
//    the same expression. So a key's spelling must not change.
// 2. An order or a list tests the key. A long list is a subquery, which the server hashes once. If it is sought, it is
//    also an array, which an index serves.
// 3. A GIN index serves the equalities in `doc @@ jsonpath`. So a short list that is sought is said in both ways.
// 4. A pattern is a jsonpath, and so is a loop if jsonpath can say it (postgres-jsonpath.ts). Any other loop is a subquery.

import { jsonpathOfKeys, jsonpathOfLoop, jsonpathOfTest, MAX_SHORT_LIST } from './postgres-jsonpath.js';
import type { SqlDialect } from './results.js';
import { bound, COLUMN, grouped, logicOf, type Sql } from './sql.js';
import {
  type Among,
  type BasicTest,
  type Item,
  isName,
  type KeyType,
  type Loops,
  type Place,
  type Quantity,
  ROW,
  type Test,
} from './tests.js';

export const POSTGRES: SqlDialect = {
  database: 'PostgreSQL',
  quote: '"',
  maxParameters: 65_535,
  ownParamsAdvice: 'Or pass the parameters of your query, as an array.',
  placeholder: (position) => `$${position}`,
};

export const postgresCondition = (test: Test): Sql => logicOf(test, spell, true);

export function postgresKeyAt(place: Place, type: KeyType): Sql {
  const value = valueAt(place);
  return type === 'string'
    ? `(CASE jsonb_typeof(${value}) WHEN 'string' THEN ${value} #>> '{}' END COLLATE "C")`
    : `(CASE jsonb_typeof(${value}) WHEN 'number' THEN ${value}::numeric END)`;
}

function spell(test: BasicTest, isSought: boolean): Sql {
  switch (test.kind) {
    case 'exists':
      return `(${valueAt(test.place)} IS NOT NULL)`;
    case 'is':
    case 'pattern':
      return asJsonpath(test, test.place.item) as Sql;
    case 'among':
      return test.values.length > MAX_SHORT_LIST ? inLongList(test, isSought) : inShortList(test, isSought);
    case 'order':
      return keyTest(test.place, typeof test.value as KeyType, `${test.operator} ${literal(test.value)}`);
    case 'some':
      return asJsonpath(test, test.loops[0].parent.item) ?? `EXISTS (SELECT ${rowsOf(test.loops)})`;
    case 'numbers':
      return `((${quantity(test.left)} ${test.operator} ${quantity(test.right)}) IS TRUE)`;
    case 'before':
      return `((${postgresKeyAt(test.left, 'string')} < ${postgresKeyAt(test.right, 'string')}) IS TRUE)`;
    case 'same':
      return `(${valueAt(test.left)} IS NOT DISTINCT FROM ${valueAt(test.right)})`;
    case 'withOnlyMatch': {
      const only = `SELECT jsonb_agg(${valueAt(test.match)}) -> 0 ${rowsOf(test.loops)} HAVING count(*) = 1`;
      // Without OFFSET, the planner would copy the subquery to each use of its value.
      const named = `(SELECT (${only}) AS ${itemName(test.item)} OFFSET 0) "only match"`;
      return `(SELECT ${logicOf(test.test, spell)} FROM ${named})`;
    }
  }
}

/** `@?` would do too, but some query builders take its `?` for a placeholder. */
function asJsonpath(test: BasicTest, input: Item): Sql | undefined {
  const path = jsonpathOfTest(test, input);
  if (path === undefined) return undefined;
  const holds = `(${itemName(input)} @@ ${jsonpath(path)})`;
  // The item of `withOnlyMatch` may be NULL.
  return input === ROW ? holds : `(${holds} IS TRUE)`;
}

function keyTest(place: Place, type: KeyType, comparison: Sql): Sql {
  const key = postgresKeyAt(place, type);
  return `(${key} IS NOT NULL AND ${key} ${comparison})`;
}

function inShortList(test: Among, isSought: boolean): Sql {
  const onKey = keyTest(test.place, test.type, `IN (${test.values.map(literal).join(', ')})`);
  return isSought ? grouped([asJsonpath(test, test.place.item) as Sql, onKey], 'AND') : onKey;
}

/** `IS TRUE` keeps the planner from making the subquery a join, which may then read the whole list for each row. */
function inLongList({ place, type, values }: Among, isSought: boolean): Sql {
  const list = `SELECT jsonb_array_elements_text(${bound(JSON.stringify(values))}::text::jsonb)${castTo(type)}`;
  const hashed = `((${postgresKeyAt(place, type)} IN (${list})) IS TRUE)`;
  if (!isSought) return hashed;
  const array = `{${values.map((value) => `"${`${value}`.replace(/["\\]/g, '\\$&')}"`)}}`;
  const forIndex = keyTest(place, type, `= ANY (${bound(array)}::${type === 'number' ? 'numeric' : 'text'}[])`);
  return grouped([hashed, forIndex], 'AND');
}

function quantity(given: Quantity): Sql {
  switch (given.kind) {
    case 'number':
      return literal(given.value);
    case 'member':
      return postgresKeyAt(given.place, 'number');
    case 'presence':
      return `(${valueAt(given.place)} IS NOT NULL)::integer`;
    case 'count':
      return `(SELECT count(*) ${rowsOf(given.loops)})`;
    case 'length': {
      const value = valueAt(given.place);
      return [
        `CASE jsonb_typeof(${value}) WHEN 'array' THEN jsonb_array_length(${value})`,
        ` WHEN 'string' THEN char_length(${value} #>> '{}')`,
        ` WHEN 'object' THEN (SELECT count(*) FROM jsonb_object_keys(${value})) END`,
      ].join('');
    }
  }
}

function rowsOf(loops: Loops): Sql {
  const tables = loops.map(
    (loop) =>
      `jsonb_path_query(${itemName(loop.parent.item)}, ${jsonpath(jsonpathOfLoop(loop))}) ${itemName(loop.item)}`,
  );
  const conditions = loops.map(({ test }) => logicOf(test, spell));
  return `FROM ${tables.join(', ')} WHERE ${grouped(conditions, 'AND')}`;
}

/** A missing value is NULL. `-> 0` is no way to an element, since it takes a scalar for an array of one. */
function valueAt({ item, keys }: Place): Sql {
  if (keys.every(isName)) return `(${itemName(item)}${keys.map((name) => ` -> ${printName(name)}`).join('')})`;
  return `jsonb_path_query_first(${itemName(item)}, ${jsonpath(jsonpathOfKeys(keys))})`;
}

/** Only letters, digits and `_` stand for themselves, so no driver or setting finds a quote or a placeholder. */
function printName(name: string): string {
  const escaped = name.replace(/\W/gu, (char) => `\\+${char.codePointAt(0)?.toString(16).padStart(6, '0')}`);
  return `${escaped === name ? '' : 'U&'}'${escaped}'`;
}

const itemName = (item: Item): Sql => (item === ROW ? COLUMN : `"item ${item}"`);

const jsonpath = (path: string): Sql => `${bound(path)}::jsonpath`;

const castTo = (type: string): Sql => (type === 'number' ? '::numeric' : '');

const literal = (value: string | number): Sql => `${bound(`${value}`)}::text${castTo(typeof value)}`;
