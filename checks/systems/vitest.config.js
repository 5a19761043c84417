import configuration from '../../vitest.config.js';

// One file at a time, so that nothing else runs while a query is timed.
export default {
  ...configuration,
  test: {
    ...configuration.test,
    projects: undefined,
    include: ['checks/systems/*.test.ts'],
    fileParallelism: false,
    testTimeout: 600_000,
  },
};
