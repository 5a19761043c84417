import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

// CI runs the tests again with BUILT, on the files that are shipped.
const [folder, extension] = process.env.BUILT ? ['dist', 'js'] : ['src', 'ts'];
const source = fileURLToPath(new URL(folder, import.meta.url));

const leftToCi = process.env.SLOW_TESTS ? [] : ['**/small-heap.test.ts'];

export default defineConfig({
  resolve: {
    alias: [
      { find: /^typed-jsonpath$/, replacement: `${source}/index.${extension}` },
      { find: /^typed-jsonpath\/(\w+)$/, replacement: `${source}/addons/$1/index.${extension}` },
    ],
  },
  test: {
    projects: [
      {
        extends: true,
        test: { name: 'library', include: ['test/**/*.test.ts'], exclude: ['test/cli/**', ...leftToCi] },
      },
      {
        extends: true,
        test: { name: 'command', include: ['test/cli/*.test.ts'], globalSetup: 'test/support/install-command.ts' },
      },
    ],
    setupFiles: ['test/support/seed.ts'],
    // By default one core stays idle, which on a machine with two is half of it.
    maxWorkers: '100%',
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
