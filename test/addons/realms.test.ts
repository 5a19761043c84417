// Jest runs each test in a realm of its own, where `instanceof Date` is false for a date from outside.
import { runInNewContext } from 'node:vm';
import { createEnvironment, getAll, JsonCrawler, JsonPath } from 'typed-jsonpath';
import { renderColumns, renderTemplate } from 'typed-jsonpath/kubectl';
import { extraFunctions, JSONPath, legacy } from 'typed-jsonpath/legacy';
import { streamValues } from 'typed-jsonpath/stream';
import { afterEach, expect, test, vi } from 'vitest';
import { errorOf } from '../support/helpers.js';
import { collect } from '../support/json-texts.js';

const foreign = (code) => runInNewContext(code);
const rows = foreign('[{ d: new Date(2000) }, { d: new Date(0) }]');

afterEach(() => vi.unstubAllGlobals());

test('a Date', () => {
  const env = createEnvironment({ dialect: legacy, functions: extraFunctions });
  expect(JSONPath({ path: '$[?(@.d > t)]~', json: rows, sandbox: foreign('new Map([["t", new Date(1)]])') })).toEqual([
    0,
  ]);
  expect(getAll(rows, '$[?(@.d == min($[*].d))]~', { env })).toEqual([1]);
  expect(getAll(rows, "$[?(@.d.constructor.name === 'Date')]~", { env })).toEqual([0, 1]);
  expect(renderTemplate(rows, '{[0].d}')).toBe('1970-01-01T00:00:02Z');
  expect(renderColumns(rows, 'D:.d', { sortBy: '.d' })).toMatch(/00Z\n.*02Z/);
});

test('a RegExp', () => {
  const pattern = foreign('/^a/i');
  const path = new JsonPath().filter((item) => item.search(pattern));
  expect(getAll(['Ab', 'ba'], path)).toEqual(['Ab']);
  for (const script of ['@.match(pattern)', 'pattern.test(@)'])
    expect(JSONPath({ path: `$[?(${script})]`, json: ['Ab', 'ba'], sandbox: { pattern } })).toEqual(['Ab']);
});

test('an ArrayBuffer', async () => {
  const buffer = foreign('new Uint8Array([91, 55, 93]).buffer');
  expect(new JsonCrawler(buffer).find('$[0]')).toEqual([7]);
  expect(await collect(streamValues([buffer], '$[0]'))).toEqual([7]);
});

test('a Promise', () => {
  const functions = { later: { parameters: ['value'], result: 'logical', evaluate: foreign('async () => false') } };
  expect(errorOf(() => getAll([1], '$[?later(@)]', { env: createEnvironment({ functions }) })).message).toMatch(
    'promise',
  );
  expect(JSONPath({ path: '$.*@Promise()~', json: { a: foreign('Promise.resolve()'), b: {} } })).toEqual(['a']);
});

test("the decoder's TypeError", () => {
  vi.stubGlobal('TypeError', foreign('TypeError'));
  expect(errorOf(() => new JsonCrawler(Uint8Array.of(34, 0xe9, 34))).message).toMatch('not valid UTF-8');
});
