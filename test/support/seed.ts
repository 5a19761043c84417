import fc from 'fast-check';

// `npm run fuzz` raises the number of runs. Set SEED to explore other cases.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 9535), numRuns: Number(process.env.RUNS ?? 1000) });
