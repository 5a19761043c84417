import { Binary, BSON, Decimal128, Double, Long, ObjectId, Timestamp, UUID } from 'mongodb';
import mongoose from 'mongoose';
import { JsonPath, where } from 'typed-jsonpath';
import { mongoFilter } from 'typed-jsonpath/print';
import { beforeAll, describe, expect, test } from 'vitest';
import { expectSameRows, testFixedPredicates, testRandomPredicates } from '../../test/support/predicate-comparison.js';
import { mongoSystem, socketIn, startMongo, urlOf } from './mongo.js';
import { idsOf, KEYS, ORDERS, testIndexes } from './orders.js';
import { expectRecipe, recipesOf } from './recipes.js';
import { temporaryFolder } from './servers.js';

const folder = temporaryFolder();
const db = (await startMongo(folder, 'mongod', ['--dbpath', '.', '--bind_ip', socketIn(folder)], socketIn(folder))).db(
  'shop',
);
const system = mongoSystem(db);
const filterOf = (source) => mongoFilter(where(source), BSON);

testRandomPredicates(system);
testRandomPredicates(system, { indexed: true });
testFixedPredicates(system);

test.each([false, true])('a stored value counts as its JSON, with indexes: %s', async (indexed) => {
  const [date, id] = [new Date('2024-01-31'), new ObjectId('0123456789abcdef01234567')];
  const texts = [date.toJSON(), id.toJSON(), '01234567-89ab-4def-8123-456789abcdef', '2024', '0', 'z', ''];
  const values = [
    date,
    id,
    ...texts,
    NaN,
    -Infinity,
    null,
    Long.fromNumber(2 ** 53),
    new Double(1),
    1,
    new Date('0000-01-01'),
  ];
  const rows = values.flatMap((a) => [{ a, b: date.toJSON(), list: [a] }]);
  const sources = [
    ...texts.flatMap((text) =>
      ['eq', 'lt', 'gte', 'startsWith', 'contains'].map((method) => (row) => row.key('a')[method](text)),
    ),
    ...[null, 1, ...texts].map((value) => (row) => row.key('list').includes(value)),
    ...['$.a == null', '$.a < 5', '$.a > 5', '$.a == $.b', '$.a < $.b', 'length($.a) == 24', '$.a.*', '$.a.id'],
  ];
  await expectSameRows(system, rows, sources, { indexed });
});

test.each([
  ['a Decimal128', Decimal128.fromString('1.5'), '$.a != 1.5'],
  ['a member of a Decimal128', Decimal128.fromString('1.5'), '!$.a["$numberDecimal"]'],
  ['a large Long', Long.fromString('9007199254740993'), '$.a > 1'],
  ['a member of a large Long', Long.fromString('9007199254740993'), '$.a.low != 1'],
  ['binary data', new Binary(Buffer.from('a')), '$.a == "YQ=="'],
  ['an old UUID', new Binary(new UUID().buffer, 3), '$.a != "a"'],
  ['a timestamp', new Timestamp({ t: 1, i: 1 }), '$.a != 1'],
  ['a date after 9999', new Date('+010000-01-01'), '$.a < "2024-01-31T00:00:00.000Z"'],
  ['two arrays', [1], '$.a != $.b'],
])('the query fails on %s', async (_, a, text) => {
  await system.load([{ a, b: a }], {});
  await expect(system.find(filterOf(text))).rejects.toThrow(/This filter cannot|outside the supported range|binData/);
});

test('the query fails under a collation, unless the simple one is asked for', async () => {
  const names = await db.createCollection('names', { collation: { locale: 'en', strength: 1 } });
  await names.insertMany([{ name: 'ada' }, { name: 'Ada' }]);
  for (const text of ['$.name == "ada"', '$.name != "ada"', '$.name > "zzz"'])
    await expect(names.find(filterOf(text)).toArray()).rejects.toThrow(/simple collation/);
  expect(await names.countDocuments(filterOf('$.name == "ada"'), { collation: { locale: 'simple' } })).toBe(1);
});

describe('on 100,000 rows', () => {
  const orders = db.collection('orders');
  const cursorFor = (predicate) => orders.find(mongoFilter(predicate, BSON), { projection: { id: 1 } });

  beforeAll(() => orders.insertMany(ORDERS, { forceServerObjectId: true }));

  testIndexes({
    async createIndexes() {
      const fields = [...Object.keys(KEYS).map((name) => [name, name]), ['sku', 'lines.sku'], ['tag', 'tags']];
      await orders.createIndexes(fields.map(([name, field]) => ({ key: { [field]: 1 }, name: `by_${name}` })));
    },
    find: async (predicate) => (await cursorFor(predicate).toArray()).map(({ id }) => id),
    async planOf(predicate) {
      const { queryPlanner, executionStats } = await cursorFor(predicate).explain('executionStats');
      // An index that is read from end to end would show in the plan too.
      expect(executionStats.totalKeysExamined).toBeLessThan(ORDERS.length / 5);
      return JSON.stringify(queryPlanner.winningPlan);
    },
    planWith: (index) => `"indexName":"${index}"`,
  });

  test('the recipes of the manual find the rows', async () => {
    const { withMongoDb, withMongoose } = await recipesOf('docs/databases.md');
    await expectRecipe(
      (rule) => withMongoDb(orders, rule),
      (order) => order,
    );
    // If mongoose read the filter, this setter and the names that the schema lacks would lose rows.
    const schema = new mongoose.Schema({ tenant: { type: String, uppercase: true } }, { strictQuery: true });
    const connection = await mongoose.createConnection(`${urlOf(socketIn(folder))}/shop`).asPromise();

    await expectRecipe(
      (rule) => withMongoose(connection.model('Order', schema), rule),
      (order) => order,
    );
    for (const unprinted of [where('$.tenant == "none"'), new JsonPath().filter('@.tenant == "none"')])
      for (const filter of [unprinted, { $and: [unprinted] }, { ...unprinted }])
        await expect(connection.model('Order').countDocuments(filter)).rejects.toThrow('typed-jsonpath/print');
    await connection.close();
  });

  test('$match, updateMany and deleteMany take the filter', async () => {
    const rule = where('$.tenant == "t7" && $.paid < $.total');
    const [filter, { length }] = [mongoFilter(rule, BSON), idsOf(rule)];
    expect(await orders.aggregate([{ $match: filter }]).toArray()).toHaveLength(length);
    expect((await orders.updateMany(filter, { $set: { seen: true } })).modifiedCount).toBe(length);
    expect((await orders.deleteMany(filter)).deletedCount).toBe(length);
    expect(await orders.countDocuments({ seen: true })).toBe(0);
  });
});
