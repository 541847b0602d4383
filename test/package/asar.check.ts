import { execFileSync } from 'node:child_process';
import { existsSync, globSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import { extractAll } from '@electron/asar';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { createDesktopHost } from '../../renderer/api/desktop-host.ts';
import { BRIDGE_NAME } from '../../src-core/api/contract/desktop.ts';
import { PACKAGE_ROOT } from '../../src-core/hosts/locations.ts';
import { fakeElectron, fetchFromShell } from '../support/fake-electron.ts';
import { temporaryFolder } from '../support/folders.ts';
import { threeStations } from '../support/scenarios.ts';

/** Electron marks its fuses with this text, then their version, their count and one digit each. */
const FUSE_WIRE = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x08';
const DEFAULT_FUSES = '10110001';

const LOCALES = ['en-GB.pak', 'en-US.pak', 'nb.pak', 'zh-CN.pak'];

const folder = temporaryFolder();
const unpacked = (...names) =>
  folder.file('release', globSync('linux*unpacked', { cwd: folder.file('release') })[0], ...names);

/** The real configuration, with a stand-in for the binary that electron-builder would download. */
function packageApp() {
  for (const name of ['resources', 'locales'])
    mkdirSync(folder.file('electron', name), { recursive: true });
  writeFileSync(folder.file('electron', 'electron'), FUSE_WIRE + DEFAULT_FUSES);
  for (const name of LOCALES) writeFileSync(folder.file('electron', 'locales', name), '');
  const overrides = [
    `-c.electronDist=${folder.file('electron')}`,
    `-c.directories.output=${folder.file('release')}`,
  ];
  execFileSync('npm', ['run', 'package', '--', '--linux', '--dir', ...overrides], {
    cwd: PACKAGE_ROOT,
    stdio: 'inherit',
    env: { ...process.env, NO_UPDATE_NOTIFIER: '1' },
  });
}

/** Runs the packaged entry point, where importing `electron` finds the stand-in. */
async function startPackagedApp() {
  const electron = fakeElectron(folder.file('user-data'));
  const names = Object.keys(electron).join();
  mkdirSync(folder.file('node_modules', 'electron'), { recursive: true });
  writeFileSync(
    folder.file('node_modules', 'electron', 'index.js'),
    `const { ${names} } = globalThis.fakeElectron; module.exports = { ${names} };`,
  );
  vi.stubGlobal('fakeElectron', electron);
  vi.stubEnv('CARSHARE_LIBRARY', folder.file('library'));
  createRequire(import.meta.url)(folder.file('app'));
  await vi.waitUntil(() => electron.windows.length || electron.dialog.showErrorBox.mock.lastCall);
  expect(electron.dialog.showErrorBox.mock.calls).toEqual([]);
  return electron;
}

/** As in the sandbox: a script that may require nothing but `electron`. */
function runPreload({ options, webContents }) {
  const exposed = {};
  const contextBridge = { exposeInMainWorld: (name, api) => (exposed[name] = api) };
  const modules = { electron: { contextBridge, ipcRenderer: webContents.ipcRenderer() } };
  runInNewContext(readFileSync(options.webPreferences.preload, 'utf8'), {
    require: (name) => modules[name] ?? expect.unreachable(`The preload requires ${name}`),
  });
  return exposed[BRIDGE_NAME];
}

beforeAll(() => {
  packageApp();
  extractAll(unpacked('resources', 'app.asar'), folder.file('app'));
});
afterAll(folder.remove);

describe('the packaged app', () => {
  it('has its fuses set', () => {
    // On: the archive's integrity check, and loading from the archive only. All else is off.
    expect(readFileSync(unpacked('carshare-planner'), 'utf8')).toBe(`${FUSE_WIRE}00001100`);
  });

  it("keeps every locale, so that date fields follow the user's own", () => {
    expect(globSync('*', { cwd: unpacked('locales') }).sort()).toEqual(LOCALES);
  });

  it('keeps its native module outside the archive, and leaves out what it does not use', () => {
    const outside = unpacked('resources', 'app.asar.unpacked', 'node_modules');
    expect(existsSync(`${outside}/better-sqlite3/prebuilds/linux-${process.arch}.node`)).toBe(true);
    const unused = [
      '{src-core,renderer,test,docs}',
      'node_modules/{node,electron,@electron,vite,vue,zod}',
      'out/{schema,types}',
      'node_modules/better-sqlite3/{deps,prebuilds/win32*}',
      '**/*.map',
    ];
    expect(globSync(unused, { cwd: folder.file('app') })).toEqual([]);
    expect(statSync(unpacked('resources', 'app.asar')).size).toBeLessThan(60e6);
  });

  it('serves its page, and solves, stores and reports through its preload', async () => {
    const electron = await startPackagedApp();
    const [window] = electron.windows;
    const { call } = createDesktopHost(runPreload(window)).client;
    expect(existsSync(window.options.icon)).toBe(true);
    const page = await fetchFromShell(electron, window.webContents.url);
    expect(await page.text()).toContain('<div id="app">');

    // The name calls for both of the PDF's fonts.
    const scenario = await call('scenarios.create', {
      scenario: threeStations({ name: 'Three 车站' }),
    });
    const run = await call('runs.start', { scenarioId: scenario.id });
    const stored = () => call('runs.get', { id: run.id });
    await expect.poll(stored, { timeout: 60_000 }).toMatchObject({ result: { status: 'optimal' } });

    const report = (format) => call('reports.export', { subject: { runIds: [run.id] }, format });
    expect(Buffer.from((await report('pdf')).bytes).toString('latin1')).toMatch(
      /^%PDF.*NotoSansSC/s,
    );
    expect(Buffer.from((await report('xlsx')).bytes).toString('latin1')).toMatch(/^PK/);

    window.close();
    expect(await electron.app.exited).toBe(0);
  });
});
