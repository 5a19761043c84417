import type { StandardSchemaV1 } from '@standard-schema/spec';
import { argumentError, JsonPathValidationError, unexpectedArgument } from '../engine/base/errors.js';

/** Gives the schema's output for a value. `pathOf` is only asked when the value does not fit. */
export type Validate = (value: unknown, pathOf: () => string) => unknown;

export function validatorOf(schema: StandardSchemaV1): Validate {
  const standard = schema?.['~standard'];
  if (typeof standard?.validate !== 'function') throw unexpectedArgument('a Standard Schema', schema);
  return (value, pathOf) => {
    const result = standard.validate(value);
    if ('then' in result) {
      // Nobody will await it, and an unhandled rejection would end the process.
      result.then(undefined, () => {});
      throw argumentError('The schema is asynchronous, but reading is not. Read without it, then await the schema.');
    }
    if (result.issues) throw new JsonPathValidationError(pathOf(), result.issues);
    return result.value;
  };
}
