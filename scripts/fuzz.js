// The fuzz tests at length, with a new seed each time. To repeat a run, set SEED.
import { startVitest } from 'vitest/node';

process.env.SEED ??= String(Date.now() % 2 ** 31);
process.env.RUNS ??= '200000';
console.log(`SEED=${process.env.SEED} RUNS=${process.env.RUNS}`);
await startVitest('test', ['test/fuzz'], { watch: false, testTimeout: 0 });
