import type { Run } from '../../engine/budget/run.js';
import { NEW_SCHEMA_STEPS } from './costs.js';
import { defOf, isAbsent, isOpaque, overwrites, type Schema } from './definition.js';
import { Intersections } from './intersections.js';
import { recordShape } from './record.js';
import { arrayOf, objectOf, type Shape, UNKNOWN } from './shapes.js';

/** Finds the shapes of schemas. It lasts for one call, so that a path leaves nothing behind on the user's schema. */
export class ShapeFinder {
  readonly #known = new Map<Schema, readonly Shape[]>();
  /** zod's own memory of a lazy schema would keep all that a schema with no end has made. */
  readonly #behindLazy = new Map<Schema, Schema>();
  readonly #intersections: Intersections;
  readonly #run: Run;

  constructor(run: Run) {
    this.#run = run;
    this.#intersections = new Intersections(run);
  }

  /** The kinds of container that the output may be. A leaf has none. */
  shapesOf(schema: Schema): readonly Shape[] {
    let shapes = this.#known.get(schema);
    if (!shapes) {
      const alternatives = this.alternativesOf(schema);
      shapes = alternatives[0] === schema ? this.#ownShapes(schema) : alternatives.flatMap((one) => this.shapesOf(one));
      this.#known.set(schema, shapes);
    }
    return shapes;
  }

  /** Whether an `.overwrite()` of the schema, or of one behind its wrappers, may add members to its output. */
  isOverwritten(schema: Schema): boolean {
    const seen = new Set([schema]);
    for (const next of seen) {
      if (overwrites(next) && this.shapesOf(next).length) return true;
      const def = defOf(next);
      for (const inner of def.type === 'intersection' ? [def.left, def.right] : (this.#unwrap(next) ?? []))
        seen.add(inner);
    }
    return false;
  }

  /** The schemas behind all wrappers and unions. */
  alternativesOf(schema: Schema): Schema[] {
    const seen = new Set([schema]);
    const alternatives: Schema[] = [];
    for (const next of seen) {
      this.#run.spend(1);
      const inner = this.#unwrap(next);
      if (!inner) alternatives.push(next);
      for (const option of inner ?? []) seen.add(option);
    }
    return alternatives;
  }

  #unwrap(schema: Schema): readonly Schema[] | undefined {
    const def = defOf(schema);
    if (def.type === 'union') return def.options;
    if (def.type === 'lazy') return [this.#resolve(schema, def.getter)];
    if (def.type === 'pipe') return [def.out];
    return 'innerType' in def && def.type !== 'promise' && def.type !== 'success' ? [def.innerType] : undefined;
  }

  #resolve(lazy: Schema, getter: () => Schema): Schema {
    let inner = this.#behindLazy.get(lazy);
    if (!inner) {
      this.#run.spend(NEW_SCHEMA_STEPS);
      inner = getter();
      this.#behindLazy.set(lazy, inner);
    }
    return inner;
  }

  #ownShapes(schema: Schema): readonly Shape[] {
    if (isOpaque(schema)) return [objectOf(new Map(), UNKNOWN), arrayOf(UNKNOWN)];
    const def = defOf(schema);
    switch (def.type) {
      case 'object': {
        const members = new Map(Object.entries(def.shape));
        this.#run.spend(members.size);
        return [objectOf(members, def.catchall && !isAbsent(def.catchall) ? def.catchall : undefined)];
      }
      case 'record':
        return [recordShape(def, this.alternativesOf(def.keyType))];
      case 'array':
        return [arrayOf(def.element)];
      case 'tuple': {
        const minLength = def.items.findLastIndex((item) => !item._zod.optout) + 1;
        return [{ kind: 'array', items: def.items, minLength, rest: def.rest ?? undefined }];
      }
      case 'intersection':
        return this.shapesOf(def.left).flatMap((left) =>
          this.shapesOf(def.right).flatMap((right) => this.#intersections.of(left, right)),
        );
      default:
        return [];
    }
  }
}
