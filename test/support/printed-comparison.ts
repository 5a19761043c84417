// Compares what a printed path selects in another system with what the query selects here.
import fc from 'fast-check';
import { getAll, JsonPath } from 'typed-jsonpath';
import { toPostgres, toSqlite } from 'typed-jsonpath/print';
import { expect, test } from 'vitest';
import { withComplianceSuite } from './outside.js';
import { iRegexps, textsOf } from './patterns.js';
import { createCases, printedOrNot, RUNS } from './printed-cases.js';

const withSortedNames = (_, value) =>
  value?.constructor === Object
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

const inAnyOrder = (values) => values.map((value) => JSON.stringify(value, withSortedNames)).sort();

/**
 * A system has `print(query)`, and `select(document, printed)`, which gives the values, or `undefined` for an error that
 * its promise allows. This gives the values too, or `undefined` where there was nothing to compare.
 */
export async function compare({ print, select }, document, query) {
  const printed = printedOrNot(print, query);
  const found = printed === undefined ? undefined : await select(document, printed);
  const about = `${query} as ${printed} on ${JSON.stringify(document)}`.slice(0, 2000);
  if (found) expect(inAnyOrder(found), about).toEqual(inAnyOrder(getAll(document, query)));
  return found;
}

export async function compareRandomQueries(system, kinds, count, suits = (_) => true) {
  const nextCase = createCases(kinds);
  const sizes = [];
  for (let tries = 0; sizes.length < count && tries < count * 30; tries++) {
    const given = nextCase();
    const found = suits(given) && (await compare(system, given.document, given.query));
    if (found) sizes.push(found.length);
  }
  expect(sizes).toHaveLength(count);
  expect(sizes.filter(Boolean).length / count, 'the share of queries that select something').toBeGreaterThan(0.6);
}

export function testComplianceSuite(system, atLeast) {
  withComplianceSuite((cases) =>
    test(`at least ${atLeast} compliance cases select the same`, async () => {
      let count = 0;
      for (const { document, selector, invalid_selector } of cases)
        if (!invalid_selector && (await compare(system, document, selector))) count++;
      console.log(`${count} compliance cases select the same`);
      expect(count).toBeGreaterThanOrEqual(atLeast);
    }),
  );
}

/** `query(sql, parameters)` gives the rows. */
export function testPostgres(query) {
  const select = async (document, printed) => {
    const sql = 'select jsonb_path_query_array($1::text::jsonb, $2::text::jsonpath)::text as found';
    return JSON.parse((await query(sql, [JSON.stringify(document), printed]))[0].found);
  };
  const system = { print: (path) => toPostgres(path, { eachRow: false }), select };
  const expectSame = async (document, path) => expect(await compare(system, document, path), `${path}`).toBeDefined();
  const kinds = ['key', 'key', 'slice', 'wildcard', 'filter', 'filter', 'filter', 'list', 'scan'];

  testComplianceSuite(system, 335);

  test('random queries select the same', () => compareRandomQueries(system, kinds, RUNS * 5));

  test('with eachRow, @? finds the rows in which the path selects something', async () => {
    const nextCase = createCases(kinds);
    for (let count = 0; count < RUNS; ) {
      const { document: rows, query: path } = nextCase();
      const printed = Array.isArray(rows) && printedOrNot((text) => toPostgres(text, { eachRow: true }), path);
      if (!printed) continue;
      const sql = 'select doc::text from jsonb_array_elements($1::text::jsonb) as doc where doc @? $2::text::jsonpath';
      const found = (await query(sql, [JSON.stringify(rows), printed])).map(({ doc }) => JSON.parse(doc));
      expect(inAnyOrder(found), path).toEqual(inAnyOrder(rows.filter((row) => getAll([row], path).length)));
      count++;
    }
  });

  test('random patterns match the same', async () => {
    const cases = fc.sample(fc.tuple(iRegexps, textsOf(['a', 'b', 'c', 'A', '.', ']', '-', '\n', '\r', '😀'])), RUNS);
    for (const [pattern, texts] of cases)
      for (const name of ['match', 'search'])
        await compare(system, texts, `$[?${name}(@, ${JSON.stringify(pattern)})]`);
  });

  test("the builder's conditions select the same, whatever a user's text holds", async () => {
    const texts = [
      '',
      'Straße',
      'STRAẞE',
      'ſK',
      'a\nb',
      '" || @ == "',
      "'; --",
      '\\',
      '\\u0041',
      '***=',
      '(?i)',
      '[[:alpha:]]',
      '$^.|-',
      '%_',
      '😀',
      '\u0001\u007f\u0085',
    ];
    const rows = [
      ...texts.flatMap((text) => [
        text,
        `x\n${text}`,
        `${text}\nx`,
        text.toLowerCase(),
        [text],
        { text },
        { [text]: 1 },
      ]),
      null,
      1,
    ];
    const where = (test) => expectSame(rows, new JsonPath().filter(test));
    for (const text of texts) {
      for (const method of ['contains', 'startsWith', 'endsWith'])
        for (const ignoreCase of [false, true]) await where((row) => row[method](text, { ignoreCase }));
      for (const method of ['eq', 'ne', 'lt', 'includes']) await where((row) => row[method](text));
      await where((row) => row.key(text).exists());
    }
    for (const values of [[], texts, [null, 1, true], Array.from({ length: 50_000 }, (_, id) => id)])
      await where((row) => row.oneOf(values));
    for (const pattern of ['^\\w+$', '\\S\\s\\S', 'a.b', '[^]', '[]', '[\\x00-\\x1f]', '\\d{1,3}|\\W'])
      for (const flags of ['', 'isu']) await where((row) => row.search(new RegExp(pattern, flags)));
    for (const pattern of ['^a|x$|^^$', '[^^]', '[--]', 'a{255}', '()|']) await where((row) => row.search(pattern));
  });
}

/** `extract(json, path)` gives the text of `json -> path`, or `null`. */
export function testSqlite(extract) {
  const select = async (document, printed) => {
    const found = await extract(JSON.stringify(document), printed);
    return found === null ? [] : [JSON.parse(found)];
  };
  const system = { print: toSqlite, select };
  testComplianceSuite(system, 75);
  test('random queries select the same', () => compareRandomQueries(system, ['key'], RUNS * 2));
}
