import { ResultMemory } from '../engine/budget/result-memory.js';
import { SharedBudget } from '../engine/budget/shared-budget.js';
import { argumentError, unexpectedArgument } from '../engine/errors/errors.js';
import type { Environment } from '../engine/evaluation/engine.js';
import { DEFAULT_ENGINE, type Engine, engineIn, type PathOptions } from '../engine/evaluation/engine.js';
import { planOf } from '../engine/evaluation/plan-of.js';
import { isPlain } from '../engine/model/built-ins.js';
import { isObject, type Members } from '../engine/model/data.js';
import type { CheckedFields, Extracted, Fields } from '../types/fields.js';
import type { NoEnv } from '../types/mistakes/functions.js';
import type { PathArgument, PathLike, ValueInEnv } from '../types/path.js';

/**
 * An object of the same shape as `fields`, with what `get` gives in the place of each path.
 *
 * @param data The document.
 * @param fields An object whose members are paths, or further such objects.
 * @param options `env`.
 * @returns An object with the result of each path.
 * @throws `JsonPathSyntaxError` if a query is malformed.
 * @example
 * extract(shop, { budget: '$.budget', books: { titles: '$.store.book[*].title' } });
 * // { budget: number; books: { titles: string[] } }
 */
export function extract<Data, const Given extends Fields, Env extends Environment = NoEnv>(
  data: Data,
  fields: CheckedFields<Data, Given, Env>,
  options?: PathOptions<Env>,
): Extracted<Data, Given, Env>;
export function extract(data: unknown, fields: unknown, options?: PathOptions): unknown {
  const env = engineIn(options);
  const { read, words } = compileFields(fields, env);
  new ResultMemory(data, env ?? DEFAULT_ENGINE).take(words);
  return read(data, new SharedBudget());
}

/**
 * One row for each match, with `undefined` where a singular field finds nothing. In a field, `$` is the match.
 *
 * @param data The document.
 * @param path Selects the value that each row is read from.
 * @param fields An object whose members are paths, or further such objects.
 * @param options `env`.
 * @returns The rows.
 * @throws `JsonPathSyntaxError` if a query is malformed.
 * @example
 * extractAll(shop, '$.store.book[*]', { title: '$.title', isbn: '$.isbn' });
 * // { title: string; isbn: string | undefined }[]
 */
export function extractAll<
  Data,
  const Path extends PathLike,
  const Given extends Fields,
  Env extends Environment = NoEnv,
  Value = unknown,
>(
  data: Data,
  path: PathArgument<Data, Path, Value, Env>,
  fields: CheckedFields<ValueInEnv<Data, Path, Env>, Given, Env>,
  options?: PathOptions<Env>,
): Extracted<ValueInEnv<Data, Path, Env>, Given, Env>[];
export function extractAll(data: unknown, path: unknown, fields: unknown, options?: PathOptions): unknown[] {
  const env = engineIn(options);
  const plan = planOf(path, env);
  const { read, words } = compileFields(fields, env);
  const budget = new SharedBudget();
  const matches = budget.evaluate(data, plan.context, (run) => plan.values(data, run));
  new ResultMemory(data, plan.context).take(matches.length * words);
  return matches.map((match) => read(match, budget));
}

type ReadField = (data: unknown, budget: SharedBudget) => unknown;

/** Each level takes a stack frame, and fields that hold themselves would never end. */
const MAX_NESTING = 100;

const isFields = (value: unknown): value is Members => isObject(value) && isPlain(value);

/** What an empty object takes in memory, in words of eight bytes. */
const OBJECT_WORDS = 8;

interface CompiledFields {
  readonly read: ReadField;
  /** The memory that one row takes, with the objects nested in it. */
  readonly words: number;
}

/** `known` holds what is compiled already, since one object of fields may be used in many places. */
function compileFields(
  fields: unknown,
  env: Engine | undefined,
  known = new Map<object, CompiledFields>(),
  depth = 0,
): CompiledFields {
  if (!isFields(fields)) throw unexpectedArgument('an object of fields', fields);
  if (depth > MAX_NESTING) throw argumentError(`The fields are nested more than ${MAX_NESTING} deep`);
  const readers: { name: string; read: ReadField }[] = [];
  let words = OBJECT_WORDS;
  for (const [name, field] of Object.entries(fields)) {
    const inner = isFields(field) ? (known.get(field) ?? compileFields(field, env, known, depth + 1)) : undefined;
    readers.push({ name, read: inner?.read ?? compilePath(field, env) });
    words += 1 + (inner?.words ?? 0);
  }
  // With every member in place from the start, `__proto__` is one like any other.
  const blank = Object.fromEntries(readers.map(({ name }) => [name, undefined]));
  const readRow: ReadField = (data, budget) => {
    const row: Members = { ...blank };
    budget.spend(readers.length, env ?? DEFAULT_ENGINE);
    for (const { name, read } of readers) row[name] = read(data, budget);
    return row;
  };
  const compiled = { read: readRow, words };
  known.set(fields, compiled);
  return compiled;
}

function compilePath(path: unknown, env: Engine | undefined): ReadField {
  const plan = planOf(path, env);
  const { keys, context } = plan;
  return (data, budget) => {
    if (keys) {
      budget.spend(keys.length, context);
      return plan.first(data);
    }
    const values = budget.evaluate(data, context, (run) => plan.values(data, run));
    return plan.singular ? values[0] : values;
  };
}
