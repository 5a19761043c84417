// Two shards, a config server and a mongos. They reach each other only by TCP, so they listen on loopback.
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { BSON, ObjectId } from 'mongodb';
import { where } from 'typed-jsonpath';
import { mongoFilter } from 'typed-jsonpath/print';
import { expect, test } from 'vitest';
import { testRandomPredicates } from '../../test/support/predicate-comparison.js';
import { mongoSystem, startMongo } from './mongo.js';
import { ascending, ORDERS } from './orders.js';
import { temporaryFolder } from './servers.js';

const HOST = '127.0.0.1';

async function startOnFreePort(program, options) {
  const probe = createServer().listen(0, HOST);
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  const address = `${HOST}:${port}`;
  // Without this, each program waits for its clients before it stops.
  const quickStop = `${program === 'mongos' ? 'mongosShutdown' : 'shutdown'}TimeoutMillisForSignaledShutdown=0`;
  const all = [...options, '--bind_ip', HOST, '--port', `${port}`, '--setParameter', quickStop];
  return { address, client: await startMongo(temporaryFolder(), program, all, address) };
}

/** Gives the address of a replica set of one. */
async function startSet(name, role) {
  const { address, client } = await startOnFreePort('mongod', [role, '--replSet', name, '--dbpath', '.']);
  const admin = client.db('admin');
  await admin.command({ replSetInitiate: { _id: name, members: [{ _id: 0, host: address }] } });
  while (!(await admin.command({ hello: 1 })).isWritablePrimary) await setTimeout(100);
  return `${name}/${address}`;
}

const [config, ...shards] = await Promise.all([
  startSet('config', '--configsvr'),
  startSet('one', '--shardsvr'),
  startSet('two', '--shardsvr'),
]);
const { client } = await startOnFreePort('mongos', ['--configdb', config]);
const [admin, db] = [client.db('admin'), client.db('shop')];
for (const addShard of shards) await admin.command({ addShard });

const shardBy = (name) => (collection) =>
  admin.command({ shardCollection: collection.namespace, key: { [name]: 'hashed' } });

testRandomPredicates(mongoSystem(db, shardBy('_id')), { indexed: true });

test('an equality on the shard key reaches one shard', async () => {
  const orders = db.collection('orders');
  const rows = ORDERS.slice(0, 5000);
  await shardBy('tenant')(orders);
  await orders.insertMany(rows, { forceServerObjectId: true });
  const shardsFor = async (filter) =>
    (await orders.find(filter).explain()).queryPlanner.winningPlan.shards.map(({ shardName }) => shardName);
  const unpaid = where('$.paid < $.total');
  const reached = new Set();
  for (let number = 0; number < 20; number++) {
    const rule = where((order) => order.key('tenant').eq(`t${number}`)).and(unpaid);
    const filter = mongoFilter(rule, BSON);
    const [shard, ...others] = await shardsFor(filter);
    expect(others).toEqual([]);
    reached.add(shard);
    expect(ascending((await orders.find(filter).toArray()).map(({ id }) => id))).toEqual(
      rows.filter(rule.test).map(({ id }) => id),
    );
    // The text of an id could be stored as either type, so the manual adds the stored value.
    const id = new ObjectId(`${number}`.padStart(24, '0'));
    const byId = mongoFilter(
      where((order) => order.key('tenant').eq(id.toJSON())),
      BSON,
    );
    expect(await shardsFor({ $and: [{ tenant: id }, byId] })).toHaveLength(1);
  }
  expect(reached.size).toBe(2);
  expect(await shardsFor(mongoFilter(unpaid, BSON))).toHaveLength(2);
});
