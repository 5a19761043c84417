import type { components, paths } from '@octokit/openapi-types';
import type * as ES from 'estree';
import type { JSONSchemaProps } from 'kubernetes-types/apiextensions/v1.js';
import type { Deployment } from 'kubernetes-types/apps/v1.js';
import type { Container, Pod } from 'kubernetes-types/core/v1.js';
import { expectAssignable, expectType } from 'tsd';
import { get, JsonPath, set, update } from 'typed-jsonpath';

declare const pod: Pod;
declare const deployment: Deployment;
expectType<string[]>(get(pod, '$.spec.containers[*].image'));
expectType<Container[]>(get(deployment, '$.spec.template.spec.containers[?@.name == "web"]'));
expectType<string | undefined>(get(pod, "$.metadata.labels['app.kubernetes.io/name']"));
expectType<string[]>(get(deployment, '$..image'));
// Labels and other maps may have a key of any name.
expectType<(number | string)[]>(get(pod, '$..containerPort'));
expectType<number[]>(get(pod, '$..ports[*].containerPort'));
expectType<Pod>(set(pod, '$..image', 'proxy:2'));

declare const schema: JSONSchemaProps;
expectType<string[]>(get(schema, '$.properties.*.properties.*.description'));

declare const program: ES.Program;
expectType<ES.Identifier[]>(get(program, "$..[?@.type == 'Identifier']"));
expectType<string[]>(get(program, '$..name'));
expectAssignable<ES.Node[]>(get(program, '$..callee'));

declare const issue: components['schemas']['issue'];
declare const api: { paths: paths; components: components };
expectType<string | undefined>(get(issue, '$.user.login'));
expectType<string[]>(get(issue.milestone, '$..login'));
expectType<unknown[]>(get(api, '$..login'));
expectType<unknown[]>(get(api.components.schemas, '$..login'));
expectType<string>(get(api, "$.paths['/zen'].get.responses['200'].content['text/plain']"));
// @ts-expect-error
get(api, '$.paths.nothing');

interface Tree {
  name: string;
  next: Tree;
  children: Tree[];
}
declare const tree: Tree;
expectType<string[]>(get(tree, '$..name'));
expectType<Tree[]>(get(tree, '$..children[*]..next'));

// Types that never stop growing
interface Longer<Item> {
  item: Item;
  more: Longer<[Item]>;
}
interface Wider<Item> {
  item: Item;
  a: Wider<[Item]>;
  b: Wider<{ b: Item }>;
  c: Wider<Item[]>;
}
declare const longer: Longer<1>;
declare const wider: Wider<1>;
expectType<unknown[]>(get(longer, '$..item'));
expectType<unknown[]>(get(wider, '$..item'));

// Thirty segments
expectType<string>(
  get(
    tree,
    '$.next.next.next.next.next.next.next.next.next.next.next.next.next.next.next.next.next.next.next.next.next.next.next.next.next.next.next.next.next.name',
  ),
);
// biome-ignore format: one line
expectType<string>(get(tree, new JsonPath<Tree>().key('next').key('next').key('next').key('next').key('next').key('next').key('next').key('next').key('next').key('next').key('next').key('next').key('next').key('next').key('next').key('next').key('next').key('next').key('next').key('next').key('next').key('next').key('next').key('next').key('next').key('next').key('next').key('next').key('next').key('name')));

// The places that a filter selects in a syntax tree are many large unions.
expectType<ES.Program>(update(program, "$..[?@.type == 'Identifier']", (node) => ({ ...node, name: '_' })));
// Past the bounds of `..`, a write cannot be checked, and trusts the declared type.
expectType<typeof api>(set(api, '$..login', ''));
