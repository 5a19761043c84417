import type { StandardSchemaV1 } from '@standard-schema/spec';
import { Run } from '../engine/budget/run.js';
import { argumentError, JsonPathValidationError, unexpectedArgument } from '../engine/errors/errors.js';
import { type Plan, walkPlan } from '../engine/evaluation/plan.js';
import { keysOf, type Location, normalizedPath } from '../engine/model/location.js';

/** Gives the schema's output for a value. `pathOf` is only asked when the value does not fit. */
type Validate = (value: unknown, pathOf: () => string) => unknown;

export function validatorOf(schema: StandardSchemaV1): Validate {
  const standard = schema?.['~standard'];
  if (typeof standard?.validate !== 'function') throw unexpectedArgument('a Standard Schema', schema);
  return (value, pathOf) => {
    const result = standard.validate(value);
    if ('then' in result) {
      // Nobody will await it, and an unhandled rejection would end the process.
      result.then(undefined, () => {});
      try {
        // zod also answers with a promise when a transform or a check throws. Its own method lets that error out.
        (schema as { safeParse?(value: unknown): unknown }).safeParse?.(value);
      } catch (error) {
        if (!/synchronous parse/i.test(String(error))) throw error;
      }
      throw argumentError('The schema is asynchronous, but reading is not. Read without it, then await the schema.');
    }
    if (result.issues) throw new JsonPathValidationError(pathOf(), result.issues);
    return result.value;
  };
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
