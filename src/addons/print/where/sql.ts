// Pieces of SQL, in which text, values and the user's column stay apart until the end.
import type { BasicTest, Test } from './tests.js';

export const COLUMN = { kind: 'column' } as const;

/** A string here is SQL. Whatever a user has written is bound, or is escaped by the file of its database. */
export type Sql = string | typeof COLUMN | { readonly kind: 'value'; readonly text: string } | readonly Sql[];

/** SQLite counts each `OR` in a row as one more level, of at most 1,000. So a longer list is halved. */
const MAX_FLAT_OPERANDS = 32;

export const sql = (texts: TemplateStringsArray, ...pieces: Sql[]): Sql =>
  texts.flatMap((text, position) => [text, pieces[position] ?? '']);

/** Every value is bound as text, which all drivers send alike. */
export const bound = (text: string): Sql => ({ kind: 'value', text });

export const joined = (pieces: readonly Sql[], separator = ', '): Sql =>
  pieces.flatMap((piece, position) => (position ? [separator, piece] : [piece]));

export function grouped(conditions: readonly Sql[], operator: 'AND' | 'OR'): Sql {
  if (conditions.length < 2) return conditions[0] ?? (operator === 'AND' ? '(1 = 1)' : '(1 = 0)');
  const half = conditions.length >> 1;
  const operands =
    conditions.length > MAX_FLAT_OPERANDS
      ? [grouped(conditions.slice(0, half), operator), grouped(conditions.slice(half), operator)]
      : conditions;
  return sql`(${joined(operands, ` ${operator} `)})`;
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
      return sql`(NOT ${logicOf(test.test, spell)})`;
    default:
      return spell(test, isSought);
  }
}
