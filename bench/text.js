// Edits of JSON text, from string to string, beside jsonc-parser's `modify` and `applyEdits`.
import assert from 'node:assert/strict';
import { applyEdits, modify } from 'jsonc-parser';
import { JsonText } from '../dist/addons/text/index.js';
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

// Ids that are far apart are different doubles. Of ids in a row, 256 are the same one.
const updateRows = [];
const idsOf = (count, step) =>
  `[${Array.from({ length: count }, (_, n) => `{"id":${1234567890123456701n + step * BigInt(n)},"n":${n % 100}}`)}]`;
for (const [task, text, path, change] of [
  ['one small number among 50,000 ids in a row', idsOf(50_000, 1n), '$[7].n', (n) => n + 1],
  ['one record among 50,000 ids far apart', idsOf(50_000, 100_000n), '$[7]', (row) => ({ ...row, n: 0 })],
  ['4,000 ids in a row, reversed', idsOf(4000, 1n), '$', (list) => list.toReversed().map(({ id, n }) => ({ id, n }))],
]) {
  const actions = [false, true].map((bigint) => () => String(new JsonText(text, { bigint }).update(path, change)));
  assert.equal(actions[0](), actions[1]());
  const [time, exactTime] = await timesOf(actions);
  updateRows.push([task, duration(time), duration(exactTime), rounded(time / exactTime)]);
}
printTable('An update of text with long ids.', ['task', 'stand-ins', 'bigint', 'ratio'], updateRows);
