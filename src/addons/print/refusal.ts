import { argumentError, type JsonPathError } from '../../engine/errors/errors.js';
import { quote } from '../../engine/errors/excerpt.js';
import { DEFAULT_ENGINE } from '../../engine/evaluation/engine.js';
import type { FunctionCall } from '../../engine/syntax/ast.js';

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
