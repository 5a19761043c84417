// Guards a table of orders with one rule, both in memory and in SQLite. The database runs inside this program, and
// comes from: npm install @sqlite.org/sqlite-wasm@3.50.4-build1
import loadSqlite from '@sqlite.org/sqlite-wasm';
import { type Predicate, where } from 'typed-jsonpath';
import { sqliteKey, sqliteWhere } from 'typed-jsonpath/print';

interface Order {
  id: string;
  tenant: string;
  owner?: string;
  sharedWith: string[];
  total: number;
  paid: number;
}

interface User {
  name: string;
  tenant: string;
  isAdmin: boolean;
}

const orders: Order[] = [
  { id: 'A-1', tenant: 'north', owner: 'ada', sharedWith: [], total: 120, paid: 120 },
  { id: 'A-2', tenant: 'north', owner: 'bo', sharedWith: ['ada'], total: 80, paid: 20 },
  { id: 'A-3', tenant: 'north', sharedWith: [], total: 45, paid: 0 },
  { id: 'B-1', tenant: 'south', owner: 'ada', sharedWith: ['bo'], total: 300, paid: 0 },
];

/** The one rule. */
function readableBy(user: User): Predicate<Order> {
  const sameTenant = where<Order>((order) => order.key('tenant').eq(user.tenant));
  const involved = where<Order>((order) =>
    order.key('owner').eq(user.name).or(order.key('sharedWith').includes(user.name)),
  );
  return sameTenant.and(involved.or(user.isAdmin));
}

const unpaid = where<Order>((order) => order.key('paid').lt(order.key('total')));

const db = new (await loadSqlite()).oo1.DB();
db.exec('create table orders (id text primary key, doc text not null)');
db.exec(`create index by_tenant on orders (${sqliteKey('$.tenant', 'doc').sql})`);
for (const order of orders) db.exec('insert into orders values (?, ?)', { bind: [order.id, JSON.stringify(order)] });

function show(title: string, rule: Predicate<Order>): void {
  const { sql, params } = sqliteWhere(rule, 'doc');
  const inDatabase = db.selectValues(`select id from orders where ${sql} order by id`, params);
  const inMemory = orders.filter(rule.test).map(({ id }) => id);
  console.log(`${title}: [${inMemory}] in memory, [${inDatabase}] in SQLite`);
}

const ada: User = { name: 'ada', tenant: 'north', isAdmin: false };
show('Ada', readableBy(ada));
show('Ada, unpaid', readableBy(ada).and(unpaid));
show('An admin', readableBy({ ...ada, isAdmin: true }));
show('A name that holds SQL', readableBy({ ...ada, name: "' or 1 = 1 --" }));
db.close();
