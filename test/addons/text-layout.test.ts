// New text is laid out as the file's owner would do it. Prettier is the judge for the files that it has formatted.
import fc from 'fast-check';
import { format } from 'prettier';
import { nodes } from 'typed-jsonpath';
import { JsonText } from 'typed-jsonpath/text';
import { describe, expect, test } from 'vitest';
import { errorOf } from '../support/helpers.js';

const jsonText = (text) => new JsonText(text, { jsonc: true });
const CREATE = { createParents: true };

test.each([
  ['{\n  "lib": ["es2020"]\n}', ['set', '$.lib', ['es2022', 'dom']], '{\n  "lib": ["es2022", "dom"]\n}'],
  ['{\n  "a": [1],\n  "b": []\n}', ['append', '$.b', 'x'], '{\n  "a": [1],\n  "b": ["x"]\n}'],
  ['{\n  "a": [1]\n}', ['set', '$.b', { c: [2] }], '{\n  "a": [1],\n  "b": {\n    "c": [2]\n  }\n}'],
  ['{\n  "a": [1,  2],\n  "b": []\n}', ['append', '$.b', 3], '{\n  "a": [1,  2],\n  "b": [3]\n}'],
  ['{\n  "a": { "x": 1 },\n  "b": 2\n}', ['set', '$.a', { y: 2 }], '{\n  "a": { "y": 2 },\n  "b": 2\n}'],
  [
    '{\n  "a": 1,\n}',
    ['set', '$.b.c.d', 2, CREATE],
    '{\n  "a": 1,\n  "b": {\n    "c": {\n      "d": 2,\n    },\n  },\n}',
  ],
  ['{\n  "a": 1,\n\n  "b": 2\n}', ['set', '$.b', [3]], '{\n  "a": 1,\n\n  "b": [3]\n}'],
  ['{\n  "a": {},\n}', ['set', '$.a.b', 2], '{\n  "a": {\n    "b": 2,\n  },\n}'],
  [
    '{\n// off\n    "a": 1\n}',
    ['set', '$.b', { c: [2] }],
    '{\n// off\n    "a": 1,\n    "b": {\n        "c": [\n            2\n        ]\n    }\n}',
  ],
  [
    '{\n/*\n * off\n */\n\t"a": 1\n}',
    ['set', '$.b.c', 2, CREATE],
    '{\n/*\n * off\n */\n\t"a": 1,\n\t"b": {\n\t\t"c": 2\n\t}\n}',
  ],
  ['{\n  "a": "[1, 2] // x"\n}', ['set', '$.b', [1]], '{\n  "a": "[1, 2] // x",\n  "b": [\n    1\n  ]\n}'],
])('%j with %j', (text, [name, ...args], expected) => expect(String(jsonText(text)[name](...args))).toBe(expected));

test('a file that is not formatted keeps the lines that it has', () => {
  const long = JSON.stringify('x'.repeat(70));
  const text = '{\n  "a": [\n    1\n  ],\n  "b": [2]\n}';
  expect(String(jsonText(text).append('$.b', JSON.parse(long)).append('$.a', 3))).toBe(
    text.replace('[2]', `[2, ${long}]`).replace('1\n', '1,\n    3\n'),
  );
});

describe("a file that Prettier has formatted still passes Prettier's check", () => {
  const word = fc.stringMatching(/^[a-z]{2,14}$/);
  const scalar = fc.oneof(word, word, fc.integer({ min: -9, max: 99_999 }), fc.boolean(), fc.constant('日本語 "x"'));
  const { value: values } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      scalar,
      fc.array(word, { maxLength: 9 }),
      fc.array(fc.nat(9999), { maxLength: 30, size: 'max' }),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(word, tie('value'), { maxKeys: 4, noNullPrototype: true }),
    ),
  }));
  const isObject = (value) => typeof value === 'object' && !Array.isArray(value);
  const reversed = (value) =>
    Array.isArray(value) ? value.toReversed() : Object.fromEntries(Object.entries(value).reverse());
  /** Each has the values that it can be made at, and the edit. */
  const EDITS = [
    [() => true, (text, path, value) => text.set(path, value)],
    [() => true, (text, path) => text.remove(path)],
    [isObject, (text, path, value) => text.set(`${path}.added`, value)],
    [isObject, (text, path, value) => text.append(`${path}.newParent.list`, value, CREATE)],
    [
      isObject,
      (text, path) =>
        text.rename(
          `${path}.*`.replace('.*', `[${JSON.stringify(Object.keys(text.get(path))[0] ?? 'none')}]`),
          'aMuchLongerName',
        ),
    ],
    [Array.isArray, (text, path, value) => text.append(path, value)],
    [Array.isArray, (text, path, value) => text.insert(`${path}[0]`, value)],
    [(value) => typeof value === 'object', (text, path) => text.update(path, reversed)],
    [Array.isArray, (text, path, value) => text.update(path, (list) => [...list.slice(1), value])],
  ];
  const STYLES = {
    'as it comes': { parser: 'json' },
    'with trailing commas': { parser: 'jsonc', trailingComma: 'all' },
    'with tabs and CRLF': { parser: 'json', useTabs: true, endOfLine: 'crlf' },
    'with four spaces': { parser: 'jsonc', trailingComma: 'none', tabWidth: 4 },
  };

  test.each(Object.entries(STYLES))('%s', async (_, style) => {
    const documents = fc.dictionary(word, values, { maxKeys: 5 });
    const dressing = fc.record({ indent: fc.constantFrom(0, 2), comments: fc.boolean() });
    await fc.assert(
      fc.asyncProperty(
        documents,
        dressing,
        fc.constantFrom(...EDITS),
        fc.nat(),
        values,
        async (inner, { indent, comments }, [suits, edit], choice, value) => {
          // Without an array on one line, the file could as well be from JSON.stringify, whose layout then wins.
          const data = { lib: ['es2022'], top: inner };
          const json = JSON.stringify(data, null, indent).replace('{', '{\n');
          const commented = json.replace(/^( +"\w+": (?:true|false),?)$/gm, '// above\n$1 // beside');
          const source = await format(comments ? commented : json, style);
          const places = nodes(data, '$.top..*')
            .concat(nodes(data, '$.top'))
            .filter((node) => suits(node.value));
          fc.pre(places.length > 0);
          const result = String(edit(jsonText(source), places[choice % places.length].path, value));
          expect(result, source).toBe(await format(result, style));
        },
      ),
    );
  });
});

describe('with jsonc, a text may have no value yet', () => {
  test.each([
    ['', '{\n  "a": {\n    "b": 1\n  }\n}\n'],
    ['\ufeff', '\ufeff{\n  "a": {\n    "b": 1\n  }\n}\n'],
    ['// mine', '// mine\n{\n  "a": {\n    "b": 1\n  }\n}\n'],
    ['/* {\r\n */\r\n', '/* {\r\n */\r\n{\r\n  "a": {\r\n    "b": 1\r\n  }\r\n}\r\n'],
    ['{}', '{\n  "a": {\n    "b": 1\n  }\n}'],
    ['{}\r\n', '{\r\n  "a": {\r\n    "b": 1\r\n  }\r\n}\r\n'],
  ])('createParents builds in %j', (text, expected) => {
    expect(String(jsonText(text).set('$.a.b', 1, CREATE))).toBe(expected);
  });

  test('a read matches nothing, and so does an edit that builds nothing', () => {
    const text = jsonText('// mine\n');
    expect([text.get('$'), text.get('$.a'), text.getAll('$..*'), text.nodes('$'), text.nodes('$[?@]')]).toEqual([
      undefined,
      undefined,
      [],
      [],
      [],
    ]);
    for (const same of [
      text.remove('$.a'),
      text.update('$', () => 1),
      text.set('$[*].a', 1, CREATE),
      text.append('$', 1),
    ])
      expect(String(same)).toBe('// mine\n');
    expect(errorOf(() => text.set('$.a', 1)).message).toContain('createParents');
  });

  test('the root may be an array, or be set whole, and the patch adds it', () => {
    const patches = [];
    const onPatch = (...both) => patches.push(...both);
    expect(String(jsonText('').append('$', 1, { ...CREATE, onPatch }))).toBe('[\n  1\n]\n');
    expect(patches).toEqual([[{ op: 'add', path: '', value: [1] }], [{ op: 'remove', path: '' }]]);
    expect(String(jsonText('// mine\n').set('$', { a: 1 }))).toBe('// mine\n{\n  "a": 1\n}\n');
  });

  test('a comment must still be closed, and without jsonc nothing changes', () => {
    expect(errorOf(() => jsonText('/* mine')).message).toContain('to end the comment');
    expect(String(new JsonText('{}').set('$.a.b', 1, CREATE))).toBe('{"a":{"b":1}}');
  });
});

test.each(["{extends: ['base']}", `{"extends": ['base']}`, '{"a": 1, $b: 2}'])('%s is named as JSON5', (text) => {
  for (const jsonc of [false, true])
    expect(errorOf(() => new JsonText(text, { jsonc })).message).toContain('looks like JSON5');
});
