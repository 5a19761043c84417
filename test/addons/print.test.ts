// What is printed and what is refused. That the text selects the same is tested on the systems themselves.
import fc from 'fast-check';
import { createEnvironment, JsonPath, nodes } from 'typed-jsonpath';
import { legacy } from 'typed-jsonpath/legacy';
import { toKubectl, toMysql, toNormalized, toPostgres, toShorthand, toSqlite } from 'typed-jsonpath/print';
import { expect, test } from 'vitest';
import { printQuery } from '../../src/engine/syntax/printer.js';
import { documents, queryTrees, trickyString } from '../support/arbitraries.js';
import { errorOf } from '../support/helpers.js';
import { withComplianceSuite } from '../support/outside.js';
import { printedOrNot } from '../support/printed-cases.js';

const PRINTERS = { toKubectl, toMysql, toNormalized, toPostgres, toShorthand, toSqlite };
const forRows = (path) => toPostgres(path, { eachRow: true });
const inOneRow = (path) => toPostgres(path, { eachRow: false });
const forArrays = (path) => toMysql(path, { assumeArrays: true });

test.each([
  [toPostgres, '$.a[0,-2:]..*', 'strict $.**{0}."a"[0, last - 1 to last].**.**{1}'],
  [inOneRow, '$[?@.a != 1 || !@.c]', 'strict $.**{0}.**{1} ? (!exists(@ ? (@."a" == 1)) || !exists(@."c"))'],
  [forRows, '$[*].a', 'strict $.**{0}."a"'],
  [toMysql, '$..a[1][-2][1:3]', '$**."a"[1][last - 1][1 to 2]'],
  [forArrays, '$[0][*][:]', '$[0][*][0 to last]'],
  [toSqlite, "$['a.b'][4294967296][-1]", '$."a.b"[268435456][#-1]'],
  [toKubectl, "$.a[*]['*'][*]..b['']", "{.a[*].\\*[?(@)]..b['']}"],
  [toKubectl, '$[?1 < @.a]', '{[?(@.a>1)]}'],
  [toShorthand, '$["a"][0]["b c"][?(@["d"] == "e")]', "$.a[0]['b c'][?@.d == 'e']"],
  [
    toShorthand,
    '$..["a"]..[*][*]["it\'s",1:2][?(!(@.a || @.b) && !$.c)]',
    "$..a..*[*]['it\\'s', 1:2][?!(@.a || @.b) && !$.c]",
  ],
  [toNormalized, '$.a[0]["\\u000b\'"]', "$['a'][0]['\\u000b\\'']"],
])('case %#: %o prints %s', (printer, query, printed) => {
  expect([printer(query), printer(JsonPath.parse(query))]).toEqual([printed, printed]);
});

test.each([
  [inOneRow, '$[?length(@.a) > 0]', /no length\(\).*first\(\)\.exists\(\)/],
  [inOneRow, '$[?count(@.*) > 0]', /no count\(\)/],
  [inOneRow, '$[?value(@.*) > 0]', /no value\(\)/],
  [inOneRow, '$[?@.a == @.b]', /cannot compare arrays or objects/],
  [toPostgres, '$[0,"a"]', /no list of selectors/],
  [inOneRow, '$[?@.a,?@.b]', /Join filters with \|\|/],
  [toPostgres, '$["a","a"]', /twice/],
  [toPostgres, '$[::2]', /step/],
  [inOneRow, '$[?match(@.a, @.b)]', /pattern from the data/],
  [inOneRow, '$[?match(@, "a{256}")]', /repeat above/],
  [inOneRow, '$[?match(@, "\\\\p{L}")]', /categories/],
  [inOneRow, '$[?match(@, "(^|$|a){0,30}")]', /no \^ or \$ in a group or a repeat/],
  [inOneRow, '$[?match(@, "^*a")]', /no \^ or \$ in a group or a repeat/],
  [toPostgres, '$["\\u0000"]', /NUL/],
  [inOneRow, '$[?@ == 9007199254740992]', /2\^53/],
  [forRows, '$', /start with a filter or \[\*\]/],
  [forRows, '$[?@.a,?@.b]', /Join filters/],
  [forRows, '$[0]', /start with a filter or \[\*\]/],
  [forRows, '$..[?@.a]', /start with a filter or \[\*\]/],
  [forRows, '$[*].a[?@[?@ == 1 || $[0]]]', /cannot read \$/],
  ...['$[0]', '$[-1]', '$[*]', '$[:2]'].map((query) => [toMysql, query, /assumeArrays/]),
  [forArrays, '$..[0]', /\.\. meets both/],
  [toMysql, '$..a..b', /second deep scan/],
  [toMysql, '$[?@.a]', /no filters/],
  [toMysql, '$[1,2]', /no list/],
  [toSqlite, '$.a[*]', /no wildcard.*json_each/],
  [toSqlite, '$..a', /json_tree/],
  [toSqlite, "$['\"']", /" or NUL/],
  [toKubectl, '$[?@.a != 1]', /no !=/],
  [toKubectl, '$[?@[0]]', /only @ and the names/],
  [toKubectl, '$[?$.a]', /only @ and the names/],
  [toKubectl, '$[?@["a=b"]]', /no name that/],
  [toKubectl, '$[1:]', /no slice/],
  [toKubectl, '$..*', /only names after/],
  [toKubectl, '$["\\\\"]', /backslash/],
  [toNormalized, '$[-1]', /from the end/],
  [toNormalized, '$.*', /single names and indices/],
])('case %#: %o refuses %s', (printer, query, cause) => {
  expect(errorOf(() => printer(query))).toMatchObject({
    code: 'INVALID_ARGUMENT',
    message: expect.stringMatching(cause),
  });
});

test.each(Object.entries(PRINTERS))(
  "%s refuses a dialect's selector, a custom function and what is no path",
  (_, printer) => {
    const always = { parameters: ['value'], result: 'value', evaluate: () => 'a' };
    const env = createEnvironment({ dialect: legacy, functions: { always } });
    expect(errorOf(() => printer(JsonPath.parse('a.length', { env }))).message).toContain("A dialect's selectors");
    for (const condition of [
      'always(@) == 1',
      'match(always(@), 1)',
      'length(always(@)) == 1',
      "match('a', always(@))",
    ])
      errorOf(() => printer(new JsonPath({ env }).key('a').filter(condition)));
    expect(printer(JsonPath.parse('a.b', { env }))).toBe(printer('$.a.b'));
    expect(errorOf(() => printer(['a'])).message).toContain('a JsonPath or a query string');
    expect(errorOf(() => printer('a')).code).toBe('SYNTAX');
  },
);

test('an option that is misspelt or no boolean is an error', () => {
  expect(errorOf(() => toPostgres('$[*]', { eachrow: true })).message).toContain('you can pass eachRow');
  expect(errorOf(() => toMysql('$', { assumeArrays: 'no' })).message).toContain('true or false');
  expect(errorOf(() => toMysql('$', true)).message).toContain('options such as');
  expect(toPostgres('$.a', { eachRow: undefined, other: undefined })).toBe(toPostgres('$.a'));
});

test.each(["$[?@.status != 'open']", '$[*].a', '$.*'])('toPostgres needs eachRow for %s', (query) => {
  for (const options of [undefined, {}, { eachRow: undefined }])
    expect(errorOf(() => toPostgres(query, options)).message).toMatch(/eachRow: true.*eachRow: false/);
  expect(forRows(query)).not.toBe(inOneRow(query));
});

test.each(Object.entries(PRINTERS))('%s refuses an invalid pattern', (_, printer) => {
  for (const query of ['$.a[?!match(@, "(")]', '$.a[?search("1", "\\\\d")]'])
    expect(errorOf(() => printer(query)).message).toContain('not an I-Regexp');
});

test('the text grows in proportion to the query', () => {
  let nested = '@.a < @.b';
  for (let depth = 0; depth < 30; depth++) nested = `!(@.a != 1 && @[?${nested}])`;
  for (const query of [`$[?${nested}]`, `$[?match(@, "${'.'.repeat(5000)}")]`, `$${'..*'.repeat(5000)}`])
    for (const printer of Object.values(PRINTERS))
      expect(printedOrNot(printer, query)?.length ?? 0).toBeLessThan(10 * query.length);
});

test('the shorthand parses to the same tree', () => {
  const literals = fc.oneof(trickyString, fc.constantFrom(true, null, -1.5, 1e-7));
  fc.assert(
    fc.property(queryTrees(fc.oneof(trickyString, fc.constantFrom('a', '_1', '1')), literals), (tree) => {
      expect(JsonPath.parse(toShorthand(printQuery(tree))).ast).toEqual(tree);
    }),
  );
});

test("the Normalized Path is a node's path", () => {
  fc.assert(
    fc.property(documents, trickyString, (data, name) => {
      for (const { keys, path } of nodes({ [name]: data }, '$..*'))
        expect(toNormalized(JsonPath.fromKeys(keys))).toBe(path);
    }),
  );
});

withComplianceSuite((cases) =>
  test('each compliance case has a shorthand, and its paths are normalized already', () => {
    for (const { selector, result_paths: paths = [] } of cases.filter((given) => !given.invalid_selector)) {
      expect(JsonPath.parse(toShorthand(selector))).toEqual(JsonPath.parse(selector));
      expect(paths.map((path) => toNormalized(path))).toEqual(paths);
    }
  }),
);
