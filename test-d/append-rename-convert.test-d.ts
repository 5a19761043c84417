import { expectAssignable, expectType } from 'tsd';
import {
  append,
  convert,
  type EditOptions,
  JsonPath,
  type PatchOperation,
  type PathArgument,
  type PathInput,
  type PathLike,
  type Pruned,
  remove,
  rename,
  set,
  update,
} from 'typed-jsonpath';
import { z } from 'zod';
import { type Line, type Shop, type Square, shapes, shop, text, untyped } from './fixtures.js';

interface Config {
  name: string;
  db: { host: string; pass: string; port?: number };
  items: { id: number; created: string }[];
  counts: Record<string, number>;
  pair: [1, 2];
}
interface Tree {
  name: string;
  at: string;
  children: Tree[];
}
declare const config: Config;
declare const tree: Tree;

// A list of paths
const prices = ['$.budget', '$..price'] as const;
expectType<Shop>(set(shop, prices, 1));
expectType<Shop>(set(shop, [], 1));
expectType<unknown>(set(shop, JSON.parse(text), 1));
expectType<unknown>(set(shop, ['$.budget', text], 1));
expectType<unknown>(set(shop, [text].slice(), 1));
expectType<Shop>(update(shop, ['$.budget', new JsonPath().deepScan('price')], (price) => price * 2));
expectType<unknown>(update(shop, ['$.budget', '$..title'], (value) => value));
expectType<Shop>(remove(shop, ['$..isbn', '$.store.book[0]']));
const trimmed = remove(config, ['$.name', '$.db.pass'], { when: (value) => value.length > 1 });
expectType<string | undefined>(trimmed.name);
expectType<{ host: string; pass?: string; port?: number }>(trimmed.db);
export const _setAll = <const Paths extends readonly PathLike[]>(
  paths: PathArgument<Shop, Paths>,
  value: PathInput<Shop, Paths>,
): Shop => set(shop, paths, value);
const alsoIsbn = <const Path extends PathLike>(path: PathArgument<Shop, Path>) => remove(shop, [path, '$..isbn']);
expectType<number | undefined>(alsoIsbn('$.budget').budget);
// @ts-expect-error
set(shop, ['$.budget', '$..prise'], 1);
// @ts-expect-error
set(shop, ['$.budget', '$..title'], 1);
// @ts-expect-error
remove(shop, ['$.budget', new JsonPath().key('stor')]);
// @ts-expect-error
remove(shop, ['$.budget', '$..book[?lenght(@) > 1]']);
// @ts-expect-error
append(shop, ['$..tags'], 'sale');

// append
expectType<Shop>(append(shop, '$.store.book[*].tags', 'sale'));
expectType<Shop>(append(shop, '$..tags', 'sale'));
expectType<[1, 2, 1 | 2]>(append(config, '$.pair', 1).pair);
expectType<[string, ...string[]]>(append({} as [string, ...string[]], '$', ''));
expectType<{ a: unknown }>(append({ a: untyped }, '$.a', 1));
expectType<unknown>(append(untyped, '$.a', 1));
expectType<unknown>(append(config, text, 1));
// @ts-expect-error
append({ tags: [''], other: untyped }, '$.*', 1);
// @ts-expect-error
append(shop, '$..tags', 1);
// @ts-expect-error
append(shop, '$..tags', ['sale']);
// @ts-expect-error
append(shop, '$.budget', 1);

// rename
expectType<{ host: string; password: string; port?: number }>(rename(config, '$.db.pass', 'password').db);
expectType<{ host: string; pass: string; number?: number }>(rename(config, '$.db.port', 'number').db);
expectType<Config['db']>(rename(config, '$.db.pass', 'pass').db);
expectType<{ key: number; created: string }[]>(rename(config, '$.items[*].id', 'key').items);
expectType<{ id?: number; key?: number; created: string }[]>(rename(config, '$.items[0].id', 'key').items);
expectType<(Square | Line | { kind: 'circle'; r: number })[]>(rename(shapes, "$[?@.kind == 'circle'].radius", 'r'));
expectType<string[]>(rename(tree, '$..name', 'title').children.map(({ title }) => title));
expectType<1 | undefined>(rename({} as Record<number, 1>, '$.*', 'only').only);
expectType<Config>(rename(config, '$.counts.a', text));
expectType<unknown>(rename(config, '$.db.pass', text));
expectType<unknown>(rename(untyped, '$.a', 'b'));
// @ts-expect-error
rename(config, '$.db.pass', 'password').db.pass;
// @ts-expect-error
rename(config, '$.db.pass', 'host');
// @ts-expect-error
rename(config, '$.items[*]', 'item');
// @ts-expect-error
rename(config, '$', 'root');

// convert
const toDate = (iso: string) => new Date(iso);
expectType<{ id: number; created: Date }[]>(convert(config, '$.items[*].created', (iso) => new Date(iso)).items);
expectType<{ id: number; created: string | Date }[]>(convert(config, '$.items[?@.id > 1].created', toDate).items);
expectType<{ id: number; created: string | Date }[]>(convert(config, '$.items[0].created', toDate).items);
expectType<(number | Square | Line)[]>(convert(shapes, "$[?@.kind == 'circle']", ({ radius }) => radius));
expectType<{ host: number; pass: number; port?: number }>(convert(config, ['$.db.host', '$.db.pass'], Number).db);
expectType<string | undefined>(convert(config, '$.db.port', String).db.port);
expectType<2>(convert(config, '$.name', () => 2).name);
export const _versioned: { version: 2 } = convert({ version: 1 }, '$.version', () => 2);
expectType<[string, 2]>(convert(config, '$.pair[0]', String).pair);
expectType<{ [name: string]: string }>(convert(config, '$.counts.*', String).counts);
expectType<{ [name: string]: string | number }>(convert(config, '$.counts.a', String).counts);
expectType<string>(convert(config, '$', ({ name }) => name));
expectType<unknown>(convert(config, '$.name', (json) => JSON.parse(json)).name);
expectType<Date[]>(convert(tree, '$..at', toDate).children.map(({ at }) => at));
expectType<unknown>(convert(untyped, '$..at', (iso) => new Date(iso), { schema: z.string() }));
expectType<unknown>(convert(config, text, String));
// An outer match holds inner ones that are converted already.
convert(tree, '$..children', (children) => expectType<unknown>(children));
convert(config, ['$.db', '$.db.host'], (value) => expectType<unknown>(value));
convert(config, ['$.db', '$.items[*]'], (value) => expectAssignable<object>(value));
declare const editOptions: EditOptions;
// @ts-expect-error
convert(config, '$.name', Number, { mutate: true });
// @ts-expect-error
convert(config, '$.name', Number, editOptions);
// @ts-expect-error
convert(config, '$.db.port', toDate);

// createParents below a branching segment, and replaceNull
declare const pods: { limits?: { cpu?: string }; probe?: { path: string; port: number }; log?: { tags: string[] } }[];
declare const nullable: { id: number; size: { width: number; height: number } | null; meta: { tags: string[] } | null };
const creating = { createParents: true };
const replacing = { createParents: true, replaceNull: true };
expectType<typeof pods>(set(pods, '$[*].limits.cpu', '1', creating));
expectType<typeof pods>(append(pods, '$[?@.limits].log.tags', 'a', creating));
expectType<Pruned<typeof pods>>(set(pods, '$[*].probe.port', 80, creating));
expectType<typeof nullable>(set(nullable, '$.size.width', 1, creating));
expectType<Pruned<typeof nullable>>(set(nullable, '$.size.width', 1, replacing));
expectType<typeof nullable>(append(nullable, '$.meta.tags', 'a', replacing));
expectType<unknown>(set([] as ({ a?: string[] } | { a: { b: 1 } })[], '$[*].a.b', 1, creating));
expectType<unknown>(set({} as { a: [1]; b: number[] }, '$.*[1]', 2, creating));

// onPatch
set(shop, '$.budget', 1, { onPatch: (patch, inverse) => expectType<PatchOperation[][]>([patch, inverse]) });
update(untyped, '$.a', (amount) => amount + 1, { schema: z.number(), onPatch: (patch) => patch.length });
// @ts-expect-error
set(shop, '$.budget', 1, { onpatch: () => {} });
