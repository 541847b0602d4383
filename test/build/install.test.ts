import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import lock from '../../package-lock.json' with { type: 'json' };
import { PACKAGE_ROOT } from '../../src-core/hosts/locations.ts';
import { testFolder } from '../support/library.ts';

describe('the lock file', () => {
  // npm drops the line whenever it rewrites the file. Put it back by hand.
  it('has "gypfile": false for better-sqlite3, without which npm ci needs Python', () => {
    expect(lock.packages['node_modules/better-sqlite3'].gypfile).toBe(false);
  });

  it('requires no package that has an install script', () => {
    const required = Object.entries(lock.packages).filter(
      ([path, { hasInstallScript, dev, optional }]) =>
        path && hasInstallScript && !dev && !optional,
    );
    expect(required).toEqual([]);
  });
});

describe('without the pinned Node', () => {
  /** Runs one of the package's scripts in a copy that has no node_modules. */
  function runUnder(version, script) {
    const folder = testFolder();
    cpSync(join(PACKAGE_ROOT, 'build'), join(folder, 'build'), { recursive: true });
    mkdirSync(join(folder, 'out', 'core'), { recursive: true });
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    writeFileSync(join(folder, 'out', 'core', 'cli.js'), 'console.log("started")');
    const pretend = `Object.defineProperty(process.versions, 'node', { value: '${version}' })`;
    const args = ['--import', `data:text/javascript,${pretend}`, join(folder, 'build', script)];
    return spawnSync(process.execPath, args, {
      encoding: 'utf8',
      env: { ...process.env, NODE_PATH: '' },
    });
  }

  it('a Node that is new enough is used as it is', () => {
    expect(runUnder('24.0.0', 'launcher.js')).toMatchObject({ status: 0, stdout: 'started\n' });
  });

  it.each(['launcher.js', 'check-node.js'])('%s gives an old Node one line', (script) => {
    const { status, stderr } = runUnder('22.1.0', script);
    expect(status).toBe(1);
    expect(stderr).toMatch(/^error: .* needs Node 24 .* This is Node 22\.1\.0.*\n$/);
  });
});
