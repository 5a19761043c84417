// One `OptionalPathTo` takes a required, an optional and a nullable place.
import { expectType } from 'tsd';
import {
  append,
  get,
  getAll,
  JsonPath,
  type OptionalPathTo,
  type PathTo,
  remove,
  type SingularPathTo,
  set,
  update,
} from 'typed-jsonpath';

interface Money {
  amount: number;
  note?: string;
  parts: number[];
}
interface Order {
  id: string;
  total: Money;
  tip?: Money;
  discount: Money | null;
  fee?: Money | null;
  refunds: Money[];
  shipping: { cost: Money } | null;
}
declare const order: Order;
declare const zero: Money;
declare const money: OptionalPathTo<Order, Money>;
declare const stored: SingularPathTo<Order, Money>;
const root = new JsonPath<Order>();

export const places: OptionalPathTo<Order, Money>[] = [
  root.key('total'),
  root.key('tip'),
  root.key('discount'),
  root.key('fee'),
  root.key('refunds').first(),
  root.at((it) => it.shipping.cost),
  JsonPath.parse('$.fee'),
  stored,
];
export const amount: OptionalPathTo<Order, number> = money.key('amount');
export const readable: PathTo<Order, Money | null | undefined> = money;
// @ts-expect-error It is no money.
export const other: OptionalPathTo<Order, Money> = root.key('id');
// @ts-expect-error It is not singular.
export const several: OptionalPathTo<Order, Money> = root.key('refunds').all();
// @ts-expect-error It may be null.
export const required: SingularPathTo<Order, Money | undefined> = money;

expectType<Money | null | undefined>(get(order, money));
expectType<number | undefined>(get(order, money.key('amount')));
expectType<number[]>(getAll(order, money.at((it) => it.parts).all()));
// @ts-expect-error Unknown member.
money.key('amuont');

expectType<Order>(set(order, money, zero));
expectType<Order>(set(order, money.key('amount'), 1));
expectType<Order>(update(order, money, (old) => old ?? zero));
expectType<Order>(update(order, money.key('amount'), (old) => old + 1));
expectType<Order>(append(order, money.key('parts'), 1));
expectType<Order>(remove(order, money.key('note')));
// The place may not take what this returns.
expectType<unknown>(update(order, money, () => null));
// @ts-expect-error The place may not take null.
set(order, money, null);
// @ts-expect-error Nor after a step down and up again.
set(order, money.key('amount').parent(), null);
// @ts-expect-error Nor after no step.
set(order, money.concat('$'), null);

export function withAmount<Form>(form: Form, place: OptionalPathTo<Form, Money>): Form {
  // @ts-expect-error The place may not take null.
  set(form, place, null);
  return set(set(form, place, get(form, place) ?? zero), place.key('amount'), 1);
}

const readOr = <Form, Value>(form: Form, place: OptionalPathTo<Form, Value>, fallback: Value) =>
  get(form, place) ?? fallback;
expectType<number>(readOr(order, money, zero).amount);
