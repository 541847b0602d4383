import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { PassThrough } from 'node:stream';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { runDesktopApp } from '../../src-core/hosts/cli/desktop-app.ts';
import { createTerminal } from '../../src-core/hosts/cli/terminal.ts';
import { libraryDirectory, PACKAGE_ROOT } from '../../src-core/hosts/locations.ts';
import { temporaryFolder } from '../support/folders.ts';

describe.skipIf(process.platform === 'win32')('starting Electron', () => {
  let folder;
  beforeEach(() => (folder = temporaryFolder()));
  afterEach(() => folder.remove());

  /** A stand-in for the `electron` package. Its binary counts as installed once path.txt is there. */
  function run({ installer = '', binary = '', ...system }) {
    mkdirSync(folder.file('dist'));
    writeFileSync(folder.file('install.js'), installer);
    writeFileSync(folder.file('dist', 'electron'), `#!/bin/sh\n${binary}`, { mode: 0o755 });
    const terminal = createTerminal({ stdout: new PassThrough(), stderr: new PassThrough() });
    return runDesktopApp('/my/library', terminal, {
      platform: 'linux',
      env: { DISPLAY: 'unused', ELECTRON_RUN_AS_NODE: '1' },
      electronPackage: folder.path,
      downloadLimitMs: 30_000,
      ...system,
    });
  }

  const installer = "require('fs').writeFileSync(__dirname + '/path.txt', 'electron')";

  it('downloads it, and hands it the app and the library', async () => {
    const binary = `echo "$1,$CARSHARE_LIBRARY,$ELECTRON_RUN_AS_NODE" > '${folder.file('seen')}'`;
    expect(await run({ installer, binary })).toBeUndefined();
    expect(readFileSync(folder.file('seen'), 'utf8')).toBe(`${PACKAGE_ROOT},/my/library,\n`);
  });

  it.each([
    ['has no display here', { env: {} }],
    ['is not installed', { electronPackage: undefined }],
    ['could not be downloaded', { installer: 'process.exit(1)' }],
    ['could not be downloaded', { installer: 'setInterval(() => {}, 99)', downloadLimitMs: 100 }],
    ['could not start', { installer, binary: 'exit 127' }],
  ])('gives way to the browser where it %s', async (reason, system) => {
    expect(await run(system)).toBe(`Electron ${reason}`);
  });
});

describe.skipIf(process.platform === 'win32')('the library folder', () => {
  it.each([
    ['linux', {}, `${homedir()}/.config`],
    ['linux', { XDG_CONFIG_HOME: '/config' }, '/config'],
    ['darwin', {}, `${homedir()}/Library/Application Support`],
    ['win32', { APPDATA: '/Roaming' }, '/Roaming'],
  ])('lies in Electron’s userData on %s with %j', (platform, env, appData) => {
    expect(libraryDirectory(undefined, { platform, env })).toBe(
      `${appData}/Carshare Planner/library`,
    );
  });

  it('is chosen by the flag first, then by the environment', () => {
    const system = { platform: 'linux', env: { CARSHARE_LIBRARY: '/set' } };
    expect(libraryDirectory('/flag', system)).toBe('/flag');
    expect(libraryDirectory(undefined, system)).toBe('/set');
  });
});
