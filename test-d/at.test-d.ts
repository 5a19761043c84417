// `at` gives the type that calls of `key` give. test/types/editor.test.ts has what an editor does with it.
import type { Node } from 'estree';
import { expectType } from 'tsd';
import { get, JsonPath, type OptionalPathTo, type SingularPathTo, set, where } from 'typed-jsonpath';
import { type Circle, type Shape, text } from './fixtures.js';

interface Order {
  total: number;
  customer?: { name: string; address: { city: string } | null };
  lines: { sku: string; length: number }[];
  stock: Record<string, number>;
  labels: { known: string; [name: string]: string };
  'first-name': string;
  codes: { 200: string };
  created: Date;
  parent?: Order;
  anything: unknown;
}
class Account {
  owner = { name: '' };
  close(): void {}
}
declare const order: Order;
declare const shapes: Shape[];
const root = new JsonPath<Order>();

expectType<JsonPath<Order, ['customer', 'address', 'city']>>(root.at((o) => o.customer.address.city));
expectType<JsonPath<Order, ['customer', 'address', 'city']>>(root.at((o) => o.customer?.address?.city));
expectType<'$["first-name"]'>(root.at((o) => o['first-name']).toString());
expectType<JsonPath<Order, []>>(root.at((o) => o));
expectType<string | undefined>(
  get(
    order,
    root.at((o) => o.customer.name),
  ),
);
expectType<number[]>(
  get(
    order,
    root
      .at((o) => o.lines)
      .all()
      .at((line) => line.length),
  ),
);
expectType<number | undefined>(
  get(
    order,
    root.at((o) => o.parent.parent.total),
  ),
);
expectType<number | undefined>(get(order, root.at((o) => o.stock).key(text)));
expectType<string>(
  get(
    order,
    root.at((o) => o.labels.known),
  ),
);
expectType<unknown>(
  get(
    order,
    root.at((o) => o.anything),
  ),
);
expectType<string>(
  get(
    new Account(),
    new JsonPath<Account>().at((it) => it.owner.name),
  ),
);
expectType<number[]>(
  get(
    shapes,
    new JsonPath<Shape[]>().all().at((shape) => shape.radius),
  ),
);
expectType<JsonPath<Node, ['callee', 'object', 'name']>>(new JsonPath<Node>().at((node) => node.callee.object.name));

// In a filter it narrows as `key` does.
expectType<Circle[]>(
  get(
    shapes,
    new JsonPath<Shape[]>().filter((shape) => shape.at((it) => it.kind).eq('circle')),
  ),
);
where<Order>((o) => o.at((it) => it.total).gt(5));
// @ts-expect-error The total is no string.
where<Order>((o) => o.at((it) => it.total).eq('5'));

export const renamed = <Form>(form: Form, inForm: SingularPathTo<Form, Order>): Form =>
  set(
    form,
    inForm.at((it) => it['first-name']),
    'Ada',
  );
export const idOf = <Row extends { meta: { id: string } }>(row: Row): string | undefined =>
  get(
    row,
    new JsonPath<Row>().at((it) => it.meta.id),
  );

export const belowGeneric = <Row extends { id: string } | null>(stored: OptionalPathTo<Order, Row>) => [
  new JsonPath<{ row: Row }>().at((it) => it.row.id),
  new JsonPath<Row[]>().first().at((it) => it.id),
  stored.at((it) => it.id),
];

// @ts-expect-error A name of digits looks like an index.
root.at((o) => o.codes[200]);
// @ts-expect-error Only the index signature has it.
root.at((o) => o.labels.other);
// @ts-expect-error A path does not enter a date.
root.at((o) => o.created.getTime);
// @ts-expect-error A method is not in the data.
new JsonPath<Account>().at((it) => it.close);
// @ts-expect-error The right side would never be read.
root.at((o) => o.customer ?? o.parent);
// @ts-expect-error Nor after a required member.
root.at((o) => o.total ?? o.parent);
// @ts-expect-error Nor below one.
root.at((o) => (o.parent ?? o).total);
// @ts-expect-error Nor with ||.
root.at((o) => o.customer.name || o['first-name']);
// @ts-expect-error It returns nothing.
root.at((o) => void o.total);
// @ts-expect-error A deep scan takes one selector.
root.deepScan().at((o: Order) => o.total);
