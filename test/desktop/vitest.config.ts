import { defineConfig } from 'vitest/config';

// Apart from `npm test`, since this check needs a whole build, Electron's binary and a display.
export default defineConfig({
  test: { include: ['test/desktop/*.check.ts'], testTimeout: 240_000, reporters: 'verbose' },
});
