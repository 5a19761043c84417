// One way of finding the operation ids, in a process of its own so that its peak memory can be read.
import { createHash } from 'node:crypto';
import { createReadStream, readFileSync } from 'node:fs';

const [way, file, copies] = process.argv.slice(2);
const QUERY = '$.paths[*][*].operationId';

/** One array that holds the document several times over. */
async function* repeated() {
  for (let copy = 0; copy < Number(copies); copy++) {
    yield copy ? ',' : '[';
    yield* createReadStream(file);
  }
  yield ']';
}

const WAYS = {
  async streamValues(found) {
    const { streamValues } = await import('../dist/addons/stream/index.js');
    const ids = copies
      ? streamValues(repeated(), `$[*]${QUERY.slice(1)}`)
      : streamValues(createReadStream(file), QUERY);
    for await (const id of ids) found(id);
  },
  'JSON.parse'(found) {
    for (const methods of Object.values(JSON.parse(readFileSync(file, 'utf8')).paths)) {
      for (const { operationId } of Object.values(methods)) if (operationId) found(operationId);
    }
  },
  async '@streamparser/json'(found) {
    const { JSONParser } = await import('@streamparser/json');
    const parser = new JSONParser({ paths: ['$.paths.*.*.operationId'], keepStack: false });
    parser.onValue = ({ value }) => found(value);
    for await (const chunk of createReadStream(file)) parser.write(chunk);
  },
};

const hash = createHash('sha1');
let count = 0;
const start = performance.now();
await WAYS[way]((id) => {
  hash.update(id);
  count++;
});
const time = (performance.now() - start) * 1e6;
console.log(JSON.stringify({ time, memory: process.resourceUsage().maxRSS * 1024, count, digest: hash.digest('hex') }));
