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

  it("downloads through npm's proxy", async () => {
    const env = { DISPLAY: 'unused', npm_config_https_proxy: 'the-proxy' };
    const installer = 'console.error(process.env.ELECTRON_GET_USE_PROXY, process.env.HTTPS_PROXY)';
    expect((await run({ env, installer })).advice.join()).toContain('1 the-proxy');
  });

  const refused = (text) => ({
    installer: `console.error(${JSON.stringify(text)}); process.exit(1)`,
  });
  const aborted = (text) => ({ installer, binary: `echo '${text}' >&2; exit 1` });

  it.each([
    ['has no display here', /^$/, { env: {} }],
    ['is not installed', /Install again/, { electronPackage: undefined }],
    [
      'could not be downloaded',
      /fetch failed\n.*HTTPS_PROXY/,
      refused('TypeError: fetch failed\n    at x'),
    ],
    ['could not be downloaded', /cannot be written.*install\.js/s, refused('EACCES: mkdir dist')],
    ['could not be downloaded', /disk is full/, refused('ENOSPC: no space left on device')],
    [
      'could not be downloaded',
      /too long.*install\.js/s,
      { installer: 'setInterval(() => {}, 99)', downloadLimitMs: 100 },
    ],
    [
      'could not start',
      /Ubuntu 24\.04.*chmod 4755 .*dist\/chrome-sandbox/s,
      aborted('The SUID sandbox helper binary was found'),
    ],
    [
      'could not start',
      /ordinary user/,
      aborted('Running as root without --no-sandbox is not supported'),
    ],
    [
      'could not start',
      /libnss3\.so.*package manager/s,
      aborted('error while loading shared libraries: libnss3.so'),
    ],
    ['could not start', /Something new/, aborted('Something new')],
  ])('gives way to the browser where it %s, and says %s', async (reason, advice, system) => {
    const obstacle = await run(system);
    expect(obstacle.reason).toBe(`Electron ${reason}`);
    expect(obstacle.advice.join('\n')).toMatch(advice);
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
