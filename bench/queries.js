// With a pattern as its argument, it times only the contenders that fit.
import assert from 'node:assert/strict';
import { do_not_optimize } from 'mitata';
import { CONTENDERS } from './contenders.js';
import { duration, geometricMean, printTable, rounded, timesOf } from './measure.js';
import { WORKLOADS } from './workloads.js';

const STANDARD_PEERS = ['json-p3', 'jsonpath-rfc9535', 'jsonpath-plus'];
const names = Object.keys(CONTENDERS).filter((name) => new RegExp(process.argv[2] ?? '').test(name));

// The standard leaves the order of an object's members open, and contenders differ in it.
const unordered = (matches) => matches.map((match) => JSON.stringify(match)).sort();

// One call site for all contenders, so that none is inlined into the timing loop and optimised away.
function runAll(runs, data) {
  for (let i = 0; i < runs.length; i++) do_not_optimize(runs[i](data));
}

// Everything is checked before anything is timed, so each contender has met all the data, as in a real program.
const entries = WORKLOADS.flatMap(({ name, data, loops }) =>
  Object.entries({
    loop: (query) => loops[query],
    ...Object.fromEntries(names.map((name) => [name, CONTENDERS[name]])),
  }).flatMap(([contender, forms]) =>
    [forms].flat().map((prepare) => {
      const runs = Object.entries(loops).map(([query, loop]) => {
        const run = prepare(query);
        const expected = unordered(loop(data));
        assert.ok(expected.length);
        assert.deepEqual(unordered(run(data)), expected, `${contender} on ${query}`);
        return run;
      });
      runAll(runs, data);
      return { name, contender, runs, data };
    }),
  ),
);

const results = WORKLOADS.map(({ name }) => ({ name, times: {} }));
const measured = await timesOf(
  entries.map(
    ({ runs, data }) =>
      () =>
        runAll(runs, data),
  ),
);
entries.forEach(({ name, contender, runs }, position) => {
  const { times } = results.find((result) => result.name === name);
  times[contender] = Math.min(times[contender] ?? Infinity, measured[position] / runs.length);
});

const columns = [
  ...names.map((contender) => (times) => times[contender] / times.loop),
  ...(process.argv[2] ? [] : [(times) => Math.min(...STANDARD_PEERS.map((peer) => times[peer])) / times.default]),
];
printTable(
  `Time as a multiple of the hand-written loop. The lead is that of the default over the best of ${STANDARD_PEERS.join(', ')}.`,
  ['workload', 'loop', ...names, 'lead'],
  [
    ...results.map(({ name, times }) => [name, duration(times.loop), ...columns.map((ratio) => rounded(ratio(times)))]),
    ['geometric mean', '', ...columns.map((ratio) => rounded(geometricMean(results.map(({ times }) => ratio(times)))))],
  ],
);
