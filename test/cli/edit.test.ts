import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { installedCommand } from '../support/command.js';
import { ENCODINGS } from '../support/encodings.js';

const { tjp, pathOf } = installedCommand();
const TEXT = '{\r\n\t"2": 1.10,\r\n\t"1": [1, 2,  3],\r\n\t"e": {}\r\n}\r\n';

test.each([
  [['$["1"][0]', '--set', '12345678901234567890'], '[1,', '[12345678901234567890,'],
  [['$["1"][-1]', '--set', '-1'], '3]', '-1]'],
  [['$.e', '--set', '{"a":[1.0]}'], '{}', '{\r\n\t\t"a": [\r\n\t\t\t1.0\r\n\t\t]\r\n\t}'],
  [['$.e.a', '--set', '"é"'], '{}', '{\r\n\t\t"a": "é"\r\n\t}'],
  [['$.n[0]', '--set', '1', '--create-parents'], '{}', '{},\r\n\t"n": [\r\n\t\t1\r\n\t]'],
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
    'f.json: line 2: Cannot edit $["a"]["b"]: $[\'a\'] is missing. Use --set with --create-parents',
  ],
  ['{"a":1}\n{"a":', ['$.a', '--delete'], 'f.json: Invalid JSON at line 2'],
  ['[1]', ['$[1]', '--set', '1'], 'use --insert'],
  ['[1]', ['$', '--delete'], 'the root cannot be removed'],
  ['[1]', ['$[0]', '--set', 'text'], 'A string needs its own quotes'],
  ['[1]', ['$[0]', '--set', '1, "injected": 2'], '--set: Invalid JSON'],
  ['[1]', ['$[0]', '--set', '@gone.json'], 'gone.json: no such file'],
  ['[1]', ['$[0]'], '-i needs --set'],
  ['[1]', ['$[*]', '--delete', '--first'], 'cannot be used with'],
])('a failed edit leaves the file as it was (case %#)', (content, args, cause) => {
  const result = tjp([...args, '-i', 'f.json'], '', { files: { 'f.json': content } });
  expect(result).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
  expect(readFileSync(pathOf('f.json'), 'utf8')).toBe(content);
});
