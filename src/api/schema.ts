import type { StandardSchemaV1 } from '@standard-schema/spec';
import { Run } from '../engine/budget/run.js';
import { argumentError, JsonPathValidationError, unexpectedArgument } from '../engine/errors/errors.js';
import { type Plan, walkPlan } from '../engine/evaluation/plan.js';
import { keysOf, type Location, normalizedPath } from '../engine/model/location.js';
import { type ZodSchema, zodRunner } from './zod-runner.js';

/** Gives the schema's output for a value. `pathOf` is only asked when the value does not fit. */
type Validate = (value: unknown, pathOf: () => string) => unknown;

export function validatorOf(schema: StandardSchemaV1): Validate {
  const standard = schema?.['~standard'];
  if (typeof standard?.validate !== 'function') throw unexpectedArgument('a Standard Schema', schema);
  const zod: ZodSchema = standard.vendor === 'zod' ? (schema as ZodSchema) : {};
  const runZod = zodRunner(zod);
  return (value, pathOf) => {
    const outcome = runZod && refusingPromise(runZod(value));
    if (outcome && !outcome.issues.length) return outcome.value;
    const result = refusingPromise(standard.validate(value), () => {
      // zod 3 also answers with a promise when a check throws, and sets `async` if none did. This call lets that error out.
      if (!('async' in standard)) zod.safeParse?.(value);
    });
    if (result.issues) throw new JsonPathValidationError(pathOf(), result.issues);
    return result.value;
  };
}

export function refusingPromise<Result extends object>(
  result: Result | Promise<Result>,
  throwCause?: () => void,
): Result {
  if (!('then' in result)) return result;
  // Nobody will await it, and an unhandled rejection would end the process.
  result.then(undefined, () => {});
  throwCause?.();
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
