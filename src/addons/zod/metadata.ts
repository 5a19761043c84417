// `.describe()` and `.meta()` belong to the outermost schema, which is often the `.optional()` that a match leaves off.
import * as core from 'zod/v4/core';
import { defOf, type Schema } from './definition.js';

/** The match, with the metadata of the schema that it was made from. If it was made from several, they have to agree. */
export function withMetadataOf(declarations: readonly Schema[], match: Schema): Schema {
  const [metadata = {}, ...others] = declarations.map((declared) => metadataAround(match, declared));
  const shared = Object.entries(metadata).filter(([name, value]) => others.every((other) => other[name] === value));
  if (!shared.length) return match;
  const copy = core.clone(match);
  core.globalRegistry.add(copy, Object.fromEntries(shared));
  return copy;
}

/** What the wrappers around a match say, where an outer one wins. An `id` names one schema, and is not passed on. */
function metadataAround(match: Schema, declared: Schema): Record<string, unknown> {
  let metadata: Record<string, unknown> = {};
  for (let wrapper: Schema | undefined = declared; wrapper && wrapper !== match; ) {
    const { id: _, ...own } = core.globalRegistry.get(wrapper) ?? {};
    metadata = { ...own, ...metadata };
    const def = defOf(wrapper);
    wrapper = def.type === 'optional' ? def.innerType : undefined;
  }
  return metadata;
}
