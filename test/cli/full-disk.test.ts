// A limit on the size of files stands in for a full disk.
import { spawnSync } from 'node:child_process';
import { linkSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { installedCommand, printed, refused } from '../support/command.js';

const { tjp, bin, pathOf, read } = installedCommand();
const recordsOf = (length) => JSON.stringify(Array.from({ length }, (_, id) => ({ id })));

function shell(script) {
  const { status, stderr } = spawnSync('bash', ['-c', script, bin], { cwd: pathOf('.'), encoding: 'utf8' });
  return { status, stderr };
}

test.each([`'$[0].id' --set 9 f.json`, `'$' f.json`, `'$[*].id' f.json`, `--template '{.*}' f.json`, '--help'])(
  'a short write is an error: %s',
  (args) => {
    writeFileSync(pathOf('f.json'), recordsOf(1000));
    expect(shell(`"$0" ${args} > whole && "$0" ${args} | cmp - whole`)).toEqual({ status: 0, stderr: '' });
    expect(shell(`ulimit -f 1; "$0" ${args} > part`)).toEqual({
      status: 2,
      stderr: 'tjp: standard output: file too large\n',
    });
  },
);

test.each([
  ['missing.json f.json', 2],
  ['f.json', 0],
])('after a closed pipe, the status for %s is %i', (files, status) => {
  writeFileSync(pathOf('f.json'), recordsOf(100_000));
  expect(shell(`"$0" '$[*]' ${files} | head -1; exit "\${PIPESTATUS[0]}"`).status).toBe(status);
});

/** An environment in which `cp` runs this script and fails, so that `tjp` has to copy into the old file. */
function withFailingCp(name, script = '') {
  mkdirSync(pathOf(name));
  writeFileSync(pathOf(`${name}/cp`), `#!/bin/sh\n${script}\nexit 1\n`, { mode: 0o755 });
  return { PATH: `${pathOf(name)}:${process.env.PATH}` };
}

test('a copy into the old file may grow or shrink it, and other hard links see that', () => {
  const env = withFailingCp('plain');
  writeFileSync(pathOf('one.json'), '{"a":"","b":1}');
  linkSync(pathOf('one.json'), pathOf('two.json'));
  for (const text of ['x'.repeat(100_000), 'y'.repeat(70_000), 'z']) {
    expect(tjp(['$.a', '--set-string', text, '-i', 'one.json'], '', { env })).toEqual(printed(''));
    expect(read('two.json')).toBe(`{"a":"${text}","b":1}`);
  }
});

test.skipIf(spawnSync('prlimit', ['--version']).error)('a disk that fills up leaves the old file as it was', () => {
  const before = recordsOf(1000);
  // The room runs out once the new content of the first file is ready, and before it is copied.
  const env = withFailingCp(
    'filling',
    `case "$*" in *small.json*) prlimit --pid $PPID --fsize=${before.length + 99}; esac`,
  );
  const files = { 'large.json': before, 'small.json': '[{"id":0}]' };
  expect(tjp(['$[*].id', '--set', '123456', '-i', 'large.json', 'small.json'], '', { files, env })).toEqual(
    refused('large.json: is left as it was: file too large'),
  );
  expect([read('large.json'), read('small.json')]).toEqual([before, '[{"id":123456}]']);
  expect(readdirSync(pathOf('.')).filter((name) => name.startsWith('.tjp'))).toEqual([]);
});
