import * as z from 'zod/v4';
import type * as core from 'zod/v4/core';
import { defOf, overwrites, type Schema } from './definition.js';
import { type ObjectShape, objectOf, UNKNOWN } from './shapes.js';

function fits(keySchema: Schema, name: string): boolean {
  const keys = String(Number(name)) === name ? [name, Number(name)] : [name];
  return keys.some((key) => z.safeParse(keySchema, key).success);
}

/** A transform, or a check such as `toUpperCase()`, can give names that it would not take. */
const rewrites = (keySchema: Schema): boolean => defOf(keySchema).type === 'transform' || overwrites(keySchema);

function takesAnyName(keySchema: Schema): boolean {
  const def = defOf(keySchema);
  return def.type === 'string' && !def.checks?.length && !('format' in def);
}

/** @param outputKeys The schemas that a key passes last, and that so describe the names in the output. */
export function recordShape(def: core.$ZodRecordDef, outputKeys: readonly Schema[]): ObjectShape {
  const { keyType, valueType } = def;
  if (takesAnyName(keyType)) return objectOf(new Map(), valueType);
  const isListed = (key: Schema) => !!key._zod.values && !rewrites(key);
  const listed = outputKeys.filter(isListed).flatMap((key) => [...(key._zod.values ?? [])]);
  const unlisted = outputKeys.filter((key) => !isListed(key));
  const shape = objectOf(new Map(listed.map((name) => [String(name), valueType])), undefined);
  // A loose record lets a member through unchecked if its name does not fit.
  if ('mode' in def && def.mode === 'loose')
    return { ...shape, others: [UNKNOWN], otherAt: (name) => (fits(keyType, name) ? valueType : UNKNOWN) };
  return {
    ...shape,
    others: unlisted.length ? [valueType] : [],
    otherAt: (name) => (unlisted.some((key) => rewrites(key) || fits(key, name)) ? valueType : undefined),
  };
}
