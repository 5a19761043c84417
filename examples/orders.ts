import { get, getAll, JsonPath, nodes, set } from 'typed-jsonpath';

type Payment = { method: 'card'; last4: string } | { method: 'invoice'; dueInDays: number };

interface Order {
  id: string;
  customer: { name: string; email?: string };
  lines: { sku: string; quantity: number; price: number }[];
  payments: Payment[];
}

interface Export {
  currency: string;
  stock: Record<string, number>;
  orders: Order[];
}

const data: Export = {
  currency: 'EUR',
  stock: { 'tea "no. 5"': 12, kettle: 0 },
  orders: [
    {
      id: 'A-1',
      customer: { name: 'Corner Café', email: 'orders@example.com' },
      lines: [
        { sku: 'tea "no. 5"', quantity: 20, price: 4.5 },
        { sku: 'kettle', quantity: 1, price: 39 },
      ],
      payments: [{ method: 'invoice', dueInDays: 30 }],
    },
    {
      id: 'A-2',
      customer: { name: 'Harbour Hotel' },
      lines: [{ sku: 'kettle', quantity: 6, price: 35 }],
      payments: [{ method: 'card', last4: '4242' }],
    },
  ],
};

function show(query: unknown, result: unknown): void {
  console.log(`${query}\n  ${JSON.stringify(result)}\n`);
}

// A chain is checked step by step. The annotations only show what is inferred.
const orders = new JsonPath<Export>().key('orders').all();
const bulkLines = orders.key('lines').filter((line) => line.key('quantity').gte(5));
const skus: string[] = get(data, bulkLines.key('sku'));
show(bulkLines.key('sku'), skus);

// A raw string is inferred too, and a filter narrows a union.
const invoices = "$..payments[?@.method == 'invoice']";
const terms: { dueInDays: number }[] = get(data, invoices);
show(invoices, terms);

// A singular path gives one value, with `undefined` only where it can be missing.
const email: string | undefined = get(data, '$.orders[0].customer.email');
show('$.orders[0].customer.email', email);

// Text from outside stays one name, whatever it holds.
for (const input of ['tea "no. 5"', '"]..["email']) {
  const path = new JsonPath().key('stock').key(input);
  show(path, getAll(data, path));
}

show(
  'where the prices are',
  nodes(data, '$..price').map((node) => node.pointer),
);

// An edit gives a new document.
const capped = set(data, '$..lines[?@.price > 30].price', 30);
show('prices before and after set()', [get(data, '$..price'), get(capped, '$..price')]);
