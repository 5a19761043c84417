// Redacts a small log record without changing it: six paths, one with a wildcard and two that match nothing.
import assert from 'node:assert/strict';
import pinoRedact from '@pinojs/redact';
import fastRedact from 'fast-redact';
import { jitForJson } from '../dist/addons/jit/index.js';
import { createEnvironment, update } from '../dist/index.js';
import { duration, printTable, rounded, timesOf } from './measure.js';

const record = JSON.parse(
  JSON.stringify({
    level: 30,
    time: 1_700_000_000_000,
    msg: 'request completed',
    req: { method: 'POST', url: '/login', headers: { host: 'example.com', cookie: 'id=1', authorization: 'Bearer x' } },
    user: { id: 7, name: 'Ada', password: 'secret' },
    cards: [
      { kind: 'debit', number: '4242' },
      { kind: 'credit', number: '5555' },
    ],
    res: { status: 200 },
  }),
);
const PATHS = [
  'req.headers.cookie',
  'req.headers.authorization',
  'user.password',
  'cards[*].number',
  'res.headers.token',
  'body.token',
];
const queries = PATHS.map((path) => `$.${path}`);
const censor = () => '***';
const pino = pinoRedact({ paths: PATHS, censor, serialize: false });
const fast = fastRedact({ paths: PATHS, censor, serialize: false });

const withJit = { env: createEnvironment({ compiler: jitForJson }) };

const WAYS = {
  '`update` with the list': () => update(record, queries, censor),
  'the same with `jitForJson`': () => update(record, queries, censor, withJit),
  'a loop of `update`': () => queries.reduce((data, query) => update(data, query, censor), record),
  '@pinojs/redact': () => pino(record),
  'fast-redact, and its `restore`': () => fast.restore(fast(record)),
};

const expected = JSON.stringify(WAYS['@pinojs/redact']());
for (const way of Object.values(WAYS).slice(0, 3)) assert.equal(JSON.stringify(way()), expected);
assert.equal(JSON.stringify(fast(record)), expected);
fast.restore(record);

/** A logger also writes the record. fast-redact must do that before it restores its input. */
const WHOLE_JOBS = [
  ...Object.values(WAYS)
    .slice(0, -1)
    .map((way) => () => JSON.stringify(way())),
  () => {
    const line = JSON.stringify(fast(record));
    fast.restore(record);
    return line;
  },
];
for (const job of WHOLE_JOBS) assert.equal(job(), expected);

const times = await timesOf(Object.values(WAYS));
const wholeTimes = await timesOf(WHOLE_JOBS);
printTable(
  'Redaction.',
  ['way', 'time', 'against @pinojs/redact', 'against fast-redact', 'with `JSON.stringify`', 'against fast-redact'],
  Object.keys(WAYS).map((way, position) => [
    way,
    duration(times[position]),
    rounded(times[position] / times[3]),
    rounded(times[position] / times[4]),
    duration(wholeTimes[position]),
    rounded(wholeTimes[position] / wholeTimes[4]),
  ]),
);
