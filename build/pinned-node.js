import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import process from 'node:process';

const OLDEST_MAJOR = 24;

export function isRecentNode() {
  return Number.parseInt(process.versions.node, 10) >= OLDEST_MAJOR;
}

/** The binary of the npm package `node`, where its install script has put one. */
export function pinnedNode() {
  const binary = process.platform === 'win32' ? 'node.exe' : 'node';
  const folders = createRequire(import.meta.url).resolve.paths('node') ?? [];
  return folders.map((folder) => join(folder, 'node', 'bin', binary)).find(existsSync);
}
