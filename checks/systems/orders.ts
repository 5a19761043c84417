// A table of 100,000 orders. It shows which predicates an index serves, and prints the times for docs/performance.md.
import { where } from 'typed-jsonpath';
import { expect, test } from 'vitest';

export const ORDERS = Array.from({ length: 100_000 }, (_, id) => ({
  id,
  reference: `order ${id}`,
  tenant: `t${id % 1000}`,
  status: id % 10 ? 'sent' : 'open',
  total: (id * 7919) % 20_000,
  paid: id % 500,
  created: new Date(Date.UTC(2024, 0, 1) + id * 60_000),
  tags: [`tag ${id % 700}`],
  lines: [1, 2, 3].map((amount) => ({ sku: `sku ${(id * amount) % 9973}`, amount })),
}));

/** The members that get an index, which is named `by_` and the member. */
export const KEYS = { tenant: 'string', reference: 'string', created: 'string', total: 'number', id: 'number' };

const manyOf = (make) => Array.from({ length: 10_000 }, (_, position) => make(position));
const REFERENCES = manyOf((position) => `order ${position * 101}`);

const tenant = where((order) => order.key('tenant').eq('t7'));
const dayOf = (number) => new Date(Date.UTC(2024, 0, number));

/** Each with the index that must serve it. `by_sku` and `by_tag` are for the elements of an array. */
const CLAIMS = [
  ['an equality', tenant, 'by_tenant'],
  ['a oneOf of 3', where((order) => order.key('tenant').oneOf(['t1', 't2', 't3'])), 'by_tenant'],
  ['a oneOf of 10,000', where((order) => order.key('reference').oneOf(REFERENCES)), 'by_reference'],
  ['a oneOf of 10,000 numbers', where((order) => order.key('id').oneOf(manyOf((n) => n * 101))), 'by_id'],
  ['a range', where((order) => order.key('total').gte(100).and(order.key('total').lt(120))), 'by_total'],
  [
    'a day',
    where((order) =>
      order
        .key('created')
        .gte(dayOf(2))
        .and(order.key('created').lt(dayOf(3))),
    ),
    'by_created',
  ],
  ['startsWith', where((order) => order.key('reference').startsWith('order 777')), 'by_reference'],
  ['an equality in some', where((order) => order.key('lines').some((line) => line.key('sku').eq('sku 5'))), 'by_sku'],
  ['includes', where((order) => order.key('tags').includes('tag 5')), 'by_tag'],
  ['a rule', tenant.and(where('$.paid < $.total || length($.tags) > 1 || $.status != "open"')), 'by_tenant'],
  ['contains', where((order) => order.key('reference').contains('R 777', { ignoreCase: true }))],
  ['two members', where((order) => order.key('paid').gte(order.key('total')))],
  [
    'a oneOf of 10,000 beside an equality',
    where((order) => order.key('status').eq('sent').and(order.key('reference').oneOf(REFERENCES))),
  ],
  // A planner takes these equalities for rare, and may then choose a plan that is quick only for a few rows.
  [
    'a oneOf of 10,000 beside common equalities',
    where('$.lines[0].amount == 1 && $.lines[1].amount == 2').and(
      where((order) => order.key('reference').oneOf(REFERENCES)),
    ),
  ],
  ['a oneOf of 10,000 that half the rows are in', where((order) => order.key('total').oneOf(manyOf((n) => n * 2)))],
  ['a oneOf of 10,000, negated', where((order) => order.key('reference').oneOf(REFERENCES).not())],
  [
    'a oneOf of 10,000 in some',
    where((order) => order.key('lines').some((line) => line.key('sku').oneOf(manyOf((n) => `sku ${n * 100}`)))),
  ],
];

export const idsOf = (predicate) => ORDERS.filter(predicate.test).map(({ id }) => id);

export const ascending = (ids) => ids.toSorted((one, other) => one - other);

/**
 * `find(predicate)` gives the ids, and `planOf(predicate)` the text of EXPLAIN. `planWith(index)` matches a plan that
 * looks rows up in that index, and is `undefined` if the system has no such index.
 */
export function testIndexes({ createIndexes, find, planOf, planWith }) {
  const times = Object.fromEntries(CLAIMS.map(([name]) => [name, {}]));
  async function findAll(way) {
    for (const [name, predicate] of CLAIMS) {
      const expected = idsOf(predicate);
      expect(expected.length, name).toBeGreaterThan(0);
      for (let round = 0; round < Number(process.env.ROUNDS ?? 1); round++) {
        const start = performance.now();
        const found = await find(predicate);
        times[name][way] = Math.min(times[name][way] ?? Infinity, +(performance.now() - start).toFixed(1));
        expect(ascending(found), name).toEqual(expected);
      }
    }
  }

  test('a scan and the indexes find the same of 100,000 rows', async () => {
    await findAll('scan');
    await createIndexes();
    await findAll('indexes');
    console.table(times);
  });

  test.each(CLAIMS.filter(([, , index]) => index && planWith(index)))(
    'an index serves %s',
    async (_, predicate, index) => {
      expect(await planOf(predicate)).toMatch(planWith(index));
    },
  );
}
