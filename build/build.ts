import { copyFileSync, globSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';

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

async function buildAll(): Promise<void> {
  // Whatever the caller's setting, Vite must not bundle Vue's development code.
  process.env.NODE_ENV = 'production';
  const { build } = await import('vite');
  const { nodeBundles } = await import('./node-bundles.ts');
  rmSync(OUT, { recursive: true, force: true });
  await build({ configFile: join(ROOT, 'build', 'renderer.config.ts') });
  for (const config of nodeBundles(ROOT)) await build(config);
  copyFileSync(join(ROOT, 'build', 'icon.png'), join(OUT, 'core', 'icon.png'));
  writeFileSync(STAMP, '');
}

const { values } = parseArgs({ options: { 'if-changed': { type: 'boolean' } } });
if (!values['if-changed'] || !isUpToDate()) await buildAll();
