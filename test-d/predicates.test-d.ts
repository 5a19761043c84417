import type { ObjectId } from 'bson';
import { expectType } from 'tsd';
import { allOf, exists, get, JsonPath, type Operand, type Predicate, where } from 'typed-jsonpath';

interface Base {
  tenant: string;
}
interface Line {
  site: string;
  count: number;
}
interface Order extends Base {
  id: ObjectId;
  site: string;
  due: Date | null;
  days: Date[];
  tags: string[];
  lines?: readonly Line[] | null;
  extra: unknown;
}
declare const orders: Order[];
declare const order: Order;
declare const now: Date;

const mine = where<Base>((o) => o.key('tenant').eq('t'));
const late = where<Order>((o) =>
  o
    .key('due')
    .lt(now)
    .and(o.key('lines').some((line) => line.key('site').ne(o.key('site')))),
);
const large = where<Line>((line) => line.key('count').gt(9));

expectType<Predicate<Order>>(late.and(true).or(late).not());
export const rule: Predicate<Order> = mine.and(late).and(false);
export const served: Predicate<Order> = mine;
export const inferred: Predicate<Order> = where((o) => o.key('site').eq('a'));
expectType<Predicate<Order>>([late, served].reduce((one, other) => one.and(other)));
expectType<Order[]>(orders.filter(mine.test));
expectType<Order[]>(get(orders, new JsonPath<Order[]>().filter(mine)));
expectType<string[]>(get({ orders }, new JsonPath().key('orders').filter(mine).key('site')));
expectType<boolean>(where<Order>('$.site == $site', { params: { site: 'a' } }).test(order));
expectType<boolean>(where((o) => o.key('any').some((item) => item.eq(now))).test(1));

export const visible = <Row extends Base>(rows: Row[]): Row[] => rows.filter(mine.test);
export const guarded = <Row extends Base>(other: Predicate<Row>): Predicate<Row> => other.and(mine).and(true);
export const widened = <Row extends Base>(): Predicate<Row> => mine;

const atSite = (o: Operand<Order>) => o.key('site').eq('a');
where<Order>(atSite);
new JsonPath<Order[]>().filter(atSite);

where<Order>((o) =>
  allOf(
    o.key('lines').every(large),
    o.key('lines').isEmpty(),
    o.key('tags').includes(o.key('site')),
    o.key('days').includes(now),
    o.key('due').oneOf([now, null]),
    o.key('due').gte('2024'),
    o.key('extra').eq(now),
    o.key('extra').every((item) => item.key('a').exists()),
    o.key('id').eq('65f0'),
  ),
);

// A date does not narrow what may be its text.
expectType<unknown[]>(get(orders, new JsonPath<Order[]>().filter((o) => o.key('extra').oneOf([now])).key('extra')));

const untyped = new JsonPath().filter((o) => o.key('lines').some((line) => line.key('sight').exists()));
// @ts-expect-error the names are checked once the path meets data
get(orders, untyped);
get(
  orders,
  new JsonPath().filter((o) => o.key('lines').every((line) => line.key('site').exists())),
);
get(
  orders,
  // @ts-expect-error
  new JsonPath().filter((o) => o.key('site').some((item) => item.exists())),
);

// @ts-expect-error
export const narrower: Predicate<Base> = late;
// @ts-expect-error
mine.and(late).test({ tenant: 't' });
// @ts-expect-error
late.and(undefined);
// @ts-expect-error
new JsonPath<Base[]>().filter(late);
// @ts-expect-error
exists(order, mine);
// @ts-expect-error
where<Order>((o) => o.key('site'));
// @ts-expect-error
where<Order>((o) => o.key('lines').some((line) => line.key('sight').exists()));
// @ts-expect-error
where<Order>((o) => o.key('site').some((item) => item.exists()));
// @ts-expect-error
where<Order>((o) => o.key('tags').every(large));
// @ts-expect-error
where<Order>((o) => o.key('site').lt(now));
// @ts-expect-error
where<Order>((o) => o.key('tags').includes(now));
// @ts-expect-error
where<Line>((line) => line.key('count').isEmpty());
// @ts-expect-error an inline predicate has the type of the one that it joins
late.and(where((o) => o.key('sight').ne('a')));
late.or(where((o) => o.key('site').ne('a')));
// @ts-expect-error
where<Set<string>>((tags) => tags.isEmpty());
