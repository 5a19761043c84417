import type { OpenAPIV3 } from 'openapi-types';
import { expectType } from 'tsd';
import { get, JsonPath, remove, set, update } from 'typed-jsonpath';

enum Role {
  Admin = 'admin',
  Guest = 'guest',
}
enum Level {
  Low,
  High,
}
type UserId = string & { readonly brand: 'user' };
type Port = number & { readonly brand: 'port' };

declare const id: UserId;
declare const data: {
  perms: Record<Role, number>;
  some: Partial<Record<Role, { since: string }>>;
  levels: Record<Level, boolean>;
  users: Record<UserId, { age: number }>;
  ports: Record<Port, string>;
  headers: { host: number; [name: `x-${string}`]: string };
  plain: { admin: 1 };
  mixed: { count: number; [name: string]: number | string };
};
const root = new JsonPath<typeof data>();

expectType<number>(get(data, '$.perms.admin'));
expectType<number>(get(data, "$.perms['admin']"));
expectType<number>(get(data, root.key('perms').key('admin')));
expectType<number>(get(data, root.key('perms').key(Role.Admin)));
expectType<1>(get(data, root.key('plain').key(Role.Admin)));
expectType<string | undefined>(get(data, '$.some.guest.since'));
expectType<number[]>(get(data.perms, '$..admin'));
expectType<boolean>(get(data, "$.levels['1']"));
expectType<boolean>(get(data, root.key('levels').key(`${Level.High}`)));
expectType<number | undefined>(get(data, '$.users.ada.age'));
expectType<number | undefined>(get(data, root.key('users').key(id).key('age')));
expectType<(number | { age: number })[]>(get(data.users, '$..age'));
expectType<string | undefined>(get(data, "$.ports['80']"));
expectType<string | undefined>(get(data, "$.headers['x-trace']"));
expectType<string[]>(get([data], '$[?@.some.admin].some').map((some) => some.admin.since));

expectType<typeof data>(set(data, '$.perms.admin', 1));
expectType<typeof data>(set(data, '$.perms.*', 1));
expectType<typeof data>(set(data, '$.users.ada', { age: 1 }));
expectType<typeof data>(update(data, '$.users.*.age', (age) => age + 1));
expectType<typeof data>(remove(data, '$.users.ada'));
expectType<typeof data>(remove(data, '$.some.admin'));
expectType<{ admin?: number; guest: number }>(remove(data, '$.perms.admin').perms);

// @ts-expect-error
get(data, '$.perms.admn');
// @ts-expect-error
get(data, "$.levels['2']");
// @ts-expect-error
get(data, '$.levels.High');
// @ts-expect-error
get(data, '$.ports.http');
// @ts-expect-error
get(data, "$.headers['y-trace']");
// @ts-expect-error
get(data, '$.users.ada.aeg');
// @ts-expect-error
set(data, '$.perms.admin', 'yes');
// @ts-expect-error
set(data, '$.users.*', 1);
// @ts-expect-error a string does not fit `count`
set(data, '$.mixed.*', 'none');

declare const api: OpenAPIV3.Document;
expectType<string[]>(get(api, '$.paths.*.get.operationId'));
// @ts-expect-error
get(api, '$.paths.*.gte');
