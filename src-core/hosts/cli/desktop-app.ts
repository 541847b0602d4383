import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { PlannerError } from '../../model/errors.ts';
import { PACKAGE_ROOT } from '../locations.ts';
import {
  downloadObstacle,
  quoteOutput,
  startObstacle,
  type Obstacle,
} from './desktop-obstacles.ts';
import { interruptible } from './interrupt.ts';
import type { Terminal } from './terminal.ts';

/** Enough for Electron at 1 MB a second. Without a network, the download fails at once. */
const DOWNLOAD_LIMIT_MS = 150_000;

/** A failure this soon means that Electron cannot run here, for want of a library or a sandbox. */
const START_MS = 10_000;

const KEPT_CHARACTERS = 20_000;
const DRAIN_MS = 500;

export interface DesktopSystem {
  platform: NodeJS.Platform;
  env: NodeJS.ProcessEnv;
  /** The folder of the `electron` package, where it is installed. */
  electronPackage?: string;
  downloadLimitMs: number;
}

function thisSystem(): DesktopSystem {
  const folders = createRequire(import.meta.url).resolve.paths('electron') ?? [];
  const electronPackage = folders
    .map((folder) => join(folder, 'electron'))
    .find((folder) => existsSync(folder));
  const { platform, env } = process;
  return { platform, env, electronPackage, downloadLimitMs: DOWNLOAD_LIMIT_MS };
}

/** Read from the package's files, since importing it would start a download without a limit. */
export function installedBinary(electronPackage: string): string | undefined {
  const note = join(electronPackage, 'path.txt');
  if (!existsSync(note)) return undefined;
  const binary = join(electronPackage, 'dist', readFileSync(note, 'utf8'));
  return existsSync(binary) ? binary : undefined;
}

interface Outcome {
  hasSucceeded: boolean;
  /** The end of what it wrote to standard error, or why it could not be started. */
  output: string;
}

async function outcomeOf(child: ChildProcess): Promise<Outcome> {
  let output = '';
  child.stderr?.setEncoding('utf8').on('data', (text: string) => {
    output = (output + text).slice(-KEPT_CHARACTERS);
  });
  const drained = once(child, 'close').catch(() => {});
  try {
    const [code] = await once(child, 'exit');
    // A process that it left behind may hold the pipe open for good.
    await Promise.race([drained, sleep(DRAIN_MS, undefined, { ref: false })]);
    return { hasSucceeded: code === 0, output };
  } catch (error) {
    return { hasSucceeded: false, output: (error as Error).message };
  } finally {
    child.stderr?.destroy();
  }
}

/** Electron's downloader ignores a proxy unless told to use it, and never asks npm for one. */
function withProxy(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const proxy =
    env.HTTPS_PROXY || env.https_proxy || env.npm_config_https_proxy || env.npm_config_proxy;
  return proxy ? { ...env, HTTPS_PROXY: proxy, ELECTRON_GET_USE_PROXY: '1' } : env;
}

async function download(
  electronPackage: string,
  { env, downloadLimitMs }: DesktopSystem,
  terminal: Terminal,
): Promise<Obstacle> {
  terminal.progress('Downloading Electron, this once. "carshare app --browser" needs no download.');
  const script = join(electronPackage, 'install.js');
  const installer = spawn(process.execPath, [script], {
    env: withProxy(env),
    stdio: ['ignore', 'ignore', 'pipe'],
    timeout: downloadLimitMs,
  });
  const { output } = await outcomeOf(installer);
  terminal.clearProgress();
  return downloadObstacle(output, script, installer.killed);
}

/** Runs the desktop app until it quits. Where it cannot start, this says why and what to do. */
export async function runDesktopApp(
  libraryDirectory: string,
  terminal: Terminal,
  system = thisSystem(),
): Promise<Obstacle | undefined> {
  const { platform, env, electronPackage } = system;
  if (platform === 'linux' && !env.DISPLAY && !env.WAYLAND_DISPLAY) {
    return { reason: 'Electron has no display here', advice: [] };
  }
  if (!electronPackage) {
    return {
      reason: 'Electron is not installed',
      advice: ['Install again, without --omit=peer or --legacy-peer-deps.'],
    };
  }
  const failure = installedBinary(electronPackage)
    ? undefined
    : await download(electronPackage, system, terminal);
  const binary = installedBinary(electronPackage);
  if (!binary) return failure;

  return interruptible(terminal, async (signal) => {
    const start = performance.now();
    const electron = spawn(binary, [PACKAGE_ROOT], {
      // An editor's terminal may set ELECTRON_RUN_AS_NODE, which turns Electron into plain Node.
      env: { ...env, ELECTRON_RUN_AS_NODE: undefined, CARSHARE_LIBRARY: libraryDirectory },
      stdio: ['ignore', 'inherit', 'pipe'],
    });
    signal.addEventListener('abort', () => electron.kill());
    const { hasSucceeded, output } = await outcomeOf(electron);
    if (hasSucceeded || signal.aborted) return undefined;
    if (performance.now() - start < START_MS) return startObstacle(output, binary);
    const lines = ['The app stopped unexpectedly.', ...quoteOutput(output)];
    throw new PlannerError('internal', lines.join('\n'));
  });
}
