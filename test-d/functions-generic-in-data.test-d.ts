// Functions that are generic in their data, or in a key, can use what they read and return what they edit.
import { expectType } from 'tsd';
import {
  append,
  get,
  getAll,
  getFirst,
  getOrThrow,
  insert,
  iterate,
  JsonPath,
  nodes,
  type PathResult,
  type PathValue,
  type Pruned,
  pick,
  remove,
  set,
  update,
  type WritablePathTo,
} from 'typed-jsonpath';

interface Base {
  address: { city: string; zip?: string };
  billing?: { city: string };
  items: { id: number; tags: string[] }[];
  labels: Record<string, string>;
  describe(): string;
}
interface User {
  id: number;
  name: string;
  nick?: string;
}
declare const user: User;
declare const special: Base & { address: { city: 'Oslo' }; extra: 1 };
const city = new JsonPath().key('address').key('city');

export const reads = [
  <T>(page: { data: T }): T => get(page, '$.data'),
  <T>(page: { data?: T }): T | undefined => get(page, '$.data'),
  <T>(page: { items: T[] }): T[] => get(page, '$.items[*]'),
  <T>(page: { items: T[] }): T | undefined => get(page, '$.items[0]'),
  <T>(page: { items: T[] }): T | undefined => getFirst(page, '$.items[*]'),
  <T extends Base>(x: T): string => get(x, '$.address.city'),
  <T extends Base>(x: T): string => get(x, city),
  <T extends Base>(x: T): string => get(x, new JsonPath<T>().key('address').key('city')),
  <T extends Base>(x: T): string => get(x, '$.address').city.toUpperCase(),
  <T extends Base>(x: T): T['address'] => get(x, '$.address'),
  <T extends Base>(x: T): string | undefined => get(x, '$.billing.city'),
  <T extends Base>(x: T): string => getOrThrow(x, '$.billing.city'),
  <T extends Base>(x: T): number[] => getAll(x, '$.items[*].id').map((id) => id + 1),
  <T extends Base>(x: T): number[] => get(x, '$.items[?@.id > 1].id'),
  <T extends Base>(x: T): string[] => get(x, '$..tags[*]'),
  <T extends Base>(x: T): number | undefined => getFirst(x, '$.items[*].id'),
  <T extends Base>(x: T): number[] => nodes(x, '$.items[*].id').map(({ value }) => value + 1),
  <T extends Base>(x: T): number[] => Array.from(iterate(x, '$.items[*].id'), ({ value }) => value + 1),
  <T extends { id: number }>(list: T[]): T[] => get(list, '$[?@.id == 1]'),
  <T extends { id: number }>(list: T[]): number[] => getAll(list, '$[*].id'),
  <T extends Base>(page: { data: T }): string => get(page, '$.data.address.city'),
  <K extends keyof User>(key: K): User[K] => get(user, new JsonPath<User>().key(key)),
  <K extends keyof User>(page: { user: User }, key: K): User[K] =>
    get(page, new JsonPath<typeof page>().key('user').key(key)),
  <T extends Base>(x: T): PathResult<T, '$.address.city'> => get(x, '$.address.city'),
  <T extends Base>(x: T): PathResult<T, '$.items[*].id'> => get(x, '$.items[*].id'),
  <T extends Base>(x: T): PathValue<T, '$.items[*].id'>[] => getAll(x, '$.items[*].id'),
];

export const edits = [
  <T extends Base>(x: T): T => set(x, '$.address.city', 'Oslo'),
  <T extends Base>(x: T): T => set(x, city, 'Oslo'),
  <T extends Base>(x: T): T => set(x, '$.billing.city', 'Oslo'),
  <T extends Base>(x: T): T => set(x, '$.items[?@.id == 1].id', 2),
  <T extends Base>(x: T): T => set(x, '$.labels.app', 'web'),
  <T>(page: { data: T }, data: T): typeof page => set(page, '$.data', data),
  <T extends Base>(x: T): T => update(x, '$.address.city', (name) => name.toUpperCase()),
  <T extends Base>(x: T): T => update(x, '$.items[*].id', (id) => id + 1),
  <T>(page: { items: T[] }, change: (item: T) => T): typeof page => update(page, '$.items[*]', change),
  <T>(page: { items: T[] }, item: T): typeof page => append(page, '$.items', item),
  <T extends Base>(x: T): T => append(x, '$.items[*].tags', 'new'),
  <T>(page: { items: T[] }, item: T): typeof page => insert(page, '$.items[0]', item),
  <T extends { id: number }>(list: T[]): T[] => remove(list, '$[?@.id == 1]'),
  <T extends Base>(x: T): T => remove(x, '$.items[0]'),
  <T>(data: T): Pruned<T> => remove(data, '$..password'),
  <T extends Base>(x: T): Pruned<T> => remove(x, '$.address.city'),
  <T extends Base>(x: T): Pruned<T> | undefined => pick(x, ['$.address.city']),
  <T extends Base>(x: T): Pruned<T> => set(x, '$.billing.city', 'Oslo', { createParents: true }),
  <T>(data: T, path: string): Pruned<T> => remove(data, path),
  <T>(data: T, path: WritablePathTo<T, string>): T => set(data, path, ''),
  <T>(data: T, path: WritablePathTo<T, string>): T => update(data, path, (text) => text.trim()),
  <K extends keyof User>(key: K, value: User[K]): User => set(user, new JsonPath<User>().key(key), value),
];

export const mistakes = [
  // @ts-expect-error a misspelt name
  <T extends Base>(x: T): string => get(x, '$.address.cty'),
  // @ts-expect-error a `T` may have more members than its constraint
  <T extends Base>(x: T): undefined => get(x, '$.extra'),
  // @ts-expect-error
  <T extends Base>(x: T): string[] => getAll(x, '$.items[*].nme'),
  // @ts-expect-error
  <T extends Base>(x: T): string => get(x, '$.billing.city'),
  // @ts-expect-error
  <T extends Base>(x: T): string => get(x, '$.address.zip'),
  // @ts-expect-error
  <T extends Base>(x: T): string => get(x, '$.labels.app'),
  // @ts-expect-error
  <T extends Base>(x: T): number => get(x, '$.items[0].id'),
  // @ts-expect-error
  <T extends Base>(x: T): number => get(x, '$.items[*].id'),
  // @ts-expect-error
  <T extends Base>(x: T): number => get(x, '$.address.city'),
  // @ts-expect-error a method is no member
  <T extends Base>(x: T): (() => string) => get(x, '$.describe'),
  // @ts-expect-error
  <T>(x: T): string => get(x, '$.id'),
  // @ts-expect-error
  <T>(x: T): string[] => getAll(x, '$[*].id'),
  // @ts-expect-error
  <T>(page: { items: T[] }): T => get(page, '$.items[0]'),
  // @ts-expect-error
  <T>(page: { data?: T }): T => get(page, '$.data'),
  // @ts-expect-error
  <T extends Base>(x: T, path: string): string => get(x, path),
  // @ts-expect-error
  <K extends keyof User>(key: K): string => get(user, new JsonPath<User>().key(key)),
  // @ts-expect-error
  <K extends keyof User>(page: { user?: User }, key: K): User[K] => get(page, new JsonPath().key('user').key(key)),
  // @ts-expect-error
  <K extends string>(counts: Record<string, number>, key: K): number => get(counts, new JsonPath().key(key)),
  // @ts-expect-error
  <I extends number>(list: number[], index: I): number => get(list, new JsonPath().index(index)),
  // @ts-expect-error
  <T extends Base>(x: T) => set(x, '$.address.city', 1),
  // @ts-expect-error
  <T extends Base>(x: T) => set(x, '$.address.cty', 'Oslo'),
  // @ts-expect-error
  <T extends Base>(x: T) => set(x, '$.items[*].id', '1'),
  // @ts-expect-error
  <T extends Base>(x: T) => update(x, '$.items[*].id', String),
  // @ts-expect-error
  <T extends Base>(x: T) => append(x, '$.items[*].tags', 1),
  // @ts-expect-error
  <T>(page: { items: T[] }) => append(page, '$.items', 1),
  // @ts-expect-error
  <T>(page: { data: T }) => set(page, '$.data', 1),
  // @ts-expect-error
  <T>(data: T, path: WritablePathTo<T, string>) => set(data, path, 1),
  // @ts-expect-error
  <K extends keyof User>(key: K) => set(user, new JsonPath<User>().key(key), 1),
  // @ts-expect-error
  <T extends Base>(x: T): T => remove(x, '$.address.city'),
  // @ts-expect-error
  <T extends { pair: [1, 2] }>(x: T): T => remove(x, '$.pair[0]'),
  // @ts-expect-error
  <T extends { pair: [1, 2] }>(x: T): T => append(x, '$.pair', 1),
  // @ts-expect-error
  <T extends Base>(x: T): T => set(x, '$.billing.city', 'Oslo', { createParents: true }),
];

// A caller still gets the exact type.
const cityOf = <T extends Base>(x: T) => get(x, '$.address.city');
const dataOf = <T>(page: { data: T }) => get(page, '$.data');
const withoutFirst = <T extends Base>(x: T) => remove(x, '$.items[0]');
expectType<'Oslo'>(cityOf(special));
expectType<User>(dataOf({ data: user }));
expectType<unknown>(dataOf({ data: JSON.parse('') }));
expectType<typeof special>(withoutFirst(special));
