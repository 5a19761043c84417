// What looks like the mistakes that choose wrong rows, and is none. test/types/mistakes.test.ts has their sentences.
import { expectType } from 'tsd';
import { get, JsonPath, type Operand, remove, rename, type SingularPathTo } from 'typed-jsonpath';
import { text } from './fixtures.js';

interface Row {
  id: number;
  deleted: boolean;
  pinned?: boolean;
}
declare const row: Row;
declare const byId: Record<string, Row>;
declare const pair: { left: Row; right: Row };
// biome-ignore lint/suspicious/noExplicitAny: it must pass
declare const anything: any;
const first = (item: Operand<Row>) => item.key('id').eq(1);
const rows = new JsonPath<Row[]>().filter((item) => item.key('id').eq(1));

// A path for an array runs on whatever holds such items.
expectType<Row[]>(get(byId, rows));
expectType<Row[]>(get(pair, rows));
expectType<Row[]>(get([row] as readonly Row[] | undefined, rows));
expectType<Row[]>(get(pair as Record<'left' | 'right', Row | null>, rows));
expectType<unknown[]>(get(anything, rows));
export const inList = <Item extends Row>(items: Item[]) => get(items, rows);
export const inAnyList = <List extends Row[]>(items: List) => get(items, rows);
expectType<(number | boolean)[]>(get(row, new JsonPath().all()));

// A second filter is right where each match holds items.
expectType<Row[]>(get([[row]], new JsonPath<Row[][]>().filter((list) => list.length().gt(0)).filter(first)));
expectType<Row[]>(get([byId], new JsonPath<(typeof byId)[]>().filter('@.a').filter(first)));
expectType<Row[]>(get([pair], new JsonPath<(typeof pair)[]>().filter('@.left.id == 1').filter(first)));
new JsonPath<(typeof anything)[]>().filter('@.a').filter('@.b');
new JsonPath<Record<'q1' | 'q2', number>[]>().filter('@.q1 > 0').filter((value) => value.gt(5));
new JsonPath<Row[]>().filter(first).concat('$[?@ == true]');
new JsonPath().filter('@.a').filter('@.b');
new JsonPath<(typeof pair)[]>().filter('@.left').deepScan().filter('@.id == 1');
export const twice = <Item>() => new JsonPath<Item[]>().filter((item) => item.exists()).filter((item) => item.exists());
// @ts-expect-error It is a mistake in a stored path too.
export const stored = (list: SingularPathTo<unknown, Row[]>) => list.filter(first).filter((item) => item.exists());

// A member alone is right where it may be missing, and exists() says what it means.
remove([row], '$[?@.pinned]');
remove([row], '$[?@.deleted == true]');
remove([row, { id: 2 }] as (Row | { id: number })[], '$[?@.deleted]');
remove(anything, '$[?@.deleted]');
get([{ on: true } as Record<string, boolean>], '$[?@.on]');
get({ row, other: { id: 1 } }, '$..[?@.deleted]');
get([row], '$[?count(@.deleted) == 1]');
remove(
  [row],
  new JsonPath<Row[]>().filter((item) => item.key('deleted').exists()),
);

rename(row, '$.id', '$ref');
rename(row, '$.id', '$');
rename(row, '$.id', text);
