import * as BSON from 'bson';
import fc from 'fast-check';
import { getAll, where } from 'typed-jsonpath';
import { mongoFilter } from 'typed-jsonpath/print';
import { describe, expect, test } from 'vitest';
import { readDocument } from '../src/document/read-document.js';
import { completionEdit } from '../src/page/completion-edit.js';
import { SAMPLES } from '../src/page/samples.js';
import { suggestKeys } from '../src/query/complete.js';
import { environmentFor } from '../src/query/environments.js';
import { evaluate, pathOf } from '../src/query/evaluate.js';
import { valuesAsJson } from '../src/query/matches.js';
import { names, seed } from './arbitraries.js';

const shop = SAMPLES[0].json;
const run = (query, json = shop, isLegacy = false) => evaluate(readDocument(json), { query, isLegacy }, 100);
const underlined = (query, { span }) => query.slice(span.from, span.to);

test('every example has a match', () => {
  for (const { json, queries, legacyQueries } of SAMPLES) {
    for (const query of queries) expect(run(query, json).matches.count, query).toBeGreaterThan(0);
    for (const query of legacyQueries) expect(run(query, json, true).matches.count, query).toBeGreaterThan(0);
  }
});

test('values are shown and copied as they are written', () => {
  const json = '[9007199254740993, 0.10000000000000000001, {"a" :1e400}]';
  const { listed } = run('$[*]', json).matches;
  expect(listed.map(({ preview }) => preview)).toEqual(['9007199254740993', '0.10000000000000000001', '{"a": 1e400}']);
  expect(valuesAsJson(readDocument(json), pathOf({ query: '$[0]' }))).toBe('[\n  9007199254740993\n]');
});

test.each([
  ['a~', '"a"'],
  ['a[1]~', '1'],
  ['a.length', '2'],
  ['a[0].length', '3'],
  ['a[0]^', '["abc", 7]'],
])('the legacy query %s shows its own value', (query, preview) => {
  expect(run(query, '{"a": ["abc", 7]}', true).matches.listed).toMatchObject([{ preview }]);
});

test('highlights are in order and do not overlap', () => {
  expect([...run('$..[1,0,0]', '[[1],2]').matches.highlights]).toEqual([1, 4, 5, 6]);
});

test.each([
  ['$.a-b', '-', 'Write ["a-b"]'],
  ['$[?@.a === 1]', '===', 'Write == or != to compare'],
  ['$.a[', '[', undefined],
])('the syntax error in %s is underlined', (query, text, hint) => {
  const { problem } = run(query);
  expect([underlined(query, problem), problem.hint]).toEqual([text, hint]);
});

test.each([
  ['$.stor.book', '.stor', '$ is an object with "store", "budget".'],
  ['$.store.bok[0].title', '.bok', `$['store'] is an object with "book", "bicycle".`],
  ['$.store.book[7].title', '[7]', 'an array of length 3'],
  ['$.store..nothing.a', '..nothing', "$['store'] is an object"],
  ["$..book[?@.title == 'a.b['].price", "[?@.title == 'a.b[']", 'an array of length 3'],
  ['$.store.book[*].price.x', '.x', "before it, $['store']['book'][0]['price'] is a number"],
  ["$..book[?search(@.isbn, '\\\\d')]", "[?search(@.isbn, '\\\\d')]", 'Write [0-9] for \\d'],
  ['store.book.9.title', '.9', 'an array of length 3', true],
  ['$..book[?(@.price > 99)]^', '[?(@.price > 99)]', 'an array of length 3', true],
])('the data runs out in %s at %s', (query, segment, hint, isLegacy) => {
  const { problem } = run(query, shop, isLegacy);
  expect(underlined(query, problem)).toBe(segment);
  expect(problem.hint).toContain(hint);
});

test.each([
  ["$.store.book[?@.titel == 'Emma']", 'no element has titel'],
  ["$.store.book[?(@.titel == 'Emma')]", 'no element has titel', true],
  ["$..[?@.price > 1 && @['isbn'].code]", 'no element has isbn.code'],
  ["$.store.book[?(@.titel.includes('E'))]", 'no element has titel', true],
  ["$.store.book[?(@.title.includes('x') || @.tags.length > 9)]", 'the data ran out', true],
  ["$.store.book[?!@.isbn && @.title == '@.x']", 'the data ran out'],
  ['$.store.book[?@.tags[?@.x]]', 'no element has x'],
  ['$.store.book[?@.tags.length > 0]', 'no element has tags.length'],
  ["$.store.book[?(@.title?.txt == 'x')]", 'no element has title.txt', true],
  ['$.store.book[?(@.title.match(/a@.b/))]', 'the data ran out', true],
  ['$.store.book[?(@.price > 99 && @.isbn === undefined)]', 'the data ran out', true],
  ['$.store.book[?@.price > 99 && @.sold != true]', 'no element has sold'],
  ['$.store.book[?(@.price-1 > 99 || !@parent.bicycle || @property === 9)]', 'the data ran out', true],
  ['$.store.book[?(@parent.bicycl)]', 'no element has bicycl', true],
  ['$.store.book[?@.price > 99][?@.nothing]', 'the data ran out'],
])('a filter without a match is explained: %s', (query, message, isLegacy) => {
  expect(run(query, shop, isLegacy).problem.message).toContain(message);
});

test.each([
  ['$[?@..a && @["b c"] && $[0].a && @.*]'],
  ['$[?@.list[?@.c == 1 || @.d]]'],
  ['$..[?@.c != 2]'],
  ['$[?!@.a]["list", "a"]'],
  ['$[?(@.list.length > 0 && @.list[0].c === 1 && @["b c"].toString() && @root[0].a)]', true],
])('no name is doubted in %s', (query, isLegacy) => {
  const { matches, problem } = run(query, '[{"a": 1, "b c": 2, "list": [{"c": 1}]}, {"list": [{"d": 1}]}]', isLegacy);
  expect([matches.count > 0, problem]).toEqual([true, undefined]);
});

test.each([
  ['$.store.book[?@.price < 10].title', 'ends in one filter on one array'],
  ['$.store[?@.price < 10]', 'ends in one filter on one array'],
  ['$..book[?@.price < 10]', 'ends in one filter on one array'],
  ['$.store.book[?@.price < $.budget]', 'reads $'],
  ['$.store.book[?(@.price < 10)]', 'Turn the dialect off', true],
])('%s is no predicate', (query, reason, isLegacy) => {
  for (const system of ['where', 'postgres-where', 'mongo-filter'])
    expect(run(query, shop, isLegacy).printed[system]).toEqual({ reason: expect.stringContaining(reason) });
});

test("MongoDB's filter reads back from its Extended JSON", () => {
  const condition = `@.a == null || @.a == '${'a'.repeat(24)}' || @.a == '01234567-89ab-4def-8123-456789abcdef' || @.b > '2024-01-01T00:00:00.000Z'`;
  const { text } = run(`$[?${condition}]`, '[]').printed['mongo-filter'];
  expect(BSON.serialize(BSON.EJSON.parse(text))).toEqual(BSON.serialize(mongoFilter(where(condition), BSON)));
});

test('a second filter is told to join the first', () => {
  expect(run('$.store.book[?@.isbn][?@.price > 1]').problem.hint).toContain('join them with &&');
});

test('a limit is named', () => {
  expect(run(`$${'.a'.repeat(6000)}`).problem.message).toContain('10,000 characters');
  expect(run(`$${'[0,0,0,0]'.repeat(10)}`, `${'['.repeat(11)}${']'.repeat(11)}`).matches).toMatchObject({
    count: 1_000_000,
    isComplete: false,
  });
});

describe('completion', () => {
  const book = ['title', 'author', 'price', 'tags', 'isbn'];

  test.each([
    ['$.', ['budget', 'store']],
    ['$.store.BI', ['bicycle']],
    ["$['store']['b", ['book', 'bicycle']],
    ['$.store.book[*].', book],
    ['$..c', ['color', 'bicycle', 'price']],
    ['$.store.book[?@.', book],
    ['$.store.book[?@.price < $.', ['budget', 'store']],
    ["$.store.book[?@.title == ']' && length(@['ta", ['tags']],
    ['$.store.book[?@.isbn].is', ['isbn']],
    ['$..[?@.col', ['color']],
    ['$[?@.book[?@.au', ['author']],
    ['$.nothing.', []],
    ["$.store.book[?@.title == 't", undefined],
    ['$.store.book[?@.price < 1.', undefined],
    ['store.bo', ['book'], true],
  ])('after %s', (typed, expected, isLegacy) => {
    const found = suggestKeys(JSON.parse(shop), typed, environmentFor(isLegacy));
    expect(found?.options.map(({ name }) => name)).toEqual(expected);
  });

  test.each([
    ["$[?@[‸ == 'open']", "$[?@['state'] == 'open']"],
    ['$[?@[‸]', "$[?@['state']]"],
    ['$[‸]', "$['state']"],
    ["$[‸tus'].a", "$['state'].a"],
    ["$[?@[‸'] == 'open']", "$[?@['state'] == 'open']"],
    ["$[‸, 'b']", "$['state', 'b']"],
    ['$[‸.a', "$['state'].a"],
  ])('at %s replaces only the name', (marked, expected) => {
    const [before, after] = marked.split('‸');
    const { text, replaced } = completionEdit(before, "'state'", after);
    expect(before + text + after.slice(replaced)).toBe(expected);
  });

  test.each([
    ['me > 1', 'name', 'name > 1'],
    ['es[*]', 'items', 'items[*]'],
    ['ce-1', 'price', 'price-1'],
    ['ent-type.a', "['content-type']", "['content-type'].a"],
  ])('before %s, %s replaces the rest of the word', (after, insert, expected) => {
    const { text, replaced } = completionEdit('$', insert, after);
    expect(text + after.slice(replaced)).toBe(expected);
  });

  test('reads an escape in what was typed', () => {
    expect(suggestKeys({ "it's": 1 }, "$['it\\'", environmentFor(false)).options).toMatchObject([{ from: 2 }]);
  });

  test('selects the member, whatever its name', () => {
    const property = fc.property(names, fc.constantFrom('$.', '$..', "$['", '$["'), (name, typed) => {
      const data = Object.fromEntries([[name, 1]]);
      const [{ from, insert }] = suggestKeys(data, typed, environmentFor(false)).options;
      expect(getAll(data, typed.slice(0, from) + insert + (typed.includes('[') ? ']' : ''))).toEqual([1]);
    });
    fc.assert(property, { seed, numRuns: 500 });
  });
});
