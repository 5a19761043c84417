// Edits of JSON text, from string to string, beside jsonc-parser's `modify` and `applyEdits`.
import assert from 'node:assert/strict';
import { applyEdits, modify } from 'jsonc-parser';
import { JsonText } from '../dist/addons/text/index.js';
import { JsonCrawler } from '../dist/index.js';
import { recordsOf } from './data.js';
import { duration, printTable, rounded, timesOf } from './measure.js';

const textOf = (count) => JSON.stringify(recordsOf(count), null, 2);
const ours = (text, path) => String(new JsonText(text, { jsonc: true }).set(path, 'x'));
const theirs = (text, index) => applyEdits(text, modify(text, ['users', index, 'name'], 'x', {}));
const sizeOf = ({ length }) => (length < 1e6 ? `${rounded(length / 1e3)} kB` : `${rounded(length / 1e6)} MB`);

const rows = [];
for (const count of [5, 500, 50_000]) {
  const [text, index] = [textOf(count), count >> 1];
  const actions = [() => ours(text, `$.users[${index}].name`), () => theirs(text, index)];
  assert.equal(actions[0](), actions[1]());
  const [time, peerTime] = await timesOf(actions);
  rows.push([`one member in ${sizeOf(text)}`, duration(time), duration(peerTime), rounded(peerTime / time)]);
}

for (const count of [1000, 10_000]) {
  const text = textOf(count);
  const [time] = await timesOf([() => ours(text, '$.users[*].name')]);
  const task = `a member of each of ${count.toLocaleString('en')} records`;
  if (count > 1000) {
    rows.push([task, duration(time), 'not run', '']);
    continue;
  }
  // The peer takes seconds, so it runs once.
  const start = performance.now();
  const expected = Array.from({ length: count }).reduce((edited, _, index) => theirs(edited, index), text);
  const peerTime = (performance.now() - start) * 1e6;
  assert.equal(ours(text, '$.users[*].name'), expected);
  rows.push([task, duration(time), duration(peerTime), rounded(peerTime / time)]);
}
printTable('Editing text.', ['task', 'JsonText', 'jsonc-parser', 'lead'], rows);

// What it costs to keep every digit, against `JSON.parse` and `JSON.stringify`, which round.
const ids = `[${Array.from({ length: 50_000 }, (_, n) => `{"id":${1234567890123456701n + BigInt(n)},"n":${n % 100}}`)}]`;
const floats = JSON.stringify({ count: 1, values: Array.from({ length: 500_000 }, (_, n) => Math.sin(n)) });
const numberRows = [];
for (const [task, text, path] of [
  ['50,000 records', textOf(50_000), '$.users[7].age'],
  ['500,000 floats', floats, '$.count'],
  ['50,000 ids of 19 digits', ids, '$[7].n'],
]) {
  const times = await timesOf([
    () => new JsonCrawler(text),
    () => JSON.parse(text),
    () => String(new JsonText(text).update(path, (number) => number + 1)),
    () => JSON.stringify(JSON.parse(text)),
  ]);
  numberRows.push([
    task,
    duration(times[0]),
    rounded(times[0] / times[1]),
    duration(times[2]),
    rounded(times[2] / times[3]),
  ]);
}
printTable(
  'Long numbers.',
  ['text', 'JsonCrawler', 'against parse', 'update of one number', 'against parse and stringify'],
  numberRows,
);
