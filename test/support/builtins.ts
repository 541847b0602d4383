import { syncBuiltinESMExports } from 'node:module';
import { onTestFinished, vi } from 'vitest';

/** Spies on a function of Node's for one test. `vi.mock` would not reach the core, which Node loads. */
export function spyOnBuiltin(builtin, name) {
  const spy = vi.spyOn(builtin, name);
  syncBuiltinESMExports();
  onTestFinished(() => {
    spy.mockRestore();
    syncBuiltinESMExports();
  });
  return spy;
}
