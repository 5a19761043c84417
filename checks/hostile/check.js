// Crosses every entry point with hostile input, in a 256 MB heap. Each case must end, with a result or a short
// JsonPathError. With --quick it takes only the first queries.
import { Worker } from 'node:worker_threads';

/** Far above what any case takes. It only tells one that ends from one that does not. */
const PATIENCE_MILLISECONDS = 30_000;

const worker = new Worker(new URL('worker.js', import.meta.url), {
  workerData: { queryCount: process.argv.includes('--quick') ? 2 : undefined },
  resourceLimits: { maxOldGenerationSizeMb: 256, stackSizeMb: 1 },
});
const cases = [];

function fail(reason) {
  console.error(`${cases.at(-1)?.name}:`, reason);
  process.exit(1);
}

function endCase() {
  if (cases.length) cases.at(-1).milliseconds = Math.round(performance.now() - cases.at(-1).start);
}

const watchdog = setTimeout(() => fail('it does not end'), PATIENCE_MILLISECONDS);
worker.on('message', (name) => {
  endCase();
  cases.push({ name, start: performance.now() });
  watchdog.refresh();
});
worker.on('error', fail);
worker.on('exit', () => {
  endCase();
  clearTimeout(watchdog);
  console.log(`All ${cases.length} hostile cases ended. The slowest:`);
  for (const { name, milliseconds } of cases
    .sort((a, b) => b.milliseconds - a.milliseconds)
    .slice(0, Number(process.env.SLOWEST ?? 3)))
    console.log(`  ${milliseconds} ms: ${name}`);
});
