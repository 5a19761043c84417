// A query applied to schemas instead of values.

import type { Run } from '../../engine/budget/run.js';
import { excerpt } from '../../engine/errors/excerpt.js';
import { countsFromEnd, isInRange, type SliceBounds, sliceRange } from '../../engine/model/slice.js';
import type { Expression, ExtensionSelector, Query, Selector } from '../../engine/syntax/ast.js';
import { subexpressions, WILDCARD } from '../../engine/syntax/nodes.js';
import { printQuery, printSegment } from '../../engine/syntax/printer.js';
import { SCHEMA_STEPS } from './costs.js';
import { isAbsent, type Schema } from './definition.js';
import type { ShapeFinder } from './shape-finder.js';
import { type ArrayShape, memberOf, type Shape, UNKNOWN, withAnyMembers } from './shapes.js';

/** A schema that makes new schemas as it recurses has no end, so `..` gives up after this many. */
const MAX_DESCENDANTS = 10_000;

export class SchemaWalk {
  readonly #root: Schema;
  readonly #finder: ShapeFinder;
  readonly #run: Run;
  readonly #refuse: (reason: string) => never;

  constructor(root: Schema, finder: ShapeFinder, run: Run, refuse: (reason: string) => never) {
    this.#root = root;
    this.#finder = finder;
    this.#run = run;
    this.#refuse = refuse;
  }

  /** The schemas of all that the query can match. At any depth below an `.overwrite()`, an object may have more members. */
  matches(query: Query, current: readonly Schema[] = [], isBelowOverwrite = false): readonly Schema[] {
    let isOpen = isBelowOverwrite && query.root !== '$';
    let schemas = query.root === '$' ? [this.#root] : current;
    for (const [position, segment] of query.segments.entries()) {
      const parents = segment.kind === 'descendant' ? this.#withDescendants(schemas) : schemas;
      isOpen ||= parents.some((schema) => this.#finder.isOverwritten(schema));
      const shapes = isOpen ? this.#shapesIn(parents).map(withAnyMembers) : this.#shapesIn(parents);
      const selected = segment.selectors.flatMap((selector) => {
        const found = this.#select(selector, shapes);
        if (selector.kind === 'filter' && found.length) this.#checkQueriesIn(selector.condition, found, isOpen);
        if (found.length) return found;
        const prefix = printQuery({ ...query, segments: query.segments.slice(0, position) });
        const step = printSegment({ ...segment, selectors: [selector] });
        return this.#refuse(
          `the schema rules out ${excerpt(step)} at ${excerpt(prefix)}, where it has ${describe(shapes)}`,
        );
      });
      schemas = [...new Set(selected)];
    }
    return schemas;
  }

  #select(selector: Selector, shapes: readonly Shape[]): Schema[] {
    // A dialect's selector may lead anywhere, also from a value that has no children.
    if (selector.kind === 'extension') return [UNKNOWN];
    // A record may test a name against its key schema.
    if (selector.kind === 'name') this.#run.spendOnText(selector.name.length * shapes.length);
    const found = shapes.flatMap((shape) => selectIn(shape, selector));
    this.#run.spend(SCHEMA_STEPS * (found.length + shapes.length));
    return [...new Set(found)].filter((schema) => schema && !isAbsent(schema)) as Schema[];
  }

  #checkQueriesIn(expression: Expression, candidates: readonly Schema[], isBelowOverwrite: boolean): void {
    if (expression.kind === 'query') this.matches(expression, candidates, isBelowOverwrite);
    else for (const inner of subexpressions(expression)) this.#checkQueriesIn(inner, candidates, isBelowOverwrite);
  }

  #shapesIn(schemas: readonly Schema[]): Shape[] {
    this.#run.spend(SCHEMA_STEPS * schemas.length);
    return schemas.flatMap((schema) => this.#finder.shapesOf(schema));
  }

  #withDescendants(schemas: readonly Schema[]): Schema[] {
    const reached = new Set(schemas);
    for (const schema of reached) {
      if (reached.size > MAX_DESCENDANTS) return [UNKNOWN];
      for (const child of this.#select(WILDCARD, this.#finder.shapesOf(schema))) reached.add(child);
    }
    return [...reached];
  }
}

function selectIn(shape: Shape, selector: Exclude<Selector, ExtensionSelector>): (Schema | undefined)[] {
  switch (selector.kind) {
    case 'name':
      return shape.kind === 'object' ? [memberOf(shape, selector.name)] : [];
    case 'index':
      return shape.kind === 'array' ? elementsAt(shape, selector.index) : [];
    case 'slice':
      return shape.kind === 'array' ? elementsIn(shape, selector) : [];
    case 'wildcard':
    case 'filter':
      return shape.kind === 'object' ? [...shape.members.values(), ...shape.others] : [...shape.items, shape.rest];
  }
}

function elementsAt({ items, minLength, rest }: ArrayShape, index: number): (Schema | undefined)[] {
  if (index >= 0) return [items[index] ?? rest];
  const last = rest ? items.length : items.length + index;
  return [...items.filter((_, position) => position >= minLength + index && position <= last), rest];
}

function elementsIn({ items, minLength, rest }: ArrayShape, slice: SliceBounds): (Schema | undefined)[] {
  if (rest && countsFromEnd(slice)) return [...items, rest];
  const lengths = rest
    ? [Number.MAX_SAFE_INTEGER]
    : items.map((_, position) => position + 1).filter((length) => length >= minLength);
  return lengths.flatMap((length) => {
    const range = sliceRange(slice, length);
    const reachesRest = range.count > 0 && range.first + (range.count - 1) * range.step >= items.length;
    return [...items.filter((_, index) => isInRange(range, index)), reachesRest ? rest : undefined];
  });
}

function describe(shapes: readonly Shape[]): string {
  const names = new Set(shapes.flatMap((shape) => (shape.kind === 'object' ? [...shape.members.keys()] : [])));
  if (names.size) return `the members ${excerpt(JSON.stringify([...names]).slice(1, -1))}`;
  const [shape] = shapes;
  if (!shape) return 'no object or array';
  if (shape.kind === 'object') return 'an object with no such member';
  return shape.rest ? 'an array' : `a tuple of length ${shape.items.length}`;
}
