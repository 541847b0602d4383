import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { PlannerError } from '../../model/errors.ts';
import { PACKAGE_ROOT } from '../locations.ts';
import { interruptible } from './interrupt.ts';
import type { Terminal } from './terminal.ts';

/** Enough for Electron at 1 MB a second. Without a network, the download fails at once. */
const DOWNLOAD_LIMIT_MS = 150_000;

/** A failure this soon means that Electron cannot run here, for want of a library or a sandbox. */
const START_MS = 10_000;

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
function installedBinary(electronPackage: string): string | undefined {
  const note = join(electronPackage, 'path.txt');
  if (!existsSync(note)) return undefined;
  const binary = join(electronPackage, 'dist', readFileSync(note, 'utf8'));
  return existsSync(binary) ? binary : undefined;
}

async function succeeds(child: ChildProcess): Promise<boolean> {
  const [code] = await once(child, 'exit').catch(() => []);
  return code === 0;
}

async function downloadBinary(
  electronPackage: string,
  { env, downloadLimitMs }: DesktopSystem,
  terminal: Terminal,
): Promise<string | undefined> {
  terminal.progress('Downloading Electron, this once. "carshare app --browser" needs no download.');
  const installer = join(electronPackage, 'install.js');
  await succeeds(
    spawn(process.execPath, [installer], { env, stdio: 'ignore', timeout: downloadLimitMs }),
  );
  terminal.clearProgress();
  return installedBinary(electronPackage);
}

/** Runs the desktop app until it quits. Where it cannot start, this gives the reason. */
export async function runDesktopApp(
  libraryDirectory: string,
  terminal: Terminal,
  system = thisSystem(),
): Promise<string | undefined> {
  const { platform, env, electronPackage } = system;
  if (platform === 'linux' && !env.DISPLAY && !env.WAYLAND_DISPLAY) {
    return 'Electron has no display here';
  }
  if (!electronPackage) return 'Electron is not installed';
  const binary =
    installedBinary(electronPackage) ?? (await downloadBinary(electronPackage, system, terminal));
  if (!binary) return 'Electron could not be downloaded';

  return interruptible(terminal, async (signal) => {
    const start = performance.now();
    const electron = spawn(binary, [PACKAGE_ROOT], {
      // An editor's terminal may set ELECTRON_RUN_AS_NODE, which turns Electron into plain Node.
      env: { ...env, ELECTRON_RUN_AS_NODE: undefined, CARSHARE_LIBRARY: libraryDirectory },
      stdio: 'inherit',
    });
    signal.addEventListener('abort', () => electron.kill());
    if ((await succeeds(electron)) || signal.aborted) return undefined;
    if (performance.now() - start < START_MS) return 'Electron could not start';
    throw new PlannerError('internal', 'The app stopped unexpectedly.');
  });
}
