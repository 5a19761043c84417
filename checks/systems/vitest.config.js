import configuration from '../../vitest.config.js';

// One file at a time, so that nothing else runs while a query is timed.
export default {
  ...configuration,
  test: { ...configuration.test, include: ['checks/systems/*.test.ts'], fileParallelism: false, testTimeout: 600_000 },
};
