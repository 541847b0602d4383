import { onTestFinished, vi } from 'vitest';
import { createCore } from '../../src-core/api/core.ts';
import { testFolder } from './library.ts';

/** A real core that is closed when the test ends, with every event it has sent. */
export function testCore(libraryDirectory = testFolder(), pool = undefined) {
  const core = createCore({ libraryDirectory, pool });
  const events = [];
  core.subscribe((event) => events.push(event));
  onTestFinished(() => core.close());
  return { ...core, events };
}

export const eventually = (check) => vi.waitFor(check, { timeout: 40_000, interval: 10 });

/** The whole run, once it is in this state. */
export const runInState = (core, id, state) =>
  eventually(async () => {
    const run = await core.call('runs.get', { id });
    if (run.state === state) return run;
    throw new Error(`Run ${run.number} is ${run.state}. ${run.error?.message ?? ''}`);
  });
