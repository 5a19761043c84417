import type { StandardSchemaV1 } from '@standard-schema/spec';
import { Run } from '../engine/budget/run.js';
import { argumentError, JsonPathValidationError, unexpectedArgument } from '../engine/errors/errors.js';
import { type Plan, walkPlan } from '../engine/evaluation/plan.js';
import { keysOf, type Location, normalizedPath } from '../engine/model/location.js';

/** Gives the schema's output for a value. `pathOf` is only asked when the value does not fit. */
type Validate = (value: unknown, pathOf: () => string) => unknown;

/** What is used of a zod schema beyond the standard. Only zod 4 has `_zod`. */
interface ZodSchema {
  readonly _zod?: { run(input: Outcome, context: { async: true }): Outcome | Promise<Outcome> };
  safeParse?(value: unknown): unknown;
}

interface Outcome {
  readonly value: unknown;
  readonly issues: unknown[];
}

/** The zod schemas that have answered at once before. */
const synchronous = /* @__PURE__ */ new WeakSet<object>();

export function validatorOf(schema: StandardSchemaV1): Validate {
  const standard = schema?.['~standard'];
  if (typeof standard?.validate !== 'function') throw unexpectedArgument('a Standard Schema', schema);
  const zod: ZodSchema = standard.vendor === 'zod' ? (schema as ZodSchema) : {};
  // zod's `validate` starts an asynchronous check twice, and leaves one of the promises unhandled. This is slower, but does not.
  const runOnce = (value: unknown) => zod._zod && refusingPromise(zod._zod.run({ value, issues: [] }, { async: true }));
  return (value, pathOf) => {
    const first = synchronous.has(schema) ? undefined : runOnce(value);
    if (first) synchronous.add(schema);
    if (first && !first.issues.length) return first.value;
    const result = refusingPromise(standard.validate(value), () => {
      // zod also answers with a promise when a check throws. These calls let that error out. zod 3 sets `async` if none did.
      if (!runOnce(value) && !('async' in standard)) zod.safeParse?.(value);
    });
    if (result.issues) throw new JsonPathValidationError(pathOf(), result.issues);
    return result.value;
  };
}

function refusingPromise<Result extends object>(result: Result | Promise<Result>, throwCause?: () => void): Result {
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
