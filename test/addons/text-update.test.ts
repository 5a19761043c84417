// What `update` keeps of the text when a callback hands values back: digits and comments.
import fc from 'fast-check';
import * as jsonc from 'jsonc-parser';
import { update } from 'typed-jsonpath';
import { JsonText } from 'typed-jsonpath/text';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { documents } from '../support/arbitraries.js';
import { limited } from '../support/helpers.js';
import { parseJsonc, spelledAsJsonc } from '../support/json-texts.js';

const jsonText = (text) => new JsonText(text, { jsonc: true });
const updated = (text, change, path = '$') => String(jsonText(text).update(path, change));
const sorted = (object) => Object.fromEntries(Object.entries(object).sort(([a], [b]) => a.localeCompare(b)));
const copies = (list) => list.map((element) => ({ ...element }));
const commentsIn = (text) => {
  const comments = [];
  jsonc.visit(text, {
    onComment: (at, length) => comments.push(text.slice(at, at + length).replace(/\n\s*/g, '\n')),
  });
  return comments.sort();
};

/** Three ids that are one double, and two that are not. */
const [A, B] = ['1234567890123456701', '1234567890123456702'];
const [ONES, TWOS] = ['1111111111111111111', '2222222222222222222'];
const NAMED = `[{"id":${A},"n":"a"},{"id":${B},"n":"b"}]`;
const BARE = `[{"id":${A}},{"id":${B}}]`;

describe('a number keeps its digits', () => {
  test.each([
    [
      NAMED,
      (list) => list.filter((x) => x.n !== 'a').map((x) => ({ ...x, ok: true })),
      `[{"id":${B},"n":"b","ok":true}]`,
    ],
    [`[{"id":${ONES}},{"id":${TWOS}}]`, (list) => [...list.slice(1), { id: 3 }], `[{"id":${TWOS}},{"id":3}]`],
    [BARE, (list) => list.toReversed(), `[{"id":${B}},{"id":${A}}]`],
    [BARE, (list) => [...list, list[0]], `[{"id":${A}},{"id":${B}},{"id":${A}}]`],
    [BARE, (list) => ({ first: list[1], all: list }), `{"first":{"id":${B}},"all":${BARE}}`],
    [NAMED, (list) => copies(list).reverse(), `[{"id":${B},"n":"b"},{"id":${A},"n":"a"}]`],
    [NAMED, (list) => structuredClone(list).slice(1), `[{"id":${B},"n":"b"}]`],
    [NAMED, (list) => Object.fromEntries(list.map((x) => [x.n, { ...x }]).slice(1)), `{"b":{"id":${B},"n":"b"}}`],
    [`{"x":{"id":${A}},"y":{"id":${B}}}`, ({ x, y }) => ({ x: y, y: x }), `{"x":{"id":${B}},"y":{"id":${A}}}`],
    [
      `{"on":${NAMED},"off":[]}`,
      ({ on }) => ({ on: [on[0]], off: [{ ...on[1] }] }),
      `{"on":[{"id":${A},"n":"a"}],"off":[{"id":${B},"n":"b"}]}`,
    ],
    [`{"a":${ONES}}`, ({ a }) => a, ONES],
    ['{"price":1.50,"ratio":1.0}', ({ price, ratio }) => ({ cost: price, share: ratio }), '{"cost":1.5,"share":1}'],
    ['{"ratio":1.0}', (old) => ({ ...old, count: 1 }), '{"ratio":1.0,"count":1}'],
    [`[${A},${B},7]`, (list) => [...list.slice(0, 2), 8, 9], `[${A},${B},8,9]`],
  ])('case %#', (text, change, expected) => expect(updated(text, change)).toBe(expected));

  test.each([
    [BARE, (x) => ({ ...x, ok: 1 }), `[{"id":${A},"ok":1},{"id":${B},"ok":1}]`],
    [BARE, (x) => ({ key: x.id }), `[{"key":${A}},{"key":${B}}]`],
    [BARE, (x) => x.id, `[${A},${B}]`],
    [`[${A},${B}]`, (id) => ({ id }), BARE],
    [NAMED, (x) => ({ ...x, n: x.n.toUpperCase() }), NAMED.replace('"a"', '"A"').replace('"b"', '"B"')],
    [NAMED, (x) => ({ ...x, n: 'b' }), NAMED.replace('"a"', '"b"')],
    [`[{"id":${A},"n":1},{"id":${B},"n":2}]`, (x) => ({ ...x, n: x.n + 1 }), `[{"id":${A},"n":2},{"id":${B},"n":3}]`],
    [
      `[{"id":${A},"on":true},{"id":${B},"on":false}]`,
      (x) => ({ ...x, on: !x.on }),
      `[{"id":${A},"on":false},{"id":${B},"on":true}]`,
    ],
  ])('in a plain map, and for each match (case %#)', (text, change, expected) => {
    expect(updated(text, (list) => list.map(change))).toBe(expected);
    expect(updated(text, change, '$[*]')).toBe(expected);
  });

  test('from outside the match, through a schema, and below an inner match', () => {
    expect(updated(`{"a":0,"b":${ONES}}`, (_, { parent }) => parent.b, '$.a')).toBe(`{"a":${ONES},"b":${ONES}}`);
    expect(updated(BARE, (_, { parent }) => parent[1], '$[0]')).toBe(`[{"id":${B}},{"id":${B}}]`);
    const schema = z.array(z.object({ id: z.bigint(), n: z.string() }));
    expect(String(jsonText(NAMED).update('$', (list) => list.slice(1), { schema }))).toBe(`[{"id":${B},"n":"b"}]`);
    const change = (value) => (Array.isArray(value) ? value.toReversed() : 'z');
    expect(updated(NAMED, change, ['$', '$[*].n'])).toBe(`[{"id":${B},"n":"z"},{"id":${A},"n":"z"}]`);
  });

  test.each([
    [BARE, (list) => copies(list.slice(1)), `[{"id":${B}}]`],
    [BARE, (list) => copies(list.toReversed()), `[{"id":${B}},{"id":${A}}]`],
    [NAMED, (list) => [{ ...list[1], n: 'a' }], `[{"id":${B},"n":"a"}]`],
    [
      NAMED,
      (list) => list.map((x) => ({ ...x, n: { a: 'b', b: 'c' }[x.n] })),
      `[{"id":${A},"n":"b"},{"id":${B},"n":"c"}]`,
    ],
    [
      `{"x":{"id":${A}},"y":{"id":${B}}}`,
      ({ x, y }) => ({ x: { ...y }, y: { ...x } }),
      `{"x":{"id":${B}},"y":{"id":${A}}}`,
    ],
  ])('in a spread copy, whatever else has changed (case %#)', (text, change, expected) => {
    expect(updated(text, change)).toBe(expected);
  });

  test('a round number of its own is not the id that is the same double', () => {
    expect(updated('{"id":1000000000000000001,"max":1}', () => 1e18, '$.max')).toContain('"max":1000000000000000000}');
  });

  test.each([
    [BARE, (list) => structuredClone(list.slice(1)), `[{"id":${B}}]`],
    [BARE, (list) => structuredClone(list.reverse()), `[{"id":${B}},{"id":${A}}]`],
    [
      NAMED,
      (list) => list.map((x, at) => ({ ...x, previous: list[at - 1]?.id ?? null })),
      `[{"id":${A},"n":"a","previous":null},{"id":${B},"n":"b","previous":${A}}]`,
    ],
    [BARE, (list) => [...list, { id: list[0].id }], `[{"id":${A}},{"id":${B}},{"id":${A}}]`],
    [`[${A},${B}]`, (list) => list.slice(1), `[${B}]`],
    [`[${A},${B},7]`, (list) => list.toReversed(), `[7,${B},${A}]`],
    [`{"a":${A},"b":${B}}`, ({ a, b }) => ({ a, c: b }), `{"a":${A},"c":${B}}`],
    [
      `{"x":{"id":${A},"n":"a"},"y":{"id":${B},"n":"b"}}`,
      ({ x, y }) => structuredClone({ x: y, y: x }),
      `{"x":{"id":${B},"n":"b"},"y":{"id":${A},"n":"a"}}`,
    ],
  ])('where nothing but the number itself shows which is meant (case %#)', (text, change, expected) =>
    expect(updated(text, change)).toBe(expected),
  );
});

describe('each comment and each id stays with its element', () => {
  const at = (list, number) => number % (list.length || 1);
  const OPERATIONS = [
    (list, n) => list.toSpliced(at(list, n), 1),
    (list, n, fresh) => list.toSpliced(at(list, n), 0, fresh),
    (list, _, fresh) => [...list.slice(1), fresh],
    (list) => list.toReversed(),
    (list) => list.reverse(),
    (list, n) => [...list.slice(at(list, n)), ...list.slice(0, at(list, n))],
    (list, n) => list.filter((_, index) => (index + n) % 3),
    (list) => list.map((element) => (typeof element === 'string' ? element : { ...element, ok: true })),
    (list) => structuredClone(list),
  ];
  const steps = fc.array(fc.tuple(fc.constantFrom(...OPERATIONS), fc.nat(20)), { minLength: 1, maxLength: 4 });
  const KINDS = {
    'ids that are one double': (n) => `{"id": 123456789012345670${n}, "name": "e${n}"}`,
    'ids that differ': (n) => `{"id": ${n + 1}234567890123456701, "name": "e${n}"}`,
    'ids that are one double, told apart by a number': (n) => `{"id": 123456789012345670${n}, "name": ${100 + n}}`,
    strings: (n) => `"e${n}"`,
  };

  test.each(Object.entries(KINDS))('%s', (kind, textOf) => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 8 }), steps, (length, operations) => {
        const lines = Array.from(
          { length },
          (_, n) => `  // above ${n}\n  ${textOf(n)}${n < length - 1 ? ',' : ''} // beside ${n}`,
        );
        const freshOf = (step) => (kind === 'strings' ? `new${step}` : { id: step, name: `new${step}` });
        const change = (start) =>
          operations.reduce((list, [operate, n], step) => operate(list, n, freshOf(step)), start);
        const source = `[\n${lines.join('\n')}\n]`;
        const result = updated(source, change);
        expect(jsonc.parse(result)).toEqual(change(jsonc.parse(source)));
        const resultLines = result.split('\n');
        for (const [index, line] of resultLines.entries()) {
          const n = /(?:"e|"name": 10)(\d)/.exec(line)?.[1];
          if (n === undefined) continue;
          expect(line.trim().startsWith(textOf(Number(n)).slice(0, -1)), result).toBe(true);
          expect([resultLines[index - 1], line.split(' // ')[1]], result).toEqual([`  // above ${n}`, `beside ${n}`]);
        }
      }),
      { numRuns: 3 * fc.readConfigureGlobal().numRuns },
    );
  });
});

test.each([
  [
    '[\n  "a", // A\n  "b", // B\n  "c" // C\n]',
    (list) => [...list.slice(1), 'd'],
    '[\n  "b", // B\n  "c", // C\n  "d"\n]',
  ],
  ['[\n  80, // http\n  443 // tls\n]', (list) => [...list.slice(1), 22], '[\n  443, // tls\n  22\n]'],
  [
    '[\n  1, // low\n  2, // mid\n  4 // high\n]',
    (list) => list.map((n) => 2 * n),
    '[\n  2, // low\n  4, // mid\n  8 // high\n]',
  ],
  ['[\n  "a", // A\n  "b" // B\n]', ([a]) => [a, 'x'], '[\n  "a", // A\n  "x" // B\n]'],
  ['[\n  "x", // 1\n  "a",\n  "x" // 2\n]', (list) => list.slice(1), '[\n  "a",\n  "x" // 2\n]'],
  [
    '{\n  // B\n  // more\n  "b": 2,\n  // A\n  "a": 1\n}',
    sorted,
    '{\n  // A\n  "a": 1,\n  // B\n  // more\n  "b": 2\n}',
  ],
  [
    '{\n  // All\n\n  "c": 3,\n  "a": 1, // A\n  "b": 2\n}',
    sorted,
    '{\n  // All\n\n  "a": 1, // A\n  "b": 2,\n  "c": 3\n}',
  ],
  [
    '{\n  // All\n\n  // B\n  "b": 2,\n  "c": 3,\n  "a": 1\n}',
    sorted,
    '{\n  // All\n\n  "a": 1,\n  // B\n  "b": 2,\n  "c": 3\n}',
  ],
  [
    '[\n{"port":80}, // web\n{"port":81} // api\n]',
    (list) => list.map(({ port }) => ({ port: port + 1 })),
    '[\n{"port":81}, // web\n{"port":82} // api\n]',
  ],
  [
    '[\n{"id":1,"s":"done"}, // A\n{"id":2,"s":"open"} // B\n]',
    (list) => [{ ...list[1], s: 'done' }],
    '[\n{"id":2,"s":"done"} // B\n]',
  ],
  ['{\n  // why\n  "a": 1\n}', (old) => ({ all: old }), '{\n  "all": {\n    // why\n    "a": 1\n  }\n}'],
  ['{"b": 2, "a": /* why */ 1}', sorted, '{"a": /* why */ 1, "b": 2}'],
  ['{"b": /* why */ 2, "a": 1 /* one */}', sorted, '{"a": 1 /* one */, "b": /* why */ 2}'],
  ['{\r\n\t"b": 2, // B\r\n\t"a": 1, // A\r\n}', sorted, '{\r\n\t"a": 1, // A\r\n\t"b": 2, // B\r\n}'],
  ['{\n  "a": {\n    // in\n    "x": 1\n  }\n}', ({ a }) => a, '{\n  // in\n  "x": 1\n}'],
  // Two elements now look most like the last one, so looks are no guide, and each keeps its place.
  [
    '[\n{"s":"open","n":1}, // A\n{"s":"held","n":2}, // B\n{"s":"done","n":3} // C\n]',
    (list) => list.map((x) => ({ ...x, s: x.s === 'done' ? 'filed' : 'done' })),
    '[\n{"s":"done","n":1}, // A\n{"s":"done","n":2}, // B\n{"s":"filed","n":3} // C\n]',
  ],
])('comments follow what update moves: %j', (text, change, expected) => expect(updated(text, change)).toBe(expected));

describe('a value that is wrapped', () => {
  const LIST = '[\n  1, // one\n  2.0 // two\n]';
  const at = (indent) => LIST.replaceAll('\n', `\n${indent}`);

  test.each([
    [LIST, (l) => ({ l }), `{\n  "l": ${at('  ')}\n}`],
    [LIST, (l) => [l], `[\n  ${at('  ')}\n]`],
    [LIST, (l) => [l, 2], `[\n  ${at('  ')},\n  2\n]`],
    [LIST, (l) => [1, [l]], `[\n  1,\n  [\n    ${at('    ')}\n  ]\n]`],
    [LIST, (l) => ({ a: { b: l } }), `{\n  "a": {\n    "b": ${at('    ')}\n  }\n}`],
    ['{\n  "x": 1 // one\n}', (old) => ({ x: old }), '{\n  "x": {\n    "x": 1 // one\n  }\n}'],
    ['[/* none */]', (l) => [l], '[[/* none */]]'],
    ['{"a": [1.0] /* A */}', ({ a }) => ({ a: 0, b: a }), '{"a": 0 /* A */, "b": [1.0]}'],
    ['[[1.0], {"n": 2.0}]', ([a, b]) => ({ '"\\/"': [b, '"\\/"', a] }), null],
    // A spread is the old value, and holds a second copy of it.
    ['{"n": 1.0 /* N */}', (old) => ({ ...old, was: old }), '{"n": 1.0 /* N */, "was": {"n": 1.0 /* N */}}'],
  ])('keeps its text (case %#)', (text, change, expected) => {
    expect(parseJsonc(updated(text, change))).toEqual(change(parseJsonc(text)));
    if (expected) expect(updated(text, change)).toBe(expected);
    if (expected) expect(updated(text.replaceAll('\n', '\r\n'), change)).toBe(expected.replaceAll('\n', '\r\n'));
  });

  test('has each of its comments once, at any depth', () => {
    const WRAPPERS = [(v) => [v], (v) => [v, 0], (v) => ({ a: v }), (v) => ({ a: { b: v } }), (v) => ({ b: [[v]] })];
    const paths = fc.constantFrom('$', '$.*', '$.*.*', ['$', '$..*']);
    fc.assert(
      fc.property(spelledAsJsonc(documents), paths, fc.constantFrom(...WRAPPERS), (text, path, wrap) => {
        const change = (value) => (typeof value === 'object' && value ? wrap(value) : value);
        const result = updated(text, change, path);
        expect(parseJsonc(result)).toEqual(update(parseJsonc(text), path, change));
        expect(commentsIn(result), result).toEqual(commentsIn(text));
      }),
    );
  });

  test("keeps its text if it is a schema's output", () => {
    const through = (change) => String(jsonText(LIST).update('$', change, { schema: z.array(z.number()) }));
    for (const change of [(l) => ({ l }), (l) => [l], (l) => l]) expect(through(change)).toBe(updated(LIST, change));
  });

  test('cannot hold itself', () => {
    expect(() => updated('{"a": []}', (old) => Object.assign(old, { b: { c: old } }))).toThrow('an ancestor');
  });
});

test.each([
  ['{\n  "a": 1, /* one\n  two */\n  "b": 2\n}', '$.a', '{\n  /* one\n  two */\n  "b": 2\n}'],
  ['{\n  /* one\n  two */ "a": 1,\n  "b": 2\n}', '$.a', '{\n  /* one\n  two */\n  "b": 2\n}'],
  ['{\n  // own\n  "a": 1,\n  "b": 2\n}', '$.a', '{\n  // own\n  "b": 2\n}'],
  ['[\n  1, 2, // row one\n  3, 4 // row two\n]', '$[1]', '[\n  1, // row one\n  3, 4 // row two\n]'],
  ['[\n  1, 2, // row one\n  3, 4 // row two\n]', '$[3]', '[\n  1, 2, // row one\n  3 // row two\n]'],
  ['[\n  1, 2, // row one\n  3, 4 // row two\n]', '$[0,1]', '[\n  3, 4 // row two\n]'],
  ['[\n  1, 2,\n  3, 4\n]', '$[1]', '[\n  1,\n  3, 4\n]'],
  ['{\n  "a": 1,\n  "b": 2,\n\n  "c": 3\n}', '$.b', '{\n  "a": 1,\n\n  "c": 3\n}'],
  ['{\n  "a": 1, // A\n\n  "b": 2\n}', '$.b', '{\n  "a": 1 // A\n}'],
  ['{\n  "a": 1,\n\n  // B\n  "b": 2\n}', '$.a', '{\n  // B\n  "b": 2\n}'],
])('what a removal leaves of %j at %s', (text, path, expected) =>
  expect(String(jsonText(text).remove(path))).toBe(expected),
);

test('a callback that changes its argument is in the patch', () => {
  const patches = [];
  const push = (list) => (list.push(2) ? list : []);
  expect(String(jsonText('{"l": [1]}').update('$.l', push, { onPatch: (...both) => patches.push(...both) }))).toBe(
    '{"l": [1, 2]}',
  );
  expect(patches).toEqual([
    [{ op: 'replace', path: '/l', value: [1, 2] }],
    [{ op: 'replace', path: '/l', value: [1] }],
  ]);
});

describe('an earlier copy of a repeated name', () => {
  const TEXT = '{"a":{"password":"x","n":1},"a":{}}';

  test.each(['$..password', '$.a.password', '$.*.password', "$.a[?@ == 'x']", '$[?@.n == 1].password'])(
    'keeps no secret: %s',
    (path) => {
      expect(String(jsonText(TEXT).remove(path))).toBe('{"a":{"n":1},"a":{}}');
      expect(String(jsonText(TEXT).remove(path, { when: (value) => value === 'y' }))).toBe(TEXT);
      expect(updated(TEXT, () => '*', path)).toBe(TEXT.replace('"x"', '"*"'));
      expect(String(jsonText(TEXT).set(path, '*'))).not.toContain('"x"');
    },
  );

  test('loses only its own matches', () => {
    expect(String(jsonText('{"l":[1,2],"l":[2,1]}').remove('$.l[?@ == 1]'))).toBe('{"l":[2],"l":[2]}');
  });

  test('keeps no secret if it is inside another copy, or if only a filter tells it from the last', () => {
    const text = '[{"a":{"b":{"password":1},"b":2},"a":3,"c":"x","c":"y"}]';
    expect(String(jsonText(text).remove(['$..password', "$[0][?@ == 'x']"]))).toBe(
      '[{"a":{"b":{},"b":2},"a":3,"c":"y"}]',
    );
  });
});

test.each([
  ['repeated names', `{${Array.from({ length: 10_000 }, (_, n) => `"a":{"n":[${n}]}`)}}`],
  ['nested arrays', `${'[1,'.repeat(9900)}1${']'.repeat(9900)}`],
])('an update that returns its argument changes nothing, in steps that grow with the text: %s', (_, text) => {
  for (const change of [(same) => same, (same) => (Array.isArray(same) ? [...same] : same)])
    for (const path of ['$', '$.*'])
      expect(String(jsonText(text).update(path, change, limited({ maxSteps: 5 * text.length }))) === text).toBe(true);
});

test('a change at the bottom of a deep value takes steps that grow with the text', () => {
  const text = `${'[1,'.repeat(9900)}[]${']'.repeat(9900)}`;
  const change = (root) => {
    let list = root;
    while (list.length) list = list[1];
    return list.push(7) && root;
  };
  const result = jsonText(text).update('$', change, limited({ maxSteps: 10 * text.length }));
  expect(String(result) === text.replace('[]', '[7]')).toBe(true);
});

test('no comment is lost or doubled when an update only changes the order', () => {
  const turn = (list, by) => (by ? [...list.slice(by), ...list.slice(0, by)] : list.toReversed());
  const change = (by) => (value) => {
    if (typeof value !== 'object' || value === null) return value;
    return Array.isArray(value) ? turn(value, by) : Object.fromEntries(turn(Object.entries(value), by));
  };
  fc.assert(
    fc.property(spelledAsJsonc(documents), fc.constantFrom('$', '$.*', ['$', '$..*']), fc.nat(2), (text, path, by) => {
      const result = updated(text, change(by), path);
      expect(parseJsonc(result)).toEqual(update(parseJsonc(text), path, change(by)));
      expect(commentsIn(result), result).toEqual(commentsIn(text));
    }),
  );
});
