import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { openApiFile } from './data.js';
import { duration, printTable, rounded } from './measure.js';

const SCRIPT = fileURLToPath(new URL('stream-once.js', import.meta.url));
const ROUNDS = 5;
const ENTRIES = [['JSON.parse'], ['streamValues'], ['@streamparser/json'], ['streamValues', '10']];

const runs = ENTRIES.map(() => []);
for (let round = 0; round < ROUNDS; round++) {
  for (const [position, [way, ...copies]] of ENTRIES.entries()) {
    runs[position].push(
      JSON.parse(execFileSync(process.execPath, [SCRIPT, way, openApiFile('api.github.com.deref.json'), ...copies])),
    );
  }
}

const [[reference]] = runs;
const bestTime = (results) => Math.min(...results.map(({ time }) => time));
printTable(
  '$.paths[*][*].operationId in a file of 77 MB: the best time and the highest peak memory of five processes.',
  ['way', 'time', 'against JSON.parse', 'peak memory'],
  ENTRIES.map(([way, copies], position) => {
    const results = runs[position];
    if (copies) assert.equal(results[0].count, reference.count * copies);
    else assert.equal(results[0].digest, reference.digest);
    return [
      copies ? `${way}, ${copies} times the input` : way,
      duration(bestTime(results)),
      rounded(bestTime(results) / bestTime(runs[0]) / (copies ?? 1)),
      `${Math.round(Math.max(...results.map(({ memory }) => memory)) / 1e6)} MB`,
    ];
  }),
);
