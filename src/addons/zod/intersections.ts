import * as z from 'zod/v4';
import type { Run } from '../../engine/budget/run.js';
import { NEW_SCHEMA_STEPS, PAIR_STEPS, SCHEMA_STEPS } from './costs.js';
import { isOpaque, type Schema } from './definition.js';
import { type ArrayShape, memberOf, type ObjectShape, type Shape } from './shapes.js';

/** Intersects shapes. The same parts always give the same schema, so a walk sees where recursion comes round. */
export class Intersections {
  readonly #ids = new Map<Schema, number>();
  /** The ids of the schemas that each one made here consists of. */
  readonly #parts = new Map<Schema, readonly number[]>();
  readonly #byParts = new Map<string, Schema>();
  readonly #run: Run;

  constructor(run: Run) {
    this.#run = run;
  }

  of(left: Shape, right: Shape): Shape[] {
    this.#run.spend(SCHEMA_STEPS);
    if (left.kind === 'array') return right.kind === 'array' ? [this.#ofArrays(left, right)] : [];
    return right.kind === 'object' ? [this.#ofObjects(left, right)] : [];
  }

  #ofArrays(left: ArrayShape, right: ArrayShape): ArrayShape {
    const items = (left.items.length > right.items.length ? left : right).items.map(
      (item, index) => this.#both(left.items[index] ?? left.rest, right.items[index] ?? right.rest) ?? item,
    );
    const minLength = Math.max(left.minLength, right.minLength);
    return { kind: 'array', items, minLength, rest: left.rest && right.rest && this.#both(left.rest, right.rest) };
  }

  /** Neither side rejects a name that the other takes. */
  #ofObjects(left: ObjectShape, right: ObjectShape): ObjectShape {
    const at = (name: string) => this.#both(memberOf(left, name), memberOf(right, name));
    const names = [...left.members.keys(), ...right.members.keys()];
    const members = new Map(names.map((name) => [name, at(name) as Schema]));
    const ofAll = this.#both(left.rest, right.rest);
    const dependsOnName = [left, right].some(({ rest, others }) => !rest && others.length);
    const others = ofAll ? [ofAll] : [...new Set([...left.others, ...right.others])];
    return { kind: 'object', members, others, otherAt: at, rest: dependsOnName ? undefined : ofAll };
  }

  #both(left: Schema | undefined, right: Schema | undefined): Schema | undefined {
    this.#run.spend(PAIR_STEPS);
    if (!left || left === right || (right && isOpaque(left))) return right;
    if (!right || isOpaque(right)) return left;
    const parts = [...new Set([...this.#partsOf(left), ...this.#partsOf(right)])].sort((a, b) => a - b);
    this.#run.spend(parts.length);
    const key = parts.join();
    let schema = this.#byParts.get(key);
    if (!schema) {
      this.#run.spend(NEW_SCHEMA_STEPS);
      schema = z.intersection(left, right);
      this.#byParts.set(key, schema);
      this.#parts.set(schema, parts);
    }
    return schema;
  }

  #partsOf(schema: Schema): readonly number[] {
    const id = this.#ids.get(schema) ?? this.#ids.size;
    this.#ids.set(schema, id);
    return this.#parts.get(schema) ?? [id];
  }
}
