// Runs tsd beside vitest, since it takes a minute on one core. Arguments go to vitest.
import { exec, spawn } from 'node:child_process';
import { once } from 'node:events';

// tsd's report is held back, so that it does not end up in the middle of the other.
const typeTests = new Promise((resolve) => exec('tsd', (failure, ...output) => resolve({ failure, output })));
const vitest = ['node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2)];
const [status] = await once(spawn(process.execPath, vitest, { stdio: 'inherit' }), 'exit');

const { failure, output } = await typeTests;
console.log(`${output.join('')}tsd has ${failure ? 'failed' : 'passed'}.`);
process.exitCode = failure || status !== 0 ? 1 : 0;
