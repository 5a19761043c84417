import { argumentError, type JsonPathError } from '../../engine/errors/errors.js';
import { quote } from '../../engine/errors/excerpt.js';
import { DEFAULT_ENGINE } from '../../engine/evaluation/engine.js';
import type { FunctionCall } from '../../engine/syntax/ast.js';

export type Database = 'PostgreSQL' | 'MySQL' | 'SQLite' | 'MongoDB';

/** `problem` names what a system lacks. It quotes no literal of the query, which may be a secret. */
export const refusal = (problem: string, advice?: string): JsonPathError => argumentError(problem, { advice });

export const dialectRefusal = (): JsonPathError =>
  refusal(
    "A dialect's selectors cannot be printed for another system",
    'Parse the query without the dialect, in which even [0] and .length are its own',
  );

export function assertStandardFunction({ name }: FunctionCall): void {
  if (!DEFAULT_ENGINE.functions.has(name))
    throw refusal(`The custom function ${quote(name)} exists only in its environment`, 'Apply it to the results');
}

export const dataPatternRefusal = (database: Database): JsonPathError =>
  refusal(`${database} cannot take a pattern from the data`, 'Pass it as a value');

/** Refuses a name or a literal that a database may compare otherwise. */
export function assertComparable(value: unknown, database: Database): void {
  if (typeof value === 'string' && /[\0\p{Cs}]/u.test(value))
    throw refusal(`${database} takes no NUL character or lone surrogate in a name or a value`);
  if (typeof value === 'number' && Math.abs(value) >= 2 ** 53)
    throw refusal(
      `${database} does not round numbers, so one of 2^53 or more may compare differently there`,
      'Store it as a string, or write that comparison for the database yourself',
    );
}
