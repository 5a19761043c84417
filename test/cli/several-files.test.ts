// One file of a command must not spoil another, or the output.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { installedCommand, printed, refused } from '../support/command.js';

const { tjp, bin, pathOf, read } = installedCommand();

/** The limit on a file's size keeps a command that reads its own output from filling the disk. */
function inShell(command) {
  const script = `ulimit -f 1000; "$0" ${command}`;
  const { status, stdout, stderr } = spawnSync('sh', ['-c', script, bin], { cwd: pathOf('.'), encoding: 'utf8' });
  return { status, stdout, stderr };
}

test('each file gets the layout that it gets alone', () => {
  const files = {
    'commas.jsonc': '{\n  "l": [\n    1,\n  ],\n  "o": 0,\n}\n',
    'plain.json': '{\n  "l": [\n    1\n  ],\n  "o": 0\n}\n',
    'wide.json': `{\n  "l": ["${'x'.repeat(100)}"],\n  "p": {"a": 1},\n  "o": 0\n}\n`,
    'narrow.json': '{\n  "l": ["x"],\n  "p": {"a": 1},\n  "o": 0\n}\n',
  };
  const edit = ['$.o', '--set', JSON.stringify(Array(9).fill('element'))];
  const alone = Object.keys(files).map((name) => tjp([...edit, name], '', { files }).stdout);
  expect(tjp([...edit, ...Object.keys(files)])).toEqual(printed(alone.join('')));
  expect(tjp([...edit, '-i', ...Object.keys(files)])).toEqual(printed(''));
  expect(Object.keys(files).map(read)).toEqual(alone);
});

test.each([
  ['{"a":1} // end', '{"a":0} // end\n'],
  ['{"a":1}\n', '{"a":0}\n'],
  ['{\r\n"a":1}', '{\r\n"a":0}\r\n'],
])('a line end stands between two edited files: %j', (first, expected) => {
  const files = { '1.jsonc': first, '2.json': '{"a":1}' };
  expect(tjp(['$.a', '--set', '0', '1.jsonc', '2.json'], '', { files })).toEqual(printed(`${expected}{"a":0}`));
});

test.each(['', '\n'])('the line end between two edited files is in the encoding of the file before it', (end) => {
  const files = { '1.json': Buffer.from(`\ufeff[1]${end}`, 'utf16le') };
  const { stdout } = tjp(['$[0]', '--set', '0', '1.json', '1.json'], '', { files, encoding: 'utf16le' });
  expect(stdout).toBe(`\ufeff[0]\n\ufeff[0]${end}`);
});

test.each([
  ["'$' log.jsonl >> log.jsonl", 'log.jsonl'],
  ["'$' < log.jsonl >> log.jsonl", 'standard input'],
  ["'$.a' --set 2 ./log.jsonl >> log.jsonl", './log.jsonl'],
])('an input that is the output is refused: %s', (command, name) => {
  writeFileSync(pathOf('log.jsonl'), '{"a":1}\n');
  expect(inShell(command)).toEqual(refused(`${name}: is also the output`));
  expect(read('log.jsonl')).toBe('{"a":1}\n');
});

test('an input that has got output by the time that it is read is refused, and the others are still read', () => {
  for (const name of ['a.ndjson', 'out.ndjson', 'z.ndjson']) writeFileSync(pathOf(name), `"${name}"\n`);
  expect(inShell("'$' *.ndjson > out.ndjson")).toEqual(refused('out.ndjson: is also the output'));
  expect(read('out.ndjson')).toBe('"a.ndjson"\n"z.ndjson"\n');
  expect(inShell("'$' --count *.ndjson > out.ndjson")).toEqual(printed(''));
});

test('a log that would get the warnings about its own bad lines is refused', () => {
  writeFileSync(pathOf('bad.log'), 'bad\n');
  expect(inShell("'$' --skip-invalid bad.log 2>> bad.log").status).toBe(2);
  expect(read('bad.log')).toMatch(/^bad\ntjp: bad.log: is also the output.*\n$/);
});

test.each(["'$' < .", "'$.a' --set 1 < ."])('a folder on standard input is named: %s', (command) => {
  expect(inShell(command)).toEqual(refused('standard input: is a directory'));
});
