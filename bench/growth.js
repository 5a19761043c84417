// Time and memory at ten times the size. Both should grow about tenfold.
import { GCProfiler, getHeapStatistics } from 'node:v8';
import { getAll, nodes, remove, set, update, visit } from '../dist/index.js';
import { recordsOf } from './data.js';
import { duration, printTable, rounded, timesOf } from './measure.js';

const SIZES = [recordsOf(50_000), recordsOf(500_000)];

/** A path of its own for one record in fifty, so that the paths grow with the data. */
const PATHS = new Map(
  SIZES.map((data) => [
    data,
    Array.from({ length: data.users.length / 50 }, (_, index) => `$.users[${index * 50}].name`),
  ]),
);
const ignore = () => {};

const TASKS = {
  'hand-written loop': (data) => data.users.filter((user) => user.age > 40).map((user) => user.name),
  wildcard: (data) => getAll(data, '$.users[*].name'),
  filter: (data) => getAll(data, '$.users[?@.age > 40 && @.active == true].id'),
  '`..name`': (data) => getAll(data, '$..city'),
  '`nodes`': (data) => nodes(data, '$.users[*].name'),
  '`set`': (data) => set(data, '$.users[*].name', 'x'),
  '`remove`': (data) => remove(data, '$.users[?@.age > 40]'),
  '`set` with `onPatch`': (data) => set(data, '$.users[*].name', 'x', { onPatch: ignore }),
  '`update`, from 1,000 paths': (data) => update(data, PATHS.get(data), () => 'x'),
  '`visit`, from 1,000 paths': (data) =>
    visit(
      data,
      PATHS.get(data).map((path) => [path, ignore]),
    ),
};

/** All that an action allocates: what the heap gains, and what is collected meanwhile. */
function allocatedBy(action) {
  globalThis.gc();
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  action();
  const gained = getHeapStatistics().used_heap_size - before;
  const used = ({ heapStatistics }) => heapStatistics.usedHeapSize;
  return profiler
    .stop()
    .statistics.reduce((sum, { beforeGC, afterGC }) => sum + used(beforeGC) - used(afterGC), gained);
}

const rows = [];
for (const [task, run] of Object.entries(TASKS)) {
  const actions = SIZES.map((data) => () => run(data));
  const [time, laterTime] = await timesOf(actions);
  const [memory, laterMemory] = actions.map(allocatedBy);
  rows.push([
    task,
    duration(time),
    rounded(laterTime / time),
    `${rounded(memory / 1e6)} MB`,
    rounded(laterMemory / memory),
  ]);
}
printTable('Growth from 50,000 to 500,000 records.', ['task', 'time', 'grows by', 'allocated', 'grows by'], rows);
