import { parentPort, workerData } from 'node:worker_threads';
import { JsonPathError } from 'typed-jsonpath';
import { DOCUMENTS, ENTRY_POINTS, LONG_QUERIES, QUERIES } from './cases.js';

async function tryAll(shape, text, data, query) {
  for (const [name, call] of Object.entries(ENTRY_POINTS)) {
    parentPort.postMessage(`${name} on ${shape} with ${query.slice(0, 40)}`);
    try {
      await call({ text, data, query });
    } catch (error) {
      if (!(error instanceof JsonPathError) || error.message.length > 1000) throw error;
    }
  }
}

for (const [shape, make] of Object.entries(DOCUMENTS)) {
  const text = make();
  const data = JSON.parse(text);
  for (const query of QUERIES.slice(0, workerData.queryCount)) await tryAll(shape, text, data, query);
}

const small = '[{"a":"aaaa"},{"a":{"a":[1]}}]';
for (const make of LONG_QUERIES.slice(0, workerData.queryCount))
  await tryAll('a small document', small, JSON.parse(small), make());
