import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { get, JsonPath } from 'typed-jsonpath';
import { expect, test } from 'vitest';
import { cellReader } from '../../src/cli/print/fields.js';
import { DEFAULT_ENGINE } from '../../src/engine/evaluation/engine.js';
import { documents, queries, trickyString } from '../support/arbitraries.js';
import { asTerminal, installedCommand, printed, refused } from '../support/command.js';
import { spelled } from '../support/json-texts.js';

const { tjp } = installedCommand();
const TEXT = '[{"id": 12345678901234567890, "n": -1.50, "t": [1.0, 2], "s": "a, b"}, {"id": 2, "n": null, "t": []}]';
const fields = (...specs) => specs.flatMap((spec) => ['--field', spec]);

test.each([
  [['$[*].t[*,0]', '--count'], '3\n'],
  [['$[*]', '--count', '--first'], '1\n'],
  [['$[1].*', '--keys'], 'id\nn\nt\n'],
  [['$[1]["t"]', '--keys', '--array'], '["t"]\n'],
  [['$[?@.id]', '--keys', '--array'], '[0,1]\n'],
  [['$[0].t', '--indent', '3'], '[\n   1.0,\n   2\n]\n'],
  [['$[*].t', '--indent', '1', '--array'], '[\n [\n  1.0,\n  2\n ],\n []\n]\n'],
  [
    ['$[*]', ...fields('id=$.id', 'n=$.n', 'a "b"=$.s')],
    '{"id":12345678901234567890,"n":-1.50,"a \\"b\\"":"a, b"}\n{"id":2,"n":null}\n',
  ],
  [
    ['$[*]', '--array', ...fields('t=$.t[::-1]', 'one=$.t[?@==1]', 'last=$.t[-1]')],
    '[{"t":[2,1.0],"one":[1.0],"last":2},{"t":[],"one":[]}]\n',
  ],
  [['$[0].n', '-r', '--indent', '2', ...fields('__proto__=$')], '{\n  "__proto__": -1.50\n}\n'],
  [
    ['$[*]', '--csv', ...fields('id=$.id', 'n=$.n', 's=$.s', 't=$.t')],
    'id,n,s,t\r\n12345678901234567890,-1.50,"a, b","[1.0,2]"\r\n2,,,[]\r\n',
  ],
  [['$[*]', '--csv', ...fields('s=$.s')], 's\r\n"a, b"\r\n""\r\n'],
])('%j', (args, stdout) => expect(tjp(args, TEXT)).toEqual(printed(stdout)));

test('without a match there is a count and a header, with status 1', () => {
  expect(tjp(['$.x', '--count'], TEXT)).toEqual(printed('0\n', 1));
  expect(tjp(['$.x', '--csv', ...fields('a=$')], TEXT)).toEqual(printed('a\r\n', 1));
});

test('several files have one count and one header', () => {
  const files = { 'f.json': '[1,2]' };
  expect(tjp(['$[*]', '--count', 'f.json', '-'], '[3]', { files })).toEqual(printed('3\n'));
  expect(tjp(['$[*]', '--csv', ...fields('a=$'), 'f.json', '-'], '[3]')).toEqual(printed('a\r\n1\r\n2\r\n3\r\n'));
  expect(tjp(['$[*]', '--count', 'f.json', '-'], '[3,')).toEqual(refused('ends too soon'));
});

test('--indent 0 is compact on a terminal too', () => {
  const env = { ...asTerminal('stdout'), NO_COLOR: '1' };
  expect(tjp(['$[0].t', '--indent', '0'], TEXT, { env })).toEqual(printed('[1.0,2]\n'));
});

test.each([
  [['--keys'], "use '$.*' --keys"],
  [['--csv'], '--csv needs its columns'],
  [['--indent', 'two'], 'a number of spaces'],
  [fields('$[?@.a==1]'), 'Write NAME=PATH'],
  [fields('a=$', 'a=$.b'), 'Another field has that name'],
  [fields('a=.b'), '--field a: Expected "$"'],
  [['--count', '--paths'], 'cannot be used with'],
])('%j is refused', (args, cause) => expect(tjp(['$', ...args], TEXT)).toEqual(refused(cause)));

test('CSV reads back as the strings that went in, with formulas defused', () => {
  const strings = fc.sample(trickyString, 500).filter((text) => !/^[-=+@\t\r＝＋－＠]/.test(text));
  const formulas = ['=1+1', '-1', '+x', '@a', '\t=1', '\r=1'];
  const { stdout } = tjp(
    ['$[*]', '--csv', ...fields('a,b=$', 'c=$')],
    JSON.stringify([...strings, 'a\rb', ...formulas]),
  );
  const expected = [...strings, 'a\rb', ...formulas.map((text) => `'${text}`)];
  expect(parse(stdout, { columns: true })).toEqual(expected.map((text) => ({ 'a,b': text, c: text })));
});

test('a field is what get gives', () => {
  const plain = fc
    .array(fc.constantFrom('a', 'b', '0', 0, 1), { maxLength: 3 })
    .map((keys) => `${JsonPath.fromKeys(keys)}`);
  fc.assert(
    fc.property(spelled(documents), fc.oneof(fc.array(plain), fc.array(queries, { maxLength: 3 })), (text, paths) => {
      const cells = cellReader(paths.map((path) => DEFAULT_ENGINE.planOf(path)))(text);
      expect(cells.map((cell) => cell && JSON.parse(cell))).toEqual(paths.map((path) => get(JSON.parse(text), path)));
    }),
  );
});

test('of a repeated name, a field looks into the last copy', () => {
  const text = '{"a":{"b":1,"c":2},"a":{"c":3}}';
  expect(tjp(['$', ...fields('b=$.a.b', 'c=$.a.c')], text)).toEqual(printed('{"c":3}\n'));
});

test("--key-field, and the legacy dialect's ~, give the match's key", () => {
  const lock = '{"packages": {"a": {"version": "1.0"}, "b,c": {"version": "2.0"}}}';
  const args = ['$.packages.*', '--key-field', 'name', ...fields('version=$.version')];
  expect(tjp([...args, '--csv'], lock)).toEqual(printed('name,version\r\na,1.0\r\n"b,c",2.0\r\n'));
  expect(tjp(['$[*]', '--key-field', 'at'], '[7]')).toEqual(printed('{"at":0}\n'));
  expect(tjp(['--legacy', '$.packages.*', ...fields('n=$~')], lock)).toEqual(printed('{"n":"a"}\n{"n":"b,c"}\n'));
  expect(tjp(['$', '--key-field', 'n'], lock)).toEqual(refused('the root has no name'));
  expect(tjp(['$', '--key-field', 'n', ...fields('n=$')], lock)).toEqual(refused('the name of a --field'));
});
