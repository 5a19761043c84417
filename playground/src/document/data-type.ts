// Writes a TypeScript type that a JSON value fits. Where it would grow too large it gets wider, never wrong.
import { stringLiteral } from '../chain/string-literal.js';

type Members = Record<string, unknown>;

const MAX_DEPTH = 20;
const MAX_MEMBERS = 2000;
/** An object with more names than this is taken for a dictionary. */
const MAX_NAMES = 200;
const MAX_VARIANTS = 12;
/** Members that by custom tell the variants of a union apart. */
const TAGS = ['type', 'kind', '__typename', '_tag', 'event', 'op'];

export const isObject = (value: unknown): value is Members =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** By the name of a member. A sample does not list all values, so the type must allow for those that a query asks about. */
export type ComparedValues = ReadonlyMap<string, readonly unknown[]>;

export const dataTypeOf = (data: unknown, compared: ComparedValues = new Map()): string =>
  union(alternatives([data], 0, { membersLeft: MAX_MEMBERS, compared }));

interface Context {
  membersLeft: number;
  readonly compared: ComparedValues;
}

const union = (types: string[]) => types.join(' | ') || 'never';

function alternatives(values: unknown[], depth: number, context: Context): string[] {
  const seen = new Set<string>(values.map((value) => (value === null ? 'null' : typeof value)));
  if (seen.has('object') && (depth > MAX_DEPTH || context.membersLeft <= 0)) return ['unknown'];
  const arrays = values.filter(Array.isArray);
  return [
    ...['string', 'number', 'bigint', 'boolean'].filter((type) => seen.has(type)),
    ...objectTypes(values.filter(isObject), depth, context),
    ...(arrays.length ? [arrayType(alternatives(arrays.flat(), depth + 1, context))] : []),
    ...(seen.has('null') ? ['null'] : []),
  ];
}

const arrayType = (elements: string[]) => (elements.length > 1 ? `(${union(elements)})[]` : `${union(elements)}[]`);

function objectTypes(objects: Members[], depth: number, context: Context): string[] {
  if (!objects.length) return [];
  for (const tag of TAGS) {
    const variants = variantsBy(tag, objects, context);
    if (variants) return variants.map((variant) => objectType(variant, depth, context, tag));
  }
  return [objectType(objects, depth, context)];
}

/** The objects in groups by their tag, if all have one, the groups differ in their members, and none that is asked for is lacking. */
function variantsBy(tag: string, objects: Members[], { compared }: Context): Members[][] | undefined {
  const groups = new Map<string, Members[]>();
  for (const object of objects) {
    const value = object[tag];
    if (typeof value !== 'string' || value.length > 60) return undefined;
    if (!groups.get(value)?.push(object)) groups.set(value, [object]);
    if (groups.size > MAX_VARIANTS) return undefined;
  }
  if (compared.get(tag)?.some((value) => typeof value === 'string' && !groups.has(value))) return undefined;
  const variants = [...groups.values()];
  const shapes = new Set(variants.map((variant) => JSON.stringify([...valuesByName(variant).keys()].sort())));
  return shapes.size > 1 ? variants : undefined;
}

function valuesByName(objects: Members[]): Map<string, unknown[]> {
  const byName = new Map<string, unknown[]>();
  for (const object of objects) {
    for (const name of Object.keys(object)) {
      if (!byName.get(name)?.push(object[name])) byName.set(name, [object[name]]);
    }
  }
  return byName;
}

function objectType(objects: Members[], depth: number, context: Context, tag?: string): string {
  const byName = valuesByName(objects);
  if (!byName.size || byName.size > MAX_NAMES)
    return `Record<string, ${union(alternatives([...byName.values()].flat(), depth + 1, context))}>`;
  context.membersLeft -= byName.size;
  const members = [...byName].map(([name, values]) => {
    // Null tells nothing of what the member holds when it is set.
    const assumed = values.every((value) => value === null) ? (context.compared.get(name) ?? []) : [];
    const type =
      name === tag ? stringLiteral(`${values[0]}`) : union(alternatives([...values, ...assumed], depth + 1, context));
    const label = /^[A-Za-z_$][\w$]*$/.test(name) ? name : stringLiteral(name);
    return `  ${label}${values.length < objects.length ? '?' : ''}: ${type.replaceAll('\n', '\n  ')};\n`;
  });
  return `{\n${members.join('')}}`;
}
