// tjp against jq on the same files: node cli.js [MEGABYTES] [ROUNDS]. It needs jq, and GNU time as /usr/bin/time.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { recordsOf } from './data.js';
import { duration, printTable, rounded } from './measure.js';

const [megabytes = 200, rounds = 1] = process.argv.slice(2).map(Number);
const { bin } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url)));
const TJP = [process.execPath, fileURLToPath(new URL(`../${bin.tjp}`, import.meta.url))];

/** The file, then what tjp and jq are given. Each pair prints the same bytes. */
const TASKS = {
  'read a field of each record': ['array', ['$[*].email'], '.[].email'],
  'set a field in each record': ['array', ['$[*].active', '--set', 'true'], '.[].active = true'],
  'add a field where a filter holds': [
    'array',
    ['$[?@.age > 30].senior', '--set', 'true'],
    'map(if .age > 30 then .senior = true else . end)',
  ],
  'delete by a filter': ['array', ['$[?@.age > 30]', '--delete'], 'map(select(.age > 30 | not))'],
  'append a record': ['array', ['$', '--append', '{"id":0}'], '. + [{id: 0}]'],
  'JSON Lines: set a field': ['lines', ['$.address.city', '--set-string', 'Oslo'], '.address.city = "Oslo"'],
  'JSON Lines: drop records': ['lines', ['$', '--where', '@.age > 30', '--delete'], 'select(.age > 30 | not)'],
  'JSON Lines: two fields': [
    'lines',
    ['$', '--field', 'id=$.id', '--field', 'c=$.address.city'],
    '{id, c: .address.city}',
  ],
};

const folder = mkdtempSync(join(tmpdir(), 'tjp-bench-'));

function writeRecords(kind, size) {
  const [opening, separator, closing] = kind === 'array' ? ['[', ',', ']\n'] : ['', '\n', '\n'];
  const block = recordsOf(5000)
    .users.map((record) => JSON.stringify(record))
    .join(separator);
  const path = join(folder, kind);
  const file = openSync(path, 'w');
  for (let written = 0; written < size * 1e6; ) written += writeSync(file, (written ? separator : opening) + block);
  writeSync(file, closing);
  closeSync(file);
  return path;
}

/** The time is that of the processor, in all threads, so that a busy machine matters less. */
async function run(command) {
  const figures = join(folder, 'figures');
  const child = spawn('/usr/bin/time', ['-o', figures, '-f', '%U %S %M', ...command], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const hash = createHash('sha1');
  child.stdout.on('data', (chunk) => hash.update(chunk));
  assert.deepEqual(await once(child, 'close'), [0, null]);
  const [user, system, kilobytes] = readFileSync(figures, 'utf8').split(' ').map(Number);
  return { time: (user + system) * 1e9, memory: kilobytes * 1024, digest: hash.digest('hex') };
}

const bestTime = (results) => Math.min(...results.map(({ time }) => time));
const peakMemory = (results) => `${Math.round(Math.max(...results.map(({ memory }) => memory)) / 1e6)} MB`;

try {
  const files = { array: writeRecords('array', megabytes), lines: writeRecords('lines', megabytes) };
  const rows = [];
  for (const [name, [kind, args, filter]] of Object.entries(TASKS)) {
    const [ours, theirs] = [[], []];
    for (let round = 0; round < rounds; round++) {
      ours.push(await run([...TJP, ...args, files[kind]]));
      theirs.push(await run(['jq', '-c', filter, files[kind]]));
    }
    assert.equal(ours[0].digest, theirs[0].digest, name);
    const times = [ours, theirs].map(bestTime);
    rows.push([name, ...times.map(duration), rounded(times[0] / times[1]), peakMemory(ours), peakMemory(theirs)]);
  }
  printTable(
    `tjp and ${String(execFileSync('jq', ['--version'])).trim()} on ${megabytes} MB of records: processor time and peak memory.`,
    ['task', 'tjp', 'jq', 'against jq', 'memory of tjp', 'memory of jq'],
    rows,
  );

  const large = [];
  for (const name of ['set a field in each record', 'JSON Lines: set a field']) {
    const [kind, args] = TASKS[name];
    const path = writeRecords(kind, megabytes * 10);
    const result = await run([...TJP, ...args, path]);
    rmSync(path);
    large.push([name, duration(result.time), peakMemory([result])]);
  }
  printTable('tjp on ten times the input.', ['task', 'time', 'peak memory'], large);
} finally {
  rmSync(folder, { recursive: true });
}
