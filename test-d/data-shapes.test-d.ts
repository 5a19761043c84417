import { expectType } from 'tsd';
import type { JsonValue } from 'type-fest';
import { get, JsonPath } from 'typed-jsonpath';
import { count, text } from './fixtures.js';

declare const optional: { a?: { b: number }; n: { b: string } | null; z: null };
expectType<number | undefined>(get(optional, '$.a.b'));
expectType<string | undefined>(get(optional, '$.n.b'));
expectType<{ b: string } | null>(get(optional, '$.n'));
expectType<({ b: number } | { b: string } | null)[]>(get(optional, '$.*'));

declare const union: { a: 1; both: string } | { b: 2; both: number } | string[] | null;
expectType<1 | undefined>(get(union, '$.a'));
expectType<string | number | undefined>(get(union, '$.both'));
expectType<string | undefined>(get(union, '$[0]'));

declare const intersection: { a: { x: 1 } } & { a: { y: 2 }; b: 3 };
expectType<2>(get(intersection, '$.a.y'));

declare const list: readonly (number | undefined)[];
expectType<number[]>(get(list, '$[*]'));

declare const tuple: readonly [string, number, boolean];
expectType<number>(get(tuple, '$[1]'));
expectType<boolean>(get(tuple, '$[-1]'));
expectType<string>(get(tuple, '$[-3]'));
expectType<(string | number)[]>(get(tuple, '$[:2]'));
expectType<(number | boolean)[]>(get(tuple, '$[-2:]'));
expectType<number[]>(get(tuple, '$[1:-1]'));
expectType<(string | boolean)[]>(get(tuple, '$[0,2]'));
expectType<string | number | boolean | undefined>(get(tuple, new JsonPath().index(count)));
// @ts-expect-error
get(tuple, '$[3]');
// @ts-expect-error
get(tuple, '$[-4]');
// @ts-expect-error
get(tuple, '$.length');
// @ts-expect-error
get(tuple, "$['0']");

declare const open: { head: [string, ...number[]]; tail: [...number[], string]; maybe: [string, number?] };
expectType<string>(get(open, '$.head[0]'));
expectType<number | undefined>(get(open, '$.head[5]'));
expectType<string | number>(get(open, '$.head[-1]'));
expectType<string>(get(open, '$.tail[-1]'));
expectType<number | undefined>(get(open, '$.tail[-2]'));
expectType<number | undefined>(get(open, '$.maybe[1]'));
expectType<string | number>(get(open, '$.maybe[-1]'));

const constant = { a: [{ b: 1 }, { b: 2 }], none: [] } as const;
expectType<2>(get(constant, '$.a[-1].b'));
expectType<(1 | 2)[]>(get(constant, '$..b'));
expectType<never[]>(get(constant, '$.none[*]'));

declare const records: {
  byName: Record<string, number>;
  byId: Record<number, string>;
  fixed: Record<'a' | 'b', 1>;
  mixed: { known: 1; [other: string]: number };
  prefixed: Record<`x-${string}`, boolean>;
  codes: { 200: 'ok'; 404: 'gone' };
};
expectType<number | undefined>(get(records, '$.byName.anything'));
expectType<number | undefined>(get(records, '$.byName.constructor'));
expectType<number[]>(get(records, '$.byName.*'));
expectType<string | undefined>(get(records, "$.byId['7']"));
expectType<1>(get(records, '$.fixed.a'));
expectType<1>(get(records, '$.mixed.known'));
expectType<number | undefined>(get(records, '$.mixed.other'));
expectType<boolean | undefined>(get(records, "$.prefixed['x-a']"));
expectType<'ok'>(get(records, "$.codes['200']"));
expectType<'ok' | 'gone' | undefined>(get(records.codes, new JsonPath().key(text)));
// @ts-expect-error an index is not a name
get(records, '$.codes[200]');
// @ts-expect-error
get(records, '$.byId.abc');

declare const names: {
  "it's": 1;
  'say "hi"': 2;
  'a.b[0]': 3;
  'back\\slash': 4;
  'new\nline': 5;
  größe: 6;
  '': 7;
  '😀': 8;
};
expectType<1>(get(names, "$['it\\'s']"));
expectType<1>(get(names, `$["it's"]`));
expectType<2>(get(names, '$["say \\"hi\\""]'));
expectType<3>(get(names, "$['a.b[0]']"));
expectType<4>(get(names, "$['back\\\\slash']"));
expectType<5>(get(names, "$['new\\nline']"));
expectType<6>(get(names, '$.größe'));
expectType<7>(get(names, "$['']"));
expectType<8>(get(names, '$.😀'));
expectType<1[]>(get([names], '$[?@.😀 == 8 && @.größe>1]["it\'s"]'));

// biome-ignore lint/suspicious/noExplicitAny: the case under test
declare const loose: { any: any; unknown: unknown; object: object; json: JsonValue; bag: Record<string, any> };
expectType<unknown>(get(loose, '$.any'));
expectType<unknown>(get(loose, '$.any.a[0]'));
expectType<unknown>(get(loose, '$.unknown.a'));
expectType<unknown>(get(loose, '$.object.a'));
expectType<unknown>(get(loose, '$.object[0]'));
expectType<unknown[]>(get(loose, '$.bag.*'));
expectType<JsonValue | undefined>(get(loose, '$.json.a[0]'));
expectType<JsonValue[]>(get(loose, '$.json..a'));

declare class Account {
  id: string & { brand: 'id' };
  opened: Date;
  close(): void;
}
declare const account: Account;
expectType<Date>(get(account, '$.opened'));
expectType<(Account['id'] | Date)[]>(get(account, '$..*'));
expectType<() => 1>(get({ run: (): 1 => 1 }, '$.run'));
// @ts-expect-error
get(account, '$.close');
// @ts-expect-error
get(account, '$.opened.getTime');
// @ts-expect-error
get(account, '$.id.brand');
// @ts-expect-error
get(account, '$.id[0]');
// @ts-expect-error
get({ run: () => 1 }, '$.run.name');

declare const page: { url: URL; rows: { id: bigint; at: Date }[]; since: Date };
expectType<URL>(get(page, '$.url'));
expectType<bigint[]>(get(page, '$.rows[?@.at > $.since && @.id > 1 && @.id != 1234567890123456789].id'));
new JsonPath<typeof page>().key('rows').filter((row) => row.key('id').eq(5n));
// @ts-expect-error a URL has no own members
get(page, '$.url.href');
// @ts-expect-error nor is a typed array's length its own
get({ bytes: new Uint8Array() }, '$.bytes.length');
