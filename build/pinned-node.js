import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import process from 'node:process';

const OLDEST_MAJOR = 24;

export function isRecentNode() {
  return Number.parseInt(process.versions.node, 10) >= OLDEST_MAJOR;
}

/** The binary of the optional npm package `node`, where its install script has put one. */
function pinnedNode() {
  const binary = process.platform === 'win32' ? 'node.exe' : 'node';
  const folders = createRequire(import.meta.url).resolve.paths('node') ?? [];
  return folders.map((folder) => join(folder, 'node', 'bin', binary)).find(existsSync);
}

export function exitWithTooOldNode() {
  process.stderr.write(
    `error: Carshare Planner needs Node ${OLDEST_MAJOR} or later. This is Node ` +
      `${process.versions.node}, and npm did not install the newer one that comes with it. ` +
      `Install Node ${OLDEST_MAJOR} from nodejs.org, then try again.\n`,
  );
  process.exit(1);
}

/** This Node if it is new enough, or else the pinned one. With neither, the process ends. */
export function recentNode() {
  return isRecentNode() ? process.execPath : (pinnedNode() ?? exitWithTooOldNode());
}
