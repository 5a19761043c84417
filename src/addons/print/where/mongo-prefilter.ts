// A plain query of MongoDB that holds at least wherever a test does. An index serves it, and it leads to the right shard.
// It may hold for more, since the exact test follows. So it keeps any parts of `&&`, all of `||` or none, and no negation.
//
// A string's twin is the date, ObjectId or UUID whose JSON is that string.
import { type Among, type Item, MAX_INDEXED_PATH, type Order, type Place, ROW, type Test } from './tests.js';

export interface BsonClasses {
  readonly ObjectId: new (hex: string) => unknown;
  readonly UUID: new (text: string) => unknown;
}

type Query = Record<string, unknown>;

export const OPERATORS = { '=': '$eq', '<': '$lt', '<=': '$lte', '>': '$gt', '>=': '$gte' } as const;

/** The text of a later date starts with a plus sign, and so sorts before all the others. */
const LAST_ORDINARY_TIME = 253_402_300_799_999;

/** The types other than string whose JSON is a string. */
const TYPES_WITH_TEXT = ['date', 'objectId', 'binData'];

export const prefilterOf = (test: Test, bson: BsonClasses): Query | undefined => new Prefilter(bson).of(test);

class Prefilter {
  readonly #bson: BsonClasses;
  /** What comes before the names below each item, such as `lines.`. A dotted name looks into the array on its way. */
  readonly #prefixes = new Map<Item, string>([[ROW, '']]);

  constructor(bson: BsonClasses) {
    this.#bson = bson;
  }

  of(test: Test): Query | undefined {
    switch (test.kind) {
      case 'all':
        return this.#ofAll(test.tests);
      case 'any': {
        const queries = test.tests.map((inner) => this.of(inner));
        return queries.every((query) => query !== undefined) ? junction('$or', queries) : undefined;
      }
      case 'some':
        for (const { item, parent, selection } of test.loops) {
          // No dotted name reaches into an array that lies right inside another.
          const field = selection.kind === 'elements' && parent.keys.length > 0 && this.#fieldAt(parent);
          if (field) this.#prefixes.set(item, `${field}.`);
        }
        return this.#ofAll(test.loops.map((loop) => loop.test));
      case 'is':
        return this.#atField(test.place, [
          { $in: test.value === null ? [null, NaN, Infinity, -Infinity] : [test.value] },
        ]);
      case 'among':
        return this.#atField(test.place, this.#equalities(test));
      case 'order':
        return this.#ofAll([test]);
      case 'not':
      case 'exists':
      case 'pattern':
      case 'numbers':
      case 'before':
      case 'same':
      case 'withOnlyMatch':
        return undefined;
    }
  }

  /** The planner does not intersect two of `$or`, so all the bounds on one string go into one. */
  #ofAll(tests: readonly Test[]): Query | undefined {
    const queries: (Query | undefined)[] = [];
    const textBounds = new Map<string, Order[]>();
    for (const test of tests) {
      if (test.kind !== 'order') queries.push(this.of(test));
      else if (typeof test.value === 'number')
        queries.push(this.#atField(test.place, [{ [OPERATORS[test.operator]]: test.value }]));
      else {
        const place = JSON.stringify(test.place);
        const bounds = textBounds.get(place) ?? [];
        textBounds.set(place, bounds);
        bounds.push(test);
      }
    }
    for (const bounds of textBounds.values())
      queries.push(this.#atField((bounds[0] as Order).place, this.#ranges(bounds)));
    return junction(
      '$and',
      queries.filter((query) => query !== undefined),
    );
  }

  #equalities({ values }: Among): Query[] {
    const $in = values.flatMap((value) => {
      const twin = this.#twinOf(value);
      return twin ? [value, twin.value] : [value];
    });
    // The JSON of binary data is base64. The exact test then fails on it, which is better than to miss it.
    return values.some((value) => `${value}`.endsWith('=')) ? [{ $in }, { $type: 'binData' }] : [{ $in }];
  }

  /** The bounds on strings, the same bounds on their twins, and all values with a text that those cannot bound. */
  #ranges(bounds: readonly Order[]): Query[] {
    const between = (values: unknown[]) =>
      Object.fromEntries(bounds.map(({ operator }, position) => [OPERATORS[operator], values[position]]));
    const twins = bounds.map(({ value }) => this.#twinOf(value));
    const type = twins.every((twin) => twin?.orderedType === twins[0]?.orderedType) ? twins[0]?.orderedType : undefined;
    return [
      between(bounds.map(({ value }) => value)),
      ...(type ? [between(twins.map((twin) => twin?.value))] : []),
      ...(type === 'date' ? [{ $gt: new Date(LAST_ORDINARY_TIME) }] : []),
      { $type: TYPES_WITH_TEXT.filter((other) => other !== type) },
    ];
  }

  /** With an `orderedType`, the values of that type are in the order of their texts. */
  #twinOf(text: string | number): { value: unknown; orderedType?: string } | undefined {
    if (typeof text !== 'string') return undefined;
    if (/^[\da-f]{24}$/.test(text)) return { value: new this.#bson.ObjectId(text), orderedType: 'objectId' };
    if (/^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/.test(text)) return { value: new this.#bson.UUID(text) };
    const value = new Date(text);
    if (value.toJSON() !== text) return undefined;
    return /^\d/.test(text) ? { value, orderedType: 'date' } : { value };
  }

  /** Holds if the field passes one of the conditions. */
  #atField(place: Place, conditions: readonly Query[]): Query | undefined {
    const field = this.#fieldAt(place);
    return field
      ? junction(
          '$or',
          conditions.map((condition) => ({ [field]: condition })),
        )
      : undefined;
  }

  #fieldAt({ item, keys }: Place): string | undefined {
    const prefix = this.#prefixes.get(item);
    if (prefix === undefined || !keys.every(isPlainName)) return undefined;
    const field = keys.length ? prefix + keys.join('.') : prefix.slice(0, -1);
    return field.length <= MAX_INDEXED_PATH ? field : undefined;
  }
}

/** In a plain query the others are an index, a step, an operator, or to the driver the mark of a BSON value. */
const isPlainName = (key: unknown): boolean =>
  typeof key === 'string' && /^[^$.][^.]*$/.test(key) && !/^(?:\d+|_bsontype)$/.test(key);

const junction = (operator: '$and' | '$or', queries: Query[]): Query | undefined =>
  queries.length > 1 ? { [operator]: queries } : queries[0];
