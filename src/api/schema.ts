import type { StandardSchemaV1 } from '@standard-schema/spec';
import { Run } from '../engine/budget/run.js';
import { argumentError, JsonPathValidationError, unexpectedArgument } from '../engine/errors/errors.js';
import { type Plan, walkPlan } from '../engine/evaluation/plan.js';
import { keysOf, type Location, normalizedPath } from '../engine/model/location.js';

/** Gives the schema's output for a value. `pathOf` is only asked when the value does not fit. */
type Validate = (value: unknown, pathOf: () => string) => unknown;

interface ZodSchema {
  safeParse(value: unknown): { readonly data?: unknown; readonly error?: StandardSchemaV1.FailureResult };
}

/** Runs a schema once, and gives its verdict at once. */
export function runnerOf(schema: StandardSchemaV1): (value: unknown) => StandardSchemaV1.Result<unknown> {
  const standard = schema?.['~standard'];
  if (typeof standard?.validate !== 'function') throw unexpectedArgument('a Standard Schema', schema);
  if (standard.vendor !== 'zod' || !('safeParse' in schema))
    return (value) => refusingPromise(standard.validate(value));
  // When a check throws, zod's `validate` runs it again and answers with a promise, which would hide that error.
  return (value) => {
    const { data, error } = (schema as ZodSchema).safeParse(value);
    return error ?? { value: data };
  };
}

export function validatorOf(schema: StandardSchemaV1): Validate {
  const run = runnerOf(schema);
  return (value, pathOf) => {
    const result = run(value);
    if (result.issues) throw new JsonPathValidationError(pathOf(), result.issues);
    return result.value;
  };
}

function refusingPromise<Result extends object>(result: Result | Promise<Result>): Result {
  if (!('then' in result)) return result;
  // Nobody will await it, and an unhandled rejection would end the process.
  result.then(undefined, () => {});
  throw argumentError('The schema is asynchronous, but reading is not. Read without it, then await the schema.');
}

/** Gives a match's value, through the schema if there is one. */
export function outputReader(schema: StandardSchemaV1 | undefined): (location: Location) => unknown {
  if (schema === undefined) return (location) => location.value;
  const validate = validatorOf(schema);
  return (location) => validate(location.value, () => normalizedPath(keysOf(location)));
}

/** The value of every match, through the schema if there is one. */
export function allValues(plan: Plan, data: unknown, schema: StandardSchemaV1 | undefined, run?: Run): unknown[] {
  if (schema === undefined) return plan.values(data, run);
  const outputOf = outputReader(schema);
  const ownRun = run ?? new Run(data, plan.context);
  const outputs: unknown[] = [];
  const next = walkPlan(plan, ownRun);
  for (let location = next(); location; location = next()) ownRun.addMatch(outputs, outputOf(location));
  return outputs;
}
