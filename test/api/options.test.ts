// Each function refuses an option that it does not take.
import * as library from 'typed-jsonpath';
import { renderColumns, renderTemplate } from 'typed-jsonpath/kubectl';
import { toMysql, toPostgres } from 'typed-jsonpath/print';
import { scan, streamNodes, streamValues } from 'typed-jsonpath/stream';
import { JsonText } from 'typed-jsonpath/text';
import { schemaAt } from 'typed-jsonpath/zod';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { errorOf } from '../support/helpers.js';

const { createEnvironment, JsonCrawler, JsonPath, jsonPath } = library;
const JSON_TEXT = '{"a": [1]}';
const same = (value) => value;

const VALUES = {
  env: createEnvironment(),
  schema: z.unknown(),
  mutate: true,
  onPatch: same,
  createParents: true,
  when: () => true,
  where: () => true,
  limits: {},
  params: {},
  bigint: true,
  jsonc: true,
  maxBufferLength: 100,
  sortBy: '.a',
  allowMissingKeys: true,
  eachRow: false,
  assumeArrays: true,
  ignoreCase: true,
};

const READS = ['get', 'getOrThrow', 'getAll', 'getFirst', 'nodes', 'iterate'];
const EDITS = [
  ['set', ['$.a', 1], 'createParents'],
  ['append', ['$.a', 1], 'createParents'],
  ['update', ['$.a', same], 'schema'],
  ['remove', ['$.a'], 'when'],
  ['insert', ['$.b', 1], ''],
  ['rename', ['$.a', 'b'], ''],
];
const functions = { ...library };
const onData = (name, args, taken) => [name, taken, (options) => functions[name]({ a: [1] }, ...args, options)];
const onText = (name, args, taken) => [
  `JsonText.${name}`,
  taken,
  (options) => new JsonText(JSON_TEXT)[name](...args, options),
];

test.each([
  ...READS.map((name) => onData(name, ['$.a'], 'env schema')),
  ...EDITS.map(([name, args, own]) => onData(name, args, `env mutate onPatch ${own}`)),
  ...['get', 'getAll', 'nodes'].map((name) => onText(name, ['$.a'], 'env schema')),
  ...EDITS.map(([name, args, own]) => onText(name, args, `env onPatch ${own}`)),
  onData('convert', ['$.a', same], 'env onPatch schema'),
  onData('exists', ['$.a'], 'env'),
  onData('pick', [['$.a']], 'env'),
  onData('extract', [{}], 'env'),
  onData('extractAll', ['$.a', {}], 'env'),
  onData('visit', [[]], 'env'),
  ['JsonText', 'env jsonc bigint', (options) => new JsonText(JSON_TEXT, options)],
  ['JsonCrawler', 'bigint', (options) => new JsonCrawler(JSON_TEXT, options)],
  ['find', 'env schema', (options) => new JsonCrawler(JSON_TEXT).find('$', options)],
  ['streamValues', 'env schema bigint maxBufferLength', (options) => streamValues(JSON_TEXT, '$', options)],
  ['streamNodes', 'env schema bigint maxBufferLength', (options) => streamNodes(JSON_TEXT, '$', options)],
  ['scan', 'env bigint maxBufferLength', (options) => scan(JSON_TEXT, [], options)],
  ['JsonPath', 'env', (options) => new JsonPath(options)],
  ['parse', 'env params', (options) => JsonPath.parse('$', options)],
  ['from', 'env', (options) => JsonPath.from(z.string(), options)],
  ['fromKeys', 'env', (options) => JsonPath.fromKeys([], options)],
  ['fromPointer', 'env', (options) => JsonPath.fromPointer('', {}, options)],
  ['jsonPath', 'env', (options) => jsonPath(options)],
  ['contains', 'ignoreCase', (options) => new JsonPath().filter((item) => item.contains('a', options))],
  ['createEnvironment', 'limits', createEnvironment],
  ['schemaAt', 'env', (options) => schemaAt(z.string(), '$', options)],
  ['renderTemplate', 'env sortBy allowMissingKeys', (options) => renderTemplate({}, '{.a}', options)],
  ['renderColumns', 'env sortBy', (options) => renderColumns({}, 'A:.a', options)],
  ['toPostgres', 'eachRow', (options) => toPostgres('$', options)],
  ['toMysql', 'assumeArrays', (options) => toMysql('$', options)],
])('%s takes only %s', async (_, taken, call) => {
  for (const [name, value] of Object.entries(VALUES)) {
    await call({ [name]: undefined });
    const outcome = (async () => call({ [name]: value }))();
    if (taken.split(' ').includes(name)) await outcome;
    else
      await expect(outcome, name).rejects.toMatchObject({
        code: 'INVALID_ARGUMENT',
        message: expect.stringContaining(name),
      });
  }
});

test('the refusal of limits says where they go', () => {
  expect(errorOf(() => library.get({}, '$', { limits: {} })).message).toContain('createEnvironment({ limits })');
});

test.each(['mutate', 'createParents', 'replaceNull'])('%s must be a boolean', (name) => {
  expect(() => library.set({ a: 1 }, '$.a', 2, { [name]: 'false' })).toThrow(/to be true or false|needs createParents/);
});

test('a number that may be a rounded id is not tested for equality', () => {
  const { JsonPath } = library;
  const id = Number('1234567890123456781');
  for (const build of [
    () => new JsonPath().filter((row) => row.ne(id)),
    () => new JsonPath().filter((row) => row.oneOf([1, -1e25])),
    () => JsonPath.parse('$[?$id == @]', { params: { id } }),
  ])
    expect(build).toThrow('Expected a bigint');
  expect(
    library.get(
      [1, 2e18],
      new JsonPath().filter((row) => row.lt(id)),
    ),
  ).toEqual([1]);
});
