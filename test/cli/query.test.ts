import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { text as readAll } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { asTerminal, installedCommand, printed, refused } from '../support/command.js';
import { ENCODINGS, OTHER_ENCODINGS } from '../support/encodings.js';
import { pods } from '../support/pods.js';

const { tjp, bin } = installedCommand();
const TEXT = '{"a": [ 1.10, 12345678901234567890, {"s": "x, \\"é\\"\\n", "e": [ ]} ]}';

test.each([
  [['$.a[*]'], '1.10\n12345678901234567890\n{"s":"x, \\"é\\"\\n","e":[]}\n'],
  [['$.a[?@ > 1]'], '1.10\n12345678901234567890\n'],
  [['$.a[-2,-3,-3]'], '1.10\n1.10\n12345678901234567890\n'],
  [['-r', '$.a[2].*'], 'x, "é"\n\n[]\n'],
  [['--array', '$.a[:2]'], '[1.10,12345678901234567890]\n'],
  [['--first', '$.a[0,0,1]'], '1.10\n'],
  [['--paths', '$..[2,"e"]'], "$['a'][2]\n$['a'][2]['e']\n"],
  [['--pointers', '--array', '$.a[?@.s].*'], '["/a/2/s","/a/2/e"]\n'],
  [['--legacy', 'a[?(@.s.startsWith("x"))]^.length', '-'], '3\n'],
  [['--template', '{.a[1]} {.a[2].e}'], '12345678901234567890 []'],
  [['--check', "$.a[?@['b']>1]"], '$["a"][?(@.b > 1)]\n'],
  [['--version'], `${JSON.parse(readFileSync('package.json')).version}\n`],
])('%j', (args, stdout) => expect(tjp(args, TEXT)).toEqual(printed(stdout)));

test('a string prints the same however it was escaped', () => {
  const text = String.raw`{"\u00E9": ["\ud83d\uDE00\/", "\\u0041\u0022\u000a", "\ud83d\u0041\u001b\u009b"]}`;
  const plain = String.raw`{"é":["😀/","\\u0041\"\n","\ud83dA\u001b\u009b"]}`;
  expect(tjp(['$'], text)).toEqual(printed(`${plain}\n`));
});

test('no match is status 1, and null is a match', () => {
  expect(tjp(['$.b'], TEXT)).toEqual(printed('', 1));
  expect(tjp(['--array', '$.b'], TEXT)).toEqual(printed('[]\n', 1));
  expect(tjp(['--template', '{.b}'], TEXT)).toEqual(printed('', 1));
  expect(tjp(['$'], 'null')).toEqual(printed('null\n'));
});

test('several files and JSON Lines; a file that fails does not stop the others', () => {
  const files = { 'one.jsonl': '{"a":1}\r\n\r\n{"a":2}\r\n', 'two.json': '{"a":3}' };
  expect(tjp(['--array', '$.a', 'one.jsonl', '-', 'two.json'], '{"a":0}', { files })).toEqual(printed('[1,2,0,3]\n'));
  expect(tjp(['$.a', 'gone.json', 'two.json'])).toEqual({
    status: 2,
    stdout: '3\n',
    stderr: 'tjp: gone.json: no such file or directory\n',
  });
});

test.each(Object.entries(ENCODINGS))('data and query in %s', (_, encode) => {
  const files = { 'data.json': encode('{"é":"😀"}\r\n'), 'query.txt': encode('\r\n$\r\n  .é\r\n') };
  expect(tjp(['--query-file', 'query.txt', 'data.json'], '', { files })).toEqual(printed('"😀"\n'));
});

test.each(Object.entries(OTHER_ENCODINGS))('data or a query in %s is refused', (_, encode) => {
  const files = { 'data.json': encode('{"é":1}'), 'query.txt': encode('$.é') };
  expect(tjp(['$', 'data.json'], '', { files })).toEqual(refused('save it as UTF-8'));
  expect(tjp(['$.a', '--set', '1', '-i', 'data.json'], '', { files })).toEqual(refused('save it as UTF-8'));
  expect(tjp(['--query-file', 'query.txt'], '{}', { files })).toEqual(refused('save it as UTF-8'));
});

test('columns make one table of Lists and single objects', () => {
  const input = `${JSON.stringify(pods)}\n{"metadata":{"name":"a"}}`;
  expect(tjp(['--columns', 'NAME:.metadata.name,RANK:.spec.rank', '--sort-by', '.metadata.name'], input)).toEqual(
    printed('NAME   RANK\na      <none>\ndb-é   9\njob    <none>\nweb    10\n'),
  );
});

test('a terminal gets indentation, and colour unless NO_COLOR is set', () => {
  const env = asTerminal('stdout');
  const plain = '{\n  "a": [\n    1.0,\n    {}\n  ],\n  "b": "c"\n}\n';
  const input = '{"a":[1.0,{}],"b":"c"}';
  expect(tjp(['$'], input, { env: { ...env, NO_COLOR: '1' } })).toEqual(printed(plain));
  expect(tjp(['--array', '$.a'], input, { env: { ...env, NO_COLOR: '1' } }).stdout).toBe(
    '[\n  [\n    1.0,\n    {}\n  ]\n]\n',
  );
  expect(tjp(['$'], input, { env }).stdout).toContain('  \x1b[34m"b"\x1b[0m: \x1b[32m"c"\x1b[0m\n');
});

test.each([
  [['$'], '{\n  // note\n}', 'standard input: Invalid JSON at line 2, column 3: JSON does not allow comments'],
  [['$.x'], '[1,]', 'trailing comma'],
  [['$.x'], Buffer.from('"caf\xe9"', 'latin1'), 'save it as UTF-8'],
  [['$', '.'], '', '.: is a directory'],
  [['$.a-b'], '', '\n  $.a-b\n     ^\nWrite ["a-b"]'],
  [['--check', '$[?length(@)]'], '', 'Expected a condition'],
  [['--template', '{.a', 'gone.json'], '', 'found the end'],
  [['--query-file', 'gone.txt'], '', 'gone.txt: no such file'],
  [['$..x', '--limit', 'maxDepth=1'], '[[]]', 'pass --limit maxDepth=NUMBER'],
  [['$', '--limit', 'maxBufferLength=1'], '[]', '--limit maxBufferLength=NUMBER'],
  [[`$${'[0,0,0,0]'.repeat(25)}`], `${'['.repeat(25)}1${']'.repeat(25)}`, '--limit maxSteps'],
  [['$', '--limit', 'depth=1'], '', 'The names are'],
  [[], '', 'a query is needed'],
  [['data.json'], '', 'The query comes before the files'],
  [['$', '--bogus'], '', "unknown option '--bogus'"],
  [['$', '--paths', '--pointers'], '', 'cannot be used with'],
  [['$', '--sort-by', '.a'], '', '--sort-by needs'],
  [['--query-file', '-'], '', 'only once'],
  [['--check', '--query-file', '-'], '\r\n', 'is empty'],
])('%j fails with a short message', (args, input, cause) => {
  const { status, stdout, stderr } = tjp(args, input);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain(cause);
  expect(stderr).toMatch(/^tjp: (?:.*\n){1,5}$/);
});

test('the help opens with ten commands, and explains --where', () => {
  const { stdout } = tjp(['--help']);
  expect(stdout).toMatch(/^Examples:\n(?: {2}tjp .*\n){10}\n/);
  expect(stdout).toContain('To choose among the records, use --where');
});

test('a plain query loads none of the modules for other work', () => {
  const { stderr } = tjp(['$'], '1', { env: { NODE_DEBUG: 'module,esm' } });
  expect(stderr).toContain('cli/matches.js');
  expect(stderr).not.toMatch(/node:zlib|node:crypto|cli\/csv/);
});

test('a plain query sets up neither dialect', () => {
  const filesLoaded = (args) => tjp(args, '1', { env: { NODE_DEBUG: 'module' } }).stderr;
  expect(filesLoaded(['--legacy', '$'])).toContain('addons/legacy/index.js');
  expect(filesLoaded(['--template', '{.a}'])).toContain('cli/kubectl.js');
  expect(filesLoaded(['$'])).not.toMatch(/legacy|kubectl/);
});

test('after an error, an array is left open', () => {
  expect(tjp(['--array', '$[*]'], '[1,2,')).toMatchObject({ status: 2, stdout: '[1,2\n' });
});

test('the help has examples', () => {
  expect(tjp(['--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining("Examples:\n  tjp '$") });
});

function start(args, env = {}) {
  const child = spawn(bin, args, { env: { PATH: process.env.PATH, ...env } });
  child.stdin.on('error', () => {});
  return { child, ended: Promise.all([once(child, 'exit').then(([status]) => status), readAll(child.stderr)]) };
}

test('--first does not wait for the end of its input', async () => {
  const { child, ended } = start(['--first', '$[*]']);
  child.stdin.write('[1,');
  expect([await readAll(child.stdout), await ended]).toEqual(['1\n', [0, '']]);
});

test('a closed pipe ends it quietly', async () => {
  const { child, ended } = start(['$']);
  child.stdin.write('1\n');
  await once(child.stdout, 'data');
  child.stdout.destroy();
  child.stdin.write('2\n'.repeat(100_000));
  expect(await ended).toEqual([0, '']);
});

test.each([
  ['a terminal', asTerminal('stderr'), '\r\x1b[KRead 2 MB\r\x1b[K'],
  ['anything else', {}, ''],
])('a long read shows progress only on a terminal: %s', async (_, env, progress) => {
  const { child, ended } = start(['$'], env);
  child.stdin.write(`${' '.repeat(2e6)}1\n`);
  await once(child.stdout, 'data');
  await sleep(1000);
  child.stdin.end('2\n');
  const [status, stderr] = await ended;
  expect([status, stderr.slice(-progress.length)]).toEqual([0, progress]);
});
