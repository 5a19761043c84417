// Every public entry point, and the shapes of data and query that make work multiply.
import * as BSON from 'bson';
import * as library from 'typed-jsonpath';
import { jit, jitForJson } from 'typed-jsonpath/jit';
import { renderColumns, renderTemplate } from 'typed-jsonpath/kubectl';
import { JSONPath, legacy } from 'typed-jsonpath/legacy';
import * as print from 'typed-jsonpath/print';
import { scan, streamNodes, streamValues } from 'typed-jsonpath/stream';
import { JsonText } from 'typed-jsonpath/text';
import { schemaAt } from 'typed-jsonpath/zod';
import { z } from 'zod';

const core = { ...library };

/** The server limits of docs/untrusted-input.md, but with queries of any length that the default allows. */
const limits = { maxResults: 1000, maxSteps: 1_000_000 };
const optionsWith = (more) => ({ env: core.createEnvironment({ limits, ...more }) });
const [plain, jitted, jittedForJson, dialect, skipping] = [
  {},
  { compiler: jit },
  { compiler: jitForJson },
  { dialect: legacy },
  { onCycle: 'skip' },
].map(optionsWith);

/** As text, since `JSON.stringify` cannot go this deep. */
export const DOCUMENTS = {
  'a long key': () => `[[{"${"/'".repeat(5e5)}":1}]]`,
  'long keys, nested': () => `${`{"${'~'.repeat(1e4)}":`.repeat(200)}[${'0,'.repeat(999)}0]${'}'.repeat(200)}`,
  'long strings': () => JSON.stringify(Array.from({ length: 4 }, () => [{ a: 'a'.repeat(5e5) }])),
  'deep and wide': () => `${'['.repeat(9000)}${'0,'.repeat(99_999)}0${']'.repeat(9000)}`,
  'deep objects': () => `${'{"a":'.repeat(9000)}1${'}'.repeat(9000)}`,
  'a wide object': () => JSON.stringify([Object.fromEntries(Array.from({ length: 5e4 }, (_, i) => [`k${i}`, i]))]),
  'a wide array': () => JSON.stringify(Array.from({ length: 5e4 }, (_, a) => ({ a }))),
};

export const QUERIES = [
  '$..*',
  `$${'[*,*,*,*,*,*,*,*,*,*]'.repeat(3)}`,
  '$..*..*..*..missing',
  `$[${'0,'.repeat(900)}0][?@ == $[0]]`,
  `$[${'0,'.repeat(900)}0][?length(@) > 0 && search(@.a, '(a|a?)+b')]`,
  '$..[?@..[?@..a]]',
  `$${'[0]'.repeat(8999)}[:999]`,
  `$${'.a'.repeat(8999)}.*`,
  `$[${'*,'.repeat(2e4)}*].missing`,
];

/** As many parts as the default `maxQueryLength` has room for. Each has `weight` selectors and operands. */
function longest(weight, start, partOf, separator, end) {
  const parts = [];
  for (
    let length = 0;
    length < 1_044_000 && parts.length * weight < 65_000;
    length += parts.at(-1).length + separator.length
  )
    parts.push(partOf(parts.length));
  return start + parts.join(separator) + end;
}

/** These are tried on one small document, since it is their own size that counts. */
export const LONG_QUERIES = [
  () => longest(3, '$[?', (number) => `@.a==${number}`, '||', ']'),
  () => longest(0, '$[', () => '?@', ',', ']'),
  () => longest(1, '$[', () => '*', ',', ']'),
  () => longest(2, '$[', () => '?@', ',', ']'),
  () => longest(1, '$[', (number) => `${number}`, ',', ']'),
  () => longest(1, '$[', () => ':', ',', ']'),
  () => longest(1, '$', () => '.a', '', ''),
  () => longest(1, '$', () => '.*', '', ''),
  () => longest(1, '$', () => '..a', '', ''),
  () => longest(2, '$', () => '[?@]', '', ''),
  () => longest(1, '$[?', () => '@', '&&', ']'),
  () => longest(2, '$[?', () => '@.*', '&&', ']'),
  () => longest(2, '$[?', () => '@<1', '||', ']'),
  () => longest(4, '$[?', (number) => `search(@.a,'[aA]${number}')`, '||', ']'),
  () => longest(4, '$[?', (number) => `search(@.a,'${'[aA]'.repeat(900)}${number}')`, '||', ']'),
  () => longest(4, '$[?', (number) => `match(@.a,'.{9000}${number}')`, '||', ']'),
  () => longest(4, `$[?${'(@&&!'.repeat(60)}(`, (number) => `length(@.a)!=${number}`, '&&', `${')'.repeat(61)}]`),
  () => longest(0, "$[?@.a=='", () => '\\n', '', "']"),
  () => longest(0, '$[?@==', () => '9', '', ']'),
  () => longest(0, '$[?@', () => ' ', '', '=]'),
];

const drain = async (items) => {
  for await (const _ of items);
};
const times = (count, item) => new Array(count).fill(item);
const readPath = (_, node) => node.path;

/** Each path of one pass takes memory of its own, so the longest ones come in twos. */
const visitors = (query) => times(query.length > 50_000 ? 2 : 20, [query, readPath]);

const tree = z.object({ a: z.lazy(() => tree).optional(), list: z.array(z.lazy(() => tree)) });
const other = z.object({ a: z.lazy(() => other).optional(), b: z.string() });

function printed(name, printer, query) {
  if (name.startsWith('to')) return printer(query);
  if (name.endsWith('Key')) return printer(query, 'doc', name === 'sqliteKey' ? undefined : 'string');
  // As a condition, a query asks whether it has a match.
  return printer(core.where(query), name === 'mongoFilter' ? BSON : 'doc');
}

export const ENTRY_POINTS = {
  ...Object.fromEntries(
    ['get', 'getOrThrow', 'getAll', 'getFirst', 'exists', 'nodes', 'remove'].map((name) => [
      name,
      ({ data, query }) => core[name](data, query, plain),
    ]),
  ),
  'getAll with a schema': ({ data, query }) => core.getAll(data, query, { ...plain, schema: z.number() }),
  'getAll with the jit': ({ data, query }) => core.getAll(data, query, jitted),
  'getAll with the jit for JSON': ({ data, query }) => core.getAll(data, query, jittedForJson),
  'nodes in the dialect': ({ data, query }) => core.nodes(data, query, dialect),
  iterate: ({ data, query }) => {
    for (const _ of core.iterate(data, query, plain));
  },
  set: ({ data, query }) => core.set(data, query, 1, plain),
  insert: ({ data, query }) => core.insert(data, query, 1, plain),
  update: ({ data, query }) => core.update(data, query, readPath, plain),
  convert: ({ data, query }) => core.convert(data, times(200, query), readPath, plain),
  append: ({ data, query }) => core.append(data, query, 1, { ...plain, createParents: true }),
  rename: ({ data, query }) => core.rename(data, query, 'b', plain),
  'set with a list and a patch': ({ data, query }) =>
    core.set(data, times(200, query), 1, { ...plain, createParents: true, onPatch() {} }),
  'remove with a patch, past cycles': ({ data, query }) => core.remove(data, query, { ...skipping, onPatch() {} }),
  'JsonText.nodes': ({ text, query }) => new JsonText(text, plain).nodes(query),
  'JsonText.set': ({ text, query, data }) => new JsonText(text, plain).set(query, data),
  'JsonText.update': ({ text, query }) =>
    new JsonText(text, plain).update(query, (old) => (Array.isArray(old) ? [1, ...old] : [old])),
  'JsonText.remove': ({ text, query }) => new JsonText(text, { ...plain, jsonc: true }).remove(query),
  'remove with when': ({ data, query }) => core.remove(data, query, { ...plain, when: readPath }),
  pick: ({ data, query }) => core.pick(data, times(200, query), plain),
  extract: ({ data, query }) => core.extract(data, { ...times(200, query) }, plain),
  extractAll: ({ data, query }) => core.extractAll(data, query, { ...times(200, query) }, plain),
  visit: ({ data, query }) => core.visit(data, visitors(query), plain),
  'visit in the dialect': ({ data, query }) => core.visit(data, visitors(query), dialect),
  JsonPath: ({ query }) => String(core.JsonPath.parse(query, { ...plain, params: {} })),
  where: ({ data, query }) => {
    const rule = core.where(query, plain);
    return [rule.or(rule.not()).test(data), String(rule)];
  },
  mayOverlap: ({ query }) => core.JsonPath.parse(query).mayOverlap(query),
  JsonCrawler: ({ text, query }) => new core.JsonCrawler(text).find(query, plain),
  streamValues: ({ text, query }) => drain(streamValues(text, query, plain)),
  streamNodes: ({ text, query }) => drain(streamNodes(text, query, plain)),
  scan: ({ text, query }) => scan(text, visitors(query), plain),
  JSONPath: ({ data, query }) => JSONPath({ json: data, path: query, resultType: 'all', ...plain }),
  'JSONPath for paths': ({ data, query }) => JSONPath({ json: data, path: query, resultType: 'path', ...plain }),
  renderTemplate: ({ data, query }) => renderTemplate(data, `{${query}}`, plain),
  'renderTemplate with a faulty filter': ({ data }) =>
    renderTemplate([times(1000, data[0])], '{[*][?(@.a.b==1)]}{[?(@.c)]}', plain),
  'renderTemplate with quotes': ({ data }) => renderTemplate(data, `{[?(${'"'.repeat(1_000_000)}}`, plain),
  renderColumns: ({ data, query }) => renderColumns(data, `A:${query.slice(1).replaceAll(',', '][')}`, plain),
  ...Object.fromEntries(
    Object.entries(print).map(([name, printer]) => [name, ({ query }) => printed(name, printer, query)]),
  ),
  schemaAt: ({ query }) => schemaAt(z.intersection(tree, other), query, plain),
};

const UNTRIED = Object.keys(core).filter(
  (name) => !/Error$|^(?:createEnvironment|jsonPath|allOf|anyOf)$/.test(name) && !(name in ENTRY_POINTS),
);
if (UNTRIED.length) throw new Error(`No hostile input is tried on ${UNTRIED}`);
