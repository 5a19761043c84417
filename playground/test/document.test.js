import fc from 'fast-check';
import { JsonPath, nodes } from 'typed-jsonpath';
import { describe, expect, test } from 'vitest';
import { declarations } from '../scripts/declarations.js';
import { moduleOf, snippetOf } from '../src/chain/snippet.js';
import { createChecker } from '../src/compiler/checker.js';
import { dataTypeOf } from '../src/document/data-type.js';
import { decode } from '../src/document/decode.js';
import { indented, preview } from '../src/document/layout.js';
import { keysAt, outlineOf, placeAt } from '../src/document/outline.js';
import { readDocument } from '../src/document/read-document.js';
import { SAMPLES } from '../src/page/samples.js';
import { jsonValues, seed } from './arbitraries.js';

test('every value is found in the text, and its place leads back to its keys', () => {
  const property = fc.property(jsonValues, fc.constantFrom('', '\t'), (data, indent) => {
    const text = `\ufeff${JSON.stringify(data, null, indent)}`;
    const root = outlineOf(text);
    for (const { keys, value } of [...nodes(data, '$'), ...nodes(data, '$..*')]) {
      const { from, to } = placeAt(root, keys);
      expect(text.slice(from, to).replace(/[\n\t]|(?<=":) /g, '')).toBe(JSON.stringify(value).replace(/(?<=":) /g, ''));
      expect(keysAt(root, from)).toEqual(keys);
    }
  });
  fc.assert(property, { seed });
});

test.each([0, 20])('of two members with one name, the last is the match, among %i others', (count) => {
  const text = `{"a":1,${Array.from({ length: count }, (_, at) => `"k${at}":0,`).join('')}"\\u0061":2}`;
  expect(preview(text, placeAt(outlineOf(text), ['a']))).toBe('2');
});

test('formatting lays out as JSON.stringify does, and keeps the spelling of numbers', () => {
  fc.assert(
    fc.property(jsonValues, (data) => indented(JSON.stringify(data)) === JSON.stringify(data, null, 2)),
    { seed },
  );
  expect(indented('[9007199254740993,1.10,1e400]')).toBe('[\n  9007199254740993,\n  1.10,\n  1e400\n]');
});

test('a document of any depth is read, and one too deep to indent is refused', () => {
  const text = '['.repeat(100_000) + ']'.repeat(100_000);
  expect(readDocument(text).dataType).toMatch(/^unknown(\[\])+$/);
  expect(() => indented(text)).toThrow('longer than 100 MB');
});

describe('a file', () => {
  const text = '{"é": "😀"}';
  const utf16 = (content) => Buffer.from(content, 'utf16le');

  test.each([
    ['UTF-8', (content) => Buffer.from(content)],
    ['UTF-16LE', utf16],
    ['UTF-16BE', (content) => utf16(content).swap16()],
  ])('in %s is read by its byte-order mark', (_, encode) => {
    expect(decode(encode(`\ufeff${text}`))).toBe(text);
  });

  test('in another encoding, or empty, is refused with the cause', () => {
    expect(() => decode(Buffer.from('"é"', 'latin1'))).toThrow('save it as UTF-8');
    expect(() => decode(utf16(text))).toThrow('save it as UTF-8');
    expect(() => decode(new Uint8Array())).toThrow('empty');
    expect(() => decode(Uint8Array.of(0xff, 0xfe, 0, 0, 0x31, 0, 0, 0))).toThrow('save it as UTF-8');
  });
});

describe('types', () => {
  const check = createChecker(declarations());
  const verdictOf = (json, query) =>
    check(moduleOf(snippetOf(JsonPath.parse(query), query), readDocument(json).dataType));

  test('every document fits the type inferred from it', () => {
    const dictionary = Object.fromEntries(Array.from({ length: 300 }, (_, at) => [`k${at}`, at % 2 ? [at] : null]));
    const inherited = [{ constructor: 1, toString: 'a', valueOf: null }];
    const documents = [dictionary, inherited, ...fc.sample(jsonValues, { seed, numRuns: 300 })];
    const claim = (data, at) => `const data${at}: ${dataTypeOf(data)} = ${JSON.stringify(data)};`;
    const source = `${documents.map(claim).join('\n')}\nexport const read = () => 1;`;
    expect(check(source).error).toBeUndefined();
    expect(check(`${source}\nconst wrong: ${dataTypeOf([1])} = ['1'];`).error).toContain('not assignable');
  });

  test.each([
    ['[{"a": 1}, {"a": null, "b": "x"}]', '$[*]', '{\n  a: number | null;\n  b?: string;\n}[]'],
    ['[{"a": 1}, {"b": "x"}]', '$[0].b', 'string | undefined'],
    ['[1, 9007199254740993]', '$[*]', '(number | bigint)[]'],
    ['{"a": [], "b": {}, "c": {"n": 1}}', '$..n', 'number[]'],
    ['[{"type": "a", "v": 1}, {"type": "b", "v": "", "w": 0}]', "$[?@.type == 'a'].v", 'number[]'],
    ['{"\\"}; */ \\u2028": true}', '$["\\"}; */ \\u2028"]', 'boolean'],
  ])('for %s, %s has its type', (json, query, type) => {
    expect(verdictOf(json, query)).toEqual({ type, error: undefined });
  });

  test("a mistake gives the library's sentence", () => {
    expect(verdictOf('{"book": 1}', '$.bok').error).toMatch(/^Unknown member 'bok'/);
    expect(verdictOf('[1]', '$[?@ < true]').error).toMatch(/^Only two numbers or two strings have an order/);
  });

  test.each(SAMPLES.flatMap(({ json, queries }) => queries.map((query) => [query, json])))(
    'the example %s compiles to a known type',
    (query, json) => {
      expect(verdictOf(json, query)).toEqual({
        type: expect.not.stringMatching(/unknown|never|any/),
        error: undefined,
      });
    },
  );
});
