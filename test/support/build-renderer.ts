import { execFile } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const LONGEST_WAIT_MS = 180_000;

const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** In a process of its own, since under vitest's NODE_ENV Vite would make a development build. */
function runVite(directory) {
  const vite = inProject('node_modules/vite/bin/vite.js');
  const config = inProject('build/renderer.config.ts');
  return promisify(execFile)(
    process.execPath,
    [vite, 'build', '--config', config, '--outDir', directory],
    { env: { ...process.env, NODE_ENV: 'production' } },
  );
}

/** Vite allows one build of a project at a time, so this waits for its turn. */
export async function buildRenderer(directory, giveUpAt = Date.now() + LONGEST_WAIT_MS) {
  try {
    await runVite(directory);
  } catch (error) {
    if (!error.stderr?.includes('another Vite build') || Date.now() > giveUpAt) throw error;
    await sleep(3000);
    await buildRenderer(directory, giveUpAt);
  }
}
