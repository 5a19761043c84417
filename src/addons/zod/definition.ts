import type * as core from 'zod/v4/core';
import { argumentError, unexpectedArgument } from '../../engine/errors/errors.js';

export type Schema = core.$ZodType;

export function checkedSchema(value: unknown): Schema {
  const { _zod, _def } = Object(value);
  if (_zod) return value as Schema;
  throw _def?.typeName
    ? argumentError("Expected a zod 4 schema, but got one of zod 3. With zod 3.25, import { z } from 'zod/v4'.")
    : unexpectedArgument('a zod 4 schema', value);
}

/** What a schema is made of. It checks, since a zod 4 object can be given a zod 3 member. */
export const defOf = (schema: Schema): core.$ZodTypes['_zod']['def'] =>
  (checkedSchema(schema) as core.$ZodTypes)._zod.def;

/** Whether the schema says nothing about what is inside its output. */
export const isOpaque = (schema: Schema): boolean =>
  ['any', 'unknown', 'custom', 'transform'].includes(defOf(schema).type);

/** Whether a check may change the output, as `.overwrite()` and `.trim()` do. */
export const overwrites = (schema: Schema): boolean =>
  !!defOf(schema).checks?.some((check) => check._zod.def.check === 'overwrite');

/** Whether the schema allows no value that could be a match. */
export function isAbsent(schema: Schema): boolean {
  const def = defOf(schema);
  return def.type === 'optional' ? isAbsent(def.innerType) : ['never', 'undefined', 'void'].includes(def.type);
}
