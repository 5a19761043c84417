// In a generic function too, a written value must fit every place that the path may select.
import {
  append,
  get,
  getOrThrow,
  insert,
  JsonCrawler,
  JsonPath,
  type PathArgument,
  type PathLike,
  type Pruned,
  pick,
  remove,
  set,
  update,
  type WritablePathTo,
} from 'typed-jsonpath';
import type { JsonText } from 'typed-jsonpath/text';
import type { Shop } from './fixtures.js';

type Mixed = { n: number; s: string };
type Alike = { n: number; s: number };
type Tagged = { l: ({ k: 'a'; v: string } | { k: 'b'; v: number })[] };
type Json = string | number | boolean | null | Json[] | { [name: string]: Json | undefined };
interface Order {
  [name: string]: Json | undefined;
  items: { sku: string }[];
}
interface Person {
  id: number;
  name: string;
  nick?: string;
  address: { city: string };
  rows: { id: number }[];
}
interface Pair<T> {
  a: T;
  b: T;
  swap(): void;
}
declare const either: 'n' | 's';
declare const eitherPath: '$.n' | '$.s';
declare const name: string;
// biome-ignore lint/suspicious/noExplicitAny: a value from untyped code
declare const loose: any;
declare const order: Order;
const root = new JsonPath();

export const refused = [
  // @ts-expect-error
  <T extends Mixed>(x: T) => set(x, root.key(either), 1),
  // @ts-expect-error
  <T extends Mixed>(x: T) => set(x, root.key(name), 1),
  // @ts-expect-error
  <T extends Mixed>(x: T) => set(x, eitherPath, 1),
  // @ts-expect-error
  <T extends Mixed>(x: T) => set(x, ['$.n', '$.s'], 1),
  // @ts-expect-error
  <T extends Mixed>(x: T) => set(x, ['$.n', '$.none'], 1),
  // @ts-expect-error
  <T extends Mixed>(x: T) => update(x, root.key(either), () => 1),
  // @ts-expect-error
  <T extends Mixed>(x: T) => update(x, eitherPath, (value) => String(value)),
  // @ts-expect-error
  <T extends Mixed>(x: T) => append(x, '$.s', 'a'),
  // @ts-expect-error
  <T extends Mixed>(rows: T[]) => set(rows, root.filter((row) => row.key('n').eq(1)).key(either), 1),
  // @ts-expect-error
  <T>(x: { n: T; s: string }, value: T) => set(x, root.key(either), value),
  // @ts-expect-error
  <T>(x: T, path: WritablePathTo<T, string> | WritablePathTo<T, number>) => set(x, path, 1),
  // @ts-expect-error
  <T extends { n: { v: number }; s: { v: string } }>(x: T) => set(x, root.key(either).key('v'), 1),
  // @ts-expect-error
  <T extends { n: number[]; s: string[] }>(x: T) => append(x, eitherPath, 1),
  // @ts-expect-error
  <T>(pair: [T, string], value: T) => set(pair, '$[*]', value),
  // @ts-expect-error
  <T>(pair: [T, string], value: T) => set(pair, '$[-1]', value),
  // @ts-expect-error
  <T>(pair: [T, string], value: T) => set(pair, '$[1:]', value),
  // @ts-expect-error
  <T>(pair: [T, string], value: T) => set(pair, '$[0,1]', value),
  // @ts-expect-error
  <T>(pair: [T, string], value: T) => update(pair, '$[*]', () => value),
  // @ts-expect-error
  <T>(list: [string, ...T[]], value: T) => set(list, '$[*]', value),
  // @ts-expect-error
  <T>(list: [string, ...T[]]) => set(list, '$[1:]', 'a'),
  // @ts-expect-error
  <T extends { a: number[] | string[] }>(x: T) => append(x, '$.a', 1),
  // @ts-expect-error
  <T extends { a: number[] | string[] }>(x: T) => insert(x, '$.a[0]', 1),
  // @ts-expect-error
  <T extends { a: number[] | { k: string } }>(x: T) => set(x, '$.a[*]', 1),
  // @ts-expect-error
  <T extends Tagged>(x: T) => set(x, "$.l[?@.k == 'a'].v", 1),
  // @ts-expect-error
  (row: [number, string, string]) => set(row, '$[0:]', 'x'),
  // @ts-expect-error
  (row: [number, ...string[]]) => set(row, '$[*]', 'x'),
  // @ts-expect-error
  (row: [number, ...string[]]) => set(row, '$[1:]', 1),
  // @ts-expect-error
  (row: [string, string] & { brand: 1 }) => set(row, '$[1:]', 1),
  // @ts-expect-error the last element may be the number
  (row: [number, string?]) => set(row, '$[-1:]', 'x'),
  // @ts-expect-error one member of the type Json does not excuse the others
  (x: { a: Json; b: string }): typeof x => update(x, '$.*', (value) => (value === '' ? null : value)),
];

export const accepted = [
  <T extends { id: number; [name: `x-${string}`]: string }>(x: T, key: `x-${string}`): T => set(x, root.key(key), ''),
  <T extends { id: string; [name: string]: unknown }>(x: T, value: unknown): T =>
    set(x, root.key(name), value as T[string]),
  (row: [number, string?]): typeof row => set(row, '$[1:]', 'x'),
  <T extends Alike>(x: T): T => set(x, root.key(either), 1),
  <T extends Alike>(x: T): T => set(x, root.key(name), 1),
  <T extends Alike>(x: T): T => set(x, eitherPath, 1),
  <T extends Mixed>(x: T, value: T['n' | 's']): T => set(x, root.key(either), value),
  <T extends Mixed>(x: T): T => update(x, eitherPath, (value) => value),
  <T extends Mixed>(x: T): T =>
    update(x, root.key(either), (value) => (typeof value === 'string' ? value.trim() : value)),
  <T extends Mixed>(x: T): T => update(x, root.key(either), (value) => (typeof value === 'string' ? '' : 0)),
  <T>(x: Pair<T>, value: T): Pair<T> => set(x, root.key(name), value),
  <T>(x: { n: T; s: T | null }, value: T) => set(x, eitherPath, value),
  <T>(pair: [T, string], value: T) => [set(pair, '$[-2]', value), set(pair, '$[:1]', value)],
  <T>(pair: [T, T], value: T) => set(pair, '$[*]', value),
  <T>(list: [T, string, T], value: T) => set(list, '$[::2]', value),
  <T>(list: [string, ...T[]], value: T) => [set(list, '$[1:]', value), append(list, '$', value)],
  <T>(pair: [T, string], value: T): typeof pair => update(pair, '$[*]', (_, { key }) => (key ? 'a' : value)),
  <T extends { a: number[] | string[] }>(x: T, value: T['a'][number]): T => append(x, '$.a', value),
  <T extends { a: number[] | { k: number } }>(x: T): T => set(x, '$.a[*]', 1),
  <T extends Tagged>(x: T): T => set(x, "$.l[?@.k == 'a'].v", 'a'),
  <T>(x: { l: ({ k: 'a'; v: T } | { k: 'b'; v: number })[] }, value: T) => set(x, "$.l[?@.k == 'a'].v", value),
  <T extends Person>(x: T, nick: string | undefined): T => set(x, '$.nick', nick),
  <T extends Person>(x: T): T => set(x, '$.rows[?@.undeclared].id', 1),
  <T extends Person>(x: T): T => set(x, ['$.name', '$.address.city'], ''),
  <T extends Person>(x: T): T => update(x, ['$.name', '$.address.city'], (text) => text.trim()),
  <T extends Person, N extends number>(x: T, start: N): T => set(x, root.key('rows').slice(start).key('id'), 1),
  <T extends Person>(x: Readonly<T>, y: Pruned<T>) => [set(x, '$.name', 'a'), set(y, '$.name', 'a')],
  <T extends { id: number }>(rows: T[], row: T): T[] =>
    set(
      rows,
      root.filter((one) => one.key('id').eq(row.id)),
      row,
    ),
  <T extends { id: number }>(rows: T[], id: number, change: (row: T) => T): T[] =>
    update(rows, JsonPath.parse('$[?@.id == $id]', { params: { id } }), change),
  (row: [number, string, string]): typeof row => set(row, '$[1:]', 'x'),
  (row: [number, ...string[]]): typeof row => set(row, '$[1:]', 'x'),
  (row: [number, ...string[]]): typeof row => update(row, '$[*]', (value) => value),
];

// A call as the value must not infer its own type arguments from the parameter.
export const nested = [
  <T extends Person>(x: T, y: T): T => set(x, '$.address', get(y, '$.address')),
  <T extends Person>(x: T, y: T): T => append(x, '$.rows', getOrThrow(y, '$.rows[0]')),
  <T extends Person>(x: T) => update(x, '$.rows[*]', (row) => set(row, '$.id', 1)),
  <T extends Person>(x: { all: T[]; one: T }) => append(x, '$.all', set(x.one, '$.id', 1)),
  <T extends Person>(x: T): T => update(append(set(x, '$.name', 'a'), '$.rows', { id: 1 }), '$.id', (id) => id + 1),
  <T extends Person>(x: T): number => get(set(x, '$.name', 'a'), '$.id'),
];

export const results = [
  <T extends Person>(x: T) => ({ ...remove(x, '$.name'), ...pick(x, ['$.id']) }),
  <T extends Person>(x: Pruned<T>) => ({ ...x }),
  <T extends Person>(x: T) => {
    const { id: _, ...rest } = remove(x, name);
    return rest;
  },
  <T>(page: { data: T; items: T[] }) => ({ ...get(page, '$.data'), ...get(page, '$.items[0]') }),
  <T extends Person>(x: T) => remove(x, '$.rows[0]') as string,
  // @ts-expect-error the result is a T
  <T extends Person>(x: T): string => set(x, '$.name', 'a'),
  (): Order => update(order, '$..sku', (value) => value),
  // @ts-expect-error only a callback that can return what it gets is trusted
  (): Order => update(order, '$..sku', () => 1),
  (): Pruned<Order> => pick(order, ['$..sku']),
];

type Amounts<Path> = PathArgument<Shop, Path, number>;

export const texts = [
  <const P extends PathLike>(text: JsonText<Shop>, path: Amounts<P>): number[] => text.getAll(path),
  <const P extends PathLike>(text: JsonText<Shop>, path: Amounts<P>): number[] =>
    text.nodes(path).map(({ value }) => value),
  <const P extends PathLike>(path: Amounts<P>): number[] => new JsonCrawler<Shop>('').find(path),
];
