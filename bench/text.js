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
