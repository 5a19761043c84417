import type { WebhookEvent } from '@octokit/webhooks-types';
import type { Pod } from 'kubernetes-types/core/v1.js';
import { expectAssignable, expectNotAssignable, expectType } from 'tsd';
import { append, get, insert, JsonPath, type PathLike, type Pruned, pick, remove, set } from 'typed-jsonpath';
import { type Book, type Circle, type Line, type Shop, type Square, shapes, shop, text } from './fixtures.js';

interface Config {
  name: string;
  db: { host: string; pass: string };
  cache?: { size: number };
  hosts: { id: number; url: string }[];
}
declare const config: Config;

// After `remove`, only what the path can remove is optional.
expectType<{ name: string; db: { host: string; pass?: string }; cache?: { size: number }; hosts: Config['hosts'] }>(
  remove(config, '$.db.pass'),
);
expectType<{ id: number; url?: string }[]>(remove(config, '$.hosts[0].url').hosts);
expectType<{ size?: number } | undefined>(remove(config, '$.cache.size').cache);
expectType<{ host?: string; pass?: string }>(remove(config, '$.db.*').db);
expectType<{ host?: string; pass?: string }>(remove(config, new JsonPath().key('db').key(text)).db);
expectType<Config['db']>(remove(config, '$..url').db);
expectType<(string | undefined)[]>(remove(config, '$..url').hosts.map(({ url }) => url));
expectType<(Square | Line | { kind: 'circle'; radius?: number })[]>(remove(shapes, '$[*].radius'));
expectType<(Circle | Line | { kind?: 'square'; side: number })[]>(remove(shapes, '$[?@.side].kind'));
expectType<[{ a?: 1 }, { a: 2 }]>(remove({} as [{ a: 1 }, { a: 2 }], '$[0].a'));
expectAssignable<Pruned<Config>>(remove(config, '$..url'));

interface Tree {
  name: string;
  secret: string;
  children: Tree[];
}
declare const tree: Tree;
const grandchildren = remove(tree, '$..secret').children.flatMap(({ children }) => children);
expectType<string[]>(grandchildren.map(({ name }) => name));
expectType<(string | undefined)[]>(grandchildren.map(({ secret }) => secret));
expectType<string[]>(get(remove(tree, '$..secret'), '$..name'));
expectType<Tree[]>(remove(tree, '$.secret').children);

// After `pick`, what is surely picked is required.
const picked = pick(config, ['$.name', '$.db.host', '$.cache.size', '$.hosts[*].id']);
expectType<string>(picked.name);
expectType<{ host: string; pass?: string }>(picked.db);
expectType<{ size: number } | undefined>(picked.cache);
expectType<{ id: number; url?: string }[] | undefined>(picked.hosts);
expectAssignable<Pruned<Config>>(picked);
expectType<Config['db']>(pick(config, ['$.db', '$.db.host']).db);
expectType<string | undefined>(pick(config, ['$.name']).db?.host);
expectType<string>(pick(config, ['$.db.*']).db.pass);
expectType<Config>(pick(config, ['$']));
expectType<Circle[]>(pick(shapes, ["$[?@.kind == 'circle']"]));
expectType<Book[] | undefined>(pick(shop, ['$.store.book[0]']).store?.book);
expectType<number>(pick(shop, ['$.budget', '$..title']).budget);
expectType<string | undefined>(pick(config, [text ? '$.name' : '$.db']).name);
expectType<string | undefined>(pick(config, ['$.name' as const].slice()).name);
expectType<Pruned<Config>>(pick(config, [text]));

// Results stay assignable to `Pruned`, also with read-only arrays, large types and type parameters.
declare const frozen: { id: number; tags: readonly string[]; pair: readonly [1, 2] };
expectAssignable<Pruned<typeof frozen>>(remove(frozen, '$.id'));
expectAssignable<Pruned<typeof frozen>>(pick(frozen, ['$.tags']));
declare const pod: Pod;
declare const event: WebhookEvent;
expectAssignable<Pruned<Pod>>(remove(pod, '$..name'));
expectAssignable<Pruned<Pod>>(pick(pod, ['$..image']));
expectType<number | undefined>(get(remove(event, '$.sender.login'), '$.sender.id'));
export const _dropped = <const Path extends PathLike>(path: Path): Pruned<Shop> => remove(shop, path);
export const _kept = <Data>(data: Data): Pruned<Data> | undefined => pick(data, [text]);

// `set` adds a member to every object that lacks it, and the result says so.
type Queued = { state: 'queued' };
type Running = { state: 'running'; since: number };
declare const jobs: (Queued | Running)[];
declare const strictJobs: ({ state: 'queued'; since?: never } | Running)[];
expectType<({ state: 'queued'; since: number } | Running)[]>(set(jobs, '$[*].since', 1));
expectType<('queued' | 'running')[]>(get(set(jobs, '$[*].since', 1), '$[?@.since].state'));
expectType<({ state: 'queued'; since?: number } | Running)[]>(set(jobs, '$[0].since', 1));
expectType<({ state: 'queued'; since?: number } | Running)[]>(insert(jobs, '$[0].since', 1));
expectType<typeof jobs>(set(jobs, "$[?@.state == 'running'].since", 1));
expectType<typeof jobs>(set(jobs, '$..since', 1));
expectAssignable<typeof jobs>(set(jobs, '$[*].since', 1));
expectType<({ state: 'queued'; since: number } | Running)[]>(set(strictJobs, '$[*].since', 1));
expectNotAssignable<typeof strictJobs>(set(strictJobs, '$[*].since', 1));
declare const task: { kind: 'a' } | { kind: 'b'; log: { level: number } };
expectType<number>(set(task, '$.log.level', 1, { createParents: true }).log.level);

// An error inherits its name, and its message unless it was given one.
expectType<string | undefined>(get({ error: new TypeError('x') }, '$.error.name'));
expectType<string | undefined>(get({ error: new Error() }, '$.error.message'));
expectType<string>(get({} as { name: string; message: string; stack?: string }, '$.name'));

// On a singular path `append` may make the list, which then has one element.
declare const lists: { tags?: string[]; pair?: [number, number]; two?: [string, string, ...string[]]; one: [number] };
expectType<typeof lists>(append(lists, '$.tags', 'a'));
expectType<[number, number, number] | [number] | undefined>(append(lists, '$.pair', 1).pair);
expectType<[string, string, ...string[]] | [string] | undefined>(append(lists, '$.two', 'a').two);
expectType<[number, number]>(append(lists, '$.one', 1).one);
expectType<[number, number, number] | undefined>(append([lists], '$[*].pair', 1)[0]?.pair);
declare const shelf: { kind: 'list'; tags: string[] } | { kind: 'bare' };
expectType<string[]>(append(shelf, '$.tags', 'a').tags);
