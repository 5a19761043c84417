// SQL as it is being printed, and its logic.
import type { BasicTest, Test } from './tests.js';

/**
 * Text in which each hole stands between two of `HOLE`. A hole is the JSON of a value to bind, or `null` for the user's
 * column. Whatever else a user has written is escaped by the file of its database.
 */
export type Sql = string;

/** Neither JSON nor an escaped name holds this character. */
export const HOLE = '\0';

export const COLUMN: Sql = `${HOLE}null${HOLE}`;

/** SQLite counts each `OR` in a row as one more level, of at most 1,000. So a longer list is halved. */
const MAX_FLAT_OPERANDS = 32;

/** Every value is bound as text, which all drivers send alike. */
export const bound = (text: string): Sql => HOLE + JSON.stringify(text) + HOLE;

export function grouped(conditions: readonly Sql[], operator: 'AND' | 'OR'): Sql {
  if (conditions.length < 2) return conditions[0] ?? (operator === 'AND' ? '(1 = 1)' : '(1 = 0)');
  const half = conditions.length >> 1;
  const operands =
    conditions.length > MAX_FLAT_OPERANDS
      ? [grouped(conditions.slice(0, half), operator), grouped(conditions.slice(half), operator)]
      : conditions;
  return `(${operands.join(` ${operator} `)})`;
}

/**
 * Spells the logic of a test, and leaves the rest to `spell`. A test `isSought` if the rows that pass it are the ones
 * wanted, so that an index can help. That ends at a negation.
 */
export function logicOf(test: Test, spell: (test: BasicTest, isSought: boolean) => Sql, isSought = false): Sql {
  switch (test.kind) {
    case 'all':
    case 'any':
      return grouped(
        test.tests.map((inner) => logicOf(inner, spell, isSought)),
        test.kind === 'all' ? 'AND' : 'OR',
      );
    case 'not':
      return `(NOT ${logicOf(test.test, spell)})`;
    default:
      return spell(test, isSought);
  }
}
