import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { installedCommand, printed } from '../support/command.js';
import { ENCODINGS } from '../support/encodings.js';

const { tjp, bin, pathOf, read } = installedCommand();
const TEXT = '{\r\n\t"2": 1.10,\r\n\t"1": [1, 2,  3],\r\n\t"e": {}\r\n}\r\n';

test.each([
  [['$["1"][0]', '--set', '12345678901234567890'], '[1,', '[12345678901234567890,'],
  [['$["1"][-1]', '--set', '-1'], '3]', '-1]'],
  [['$.e', '--set', '{"a":[1.0]}'], '{}', '{\r\n\t\t"a": [1.0]\r\n\t}'],
  [['$.e.a', '--set', '"é"'], '{}', '{\r\n\t\t"a": "é"\r\n\t}'],
  [['$.n[0]', '--set', '1', '--create-parents'], '{}', '{},\r\n\t"n": [1]'],
  [[`$['"']`, '--insert', 'null'], '{}', '{},\r\n\t"\\"": null'],
  [['$["1"][0]', '--insert', '{"a":0}'], '[1,', '[{"a": 0}, 1,'],
  [['$["1"][3]', '--insert', '4'], '3]', '3, 4]'],
  [['$["2"]', '--delete'], '"2": 1.10,\r\n\t', ''],
  [['$.e', '--delete'], ',\r\n\t"e": {}', ''],
  [['$["1"][0,2]', '--delete'], '[1, 2,  3]', '[2]'],
  [['$["1"][*]', '--delete'], '[1, 2,  3]', '[]'],
  [['--legacy', '1[(@.length-1)]', '--delete'], ',  3', ''],
])('%j changes nothing else', (args, before, after) => {
  expect(tjp(args, TEXT)).toEqual({ status: 0, stdout: TEXT.replace(before, after), stderr: '' });
});

test.each([
  ['{"a":1}\n\n{"b":2}\n', ['$.a', '--set', '{\n  "c": 0\n}'], '{"a":{"c":0}}\n\n{"b":2,"a":{"c":0}}\n'],
  ['[1][2]', ['$', '--set', '5'], '5 5'],
  ['{"a":1,"b":2,"a":3}', ['$.a', '--delete'], '{"b":2}'],
  ['{"a":[1],"a":[2]}', ['$.a[?@ == 2]', '--delete'], '{"a":[1],"a":[]}'],
])('%j with %j', (input, args, stdout) => expect(tjp(args, input)).toEqual({ status: 0, stdout, stderr: '' }));

test.each([
  ['[1, 2]', ['$[0]', '--insert', '0'], '[0, 1, 2]'],
  ['{"a": [1], "b": []}', ['$.*', '--append', '1.50'], '{"a": [1, 1.50], "b": [1.50]}'],
  ['{}', ['$.a', '--append', '1'], '{"a":[1]}'],
  ['{}', ['$.a.b', '--append', '1', '--create-parents'], '{"a":{"b":[1]}}'],
  ['{"a":1}', ['$.a', '--set-string', 'C:\\new "x"\n'], '{"a":"C:\\\\new \\"x\\"\\n"}'],
  ['{"a":1}', ['$.a', '--set-string', '@file'], '{"a":"@file"}'],
  ['{}', ['$.a.b', '--set-string', '', '--create-parents'], '{"a":{"b":""}}'],
  ['{\n}\n', ['$.a', '--set', '[1]'], '{\n  "a": [\n    1\n  ]\n}\n'],
  ['[\n  {"a": 1}\n]', ['$', '--append', '{"b":[2,3]}'], '[\n  {"a": 1},\n  {"b": [2, 3]}\n]'],
  ['[\n{"a":1}\n]', ['$[0]', '--insert', '{"b": 2, "c": 3}'], '[\n{"b":2,"c":3},\n{"a":1}\n]'],
  ['[\n  { "a": 1 }\n]', ['$[0]', '--set', '{"b":2}'], '[\n  { "b": 2 }\n]'],
  ['[\n  {"a": 1},\n  {}\n]', ['$[*].a', '--set', '[]'], '[\n  {"a": []},\n  {"a": []}\n]'],
  [
    '{\n "a": {"n": 1},\n "b": {"n": 2}\n}',
    ['$.c', '--set', '{"n":3}'],
    '{\n "a": {"n": 1},\n "b": {"n": 2},\n "c": {"n": 3}\n}',
  ],
  ['{"a":1,"a":{}}', ['$.a.b', '--set', '2'], '{"a":1,"a":{"b":2}}'],
  ['[{"a":[1],"a":[2]}]', ['$[-1].a[?@ == 2]', '--delete'], '[{"a":[1],"a":[]}]'],
  ['{"a": 1.0, /* b */ "b": 2}', ['$.a', '--rename', 'x"y', '--jsonc'], '{"x\\"y": 1.0, /* b */ "b": 2}'],
  ['[{"a":{"a":1}},{}]', ['$..a', '--rename', 'b'], '[{"b":{"b":1}},{}]'],
  ['[{},{"a":{}},1]', ['$[*].a.b', '--set', '1', '--create-parents'], '[{"a":{"b":1}},{"a":{"b":1}},1]'],
  [
    '[{"id":1234567890123456789},{"id":"5"}]',
    ['--legacy', '$[?(typeof @.id !== "number")]', '--delete'],
    '[{"id":1234567890123456789}]',
  ],
  ['[1]2', ['$', '--where', '@[0]', '--set', '5'], '5 2'],
  ['1"a"2', ['$', '--where', '@ == "a"', '--delete'], '1 2'],
])('%j with %j gives %j', (input, args, stdout) => expect(tjp(args, input)).toEqual(printed(stdout)));

test.runIf(process.env.SLOW_TESTS).each([
  ['an array', (record) => `[${new Array(300_000).fill(record)}]`, '$[*].b'],
  ['JSON Lines', (record) => `${record}\n`.repeat(300_000), '$.b'],
])('an edit of %s needs a smaller heap than the file', (_, fileOf, query) => {
  const record = (b) => JSON.stringify({ a: 'x'.repeat(100), b });
  const options = { files: { 'big.json': fileOf(record(1)) }, env: { NODE_OPTIONS: '--max-old-space-size=24' } };
  expect(tjp([query, '--set', '2', '-i', 'big.json'], '', options)).toEqual(printed(''));
  expect(read('big.json') === fileOf(record(2))).toBe(true);
});

test('an edit of a pipe that stays open prints each record as it comes', async () => {
  const child = spawn(bin, ['$.a', '--delete']);
  for (const id of [1, 2]) {
    child.stdin.write(`{"a":0,"id":${id}}\n`);
    expect(String(await once(child.stdout, 'data'))).toBe(`{"id":${id}}\n`);
  }
  child.stdin.end();
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test('without a match the document passes through, with status 1', () => {
  expect(tjp(['$.nothing', '--delete'], TEXT)).toEqual({ status: 1, stdout: TEXT, stderr: '' });
});

test.each(Object.entries(ENCODINGS))('in place, %s stays what it is', (_, encode) => {
  const files = { 'data.json': encode(TEXT), 'value.json': encode('"😀"\r\n') };
  expect(tjp(['$["2"]', '--set', '@value.json', '-i', 'data.json'], '', { files })).toEqual({
    status: 0,
    stdout: '',
    stderr: '',
  });
  expect(readFileSync(pathOf('data.json'))).toEqual(encode(TEXT.replace('1.10', '"😀"')));
});

test('in place, the file is swapped whole, keeps its mode, and a link stays a link', () => {
  writeFileSync(pathOf('real.json'), '[1]');
  chmodSync(pathOf('real.json'), 0o664);
  symlinkSync('real.json', pathOf('link.json'));
  const before = { names: readdirSync(pathOf('.')), ...statSync(pathOf('real.json')) };
  expect(tjp(['$[0]', '--set', '2', '-i', 'link.json']).status).toBe(0);
  expect(readFileSync(pathOf('real.json'), 'utf8')).toBe('[2]');
  expect(lstatSync(pathOf('link.json')).isSymbolicLink()).toBe(true);
  expect(statSync(pathOf('real.json')).mode).toBe(before.mode);
  expect(statSync(pathOf('real.json')).ino).not.toBe(before.ino);
  expect(readdirSync(pathOf('.'))).toEqual(before.names);
});

test.each([
  [
    '{"a":{}}\n{}\n',
    ['$.a.b', '--set', '1'],
    'f.json: line 2: Cannot edit $["a"]["b"]: $[\'a\'] is missing. Use --create-parents',
  ],
  ['{"a":1}\n{"a":', ['$.a', '--delete'], 'f.json: Invalid JSON at line 2'],
  ['[1]', ['$[1]', '--set', '1'], 'use --insert'],
  ['[1]', ['$', '--delete'], 'the root cannot be removed'],
  ['[1]', ['$[0]', '--set', 'text'], 'A string needs its own quotes'],
  ['[1]', ['$[0]', '--set', '1, "injected": 2'], '--set: Invalid JSON'],
  ['[1]', ['$[0]', '--set', '@gone.json'], 'gone.json: no such file'],
  ['{"a":1,"b":2}', ['$.a', '--rename', 'b'], 'two members named "b"'],
  ['[1]', ['$[0]', '--rename', 'b'], 'is an element'],
  ['{"a":1,"a":2}', ['--legacy', '$[?(@ == 2)]', '--delete'], "$['a'] is written twice"],
  ['[1]', ['$[0]'], '-i needs --set'],
  ['[1]', ['$[0]', '--set', '"C:\\Users"'], 'For text as it is, use --set-string'],
  ['{"a":[],"b":"x"}', ['$.*', '--append', '1'], "$['b'] is a string, and append needs an array"],
  ['{"r":[{"a":[{}]}]}', ['$.r[?@.a].a[?@]', '--append', '1'], "$['r'][0]['a'][0] is an object"],
  ['{"a":1,"b":2}', ['$.a', '--set', '10', '$.b', '--set', '20'], '--set is given twice'],
  ['{"a":1,"b":2}', ['$.a', '--delete', '$.b', '--delete'], '--delete is given twice'],
  ['{"a":1,"b":2}', ['$.a', '--set', '10', '--set-string', 'x'], 'cannot be used with'],
  ['{"a":1,"b":2}', ['$.a', '$.b', '--delete'], '$.b: no such file'],
  ['{"a":1}', ['$.a', '--delete', '--indent', '2'], "keeps the file's layout"],
  ['[1]', ['$[*]', '--delete', '--first'], 'cannot be used with'],
])('a failed edit leaves the file as it was (case %#)', (content, args, cause) => {
  const result = tjp([...args, '-i', 'f.json'], '', { files: { 'f.json': content } });
  expect(result).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
  expect(readFileSync(pathOf('f.json'), 'utf8')).toBe(content);
});

const WORD = 'x'.repeat(35);

test.each([
  ['{\n  "a": [],\n  "b": [1]\n}\n', ['$.a', '--append', '2'], '{\n  "a": [2],\n  "b": [1]\n}\n'],
  [
    `{\n  "a": ["${WORD}"]\n}\n`,
    ['$.a', '--append', `"${WORD}"`],
    `{\n  "a": [\n    "${WORD}",\n    "${WORD}"\n  ]\n}\n`,
  ],
  ['{\n  "a": 1,\n}\n', ['$.b', '--set', '{"c":2}', '--jsonc'], '{\n  "a": 1,\n  "b": {\n    "c": 2,\n  },\n}\n'],
  ['[\n  1, 2, // row\n  3\n]', ['$[1]', '--delete', '--jsonc'], '[\n  1, // row\n  3\n]'],
  ['// mine', ['$.a', '--set', '1', '--create-parents', '--jsonc'], '// mine\n{\n  "a": 1\n}\n'],
  ['{}\n', ['$.a', '--set', '1', '--jsonc'], '{\n  "a": 1\n}\n'],
  ['{}\n{}\n', ['$.a', '--set', '1', '--jsonc'], '{"a":1}\n{"a":1}\n'],
])('the file %j is laid out as JsonText does it: %j', (content, args, expected) => {
  expect(tjp([...args, '-i', 'f.json'], '', { files: { 'f.json': content } })).toEqual(printed(''));
  expect(read('f.json')).toBe(expected);
});

test('an edit of an empty file says why it does nothing', () => {
  const result = tjp(['$.a', '--set', '1', '-i', 'empty.json'], '', { files: { 'empty.json': '\n' } });
  expect(result).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/empty.json: has no JSON value.*--create-parents/),
  });
  expect(read('empty.json')).toBe('\n');
});
