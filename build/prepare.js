// npm's `prepare` step: it builds after `npm ci`, before `npm pack`, and in an install from git.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import process from 'node:process';
import { recentNode } from './pinned-node.js';

function run(command, args, env = process.env) {
  const { status } = spawnSync(command, args, { stdio: 'inherit', env });
  if (status !== 0) process.exit(status ?? 1);
}

/** A global install hands its settings down, and the build's tools would follow them out of here. */
function withoutGlobalSettings(env) {
  const isGlobalSetting = (name) =>
    /^npm_config_(global|location|prefix|install_links)$/i.test(name);
  return Object.fromEntries(Object.entries(env).filter(([name]) => !isGlobalSetting(name)));
}

if (existsSync('node_modules/vite')) {
  run(recentNode(), ['build/build.ts', '--if-changed', '--types']);
} else {
  // This install runs `prepare` in its turn, which then finds the tools and builds.
  const npmCi = [process.env.npm_execpath, 'ci', '--include=dev'];
  run(process.execPath, npmCi, withoutGlobalSettings(process.env));
}
