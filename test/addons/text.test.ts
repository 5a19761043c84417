import fc from 'fast-check';
import * as jsonc from 'jsonc-parser';
import * as core from 'typed-jsonpath';
import { legacy } from 'typed-jsonpath/legacy';
import { JsonText } from 'typed-jsonpath/text';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { documents, queries, trickyString } from '../support/arbitraries.js';
import { errorOf, limited, nested } from '../support/helpers.js';
import { parseJsonc, spelled, spelledAsJsonc, withRepeatedNames } from '../support/json-texts.js';

const library = { ...core };
const jsonText = (text) => new JsonText(text, { jsonc: true });
const VALUE = { x: ['/* "', '// \n'] };
const isContainer = (value) => typeof value === 'object' && value !== null;

const CALLBACKS = [
  (value) => [value],
  (value) => value,
  (value) => (Array.isArray(value) ? [9, ...value.slice(1), 8] : isContainer(value) ? { z: 9, ...value, a: [] } : 0),
  (value) =>
    Array.isArray(value)
      ? value.toReversed()
      : isContainer(value)
        ? Object.fromEntries(Object.entries(value).reverse())
        : 0,
  (value) => (Array.isArray(value) ? value.filter(isContainer) : isContainer(value) ? { b: 1, c: value.a ?? 0 } : 0),
];

const singular = fc
  .array(fc.constantFrom('a', 'b', 0, 0, 1, -1), { maxLength: 3 })
  .map((keys) => String(library.JsonPath.fromKeys(keys)));
const path = fc.oneof(queries, singular, fc.constantFrom('$..*', '$.*', '$..a', '$.*.a.b'));
const paths = fc.oneof(path, fc.array(path, { maxLength: 3 }));
const building = fc.constantFrom({}, { createParents: true }, { createParents: true, replaceNull: true });
const call = (name, ...args) => fc.tuple(fc.constant(name), ...args);
const value = fc.constant(VALUE);
const edits = fc.oneof(
  call('set', paths, value, building),
  call('update', paths, fc.constantFrom(...CALLBACKS)),
  call('update', paths, fc.constantFrom(...CALLBACKS)),
  call('insert', singular, value),
  call('append', path, value, building),
  call('rename', path, fc.constantFrom('c', 'new "name"')),
  call('remove', paths),
);

function outcomeOf(action) {
  try {
    return { result: action() };
  } catch (error) {
    if (!(error instanceof library.JsonPathEditError)) throw error;
    return { refusal: error.message };
  }
}

describe('the edited text parses to what the function of the same name gives', () => {
  test.each([
    ['in any layout', spelled(documents)],
    ['with comments', spelledAsJsonc(documents)],
    ['with repeated names', withRepeatedNames(documents)],
  ])('%s', (_, texts) => {
    fc.assert(
      fc.property(texts, fc.constantFrom('', '\ufeff'), edits, (text, mark, [name, ...args]) => {
        // Through text, so that the order of the members counts, and that -0 and 0 are one.
        const expected = outcomeOf(() => JSON.stringify(library[name](parseJsonc(text), ...args)));
        const actual = outcomeOf(() => String(jsonText(mark + text)[name](...args)));
        if (actual.result !== undefined) expect(actual.result.startsWith('\ufeff')).toBe(!!mark);
        expect(actual.refusal ? actual : { result: JSON.stringify(parseJsonc(actual.result)) }, actual.result).toEqual(
          expected,
        );
      }),
      { numRuns: 3 * fc.readConfigureGlobal().numRuns },
    );
  });
});

test('a tidy file comes out as if the new value had been printed, in its own line ends and indent', () => {
  const styles = fc.tuple(
    fc.constantFrom('\t', '  ', '    '),
    fc.constantFrom('\n', '\r\n'),
    fc.constantFrom('', '\ufeff'),
  );
  fc.assert(
    fc.property(documents, styles, edits, (inner, [indent, lineEnd, mark], [name, path, ...rest]) => {
      // The outer object shows the style even where the document is empty. A name of digits would move to the front.
      const data = { z: JSON.parse(JSON.stringify(inner).replaceAll('"0":', '"o":')) };
      const below = (query) => `$.z${query.slice(1).replaceAll('$', '$.z').replaceAll('"0"', '"o"')}`;
      const args = [Array.isArray(path) ? path.map(below) : below(path), ...rest];
      const print = (value) => `${mark}${JSON.stringify(value, null, indent)}\n`.replaceAll('\n', lineEnd);
      const expected = outcomeOf(() => print(library[name](data, ...args)));
      expect(outcomeOf(() => String(new JsonText(print(data))[name](...args)))).toEqual(expected);
    }),
    { numRuns: 3 * fc.readConfigureGlobal().numRuns },
  );
});

test('replacing a value changes its own text and no other', () => {
  fc.assert(
    fc.property(spelledAsJsonc(documents), queries, (text, query) => {
      const tree = jsonc.parseTree(text, [], { allowTrailingComma: true });
      const scalars = library.nodes(parseJsonc(text), query).filter((node) => !isContainer(node.value));
      const places = [...new Set(scalars.map(({ keys }) => jsonc.findNodeAtLocation(tree, keys)))].sort(
        (a, b) => b.offset - a.offset,
      );
      const expected = places.reduce(
        (all, { offset, length }) => `${all.slice(0, offset)}7${all.slice(offset + length)}`,
        text,
      );
      expect(String(jsonText(text).update(query, (old) => (isContainer(old) ? old : 7)))).toBe(expected);
    }),
  );
});

test.each([
  ['[/* http */ 80, /* tls */ 443]', ['insert', '$[1]', 8080], '[/* http */ 80, 8080, /* tls */ 443]'],
  ['[/* http */ 80, /* tls */ 443]', ['insert', '$[0]', 21], '[21, /* http */ 80, /* tls */ 443]'],
  ['[80 /* http */, 443 /* tls */]', ['insert', '$[1]', 8080], '[80 /* http */, 8080, 443 /* tls */]'],
  ['[1, // one\n 2, 3]', ['insert', '$[1]', 0], '[1, // one\n 0,\n 2, 3]'],
  ['{"timeout": 30 /* seconds */}', ['set', '$.retries', 5], '{"timeout": 30 /* seconds */, "retries": 5}'],
  ['[30, /* seconds */]', ['append', '$', 5], '[30 /* seconds */, 5,]'],
  ['{\r\n  "a": 1, // never change\r\n  "b": 2\r\n}', ['remove', '$.a'], '{\r\n  "b": 2\r\n}'],
  ['{\n  "a": 1, // one\n  "b": 2 // two\n}', ['remove', '$.b'], '{\n  "a": 1 // one\n}'],
  ['{ // all\n  // own\n  "a": 1, // one\n  "b": 2\n}', ['remove', '$.a'], '{ // all\n  // own\n  "b": 2\n}'],
  ['[/* http */ 80, /* tls */ 443]', ['remove', '$[0]'], '[/* tls */ 443]'],
  ['[/* http */ 80, /* tls */ 443]', ['remove', '$[1]'], '[/* http */ 80]'],
  ['[80 /* http */, 443 /* tls */]', ['remove', '$[0]'], '[443 /* tls */]'],
  ['[80 /* http */, 443 /* tls */]', ['remove', '$[1]'], '[80 /* http */]'],
  ['{"a" /* x */ : 1.0}', ['rename', '$.a', '*/"'], '{"*/\\"" /* x */ : 1.0}'],
  ['{"a":1,"b":0,"a":2}', ['remove', '$[?@ == 2]'], '{"b":0}'],
  ['{"u":{"pw":1},"u":{"pw":2}}', ['set', '$.u.pw', 0], '{"u":{"pw":0},"u":{"pw":0}}'],
])('comments and copies stay with their member: %j, %j', (text, [name, ...args], expected) => {
  expect(String(jsonText(text)[name](...args))).toBe(expected);
});

describe('update writes only what differs', () => {
  const LONG = '12345678901234567891';
  const TEXT = `{\n  "id": ${LONG}, // long\n  "huge": 1e400,\n  "list": [\n    1.0, // one\n    {"n": ${LONG}} // two\n  ]\n}`;

  test.each([
    ['$', (all) => ({ ...all, huge: 0 }), '1e400', '0'],
    ['$', (all) => ({ first: 1, ...all }), '{\n', '{\n  "first": 1,\n'],
    ['$', ({ huge: _, ...rest }) => rest, '  "huge": 1e400,\n', ''],
    ['$.list', (list) => list.slice(1), '    1.0, // one\n', ''],
    ['$.list', (list) => [0, ...list], '[\n', '[\n    0,\n'],
    ['$.list', ([one, two]) => [one + 1, two], '1.0', '2'],
    ['$.list', (list) => Object.assign(list, [5]), '1.0', '5'],
    ['$..*', (same) => same, '', ''],
  ])('case %#', (path, change, before, after) => {
    const original = jsonText(TEXT);
    expect(String(original.update(path, change))).toBe(TEXT.replace(before, after));
    expect([String(original), original.get('$.list[0]')]).toEqual([TEXT, 1]);
  });

  test('a member that moves takes its digits and its comments along', () => {
    const moved = String(jsonText(TEXT).update('$', ({ id, ...rest }) => ({ ...rest, id })));
    expect(moved).toBe(
      TEXT.replace(`  "id": ${LONG}, // long\n`, '').replace(/\]\n\}$/, `],\n  "id": ${LONG} // long\n}`),
    );
  });
});

test('a name or a value stays data, whatever it holds', () => {
  fc.assert(
    fc.property(fc.oneof(trickyString, fc.constantFrom('*/', '//', '/*', '",\n"x": "')), (text) => {
      const edited = jsonText('{ /* a */ "old": 1 // b\n}')
        .rename('$.old', text)
        .set(new library.JsonPath().key(text), { [text]: text });
      expect(Object.entries(jsonText(String(edited)).get('$'))).toEqual([[text, { [text]: text }]]);
      expect(String(edited)).toMatch(/^\{ \/\* a \*\/ .* \/\/ b\n\}$/s);
    }),
  );
});

const cyclic = {};
cyclic.self = [cyclic];

test.each([
  [undefined, 'undefined'],
  [Number.NaN, 'JSON cannot hold NaN'],
  [[{ a: Infinity }], "cannot hold Infinity, which the value has at $[0]['a']"],
  [{ a: undefined }, 'cannot hold undefined'],
  [[() => {}], 'a function'],
  [new Map(), 'a built-in Map'],
  [new Date(Number.NaN), 'a Date whose toJSON() gives null'],
  [cyclic, 'a reference to an ancestor'],
])('what JSON cannot hold is refused (case %#)', (bad, cause) => {
  const text = new JsonText('{"a": {}}');
  expect(errorOf(() => text.set('$.a', bad)).message).toContain(cause);
  expect(errorOf(() => text.update('$.a', () => bad)).message).toContain(cause);
});

test('a bigint, a Date and a deep value are written', () => {
  expect(String(new JsonText('[]').append('$', [2n ** 64n, new Date(0), -0]))).toBe(
    '[[18446744073709551616,"1970-01-01T00:00:00.000Z",-0]]',
  );
  expect(
    String(
      new JsonText('[0]').set(
        '$[0]',
        nested(9000, (inner) => [inner]),
      ),
    ),
  ).toHaveLength(18_003);
  expect(String(new JsonText('[9007199254740993]', { bigint: true }).update('$[0]', (n) => n + 2n))).toBe(
    '[9007199254740995]',
  );
});

test('nodes gives each match its range, line and column', () => {
  fc.assert(
    fc.property(spelledAsJsonc(documents), queries, (source, query) => {
      const text = `\ufeff${source}`;
      const found = jsonText(text).nodes(query);
      expect(found).toMatchObject(library.nodes(JSON.parse(JSON.stringify(parseJsonc(source))), query));
      for (const { value, start, end, line, column } of found) {
        expect(parseJsonc(text.slice(start, end))).toEqual(value);
        const lines = text.slice(1, start).split(/\r\n|\r|\n/);
        expect([line, column]).toEqual([lines.length, lines.at(-1).length + 1]);
      }
    }),
  );
  expect(new JsonText('{"a": 1,\r "a": 22}').nodes('$.a')).toMatchObject([{ start: 15, end: 17, line: 2, column: 7 }]);
});

test('a JsonText is immutable, whatever a caller does to what it gives', () => {
  const text = new JsonText('{"a": [1]}');
  text.get('$.a').push(2);
  text.getAll('$.a')[0].push(2);
  text.nodes('$.a[0]')[0].parent.push(2);
  text.remove('$.a', { when: (list) => !list.push(2) });
  expect([text.get('$.a'), String(text.append('$.a', 3))]).toEqual([[1], '{"a": [1, 3]}']);
  expect(errorOf(() => text.set('$.a', 1, { mutate: true })).message).toMatch('no mutate');
});

test('the options mean what they do in the functions', () => {
  const env = library.createEnvironment({ dialect: legacy });
  expect(String(new JsonText('{"a": [1, 2]}', { env }).remove('a[(@.length-1)]'))).toBe('{"a": [1]}');
  expect(new JsonText('{}').get('$.a', { schema: z.number().default(3) })).toBe(3);
  expect(errorOf(() => new JsonText('[1, 2]').set('$[*]', 0, limited({ maxResults: 1 }))).limit).toBe('maxResults');
  const calls = [];
  new JsonText('{"a": 1}').rename('$.a', 'b', { onPatch: (patch) => calls.push(patch) });
  expect(calls).toEqual([[{ op: 'move', from: '/a', path: '/b' }]]);
});

test.each([
  ['', {}, 'the input ends too soon'],
  ['{} {}', { jsonc: true }, 'expected the end of the value'],
  ['[1] // x', {}, 'does not allow comments. Pass { jsonc: true }'],
  [Buffer.from('1'), {}, "the encoding 'utf8'"],
])('%j is refused in the constructor', (text, options, cause) => {
  expect(errorOf(() => new JsonText(text, options)).message).toContain(cause);
});

test.each([
  ['with a byte-order mark', Buffer.from('\uFEFF{}', 'utf16le')],
  ['without one', Buffer.from('{}', 'utf16le')],
  ['big-endian', Buffer.from('{}', 'utf16le').swap16()],
])('UTF-16 that was read as UTF-8 gets the advice to save it as UTF-8: %s', (_, bytes) => {
  expect(() => new JsonText(bytes.toString('utf8'))).toThrow('save it as UTF-8');
});

test('two of JsonText are deep-equal only if their texts are', () => {
  expect(new JsonText('[1]').set('$[0]', 2)).toEqual(new JsonText('[2]'));
  expect(new JsonText('[1]')).not.toEqual(new JsonText('[2]'));
});
