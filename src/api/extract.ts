import { SharedBudget } from '../engine/budget/shared-budget.js';
import { argumentError, unexpectedArgument } from '../engine/errors/errors.js';
import { DEFAULT_ENGINE, type Engine, engineIn, type PathOptions } from '../engine/evaluation/engine.js';
import { planOf } from '../engine/evaluation/plan-of.js';
import { isPlain } from '../engine/model/built-ins.js';
import { isObject, type Members } from '../engine/model/data.js';
import type { CheckedFields, Extracted, Fields } from '../types/fields.js';
import type { AsStandard, PathArgument, PathLike, PathValue } from '../types/path.js';

/**
 * An object of the same shape as `fields`, with what `get` gives in the place of each path.
 *
 * @example
 * extract(shop, { budget: '$.budget', books: { titles: '$.store.book[*].title' } });
 * // { budget: number; books: { titles: string[] } }
 */
export function extract<Data, const Given extends Fields, HasDialect extends boolean = boolean>(
  data: Data,
  fields: CheckedFields<Data, Given, HasDialect>,
  options?: PathOptions<HasDialect>,
): Extracted<Data, Given, HasDialect>;
export function extract(data: unknown, fields: unknown, options?: PathOptions): unknown {
  return compileFields(fields, engineIn(options))(data, new SharedBudget());
}

/**
 * One row for each match, with `undefined` where a singular field finds nothing. In a field, `$` is the match.
 *
 * @example
 * extractAll(shop, '$.store.book[*]', { title: '$.title', isbn: '$.isbn' });
 * // { title: string; isbn: string | undefined }[]
 */
export function extractAll<
  Data,
  const Path extends PathLike,
  const Given extends Fields,
  HasDialect extends boolean = boolean,
  Value = unknown,
>(
  data: Data,
  path: PathArgument<Data, Path, Value, HasDialect>,
  fields: CheckedFields<PathValue<Data, AsStandard<Path, HasDialect>>, Given, HasDialect>,
  options?: PathOptions<HasDialect>,
): Extracted<PathValue<Data, AsStandard<Path, HasDialect>>, Given, HasDialect>[];
export function extractAll(data: unknown, path: unknown, fields: unknown, options?: PathOptions): unknown[] {
  const env = engineIn(options);
  const plan = planOf(path, env);
  const rowOf = compileFields(fields, env);
  const budget = new SharedBudget();
  return budget.evaluate(data, plan.context, (run) => plan.values(data, run)).map((match) => rowOf(match, budget));
}

type ReadField = (data: unknown, budget: SharedBudget) => unknown;

/** Each level takes a stack frame, and fields that hold themselves would never end. */
const MAX_NESTING = 100;

const isFields = (value: unknown): value is Members => isObject(value) && isPlain(value);

function compileFields(fields: unknown, env: Engine | undefined, depth = 0): ReadField {
  if (!isFields(fields)) throw unexpectedArgument('an object of fields', fields);
  if (depth > MAX_NESTING) throw argumentError(`The fields are nested more than ${MAX_NESTING} deep`);
  const readers = Object.entries(fields).map(([name, field]) => ({
    name,
    read: isFields(field) ? compileFields(field, env, depth + 1) : compilePath(field, env),
  }));
  // With every member in place from the start, `__proto__` is one like any other.
  const blank = Object.fromEntries(readers.map(({ name }) => [name, undefined]));
  return (data, budget) => {
    const row: Members = { ...blank };
    budget.spend(readers.length, env ?? DEFAULT_ENGINE);
    for (const { name, read } of readers) row[name] = read(data, budget);
    return row;
  };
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
