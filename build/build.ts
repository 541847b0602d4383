import { execFile } from 'node:child_process';
import { copyFileSync, existsSync, globSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs, promisify } from 'node:util';

const ROOT = resolve(import.meta.dirname, '..');
const OUT = join(ROOT, 'out');
const STAMP = join(OUT, '.built');
const SOURCES = ['{src-core,renderer,electron,build}/**', 'package.json', 'package-lock.json'];

function changedAt(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

function isUpToDate(): boolean {
  const builtAt = changedAt(STAMP);
  return globSync(SOURCES, { cwd: ROOT }).every((path) => changedAt(join(ROOT, path)) < builtAt);
}

async function buildApp(): Promise<void> {
  // Whatever the caller's setting, Vite must not bundle Vue's development code.
  process.env.NODE_ENV = 'production';
  const { build } = await import('vite');
  const { nodeBundles } = await import('./node-bundles.ts');
  const { writeJsonSchemas } = await import('./json-schemas.ts');
  await build({ configFile: join(ROOT, 'build', 'renderer.config.ts') });
  for (const config of nodeBundles(ROOT)) await build(config);
  copyFileSync(join(ROOT, 'build', 'icon.png'), join(OUT, 'core', 'icon.png'));
  writeJsonSchemas(join(OUT, 'schema'));
  writeFileSync(STAMP, '');
}

/** Slower than all the rest, so it gets a core of its own, and `npm start` leaves it out. */
async function buildTypes(): Promise<void> {
  await promisify(execFile)(process.execPath, [join(ROOT, 'build', 'declarations.ts')]);
}

const { values } = parseArgs({
  options: { 'if-changed': { type: 'boolean' }, types: { type: 'boolean' } },
});
const needsApp = !values['if-changed'] || !isUpToDate();
if (needsApp) rmSync(OUT, { recursive: true, force: true });
const needsTypes = values.types && !existsSync(join(OUT, 'types'));
await Promise.all([needsTypes && buildTypes(), needsApp && buildApp()]);
