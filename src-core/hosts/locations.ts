import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };

/** This module lies two folders deep as a source, and in the build's out/core as well. */
export const PACKAGE_ROOT = resolve(import.meta.dirname, '../..');

export const RENDERER_DIRECTORY = join(PACKAGE_ROOT, 'out', 'renderer');

interface System {
  platform: NodeJS.Platform;
  env: NodeJS.ProcessEnv;
}

/** The folder that Electron calls `appData`. */
function applicationData({ platform, env }: System): string {
  if (platform === 'win32') return env.APPDATA || join(homedir(), 'AppData', 'Roaming');
  if (platform === 'darwin') return join(homedir(), 'Library', 'Application Support');
  return env.XDG_CONFIG_HOME || join(homedir(), '.config');
}

/** Both hosts ask here, so that they open the same library. */
export function libraryDirectory(chosen: string | undefined, system: System = process): string {
  const standard = join(applicationData(system), manifest.productName, 'library');
  return resolve(chosen || system.env.CARSHARE_LIBRARY || standard);
}
