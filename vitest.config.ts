import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

// Tests start hundreds of workers, each of which would strip and compile the same sources again.
process.env.NODE_COMPILE_CACHE ??= fileURLToPath(
  new URL('node_modules/.cache/compiled', import.meta.url),
);

const common = {
  testTimeout: 180_000,
  hookTimeout: 120_000,
  // Node loads the core itself, and once: Vite's getters for imports slow a solver's loops.
  server: { deps: { external: [/[\\/]src-core[\\/]/] } },
  isolate: false,
};

export default defineConfig({
  test: {
    // One more than the cores, since tests often wait: for a page, a worker or a time limit.
    maxWorkers: Math.min(availableParallelism() + 1, 4),
    projects: [
      {
        test: {
          ...common,
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/e2e/**', 'test/renderer/**'],
        },
      },
      // These mock modules of the page.
      {
        test: {
          ...common,
          name: 'renderer',
          include: ['test/renderer/**/*.test.ts'],
          isolate: true,
        },
      },
      {
        test: {
          ...common,
          name: 'e2e',
          include: ['test/e2e/**/*.test.ts'],
          globalSetup: 'test/support/e2e-setup.ts',
          expect: { poll: { timeout: 60_000 } },
        },
      },
    ],
  },
});
