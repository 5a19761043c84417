import { parentPort, workerData } from 'node:worker_threads';
import { JsonPathError } from 'typed-jsonpath';
import { DOCUMENTS, ENTRY_POINTS, QUERIES } from './cases.js';

for (const [shape, make] of Object.entries(DOCUMENTS)) {
  const text = make();
  const data = JSON.parse(text);
  for (const query of QUERIES.slice(0, workerData.queryCount)) {
    for (const [name, call] of Object.entries(ENTRY_POINTS)) {
      parentPort.postMessage(`${name} on ${shape} with ${query.slice(0, 40)}`);
      try {
        await call({ text, data, query });
      } catch (error) {
        if (!(error instanceof JsonPathError) || error.message.length > 1000) throw error;
      }
    }
  }
}
