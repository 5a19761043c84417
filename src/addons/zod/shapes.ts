// What a zod schema says about the children of its output.
import * as z from 'zod';

export type Schema = z.core.$ZodType;

export interface ObjectShape {
  readonly kind: 'object';
  readonly members: ReadonlyMap<string, Schema>;
  /** The schema of undeclared members, and the names they may have. */
  readonly rest: Schema | undefined;
  readonly allows: (name: string) => boolean;
}

export interface ArrayShape {
  readonly kind: 'array';
  readonly items: readonly Schema[];
  readonly minLength: number;
  readonly rest: Schema | undefined;
}

export type Shape = ObjectShape | ArrayShape;

export const UNKNOWN: Schema = /* @__PURE__ */ z.unknown();

const anyName = () => true;

const arrayOf = (rest: Schema): Shape => ({ kind: 'array', items: [], minLength: 0, rest });

export const defOf = (schema: Schema) => (schema as z.core.$ZodTypes)._zod.def;

export const memberOf = (shape: ObjectShape, name: string): Schema | undefined =>
  shape.members.get(name) ?? (shape.allows(name) ? shape.rest : undefined);

const known = new WeakMap<Schema, readonly Shape[]>();

/** The kinds of container that the output may be. A leaf has none. */
export function shapesOf(schema: Schema): readonly Shape[] {
  let shapes = known.get(schema);
  if (!shapes) {
    shapes = alternativesOf(schema).flatMap(shapesOfAlternative);
    known.set(schema, shapes);
  }
  return shapes;
}

/** The schemas behind all wrappers and unions. */
export function alternativesOf(schema: Schema): Schema[] {
  const seen = new Set([schema]);
  const alternatives: Schema[] = [];
  for (const next of seen) {
    const inner = unwrap(next);
    if (!inner) alternatives.push(next);
    for (const option of inner ?? []) seen.add(option);
  }
  return alternatives;
}

function unwrap(schema: Schema): readonly Schema[] | undefined {
  const def = defOf(schema);
  if (def.type === 'union') return def.options;
  if (def.type === 'lazy') return [(schema as z.core.$ZodLazy)._zod.innerType];
  if (def.type === 'pipe') return [def.out];
  return 'innerType' in def && def.type !== 'promise' && def.type !== 'success' ? [def.innerType] : undefined;
}

const isOpaque = (schema: Schema): boolean => ['any', 'unknown', 'custom', 'transform'].includes(defOf(schema).type);

function shapesOfAlternative(schema: Schema): readonly Shape[] {
  if (isOpaque(schema))
    return [{ kind: 'object', members: new Map(), rest: UNKNOWN, allows: anyName }, arrayOf(UNKNOWN)];
  const def = defOf(schema);
  switch (def.type) {
    case 'object':
      return [{ kind: 'object', members: new Map(Object.entries(def.shape)), rest: def.catchall, allows: anyName }];
    case 'record':
      return [recordShape(def)];
    case 'array':
      return [arrayOf(def.element)];
    case 'tuple': {
      const minLength = def.items.findLastIndex((item) => !item._zod.optout) + 1;
      return [{ kind: 'array', items: def.items, minLength, rest: def.rest ?? undefined }];
    }
    case 'intersection':
      return shapesOf(def.left).flatMap((left) => shapesOf(def.right).flatMap((right) => intersect(left, right)));
    default:
      return [];
  }
}

function recordShape({ keyType, valueType }: z.core.$ZodRecordDef): Shape {
  const names = keyType._zod.values;
  const members = new Map([...(names ?? [])].map((name) => [String(name), valueType]));
  const fits = (key: unknown) => z.safeParse(keyType, key).success;
  const allows = (name: string) => fits(name) || (String(Number(name)) === name && fits(Number(name)));
  return { kind: 'object', members, rest: names ? undefined : valueType, allows };
}

function both(left: Schema | undefined, right: Schema | undefined): Schema | undefined {
  if (!left || left === right || (right && isOpaque(left))) return right;
  return !right || isOpaque(right) ? left : z.intersection(left, right);
}

function intersect(left: Shape, right: Shape): Shape[] {
  const rest = both(left.rest, right.rest);
  if (left.kind === 'array' && right.kind === 'array') {
    const items = (left.items.length > right.items.length ? left : right).items.map(
      (item, index) => both(left.items[index] ?? left.rest, right.items[index] ?? right.rest) ?? item,
    );
    const minLength = Math.max(left.minLength, right.minLength);
    return [{ kind: 'array', items, minLength, rest: left.rest && right.rest && rest }];
  }
  if (left.kind === 'array' || right.kind === 'array') return [];
  // A strict side rejects no name that the other side declares.
  const declared = (shape: ObjectShape, name: string) =>
    shape.rest && isAbsent(shape.rest) ? shape.members.get(name) : memberOf(shape, name);
  const names = [...left.members.keys(), ...right.members.keys()];
  const members = new Map(names.map((name) => [name, both(declared(left, name), declared(right, name)) as Schema]));
  return [{ kind: 'object', members, rest, allows: (name) => !!(memberOf(left, name) ?? memberOf(right, name)) }];
}

/** Whether the schema allows no value that could be a match. */
export function isAbsent(schema: Schema): boolean {
  const def = defOf(schema);
  return def.type === 'optional' ? isAbsent(def.innerType) : ['never', 'undefined', 'void'].includes(def.type);
}
