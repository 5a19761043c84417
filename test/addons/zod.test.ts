import fc from 'fast-check';
import { getAll, JsonPathNotFoundError } from 'typed-jsonpath';
import { schemaAt } from 'typed-jsonpath/zod';
import { expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod/v3';
import { documents, queries } from '../support/arbitraries.js';
import { errorOf, limited } from '../support/helpers.js';

const text = z.string();
const number = z.number();
const flag = z.boolean();
const price = number.positive();
const book = z.object({ title: text, price, isbn: text.optional() });
const shop = z.object({ books: z.array(book).default([]) });
const tree = z.object({
  id: number,
  get children() {
    return z.array(tree);
  },
});
const endless = () => z.object({ id: number, next: z.lazy(endless) });
const shape = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('a'), size: number }),
  z.object({ kind: z.literal('b'), size: text }),
]);
const SAMPLES = ['s', 1, true, null, undefined];

const withSold = (one) => ({ ...one, sold: true });

test('schemaAt gives the very schema, with its checks', () => {
  for (const path of ['$.books[0].price', '$.books[1:].price', '$..price', '$.books[?@.isbn].price'])
    expect(schemaAt(shop, path)).toBe(price);
  expect(schemaAt(shop, '$.books[*].isbn')).toBe(text);
  expect(schemaAt(shop, '$')).toBe(shop);
});

test.each([
  [book, '$.*', ['s', 1]],
  [book.nullable().readonly().catch(null), '$.title', ['s']],
  [z.object({ a: text.optional().nullable() }), '$.a', ['s', null]],
  [z.object({ a: z.union([text, z.undefined()]) }), '$.a', ['s']],
  [z.tuple([text, number, flag]), '$[-1]', [true]],
  [z.tuple([text, number, flag]), '$[::-2]', ['s', true]],
  [z.tuple([text, number, flag.optional()]), '$[-1]', [1, true]],
  [z.tuple([text, number], flag), '$[7]', [true]],
  [z.tuple([text, number], flag), '$[-1]', [1, true]],
  [z.tuple([text, number], flag), '$[1:]', [1, true]],
  [z.tuple([text, number], flag), '$[:2]', ['s', 1]],
  [z.record(text, number), '$.anything', [1]],
  [z.record(number, flag), '$["12"]', [true]],
  [z.record(z.enum(['a']), number), '$.a', [1]],
  [z.looseRecord(text.startsWith('n'), number), '$.n1', [1]],
  [z.looseRecord(text.startsWith('n'), number), '$.other', SAMPLES],
  [z.looseRecord(text.startsWith('n'), number), '$.*', SAMPLES],
  [z.looseRecord(z.enum(['a']), number), '$.a', [1]],
  [z.looseRecord(z.enum(['a']), number), '$.other.deeper', SAMPLES],
  [z.looseRecord(text, number), '$.*', [1]],
  [z.looseRecord(text.startsWith('n'), number).and(z.looseRecord(text.startsWith('s'), text)), '$.s1', ['s']],
  [z.record(text.startsWith('n'), number).and(z.record(text.startsWith('s'), text)), '$.*', ['s', 1]],
  [z.strictObject({ a: text }).and(z.record(text.startsWith('n'), number)), '$.n1', [1]],
  [
    z.record(
      text.startsWith('a').transform((name) => `x${name}`),
      number,
    ),
    '$.xa',
    [1],
  ],
  [z.record(text.lowercase().toUpperCase(), number), '$.A', [1]],
  [
    z.record(
      z.enum(['a']).transform(() => 'b'),
      number,
    ),
    '$.b',
    [1],
  ],
  [
    z.record(
      z
        .enum(['a'])
        .transform(() => 'b')
        .pipe(z.literal('b')),
      number,
    ),
    '$.b',
    [1],
  ],
  [book.catchall(flag), '$.other', [true]],
  [shape, '$.size', ['s', 1]],
  [z.intersection(book, z.object({ sold: flag })), '$["sold","title"]', ['s', true]],
  [z.intersection(z.strictObject({ a: text }), z.strictObject({ b: flag })), '$.b', [true]],
  [z.intersection(z.object({ a: z.union([text, number]) }), z.object({ a: number })), '$.a', [1]],
  [z.preprocess(JSON.parse, book), '$.price', [1]],
  [tree, '$.children[0].children[*].id', [1]],
  [tree, '$..id', [1]],
  [z.json(), '$.a[0]..b', ['s', 1, true, null]],
  [book.loose(), '$.other.deeper', SAMPLES],
  [book.transform(String), '$.anything', SAMPLES],
  [book.overwrite(withSold), '$.sold', SAMPLES],
  [book.overwrite(withSold), '$.*', SAMPLES],
  [book.overwrite(withSold), '$.price', [1]],
  [book.overwrite(withSold).optional().readonly(), '$.sold.deeper', SAMPLES],
  [book.overwrite(withSold).and(z.object({ a: text })), '$.sold', SAMPLES],
  [z.array(book).overwrite((books) => books.map(withSold)), '$[0].sold', SAMPLES],
  [z.array(book).overwrite((books) => books.map(withSold)), '$[?@.sold].price', [1]],
  [mini.looseRecord(mini.pipe(mini.string(), mini.transform(String)), number), '$.a', [1]],
  [endless(), '$..id', SAMPLES],
])('case %# accepts the right values', (schema, path, accepted) => {
  expect(SAMPLES.filter((sample) => schemaAt(schema, path).safeParse(sample).success)).toEqual(accepted);
});

test.each([
  [shop, '$.books[0].prise', 'rules out ["prise"] at $["books"][0], where it has the members "title","price","isbn"'],
  [shop, '$.books[0]["title","prise"]', 'rules out ["prise"]'],
  [shop, '$.books[?@.prise > 1]', 'rules out ["prise"] at @'],
  [shop, '$.books[?@.price > $.budget]', 'rules out ["budget"] at $,'],
  [shop, '$..prise', 'rules out ..["prise"]'],
  [shop, '$.books.title', 'where it has an array'],
  [shop, '$[0]', 'rules out [0]'],
  [shop, '$.constructor', 'rules out ["constructor"]'],
  [book, '$.title.*', 'no object or array'],
  [book.strict(), '$.other', 'rules out ["other"]'],
  [z.object({ at: z.date() }), '$.at.getTime', 'no object or array'],
  [z.tuple([text]), '$[-2]', 'a tuple of length 1'],
  [
    z.record(
      z
        .enum(['a'])
        .transform(() => 'b')
        .pipe(z.literal('b')),
      number,
    ),
    '$.a',
    'the members "b"',
  ],
  [z.record(z.uuid(), text), '$.a', 'no such member'],
])('case %# is ruled out', (schema, path, reason) => {
  const error = errorOf(() => schemaAt(schema, path));
  expect(error).toBeInstanceOf(JsonPathNotFoundError);
  expect(error.message).toContain(reason);
});

test('schemaAt needs a zod schema', () => expect(errorOf(() => schemaAt({}, '$')).message).toContain('a zod 4 schema'));

test("every match in a document fits the schema at the match's path", () => {
  const schemaOf = (value) => {
    if (typeof value !== 'object' || value === null) return z.literal(value);
    if (!Array.isArray(value))
      return z.strictObject(
        Object.fromEntries(Object.entries(value).map(([name, member]) => [name, schemaOf(member)])),
      );
    return value.length % 2
      ? z.tuple(value.slice(0, -1).map(schemaOf), schemaOf(value.at(-1)))
      : z.tuple(value.map(schemaOf));
  };
  // One selector to a segment and no filter, since a part that can never match is refused on purpose.
  const plainQueries = queries.filter((query) => !/[?,]/.test(query));
  fc.assert(
    fc.property(documents, plainQueries, (data, query) => {
      for (const match of getAll(data, query)) expect(schemaAt(schemaOf(data), query).parse(match)).toEqual(match);
    }),
  );
});

/** The schema at `$.v`, where each branch of a union gives `v` one of these schemas. */
const inBranches = (...options) =>
  schemaAt(
    z.discriminatedUnion(
      'kind',
      options.map((v, kind) => z.object({ kind: z.literal(kind), v })),
    ),
    '$.v',
  );

const point = z.object({ x: number });
const caught = number.catch(0);
const caughtTree = z.object({
  id: caught,
  get children() {
    return z.array(caughtTree).optional();
  },
});

test.each([
  [point, point.extend({ y: number }), { x: 1, y: 2 }, { x: 1, y: 2 }],
  [point, point.extend({ y: number }), { x: 1, y: 2, z: 3 }, { x: 1, y: 2 }],
  [point, point.extend({ y: text.transform(Number) }), { x: 1, y: '2' }, { x: 1, y: 2 }],
  [point, point.extend({ y: number.default(2) }), { x: 1 }, { x: 1 }],
  [z.array(point), z.array(point.extend({ y: number })), [{ x: 1, y: 2 }], [{ x: 1, y: 2 }]],
  [z.coerce.string(), number, 1, 1],
  [z.object({}), z.date(), new Date(0), new Date(0)],
  [caught, text, 's', 's'],
  [caught, text.trim(), ' s ', 's'],
  [caught, text, true, 0],
  [caught.refine((value) => value >= 0), text.trim(), ' s ', 's'],
  [z.lazy(() => z.tuple([caught])), z.array(text.trim()), [' s '], ['s']],
  [z.record(text, caught.nullable()), z.object({ a: text.trim() }), { a: ' s ' }, { a: 's' }],
  [
    z.object({ a: text, b: caught }),
    z.object({ a: text.trim(), b: text.trim() }),
    { a: ' a', b: ' b' },
    { a: 'a', b: 'b' },
  ],
  [caughtTree, z.object({ id: text.trim() }), { id: ' s' }, { id: 's' }],
  [caughtTree, text, { id: 1, children: [{ id: 's' }] }, { id: 1, children: [{ id: 0 }] }],
])(
  'of two branches in either order, case %# takes the one that changes the value least',
  async (one, other, input, output) => {
    for (const schema of [inBranches(one, other), inBranches(other, one)]) {
      expect(schema.parse(input)).toEqual(output);
      expect(schema.refine(() => true).parse(input)).toEqual(output);
      expect(await schema.parseAsync(input)).toEqual(output);
    }
  },
);

test('branches still make a zod union', async () => {
  const schema = inBranches(text, number);
  expect(schema).toBeInstanceOf(z.ZodUnion);
  expect(z.toJSONSchema(schema)).toEqual(z.toJSONSchema(z.union([text, number])));
  expect(schema.safeParse(true).error.issues).toEqual(z.union([text, number]).safeParse(true).error.issues);
  const slow = inBranches(
    point.refine(async () => true),
    point.extend({ y: number }).refine(async ({ y }) => y > 0),
  );
  expect(await slow.parseAsync({ x: 1, y: 2 })).toEqual({ x: 1, y: 2 });
  expect(await slow.parseAsync({ x: 1, y: 0 })).toEqual({ x: 1 });
  expect((await slow.safeParseAsync(1)).success).toBe(false);
});

test('a value of any branch comes back as it is, though objects strip what they do not declare', () => {
  const schemaOf = (value) => {
    if (typeof value !== 'object' || value === null) return z.literal(value).catch('caught');
    if (Array.isArray(value)) return z.tuple(value.map(schemaOf));
    return z.object(Object.fromEntries(Object.entries(value).map(([name, member]) => [name, schemaOf(member)])));
  };
  fc.assert(
    fc.property(fc.array(documents, { minLength: 2, maxLength: 3 }), (values) => {
      const schema = inBranches(...values.map(schemaOf));
      for (const value of values) expect(schema.parse(value)).toEqual(value);
    }),
    { numRuns: 200 },
  );
});

test('zod/mini', () => {
  const name = mini.string();
  expect(schemaAt(mini.array(mini.object({ name: mini.optional(name) })), '$[0].name')).toBe(name);
  expect(schemaAt(z.object({ name }), '$.name').optional().parse(undefined)).toBeUndefined();
});

test('a zod 3 schema is refused, also as a member', () => {
  for (const schema of [z3.object({ a: z3.string() }), z.object({ a: z3.string() })])
    expect(errorOf(() => schemaAt(schema, '$.a'))).toMatchObject({
      code: 'INVALID_ARGUMENT',
      message: expect.stringContaining("zod 3. With zod 3.25, import { z } from 'zod/v4'"),
    });
});

test('an intersection of recursive schemas is followed to where it comes round', () => {
  const named = z.object({ id: z.union([number, text]), name: text, children: z.array(z.lazy(() => named)) });
  const schema = schemaAt(tree.and(named), '$..children[0]..id', limited({ maxSteps: 5000 }));
  expect(SAMPLES.filter((sample) => schema.safeParse(sample).success)).toEqual([1]);
});

test('the schemas that a path makes are paid for', () => {
  const wide = z.union(Array.from({ length: 50 }, (_, n) => z.object({ n: z.literal(n) })));
  for (const schema of [wide.and(wide).and(wide), endless()])
    expect(errorOf(() => schemaAt(schema, '$..id', limited({ maxSteps: 100_000 }))).limit).toBe('maxSteps');
});

test.each(['default', 'prefault'])(
  'a %s is made anew for each parse, also where a path reaches several schemas',
  (method) => {
    let serial = 0;
    const meta = z.object({ id: z.number()[method](() => ++serial), tags: z.array(text)[method]([]) });
    const event = z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('a'), meta }),
      z.object({ kind: z.literal('b'), meta: z.object({ other: text }) }),
    ]);
    const schema = schemaAt(event, '$.meta');
    const [one, other] = [schema.parse({}), schema.parse({})];
    expect(other.id).toBeGreaterThan(one.id);
    one.tags.push('private');
    expect([other.tags, schema.parse({}).tags]).toEqual([[], []]);
  },
);

test('the description and the metadata of an optional member stay', () => {
  const plain = z.string().meta({ title: 'T', description: 'inner' });
  const schema = z.object({
    a: z.string().optional().describe('D'),
    b: plain.optional().meta({ id: 'only-one', description: 'outer', examples: ['x'] }),
    c: z.string().nullish().describe('N'),
    d: z.union([z.string(), z.undefined()]).describe('U'),
    e: plain.optional(),
    f: z.string().describe('inner').optional().describe('middle').optional(),
  });
  expect([...'acdf'].map((name) => schemaAt(schema, `$.${name}`).description)).toEqual(['D', 'N', 'U', 'middle']);
  expect(schemaAt(schema, '$.b').meta()).toEqual({ title: 'T', description: 'outer', examples: ['x'] });
  expect(schemaAt(schema, '$.b').safeParse(undefined).success).toBe(false);
  expect(plain.meta()).toEqual({ title: 'T', description: 'inner' });
  expect(schemaAt(schema, '$.e')).toBe(plain);
  expect(schemaAt(schema, "$['b','e']")).toBe(plain);
  expect(schemaAt(schema, "$['a','b']").options.map(({ description }) => description)).toEqual(['D', 'outer']);
});

test('an asynchronous key of a record is refused', () => {
  const key = text.refine(async () => true);
  for (const record of [z.record(key, number), z.looseRecord(key, number)])
    expect(() => schemaAt(record, '$.a')).toThrow(z.core.$ZodAsyncError);
});
