// Compares the rows that a printed predicate chooses in a database with those that pass its `test`.
//
// A system has these members:
//   print(predicate)    gives what `find` takes, or throws a refusal
//   load(rows, options) fills a new table, and gives each row's JSON as the database has it. `options.indexed` asks for indexes
//   find(printed)       gives the positions of the rows that are chosen
//   mayFail             matches the errors of the server that the manual names
//   maxRefused          the share of random predicates that may be refused or fail
import fc from 'fast-check';
import { JsonPathError, where } from 'typed-jsonpath';
import { expect, test } from 'vitest';
import { iRegexps } from './patterns.js';
import { createPredicateCases } from './predicate-cases.js';
import { RUNS } from './printed-cases.js';

const ROWS = 60;
const PREDICATES_FOR_EACH_TABLE = 100;

/** Gives the number of rows that are chosen, or the error if the predicate is refused or the server may fail so. */
async function compare(system, rows, predicate) {
  let found: number[];
  try {
    found = await system.find(system.print(predicate));
  } catch (error) {
    if (error instanceof JsonPathError || system.mayFail?.test(error.message)) return error;
    throw new Error(`${`${predicate}`.slice(0, 1000)} failed: ${error.message.slice(0, 500)}`);
  }
  const chosen = new Set(found);
  const wrong = rows.filter((row, position) => predicate.test(row) !== chosen.has(position));
  expect(wrong.slice(0, 2), `${predicate}`.slice(0, 1000)).toEqual([]);
  expect(found.length, 'rows that are chosen twice, or have no document').toBe(rows.filter(predicate.test).length);
  return found.length;
}

/** Neither the predicates nor their negations may be refused. A text or a callback goes to `where`. */
export async function expectSameRows(system, given, sources, options = {}) {
  const rows = await system.load(given, options);
  for (const source of sources) {
    const predicate = source.test ? source : where(source);
    for (const one of [predicate, predicate.not()])
      expect(await compare(system, rows, one), `${one}`.slice(0, 1000)).toBeTypeOf('number');
  }
}

export function testRandomPredicates(system, options = {}) {
  test(`random predicates choose the same rows${options.indexed ? ', with indexes' : ''}`, async () => {
    const cases = createPredicateCases(system);
    const counts = { tried: 0, refused: 0, splitting: 0 };
    while (counts.tried < RUNS * (system.runsFactor ?? 1)) {
      const rows = await system.load(cases.rows(ROWS), options);
      for (let count = 0; count < PREDICATES_FOR_EACH_TABLE; count++) {
        const chosen = await compare(system, rows, cases.predicateOver(rows));
        counts.tried++;
        if (chosen instanceof Error) counts.refused++;
        else if (chosen > 0 && chosen < ROWS) counts.splitting++;
      }
    }
    console.log(counts);
    expect(counts.refused / counts.tried, 'the share that is refused').toBeLessThan(system.maxRefused);
    expect(counts.splitting / (counts.tried - counts.refused), 'the share that splits the rows').toBeGreaterThan(0.65);
  });
}

const inRows = (values) => [{}, ...values.map((a) => ({ a }))];

const USER_TEXTS = [
  ...[
    '',
    'Straße',
    'STRAẞE',
    'ſK',
    'a\nb',
    'a\n',
    '" || @ == "',
    "'; --",
    "\\'",
    '\\',
    '\\u0041',
    '\\u0000',
    '***=',
    '(?i)',
  ],
  ...['[[:alpha:]]', '$^.|-', '%_', '*?[]', '😀', '\u007f\u0085', '?', '$1', ':a', '`', '$$ROOT', '$a', 'a.b', '0'],
  ...['__proto__', '/*', 'NULL', ' a, {b} ', '\\E\\Q', '{2}'],
];

/** The tests whose predicates no database refuses. */
export function testFixedPredicates(system) {
  test("a user's text stays text, as a value and as a name", async () => {
    const values = USER_TEXTS.flatMap((text) => [
      text,
      `x\n${text}`,
      `${text}\nx`,
      text.toLowerCase(),
      [text],
      { [text]: 1 },
    ]);
    const tests = (text) => [
      ...['contains', 'startsWith', 'endsWith'].flatMap((method) =>
        [false, true].map((ignoreCase) => (a) => a[method](text, { ignoreCase })),
      ),
      ...['eq', 'lt', 'includes'].map((method) => (a) => a[method](text)),
      (a) => a.key(text).eq(1),
      (a) => a.keys(text, 'b').count().eq(1),
    ];
    const sources = USER_TEXTS.flatMap(tests).map((make) => (row) => make(row.key('a')));
    const padding = Array.from({ length: 40 }, (_, n) => `${n}.`);
    const listed = USER_TEXTS.map((text) => (row) => row.key('a').oneOf([...padding, text]));
    await expectSameRows(system, inRows(values), [...sources, ...listed]);
  });

  test('values of every type compare as in memory', async () => {
    const scalars = [
      null,
      true,
      false,
      0,
      1,
      1.5,
      -1,
      '',
      '0',
      '1',
      'true',
      'null',
      'a',
      'A',
      'a ',
      '[1]',
      '\uffff',
      '😀',
    ];
    const values = [...scalars, [], {}, [1], ['a'], [null], [[1]], { 0: 1 }, { b: 1 }, ...(system.extraValues ?? [])];
    const sources = [
      ...scalars.flatMap((value) => ['==', '<', '>='].map((sign) => `$.a ${sign} ${JSON.stringify(value)}`)),
      ...[
        '$.a',
        '$.a[0]',
        '$.a[-1]',
        '$.a[0][0]',
        '$.a["0"]',
        '$.a[:]',
        '$.a.*',
        '$.a[0, -1]',
        '$.a[?@ == null]',
        '$.a[?@[0]]',
      ],
      ...['length($.a) == 0', 'length($.a) == 1', 'count($.a.*) == 1', 'count($.a[0, 0, -1]) == 3', 'count($.a) == 1'],
      ...['1 < $.a', 'length($.a) == $.b', 'length($.a) <= length($.b)', 'count($.a.*) == "1"', 'value($.a) == 1'],
      ...[
        '1 == 1',
        '"a" > "b"',
        'match("ab", "a.")',
        'length("é😀") == 2',
        'length(1) == $.a',
        'length(length($.a)) >= $.b',
      ],
      ...['match(length($.a), "1")', 'match($.a, null)', '$.a != 1 && $.a != "a" && $.a != null', '$.a <= $.a', '$'],
      ...[
        'length($.a) == 0 || length($.a) == 1',
        '$.a[:] && $.a[?@ == 1]',
        '$.a[:].b && $.a[?@ == 1]',
        '$.a[:] && $[?@ == 1]',
      ],
      (row) => row.key('a').oneOf([]),
      (row) => row.key('a').oneOf(scalars),
      (row) => row.key('a').every((item) => item.eq(1)),
      (row) => row.key('a').search('^[\\p{L}\\P{L}]{2}$|[^\\p{L}\\P{L}]|[\0-\x1f]'),
    ];
    await expectSameRows(system, inRows(values), sources);
  });

  test('two members compare as in memory', async () => {
    const values = [undefined, null, true, false, 0, 1, 1.5, '', '1', 'a', 'B', '\uffff', '😀', '[1]'];
    const containers = [[], {}, [1], [true], ['1'], [1, 2], [2, 1], { 0: 1 }, { x: 1, y: [2] }, { y: [2], x: 1 }];
    const right = [...values, ...(system.mayFail ? [] : containers)];
    const rows = [...values, ...containers].flatMap((a) => right.map((b) => ({ a, b, list: [a ?? 0] })));
    const sources = ['==', '<', '<=', '>', '>='].flatMap((sign) => [`$.a ${sign} $.b`, `$.list[?@ ${sign} $.b]`]);
    await expectSameRows(system, JSON.parse(JSON.stringify(rows)), sources);
  });

  test('long strings and long lists compare in full', async () => {
    const texts = [498, 499, 500, 501].flatMap((length) => ['', 'a', 'b'].map((end) => 'x'.repeat(length) + end));
    const ids = Array.from({ length: 10_000 }, (_, id) => id * 2);
    const sources = [
      ...texts.flatMap((text) =>
        ['eq', 'lt', 'gte', 'startsWith'].map((method) => (row) => row.key('a')[method](text)),
      ),
      (row) => row.key('a').oneOf([...ids, ...ids.map(String), texts[7], null]),
      (row) => row.key('a').some((item) => item.oneOf(ids)),
      ids
        .slice(0, 1200)
        .map((id) => `$.a > ${id} && $.a < ${id + 2}`)
        .join(' || '),
    ];
    await expectSameRows(system, inRows([...texts, 1, 2, '1', '2', 19_998, null, [1], [1, 2], ['2']]), sources);
  });

  test('any text at the edge of a pattern is found in a very long string', async () => {
    const long = 'ab\n'.repeat(100_000);
    const sources = ['contains', 'endsWith'].map(
      (method) => (row) => row.key('a')[method]('end', { ignoreCase: true }),
    );
    await expectSameRows(system, inRows([long, `${long}End`]), sources);
  });

  test('random patterns match the same', async () => {
    const texts = fc.sample(fc.string({ unit: fc.constantFrom(...'aabcA.]-^\n\r😀'), maxLength: 4 }), 80);
    const rows = await system.load(inRows(texts), {});
    const classes = fc.stringMatching(/^\[\^?(?:[a.+]|\\[-\]^\\]|\\\]-a|\+-\\-){1,3}\](?:\{2\})?\$?$/);
    let compared = 0;
    for (const pattern of fc.sample(fc.oneof(iRegexps, classes), RUNS / 2))
      for (const name of ['match', 'search'])
        compared += Number(
          typeof (await compare(
            system,
            rows,
            where((row) => row.key('a')[name](pattern)),
          )) === 'number',
        );
    expect(compared / RUNS).toBeGreaterThan(0.4);
  });
}
