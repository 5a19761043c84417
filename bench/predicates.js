// Tests 10,000 orders with one rule. Each library compiles its rule ahead.
import assert from 'node:assert/strict';
import { guard } from '@ucast/mongo2js';
import { Query } from 'mingo';
import sift from 'sift';
import { where } from '../dist/index.js';
import { duration, geometricMean, printTable, rounded, timesOf } from './measure.js';

const STATES = ['open', 'paid', 'shipped', 'returned', 'closed'];
const WORDS = ['Lamp', 'Chair', 'Table', 'Shelf', 'Mirror', 'Carpet', 'Kettle'];
const orders = JSON.parse(
  JSON.stringify(
    Array.from({ length: 10_000 }, (_, id) => ({
      id,
      tenant: `t${id % 3}`,
      status: STATES[id % 5],
      total: (id * 37) % 500,
      note: `Please leave the ${WORDS[id % 7]} at door ${id}`,
      lines: Array.from({ length: 1 + (id % 4) }, (_, line) => ({
        sku: `s${(id + line) % 9}`,
        count: (id * line) % 7,
      })),
    })),
  ),
);

/** Ours, and the same rule as a MongoDB filter. */
const RULES = {
  'two equalities': [
    (order) => order.key('tenant').eq('t1').and(order.key('status').eq('open')),
    { tenant: 't1', status: 'open' },
  ],
  '`oneOf` with a range': [
    (order) =>
      order.key('status').oneOf(STATES.slice(0, 3)).and(order.key('total').gte(100)).and(order.key('total').lt(300)),
    { status: { $in: STATES.slice(0, 3) }, total: { $gte: 100, $lt: 300 } },
  ],
  '`some`': [
    (order) => order.key('lines').some((line) => line.key('sku').eq('s4').and(line.key('count').gt(2))),
    { lines: { $elemMatch: { sku: 's4', count: { $gt: 2 } } } },
  ],
  '`contains` with `ignoreCase`': [
    (order) => order.key('note').contains('kettle', { ignoreCase: true }),
    { note: { $regex: /kettle/i } },
  ],
};

const leads = [];
const table = [];
for (const [name, [callback, filter]] of Object.entries(RULES)) {
  const query = new Query(filter);
  const tests = [where(callback).test, sift(filter), (order) => query.test(order), guard(filter)];
  const actions = tests.map((test) => () => orders.filter((order) => test(order)));
  assert.ok(actions[0]().length);
  for (const action of actions) assert.deepEqual(action(), actions[0](), name);
  const [ours, ...peers] = await timesOf(actions);
  leads.push(Math.min(...peers) / ours);
  table.push([name, ...[ours, ...peers].map((time) => duration(time / orders.length)), rounded(leads.at(-1))]);
}
table.push(['geometric mean', '', '', '', '', rounded(geometricMean(leads))]);
printTable('Predicates, for one document.', ['rule', '`test`', 'sift', 'mingo', '@ucast/mongo2js', 'lead'], table);
