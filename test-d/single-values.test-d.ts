import type { Long } from 'bson';
import type { Decimal } from 'decimal.js';
import { expectType } from 'tsd';
import { convert, get, getAll, rename } from 'typed-jsonpath';

declare const row: { price: Decimal; bytes: Uint8Array; other: { e: string } };
interface User {
  name: string;
  toJSON(): { name: string };
}
declare const model: { user: User };

expectType<string[]>(getAll(row, '$..e'));
expectType<number>(get(row, '$.price.e'));
expectType<Decimal>(convert(row, '$..e', () => true).price);
expectType<Decimal>(rename(row, '$..e', 'z').price);
expectType<string[]>(getAll(model, '$.user.*'));
// @ts-expect-error
get(row, '$.price.*');
// @ts-expect-error
get(row, '$.bytes[*]');

const literal = { price: { amount: 5, toJSON: () => '5 EUR' } };
expectType<number[]>(getAll(literal, '$..amount'));

declare const counters: { id: Long; range: { low: string } };
expectType<string[]>(getAll(counters, '$..low'));
