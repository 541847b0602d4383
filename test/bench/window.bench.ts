// The page is another process, as in the app, so this thread does the host's work and no other.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { startBrowserHost } from '../../src-core/hosts/browser/server.ts';
import { startCoreThread } from '../../src-core/hosts/core-thread.ts';
import { temporaryFolder } from '../support/folders.ts';

const STALL_LIMIT_MS = 100;
const SAVE_LIMIT_MS = 200;

function threadMilliseconds() {
  const { user, system } = process.threadCpuUsage();
  return (user + system) / 1000;
}

/** The longest time between two turns of this thread's event loop, on the clock and on the CPU. */
function watchStalls() {
  const longest = { clock: 0, cpu: 0 };
  let last = { clock: performance.now(), cpu: threadMilliseconds() };
  const timer = setInterval(() => {
    const now = { clock: performance.now(), cpu: threadMilliseconds() };
    longest.clock = Math.max(longest.clock, now.clock - last.clock);
    longest.cpu = Math.max(longest.cpu, now.cpu - last.cpu);
    last = now;
  }, 1);
  return () => {
    clearInterval(timer);
    return longest;
  };
}

export async function measure() {
  const folder = temporaryFolder();
  mkdirSync(folder.file('page'));
  writeFileSync(folder.file('page', 'index.html'), '');
  const page = fork(new URL('./window/page.ts', import.meta.url));
  await once(page, 'message');

  const stopWatching = watchStalls();
  const core = startCoreThread(folder.file('library'));
  const host = await startBrowserHost(core, folder.file('page'));
  try {
    page.send(host.url);
    const [{ size, calls, edits }] = await Promise.race([
      once(page, 'message'),
      once(page, 'exit').then(() => Promise.reject(new Error('The page ended early.'))),
    ]);
    const { clock, cpu } = stopWatching();
    return [
      { name: 'The scenario', measured: size },
      {
        name: "Longest stall of the host's thread",
        target: `${STALL_LIMIT_MS} ms`,
        measured: `${Math.round(clock)} ms, and ${Math.round(cpu)} ms of CPU time`,
        met: clock <= STALL_LIMIT_MS,
      },
      ...edits.map(({ name, times }) => ({
        name: `Saving ${name} (median and slowest of ${times.length})`,
        target: `${SAVE_LIMIT_MS} ms`,
        measured: `${Math.round(times[times.length >> 1])} and ${Math.round(times.at(-1))} ms`,
        met: times.at(-1) <= SAVE_LIMIT_MS,
      })),
      ...calls.map(({ name, time }) => ({ name, measured: `${(time / 1000).toFixed(1)} s` })),
    ];
  } finally {
    stopWatching();
    page.kill();
    await host.close();
    await core.close();
    folder.remove();
  }
}
