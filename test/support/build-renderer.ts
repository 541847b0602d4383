import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** In a process of its own, since under vitest's NODE_ENV Vite would make a development build. */
export async function buildRenderer(directory) {
  const vite = inProject('node_modules/vite/bin/vite.js');
  const config = inProject('build/renderer.config.ts');
  await promisify(execFile)(
    process.execPath,
    [vite, 'build', '--config', config, '--outDir', directory],
    { env: { ...process.env, NODE_ENV: 'production' } },
  );
}
