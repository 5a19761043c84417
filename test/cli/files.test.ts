import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync } from 'node:fs';
import { text as readAll } from 'node:stream/consumers';
import { constants, gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { installedCommand, printed, refused } from '../support/command.js';
import { ENCODINGS } from '../support/encodings.js';

const { tjp, bin, pathOf, read } = installedCommand();

describe('comments', () => {
  const TEXT = `// top
{
  "target": "a//b", // why
  /* about lib */
  "lib": [
    1.0, // first
    // about 2
    2 // last
  ],
}
`;

  test.each(['a.jsonc', 'tsconfig.json', 'tsconfig.build.json', 'jsconfig.json', '.vscode/settings.json'])(
    'are allowed in %s',
    (name) => {
      mkdirSync(pathOf('.vscode'), { recursive: true });
      expect(tjp(['$', name], '', { files: { [name]: TEXT } })).toEqual(printed('{"target":"a//b","lib":[1.0,2]}\n'));
    },
  );

  test.each([
    [['$.target', '--set', '1'], '"a//b"', '1'],
    [['$.target', '--delete'], '  "target": "a//b", // why\n', ''],
    [['$.lib[?@ == 1]', '--delete'], '    1.0, // first\n', ''],
    [['$.lib', '--append', '3'], '2 // last', '2, // last\n    3'],
    [['$.lib[1]', '--insert', '3'], '// first', '// first\n    3,'],
    [['$.new', '--set', '{"a":1}'], '  ],', '  ],\n  "new": {\n    "a": 1,\n  },'],
  ])('stay through %j', (args, before, after) => {
    expect(tjp([...args, '-i', 'tsconfig.json'], '', { files: { 'tsconfig.json': TEXT } })).toEqual(printed(''));
    expect(read('tsconfig.json')).toBe(TEXT.replace(before, after));
  });

  test('need --jsonc elsewhere', () => {
    expect(tjp(['$.lib[-1]'], TEXT)).toEqual(refused('pass --jsonc'));
    expect(tjp(['$.lib[-1]', '--jsonc'], TEXT)).toEqual(printed('2\n'));
    expect(tjp(['$.a', '--jsonc'], '{} /* open')).toEqual(refused('"*/" to end the comment'));
  });
});

describe('gzip', () => {
  const packed = Buffer.concat([gzipSync('{"a":1}\n'), gzipSync('{"a":2}\n')]);

  test('is known by its content, in a file and in a pipe', () => {
    expect(tjp(['$.a', 'data', '-'], packed, { files: { data: packed } })).toEqual(printed('1\n2\n1\n2\n'));
  });

  test('an edit prints text, and -i writes gzip', () => {
    expect(tjp(['$.a', '--set', '3'], packed)).toEqual(printed('{"a":3}\n{"a":3}\n'));
    expect(tjp(['$.a', '--set', '3', '-i', 'f.gz'], '', { files: { 'f.gz': packed } })).toEqual(printed(''));
    expect(String(gunzipSync(readFileSync(pathOf('f.gz'))))).toBe('{"a":3}\n{"a":3}\n');
  });

  test.each([
    [packed.subarray(0, -3), 'the gzip data is cut short'],
    [Buffer.concat([packed.subarray(0, -8), Buffer.alloc(8)]), 'the gzip data is damaged'],
    [gzipSync('{"a":1}{'), 'Invalid JSON at line 1'],
  ])('a fault leaves the file as it was (case %#)', (content, cause) => {
    expect(tjp(['$.a', '--delete', '-i', 'f.gz'], '', { files: { 'f.gz': content } })).toEqual(refused(cause));
    expect(readFileSync(pathOf('f.gz'))).toEqual(content);
  });

  test('is read as a stream', async () => {
    const child = spawn(bin, ['--first', '$[*]']);
    child.stdin.write(gzipSync('[1,', { finishFlush: constants.Z_SYNC_FLUSH }));
    expect(await Promise.all([readAll(child.stdout), once(child, 'exit')])).toEqual(['1\n', [0, null]]);
  });
});

test('an RFC 7464 sequence is read and edited', () => {
  const text = '\x1e{"a":1}\n\x1e{"a":2}\n';
  expect(tjp(['$.a'], text)).toEqual(printed('1\n2\n'));
  expect(tjp(['$', '--where', '@.a == 1', '--delete'], text)).toEqual(printed('\x1e{"a":2}\n'));
  // The RFC takes a number without a blank after it for one that was cut.
  expect(tjp(['$'], '\x1e12\x1e3\n')).toEqual(refused('U+001E'));
});

describe('--skip-invalid', () => {
  const LOG = '{"a":1}\r\n{"a":\r\n{"a":"ਊ"}\r\n\r\n{"a":4} {"a":5}\r\nstarting up\r\n{"a":7}';
  const skippedLines = ({ stderr }) => [...stderr.matchAll(/^tjp: warning: .*skipped line (\d+)/gm)].map(([, n]) => +n);

  test.each(Object.entries(ENCODINGS))('passes over bad lines in %s, and an edit keeps them', (_, encode) => {
    const reading = tjp(['$.a', '--skip-invalid'], encode(LOG));
    expect(reading).toMatchObject({ status: 0, stdout: '1\n"ਊ"\n7\n' });
    const editing = tjp(['$.a', '--set', '0', '--skip-invalid'], encode(LOG), { encoding: null });
    expect(editing.stdout).toEqual(encode(LOG.replace(/1|"ਊ"|7/g, '0')));
    expect([reading, editing].map(skippedLines)).toEqual([
      [2, 5, 6],
      [2, 5, 6],
    ]);
  });

  test('a line that is cut inside a character is kept byte for byte', () => {
    const log = (a) => Buffer.from(`{"a":"\xc3\n{"a":${a}}\n`, 'latin1');
    const result = tjp(['$.a', '--set', '2', '--skip-invalid'], log(1), { encoding: null });
    expect(result).toEqual({
      status: 0,
      stdout: log(2),
      stderr: expect.stringContaining('line 1, column 1: a byte from here on is not valid UTF-8'),
    });
  });

  test('lines may be longer than a chunk, or end in a carriage return', () => {
    const long = `{"b":"${'é'.repeat(100_000)}","a":1}\n`;
    expect(tjp(['$.a', '--skip-invalid'], long + long.slice(9) + long).stdout).toBe('1\n1\n');
    expect(tjp(['$.a', '--skip-invalid', '--limit', 'maxBufferLength=1000'], long)).toEqual(
      refused('Line 1 is too long'),
    );
    expect(tjp(['$.a', '--skip-invalid'], '{"a":1}\r{"a\r{"a":3}\r').stdout).toBe('1\n3\n');
  });

  test('a failure after a bad line has the right line', () => {
    expect(tjp(['$.a.b', '--set', '1', '--skip-invalid'], '{"a":{}}\nbad\n{}\n')).toEqual(
      refused('line 3: Cannot edit'),
    );
  });

  test('the flag is not advised for another encoding', () => {
    expect(tjp(['$.b'], Buffer.from('{"a":1}\n{"a":"\xe9"}\n', 'latin1')).stderr).toMatch(/save it as UTF-8\n$/);
  });

  test('without the flag, the message names the line that is cut, and the flag', () => {
    expect(tjp(['$.b'], '{"a":1}\n{"a":\n{"a":3}\n{"a":4}\n')).toEqual(
      refused('in the value that starts on line 2\nTo pass over bad lines, use --skip-invalid'),
    );
  });
});

test.each([
  ['f.json', '# note\nname: x\n', 'This looks like YAML'],
  ['f.json', '---\n- 1\n', 'This looks like YAML'],
  ['f.yml', '{a: 1}', 'yq -o=json'],
  ['f.json', '[NaN]', 'write null or a string there'],
  ['f.json', '[1,]', 'pass --jsonc'],
  ['f.json', Buffer.from('28b52ffd2400', 'hex'), 'zstd -dc'],
])('what is not JSON is named, with the way forward: %s, %j', (name, content, advice) => {
  expect(tjp(['$.x', name], '', { files: { [name]: content } })).toEqual(refused(advice));
  expect(tjp(['$.x', '--delete', name])).toEqual(refused(advice));
});

test.each([1, 511, 70_000])(
  'gzip with %i zero bytes after a member is refused, so that no later one is lost',
  (count) => {
    const members = [gzipSync('{"a":1}\n'), gzipSync('{"a":2}\n')];
    expect(tjp(['$.a'], Buffer.concat(members))).toEqual(printed('1\n2\n'));
    const padded = Buffer.concat([members[0], Buffer.alloc(count), members[1]]);
    expect(tjp(['$.b', '--set', '0', '-i', 'p.gz'], '', { files: { 'p.gz': padded } })).toEqual(
      refused('other bytes follow'),
    );
    const damaged = Buffer.concat([...members, Buffer.from('more')]);
    expect(tjp(['$.b', '--set', '0', '-i', 'p.gz'], '', { files: { 'p.gz': damaged } })).toEqual(
      refused('gzip data is damaged'),
    );
  },
);
