// Starts MongoDB's programs, and has the collection on which predicates are compared.
import { join } from 'node:path';
import { BSON, Double, Long, MongoClient, ObjectId, UUID } from 'mongodb';
import { mongoFilter } from 'typed-jsonpath/print';
import { COMMON_NAMES } from '../../test/support/predicate-cases.js';
import { createRandom } from '../../test/support/random.js';
import { startServer } from './servers.js';

export const socketIn = (folder) => join(folder, 'mongo.sock');

/** `address` is the path of a Unix socket, or a host with its port. */
export const urlOf = (address) => `mongodb://${address.replaceAll('/', '%2F')}`;

export const startMongo = (folder, program, options, address) =>
  startServer(folder, {
    serve: [program, ...options, '--unixSocketPrefix', folder, '--logpath', 'log', '--logappend'],
    connect: () =>
      MongoClient.connect(urlOf(address), {
        directConnection: true,
        serverSelectionTimeoutMS: 200,
      }),
  });

/** `prepare(collection)` is called on each new collection. */
export function mongoSystem(db, prepare = (_) => {}) {
  const mixed = db.collection('mixed');
  const { chance, pick } = createRandom();

  /** Another BSON value of the same JSON. */
  function twinOf(value) {
    if (value === null) return pick([NaN, Infinity]);
    if (Number.isSafeInteger(value)) return pick([new Double(value), Long.fromNumber(value)]);
    if (typeof value !== 'string') return value;
    if (/^[\da-f]{24}$/.test(value)) return new ObjectId(value);
    if (/^[\da-f-]{36}$/.test(value)) return new UUID(value);
    return new Date(value).toJSON() === value ? new Date(value) : value;
  }

  function withTwins(value) {
    if (Array.isArray(value)) return value.map(withTwins);
    if (value?.constructor !== Object) return chance(50) ? twinOf(value) : value;
    return Object.fromEntries(Object.entries(value).map(([name, child]) => [name, withTwins(child)]));
  }

  return {
    onlyObjects: true,
    extraValues: ['\0', 'a\0b'],
    mayFail: /This filter cannot compare two/,
    maxRefused: 0.1,
    print: (predicate) => mongoFilter(predicate, BSON),
    find: async (filter) => (await mixed.find(filter, { projection: { _id: 1 } }).toArray()).map(({ _id }) => _id),
    async load(rows, { indexed }) {
      await mixed.drop();
      await prepare(mixed);
      await mixed.insertMany(rows.map((row, _id) => ({ _id, ...withTwins(row) })));
      if (indexed)
        await mixed.createIndexes(
          [...COMMON_NAMES, 'a.a', 'tags', 'lines.sku'].map((name) => ({ key: { [name]: 1 } })),
        );
      return JSON.parse(JSON.stringify(await mixed.find().sort('_id').toArray()));
    },
  };
}
