import * as core from 'zod/v4/core';
import { defOf, type Schema } from './definition.js';

/** Where a definition holds one other schema, and where a list of them. */
const SINGLE = ['innerType', 'element', 'rest', 'catchall', 'valueType', 'left', 'right', 'in', 'out'];
const LISTS = ['options', 'items'];

const copies = new WeakMap<Schema, Schema>();

/** The same schema, except that it fails wherever a `.catch()` inside it would step in. */
export function withoutCatch(schema: Schema): Schema {
  let copy = copies.get(schema);
  if (!copy) {
    copy = copyOf(schema);
    copies.set(schema, copy);
  }
  return copy;
}

function copyOf(schema: Schema): Schema {
  const def = defOf(schema);
  const { error, checks } = def;
  if (def.type === 'catch' && !checks?.length) return withoutCatch(def.innerType);
  if (def.type === 'catch' || def.type === 'lazy') {
    const getter = () => withoutCatch(def.type === 'lazy' ? def.getter() : def.innerType);
    return new core.$ZodLazy({ type: 'lazy', getter, error, checks: checks ?? [] });
  }
  const parts: Record<string, unknown> = {};
  for (const name of SINGLE) {
    const part: Schema | undefined = Reflect.get(def, name);
    if (part) parts[name] = withoutCatch(part);
  }
  for (const name of LISTS) {
    const list: Schema[] | undefined = Reflect.get(def, name);
    if (list) parts[name] = list.map(withoutCatch);
  }
  if (def.type === 'object') parts.shape = shapeWithoutCatch(def.shape);
  return Object.keys(parts).length ? core.clone(schema, withParts(def, parts)) : schema;
}

/** A spread would run the getters once. One of them makes a new default value for each parse. */
function withParts<Definition>(def: Definition, parts: object): Definition {
  const descriptors = { ...Object.getOwnPropertyDescriptors(def), ...Object.getOwnPropertyDescriptors(parts) };
  return Object.defineProperties({}, descriptors) as Definition;
}

/** With getters, since a member may lead back to its object. */
function shapeWithoutCatch(shape: core.$ZodShape): core.$ZodShape {
  const getters = Object.keys(shape).map((name) => [
    name,
    { enumerable: true, get: () => withoutCatch(shape[name] as Schema) },
  ]);
  return Object.defineProperties({}, Object.fromEntries(getters));
}
