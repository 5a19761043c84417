import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, chmodSync, linkSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { text as readAll } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { installedCommand, printed, refused } from '../support/command.js';

const { tjp, bin, pathOf, read } = installedCommand();
const SET = ['$.a.b', '--set', '2', '-i'];
const [BEFORE, AFTER] = ['{"a":{"b":1}}', '{"a":{"b":2}}'];
const temporaryFiles = () => readdirSync(pathOf('.')).filter((name) => name.startsWith('.tjp'));

test.each([
  ['gone.json', 'gone.json: no such file'],
  ['.', 'is not a regular file'],
  ['cut.json', 'cut.json: Invalid JSON'],
])('no file changes if one cannot be read: %s', (name, cause) => {
  const result = tjp([...SET, 'good.json', name], '', { files: { 'good.json': BEFORE, 'cut.json': '{"a":' } });
  expect(result).toEqual(refused(cause));
  expect(result.stderr).toContain('no file was changed');
  expect([read('good.json'), temporaryFiles()]).toEqual([BEFORE, []]);
});

test('a file in which the edit has no place does not stop the others', () => {
  const files = { 'odd.json': '{}', 'good.json': BEFORE };
  expect(tjp([...SET, 'odd.json', 'good.json'], '', { files })).toEqual(refused('odd.json: Cannot edit'));
  expect([read('odd.json'), read('good.json'), temporaryFiles()]).toEqual(['{}', AFTER, []]);
});

test('a fault at the end of a long file leaves it as it was', () => {
  const text = `${`${BEFORE}\n`.repeat(100_000)}{}\n`;
  expect(tjp([...SET, 'long.json'], '', { files: { 'long.json': text } })).toEqual(refused('line 100001: Cannot edit'));
  expect([read('long.json') === text, temporaryFiles()]).toEqual([true, []]);
});

test('a file that is named twice is edited once', () => {
  expect(tjp(['$', '--append', '1', '-i', 'f.json', './f.json'], '', { files: { 'f.json': '[]' } })).toEqual(
    printed(''),
  );
  expect(read('f.json')).toBe('[1]');
});

test('a file that comes out the same is not replaced', () => {
  writeFileSync(pathOf('same.json'), AFTER);
  const { ino } = statSync(pathOf('same.json'));
  expect(tjp([...SET, 'same.json'])).toEqual(printed(''));
  expect(tjp(['$.x', '--delete', '-i', 'same.json'])).toEqual(printed('', 1));
  expect([statSync(pathOf('same.json')).ino, temporaryFiles()]).toEqual([ino, []]);
});

test('another hard link keeps the old content', () => {
  writeFileSync(pathOf('one.json'), BEFORE);
  linkSync(pathOf('one.json'), pathOf('two.json'));
  expect(tjp([...SET, 'one.json'])).toEqual(printed(''));
  expect([read('one.json'), read('two.json')]).toEqual([AFTER, BEFORE]);
});

test('a read-only file is refused', () => {
  writeFileSync(pathOf('locked.json'), BEFORE, { mode: 0o444 });
  expect(tjp([...SET, 'locked.json'])).toEqual(refused('locked.json: is read-only'));
  expect(read('locked.json')).toBe(BEFORE);
});

test('a folder that cannot be written to is named', () => {
  mkdirSync(pathOf('shut'));
  writeFileSync(pathOf('shut/f.json'), BEFORE);
  for (const [name, mode] of [
    ['shut/f.json', 0o666],
    ['shut', 0o555],
    ['.', 0o755],
  ])
    chmodSync(pathOf(name), mode);
  // Root may write anywhere, so the command runs as nobody.
  const result = tjp([...SET, 'shut/f.json'], '', { uid: process.getuid() ? undefined : 65_534 });
  chmodSync(pathOf('shut'), 0o755);
  expect(result).toEqual(refused('cannot write the new file in the folder'));
  expect(result.stderr).toMatch(/shut: permission denied\n$/);
});

const LONG = `${BEFORE}\n`.repeat(1_000_000);

/** Starts an edit of a long file, and waits until it is under way. */
async function startLongEdit() {
  writeFileSync(pathOf('long.jsonl'), LONG);
  const child = spawn(bin, [...SET, pathOf('long.jsonl')]);
  const ended = Promise.all([once(child, 'exit'), readAll(child.stderr)]);
  while (!temporaryFiles().length && child.exitCode === null) await sleep(2);
  return { child, ended };
}

test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('%s leaves the file, and nothing else', async (signal) => {
  const { child, ended } = await startLongEdit();
  child.kill(signal);
  expect(await ended).toEqual([[null, signal], '']);
  expect([read('long.jsonl') === LONG, temporaryFiles()]).toEqual([true, []]);
});

test('what another program writes meanwhile is not lost', async () => {
  const { ended } = await startLongEdit();
  appendFileSync(pathOf('long.jsonl'), BEFORE);
  expect(await ended).toEqual([[2, null], expect.stringContaining('was changed by another program')]);
  expect([read('long.jsonl') === LONG + BEFORE, temporaryFiles()]).toEqual([true, []]);
});

test.each(['name: x\n', '404 page not found', `${'true\n'.repeat(50_000)}false: x`])(
  'a file that only begins like JSON is invalid, so no file changes (case %#)',
  (text) => {
    const result = tjp(['$.a', '--set', '2', '-i', '1.json', '2.yml'], '', {
      files: { '1.json': '{}', '2.yml': text },
    });
    expect(result).toEqual(refused('2.yml: Invalid JSON'));
    expect(read('1.json')).toBe('{}');
  },
);

test('a closed standard error does not stop an edit', () => {
  writeFileSync(pathOf('noisy.jsonl'), `${'bad\n'.repeat(20_000)}{"a":1}\n`);
  const command = `set -o pipefail; "$0" '$.a' --set 2 --skip-invalid -i noisy.jsonl 2>&1 | head -1`;
  expect(spawnSync('bash', ['-c', command, bin], { cwd: pathOf('.') }).status).toBe(0);
  expect(read('noisy.jsonl').endsWith('{"a":2}\n')).toBe(true);
});

// CI installs these tools. A file system may still lack ACLs.
const canSetAcl = () => {
  writeFileSync(pathOf('probe'), '');
  return (
    spawnSync('sh', ['-c', 'setfacl -m u:1:r probe && setfattr -n user.a -v 1 probe'], { cwd: pathOf('.') }).status ===
    0
  );
};

test.for([
  ['with cp', process.env.PATH],
  ['without cp', undefined],
])('an ACL and extended attributes stay, %s', ([, path], { skip }) => {
  skip(!canSetAcl(), 'setfacl or setfattr does not work here');
  const folder = pathOf(path ? 'acl' : 'acl-bare');
  const run = (script) => String(execFileSync('sh', ['-ec', script], { cwd: folder }));
  mkdirSync(folder);
  for (const name of ['own.json', 'plain.json']) writeFileSync(`${folder}/${name}`, BEFORE, { mode: 0o640 });
  // A new file would inherit the folder's default entry, which plain.json does not have.
  run(
    `setfacl -m u:1:rw,g::- own.json; setfattr -n user.note -v kept own.json; setfacl -d -m u:2:rw .; ln -s ${process.execPath} node`,
  );
  const access = () => run('getfacl -n own.json plain.json; getfattr -d own.json');
  const before = access();
  expect(tjp([...SET, `${folder}/own.json`, `${folder}/plain.json`], '', { env: { PATH: path ?? folder } })).toEqual(
    printed(''),
  );
  expect([access(), run('cat own.json plain.json')]).toEqual([before, AFTER + AFTER]);
});

/** Runs an edit of two files in which a signal arrives just after this call of a function of `node:fs`. */
function signalledEdit(signal, name, call) {
  const hook = `import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module';
    const own = fs.${name}; let calls = 0;
    fs.${name} = (...args) => { own(...args); if (++calls === ${call}) process.kill(process.pid, '${signal}'); };
    syncBuiltinESMExports();`;
  for (const [file, text] of Object.entries({ 'hook.mjs': hook, '1.json': BEFORE, '2.json': BEFORE }))
    writeFileSync(pathOf(file), text);
  const args = ['--import=./hook.mjs', bin, ...SET, '1.json', '2.json'];
  const result = spawnSync(process.execPath, args, { cwd: pathOf('.') });
  return [result.signal, read('1.json'), read('2.json'), temporaryFiles()];
}

test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('%s changes no file before the first swap, and all after it', (signal) => {
  expect(signalledEdit(signal, 'fsyncSync', 2)).toEqual([signal, BEFORE, BEFORE, []]);
  expect(signalledEdit(signal, 'renameSync', 1)).toEqual([signal, AFTER, AFTER, []]);
});

test('a file that is a mount point is written into', ({ skip }) => {
  for (const name of ['host.json', 'mounted.json', 'beside.json']) writeFileSync(pathOf(name), BEFORE);
  const withMount = (...command) =>
    spawnSync('unshare', ['-rm', 'sh', '-ec', 'mount --bind host.json mounted.json; "$@"', 'sh', ...command], {
      cwd: pathOf('.'),
    });
  skip(withMount('true').status !== 0, 'files cannot be mounted here');
  const { status, stderr } = withMount(bin, ...SET, 'beside.json', 'mounted.json');
  expect([status, String(stderr)]).toEqual([0, '']);
  expect([read('host.json'), read('beside.json'), temporaryFiles()]).toEqual([AFTER, AFTER, []]);
});
