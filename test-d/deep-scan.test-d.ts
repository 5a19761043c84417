import type { Har } from 'har-format';
import type * as Hast from 'hast';
import type * as Mdast from 'mdast';
import type { Log } from 'sarif';
import { expectAssignable, expectType } from 'tsd';
import { get, JsonPath, remove, set, update } from 'typed-jsonpath';

// A write fits every declared place, whatever else it may reach.
declare const order: { items: { price: number; size: 'S' | 'L' }[]; meta?: unknown; bag: Record<string, unknown> };
expectType<unknown[]>(get(order, '$..price'));
expectType<typeof order>(set(order, '$..price', 1));
expectType<typeof order>(set(order, '$..undeclared', 1));
expectType<typeof order>(update(order, '$..price', Number));
expectType<typeof order>(update(order, '$..size', () => 'L'));
expectType<typeof order>(update(order, '$..price', (price) => (typeof price === 'number' ? price * 2 : price)));
expectType<unknown>(update(order, '$..price', (price) => (typeof price === 'number' ? price : 'free')));
expectType<typeof order>(remove(order, '$..undeclared'));
expectType<(number | undefined)[]>(remove(order, '$..price').items.map(({ price }) => price));
// @ts-expect-error
set(order, '$..price', 'free');
// @ts-expect-error
set(order, new JsonPath().deepScan('price'), 'free');
// @ts-expect-error
set(order, '$.*[*].price', 'free');
// @ts-expect-error
set(order, '$..items[0].price', 'free');
// @ts-expect-error
update(order, '$..price', String);
// @ts-expect-error
update(order, '$..price', (price) => `${price}`);

declare const har: Har;
declare const log: Log;
expectType<Har>(set(har, '$..cookies[*].value', '***'));
expectAssignable<Log>(set(log, '$..region.startLine', 1));
// @ts-expect-error
set(har, '$..cookies[*].value', 0);
// @ts-expect-error
set(log, '$..region.startLine', '1');

// An empty interface does not pass a filter that needs a member.
// biome-ignore lint/suspicious/noEmptyInterface: the case under test
interface Data {}
type Link = { type: 'link'; url: string; data?: Data };
declare const tree: { children: Link[] };
expectType<Link[]>(get(tree, "$..[?@.type == 'link']"));
expectType<string[]>(get(tree, "$..[?@.type == 'link'].url"));
expectType<string[]>(get(tree, '$..[?@.url].url'));
expectType<unknown[]>(get(tree, "$..[?@.type != 'link'].url"));
const links = new JsonPath<typeof tree>().deepScan().filter((node) => node.key('type').eq('link'));
expectType<Link[]>(get(tree, links));
// @ts-expect-error
get(tree, "$..[?@.type == 'lnik']");
// @ts-expect-error
get(tree, "$..[?@.tpye == 'link']");
// @ts-expect-error
new JsonPath<typeof tree>().deepScan().filter((node) => node.key('type').eq('lnik'));

declare const markdown: Mdast.Root;
expectType<Mdast.Link[]>(get(markdown, "$..[?@.type == 'link']"));
expectType<(1 | 2 | 3 | 4 | 5 | 6)[]>(get(markdown, "$..[?@.type == 'heading'].depth"));
expectType<Mdast.Root>(set(markdown, "$..[?@.type == 'link'].url", ''));
// @ts-expect-error
get(markdown, "$..[?@.type == 'lnik']");

// The properties of `<input type="text">` pass this filter too, and the type says so.
declare const html: Hast.Root;
expectType<true>({} as Hast.Properties extends (typeof texts)[number] ? true : false);
const texts = get(html, "$..[?@.type == 'text']");
expectType<Hast.Text[]>(get(html, "$..children[?@.type == 'text']"));
