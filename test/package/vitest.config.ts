import { defineConfig } from 'vitest/config';

// Apart from `npm test`, since these checks need a whole build and run only on Linux.
export default defineConfig({
  test: { include: ['test/package/*.check.ts'], testTimeout: 180_000, hookTimeout: 300_000 },
});
