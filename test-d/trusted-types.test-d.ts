// Where an edit trusts the declared type, as an assignment does, and where declared members stand beside a signature.
import type { JSONSchemaForNPMPackageJsonFiles as Manifest } from '@schemastore/package';
import type { Patient } from 'fhir/r4.js';
import { expectAssignable, expectType } from 'tsd';
import { append, get, insert, JsonPath, type Pruned, pick, remove, set, update } from 'typed-jsonpath';

interface Logged {
  user: { email: string; roles: string[] };
  stats: Record<string, number>;
  groups: Record<string, { email: number }>;
  price: number;
  extra?: unknown;
}
declare const logged: Logged;
expectType<Logged>(set(logged, '$..user.email', '***'));
expectType<Logged>(set(logged, '$..price', 1));
expectType<Logged>(set(logged, new JsonPath().deepScan('roles'), []));
expectType<Logged>(update(logged, '$..user.email', () => '***'));
expectType<Logged>(update(logged, '$..price', (price) => (typeof price === 'number' ? price * 2 : price)));
expectType<Logged>(append(logged, '$..roles', 'admin'));
declare const counted: { user: { email: string }; stats: Record<string, number> };
expectType<typeof counted>(set(counted, '$..email', '***'));
expectType<typeof counted>(update(counted, '$..email', () => '***'));
expectType<typeof counted>(set(counted, '$..visits', 1));
// @ts-expect-error
set(counted, '$..email', 1);
// @ts-expect-error no member has this name, so the record's keys count
set(counted, '$..visits', 'many');

declare const patient: Patient;
expectType<Patient>(set(patient, '$..reference', ''));
expectType<Patient>(update(patient, '$..reference', () => ''));
expectType<Patient>(append(patient, '$..given', ''));
expectType<Pruned<Patient>>(remove(patient, '$..reference'));

const config = {
  routes: [
    { path: '/', auth: true },
    { path: '/old', redirect: '/' },
  ],
};
expectType<typeof config>(set(config, '$.routes[0].auth', false));
expectType<typeof config>(set(config, ['$.routes[0].auth', '$.routes[-1].auth'], false));
expectType<typeof config>(insert(config, '$.routes[1].auth', false));
// @ts-expect-error
set(config, '$.routes[0].auth', 'no');

type Json = string | number | boolean | null | Json[] | { [name: string]: Json | undefined };
interface Order {
  [name: string]: Json | undefined;
  id: string;
  items: { id: number; sku: string }[];
}
declare const order: Order;
expectType<(string | undefined)[]>(remove(order, '$..sku').items.map(({ sku }) => sku));
expectType<(string | undefined)[]>(remove(order, '$.*[*].sku').items.map(({ sku }) => sku));
expectType<Order>(set(order, '$..sku', 'x'));
expectAssignable<Json[]>(get(order, '$..sku'));
// @ts-expect-error
set(order, '$..id', 'x');
// @ts-expect-error
set(order, '$..sku', 1);
// @ts-expect-error
set(order, '$.*[*].id', 'x');

// Only the index 0 is ever built, so no parent of another index is.
declare const book: { cells: { id: string; tags?: string[] }[]; part?: { name: string; rows: number[][] } };
expectType<typeof book>(append(book, '$.cells[-1].tags', 'x', { createParents: true }));
expectType<typeof book>(set(book, '$.part.rows[1][0]', 1, { createParents: true }));
expectType<Pruned<typeof book>>(append(book, '$.cells[1].tags', 'x', { createParents: true }));
expectType<Pruned<typeof book>>(set(book, '$.part.rows[0][0]', 1, { createParents: true }));

declare const row: { cells: [string, ...number[]]; flags: [number, ...('a' | 'b')[]] };
expectType<typeof row>(append(row, '$.cells', 1));
expectType<typeof row>(append(row, '$.flags', 'a'));
expectType<[string, ...number[], string | number]>(append(row, '$.cells', 'x').cells);

declare const manifest: Manifest;
expectType<'commonjs' | 'module' | undefined>(pick(manifest, ['$.name', '$.version']).type);
