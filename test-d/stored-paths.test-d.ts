// A `SingularPathTo` reads, writes and goes on as the chain that it holds.
import { expectType } from 'tsd';
import {
  append,
  convert,
  exists,
  extract,
  get,
  getAll,
  getFirst,
  getOrThrow,
  insert,
  JsonPath,
  nodes,
  type PathArgument,
  type PathLike,
  type PathTo,
  type Pruned,
  pick,
  remove,
  rename,
  type SingularPathTo,
  set,
  update,
  visit,
  type WritablePathTo,
} from 'typed-jsonpath';
import { type JsonSource, streamValues } from 'typed-jsonpath/stream';
import type { JsonText } from 'typed-jsonpath/text';
import { z } from 'zod';
import { type Circle, count, type Shape, text } from './fixtures.js';

interface Address {
  city: string;
  kind: 'home' | 'work';
  zip?: string;
  lines: string[];
  point: [number, number];
  owner?: { name: string; age: number };
  labels: Record<string, string>;
}
interface Row {
  sku: string;
  amount: number;
  note?: string;
}
interface Order {
  id: number;
  billing: Address;
  shipping?: Address;
  previous: Address | null;
  rows: Row[];
  shapes: Shape[];
}
declare const order: Order;
declare const someRow: Row;
declare const someAddress: Address;
const root = new JsonPath<Order>();
const address: SingularPathTo<Order, Address> = root.key('billing');
const maybe: SingularPathTo<Order, Address | undefined> = root.key('shipping');
const rows: SingularPathTo<Order, Row[]> = JsonPath.parse('$.rows');
const row: SingularPathTo<Order, Row | undefined> = root.key('rows').index(count);
const shapes: SingularPathTo<Order, Shape[]> = new JsonPath().key('shapes');
const city: SingularPathTo<Address, string> = JsonPath.parse('$.city');
const sku: SingularPathTo<Row, string> = JsonPath.parse('$.sku');

// What is assignable to it.
export const alsoMaybe: SingularPathTo<Order, Address | undefined>[] = [address, root.key('billing'), maybe];
export const names: SingularPathTo<Order, string>[] = [address.key('city'), address.concat(city)];
export const notes: SingularPathTo<Order, string | undefined>[] = [row.key('note'), row.key('sku'), maybe.key('city')];
// @ts-expect-error It is not singular.
export const several: SingularPathTo<Order, Row[]> = root.key('rows').all();
// @ts-expect-error Nor is this.
export const severalBelow: SingularPathTo<Order, string[]> = address.key('lines').all();
// @ts-expect-error It may be missing.
export const missing: SingularPathTo<Order, Address> = root.key('shipping');
// @ts-expect-error So may this.
export const missingStored: SingularPathTo<Order, Address> = maybe;
// @ts-expect-error And this.
export const missingBelow: SingularPathTo<Order, string> = row.key('sku');
// @ts-expect-error The place does not take every string.
export const wider: SingularPathTo<Order, string> = address.key('kind');
// @ts-expect-error It may give null.
export const narrower: SingularPathTo<Order, Address> = root.key('previous');
// @ts-expect-error The place does not take null.
export const withNull: SingularPathTo<Order, Address | null> = address;
// @ts-expect-error Its steps are not known.
export const unknownSteps: SingularPathTo<Order, Address> = JsonPath.parse(text);
// @ts-expect-error The name is misspelt.
export const misspelt: SingularPathTo<Order, Address> = JsonPath.parse('$.biling');
// @ts-expect-error It may select several.
export const fromWritable: SingularPathTo<Order, Address> = address as WritablePathTo<Order, Address>;
// @ts-expect-error Only some shapes have a radius, and a write would add one to the others.
export const adding: SingularPathTo<Order, number | undefined> = shapes.first().key('radius');
const cityOfAddress = address.key('city');
// @ts-expect-error Its parent would be typed as an address.
export const otherAnchor: typeof cityOfAddress = root.key('billing').key('city');

// What it is assignable to.
export const readable: PathTo<Order, Address> = address;
export const readableBelow: PathTo<Order, string[]> = address.key('lines').all();
export const writable: WritablePathTo<Order, Address>[] = [address, maybe];
export const writableBelow: WritablePathTo<Order, string> = address.key('lines').all();
export const plain: JsonPath[] = [address, address.key('city')];

// Reads.
expectType<Address>(get(order, address));
expectType<Address | undefined>(get(order, maybe));
expectType<Address>(getOrThrow(order, maybe));
expectType<Address[]>(getAll(order, maybe));
expectType<Address | undefined>(getFirst(order, address));
expectType<boolean>(exists(order, row));
expectType<string>(get(order, address.key('city')));
expectType<string | undefined>(get(order, maybe.key('city')));
expectType<string[]>(get(order, address.key('lines').all()));
expectType<string[]>(get(order, address.keys('city', 'zip')));
expectType<number>(get(order, address.key('point').last()));
expectType<Row[]>(get(order, rows.slice(1)));
expectType<string[]>(get(order, address.deepScan('name')));
expectType<number[]>(get(order, rows.deepScan().key('amount')));
expectType<Circle[]>(
  get(
    order,
    shapes.filter((shape) => shape.key('kind').eq('circle')),
  ),
);
expectType<number[]>(get(order, shapes.filter("@.kind == 'circle'").key('radius')));
expectType<Row[]>(
  get(
    order,
    rows.filter((item, top) => item.key('amount').eq(top.key('id'))),
  ),
);
expectType<number>(get(order, address.key('city'), { schema: z.string().transform(Number) }));
expectType<string[]>(get(order, rows.all().key('sku'), { schema: z.string() }));
expectType<{ city: string; row: Row | undefined }>(extract(order, { city: address.key('city'), row }));
expectType<string[]>(nodes(order, address.key('city')).map((node) => node.value));
expectType<unknown[]>(nodes(order, address.key('city')).map((node) => node.parent));
expectType<string>(get(order, address.concat('$.city')));
expectType<unknown>(get(order, address.concat(text)));
visit(order, [[rows.all(), (value) => expectType<Row>(value)]]);
expectType<string>(({} as JsonText<Order>).get(address.key('city')));
(({}) as JsonText<Order>).update(row.key('amount'), (amount) => {
  expectType<number>(amount);
  return amount;
});
expectType<AsyncIterableIterator<number>>(streamValues('' as JsonSource<Order>, rows.all().key('amount')));
expectType<`$${string}`>(address.key('city').toString());
// @ts-expect-error Unknown member.
address.key('ctiy');
// @ts-expect-error An index needs an array.
address.first();
// @ts-expect-error Unknown member.
rows.filter((item) => item.key('amont').gt(1));
// @ts-expect-error Unknown member.
address.concat('$.ctiy');
// @ts-expect-error It was declared for other data.
get(someRow, address.key('city'));

// As the argument of concat.
expectType<string>(get(order, root.key('billing').concat(city)));
expectType<string>(get(order, address.concat(city)));
expectType<string | undefined>(get(order, maybe.concat(city)));
expectType<string | undefined>(get(order, rows.index(count).concat(sku)));
expectType<string[]>(get(order, rows.all().concat(sku)));
expectType<Order>(set(order, rows.all().concat(sku), 'a'));
expectType<Pruned<Order>>(remove(order, rows.all().concat(sku)));
expectType<unknown>(get(order, JsonPath.parse('$.billing').concat(city)));
expectType<unknown>(get(order, address.concat(text).concat(city)));
expectType<Row[]>(
  get(
    order,
    rows.filter((item) => item.concat(sku).startsWith('a')),
  ),
);
expectType<Row[]>(
  get(
    order,
    rows.filter((item, top) => item.key('sku').eq(top.concat(address).key('city'))),
  ),
);
// @ts-expect-error It was declared for an address.
rows.first().concat(city);
// @ts-expect-error It may meet null.
root.key('previous').concat(city);
// @ts-expect-error A string never equals a number.
rows.filter((item) => item.concat(sku).eq(1));
// @ts-expect-error It is not singular.
root.filter((_, top) => top.key('rows').all().concat(sku).eq('a'));

// parent
expectType<Address>(get(order, address.key('city').parent()));
expectType<Row[]>(get(order, rows.all().parent()));
expectType<string[]>(get(order, address.key('lines').first().parent()));
expectType<JsonPath<Order> | undefined>(address.parent());
expectType<unknown>(get(order, rows.all().concat(sku).parent()));

// Edits.
expectType<Order>(set(order, address, someAddress));
expectType<Order>(set(order, maybe, someAddress));
expectType<Order>(set(order, address.key('kind'), 'home'));
expectType<Order>(set(order, row.key('amount'), 1));
expectType<Order>(set(order, address.key('labels').key(text), 'a'));
expectType<Order>(set(order, [address.key('city'), row.key('sku')], 'a'));
expectType<Order>(set(order, [address.key('city'), '$.billing.zip'], 'a'));
expectType<Order>(set(order, address.key('zip'), 'a', { createParents: true }));
expectType<Pruned<Order>>(set(order, address.key('owner').key('age'), 1, { createParents: true }));
expectType<Pruned<Order>>(set(order, maybe.key('city'), 'a', { createParents: true }));
expectType<Pruned<Order>>(set(order, maybe, someAddress, { createParents: true }));
expectType<unknown>(set(order, address.concat(text), 1));
expectType<Order>(update(order, row.key('amount'), (amount) => amount + 1));
expectType<Order>(update(order, maybe, (old) => ({ ...old, kind: 'work' })));
expectType<unknown>(update(order, row.keys('sku', 'amount'), (value) => (count ? value : 1)));
expectType<Order>(append(order, rows, someRow));
expectType<Order>(append(order, maybe.key('lines'), 'a'));
expectType<Pruned<Order>>(append(order, address.key('point'), 1));
expectType<Order>(insert(order, rows.index(count), someRow));
expectType<Order>(insert(order, address.key('zip'), 'a'));
expectType<Pruned<Order>>(insert(order, address.key('point').first(), 1));
expectType<Pruned<Order>>(insert(order, row, someRow));
expectType<Order>(remove(order, rows.index(count)));
expectType<Order>(remove(order, rows.filter('@.amount == 0')));
expectType<Order>(remove(order, [address.key('zip'), row.key('note')]));
expectType<Order>(remove(order, rows.all(), { when: (item) => item.amount === 0 }));
expectType<Pruned<Order>>(remove(order, [address.key('zip'), address.key('city')]));
expectType<Pruned<Order>>(remove(order, row.key('sku')));
// A required place is assignable to one that may be missing.
expectType<Pruned<Order>>(remove(order, maybe));
expectType<Order>(rename(order, address.key('labels').key('a'), 'b'));
expectType<unknown>(rename(order, address, 'value'));
expectType<Order>(convert(order, address.key('city'), (name) => name.trim()));
expectType<unknown>(convert(order, address.key('city'), (name) => name.length));
expectType<Pruned<Order>>(pick(order, [address]));
// It vouches only for the type that it was declared for.
expectType<Order>(set({ ...order, id: 1 as const }, address, someAddress));
// @ts-expect-error A city is a string.
set(order, address.key('city'), 42);
// @ts-expect-error Also where it may be missing.
set(order, maybe.key('city'), 42);
// @ts-expect-error No edit writes undefined.
set(order, maybe, undefined);
// @ts-expect-error No value fits both.
set(order, [address.key('city'), row.key('amount')], 'a');
// @ts-expect-error A row is needed.
append(order, rows, 'a');
// @ts-expect-error It is no array.
append(order, address, 'a');
// @ts-expect-error A row is needed.
insert(order, rows.first(), 'a');
// @ts-expect-error A number is needed.
update(order, row.key('amount'), String);

interface Tree {
  children: Tree[];
}
declare const tree: SingularPathTo<Order, Tree>;
convert(order, tree.deepScan('children'), (inner) => [expectType<unknown>(inner)]);

// Where the data is generic.
export function addressFields<Form>(
  form: Form,
  place: SingularPathTo<Form, Address>,
  list: SingularPathTo<Form, Row[] | undefined>,
): Form {
  const name: SingularPathTo<Form, string> = place.key('city');
  expectType<string[]>(get(form, place.key('lines').all()));
  expectType<string | undefined>(get(form, list.first().concat(sku)));
  expectType<Form>(set(form, name, 'Oslo'));
  expectType<Form>(set(form, place.key('kind'), 'home'));
  expectType<Form>(set(form, [name, place.key('zip')], ''));
  expectType<Form>(update(form, place, (old) => ({ ...old, kind: 'work' })));
  expectType<Form>(append(form, list, someRow));
  expectType<Form>(remove(insert(form, list.first(), someRow), list.last()));
  expectType<Form>(remove(form, place.key('zip')));
  expectType<{ name: string }>(extract(form, { name }));
  // @ts-expect-error Unknown member.
  place.key('ctiy');
  // @ts-expect-error A city is a string.
  set(form, name, 42);
  // @ts-expect-error Also in a list.
  set(form, [name, place.key('zip')], 42);
  // @ts-expect-error A row is needed.
  append(form, list, 1);
  // @ts-expect-error A string is needed.
  update(form, name, () => 1);
  // @ts-expect-error The city is required.
  return remove(form, name);
}
expectType<Order>(addressFields(order, root.key('billing'), rows));
expectType<Order>(addressFields(order, JsonPath.parse('$.billing'), root.key('rows')));
// @ts-expect-error It may be missing.
addressFields(order, root.key('shipping'), rows);

export const narrowerData = <Form extends Order>(form: Form): Form => set(form, address.key('city'), 'a');

// Where the value is generic too.
declare function field<Form, Value>(form: Form, path: SingularPathTo<Form, Value>): Value;
declare function reader<Form, Value>(path: SingularPathTo<Form, Value>): [Form, Value];
expectType<Address>(field(order, address));
expectType<string>(field(order, address.key('city')));
expectType<number>(field(order, root.key('id')));
expectType<string | undefined>(field(order, root.key('rows').first().key('sku')));
expectType<[Order, number]>(reader(root.key('id')));

export function fields<Form, Value>(form: Form, path: SingularPathTo<Form, Value>, value: Value): [Value[], Form[]] {
  const stored: [PathTo<Form, Value>, WritablePathTo<Form, Value>, SingularPathTo<Form, Value | undefined>] = [
    path,
    path,
    path,
  ];
  // @ts-expect-error It need not be a number.
  set(form, stored[2], 1);
  return [
    [get(form, path), ...getAll(form, path), getOrThrow(form, path)],
    [set(form, path, value), set(form, stored[2], value), update(form, path, (old) => old)],
  ];
}

export function lists<Form, Item>(form: Form, list: SingularPathTo<Form, Item[]>, item: Item): [Item[], Form[]] {
  const first: SingularPathTo<Form, Item | undefined> = list.index(count);
  // @ts-expect-error It need not be a number.
  append(form, list, 1);
  // @ts-expect-error The row may be missing.
  const _required: SingularPathTo<Form, Item> = list.first();
  return [
    get(form, list.all()),
    [
      append(form, list, item),
      insert(form, list.first(), item),
      remove(form, list.index(count)),
      set(form, first, item),
      set(form, list.last(), item),
    ],
  ];
}

export const nested = <Form, Group, Value>(
  outer: SingularPathTo<Form, Group>,
  inner: SingularPathTo<Group, Value>,
): SingularPathTo<Form, Value> => outer.concat(inner);

export const inRow = <Form, Item, Value>(
  list: SingularPathTo<Form, Item[]>,
  inner: SingularPathTo<Item, Value>,
): SingularPathTo<Form, Value | undefined> => list.index(count).concat(inner);

export const byName = <Form, Name extends 'city' | 'kind'>(
  form: Form,
  place: SingularPathTo<Form, Address>,
  name: Name,
  value: Address[Name],
): [Address[Name], Form] => [get(form, place.key(name)), set(form, place.key(name), value)];

export const constrained = <Form, Group extends Address>(
  form: Form,
  place: SingularPathTo<Form, Group>,
): [string, Form] => [get(form, place.key('city')), set(form, place.key('city'), 'Oslo')];

// In a function that is generic in another kind of path, `concat` does not wait for it.
export const underBilling = <const Path extends PathLike>(path: PathArgument<Address, Path>): JsonPath<Order> =>
  root.key('billing').concat(path).concat('$');
export const withCity = <Path extends JsonPath<Order, ['billing']>>(path: Path): JsonPath<Order> =>
  path.concat('$.city');

// Nor does it take a union apart.
declare const someJsonPath: JsonPath;
export const joined = (...parts: PathLike[]) => parts.reduce<JsonPath>((path, part) => path.concat(part), someJsonPath);
export const tested = (part: string | JsonPath) => rows.filter((item) => item.concat(part).exists());
export const bound: JsonPath = someJsonPath.concat.bind(someJsonPath)('$.a');
expectType<PathLike>({} as Parameters<JsonPath['concat']>[0]);
expectType<unknown>(get(order, address.concat(count ? city : text)));

// Generic data must be what the path was declared for.
export function cell<Form, Item>(form: Form, list: SingularPathTo<Form, Item[]>, column: SingularPathTo<Item, string>) {
  // @ts-expect-error The path is for a row.
  get(form, column);
  // @ts-expect-error The data may be missing.
  get(count ? form : undefined, list);
  // @ts-expect-error The path is for an address.
  set(form, city, 'a');
  // @ts-expect-error The index is missing.
  list.concat(column);
  return get(form, list.all().concat(column));
}

export const fieldByName = <Form, Name extends keyof Row>(
  place: SingularPathTo<Form, Row>,
  name: Name,
): SingularPathTo<Form, Row[Name]> => place.key(name);

export function removals<Form, Item, Noted extends { note?: string }>(
  form: Form,
  place: SingularPathTo<Form, { byId: Record<string, Item>; spare?: Item; main: Item; noted: Noted }>,
): Form[] {
  return [
    remove(form, place.key('byId').key(text)),
    remove(form, place.key('spare')),
    // @ts-expect-error It is required.
    remove(form, place.key('main')),
    // @ts-expect-error A `Noted` may require it.
    remove(form, place.key('noted').key('note')),
  ];
}

type Loose = { meta: unknown; custom: Record<string, unknown> };
const loose = new JsonPath<Loose>();
const meta: SingularPathTo<Loose, unknown> = loose.key('meta');
export const unknowns: WritablePathTo<Loose, unknown>[] = [meta];
expectType<unknown>(field({} as Loose, loose.key('custom').key('a')));
expectType<Loose>(set({} as Loose, meta, 1));
