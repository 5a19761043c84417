import fc from 'fast-check';

// CI and `npm run fuzz` raise the number of runs. Set SEED to explore other cases.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 9535), numRuns: Number(process.env.RUNS ?? 150) });
