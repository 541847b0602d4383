import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { startShell } from '../../electron/shell.ts';
import { createDesktopHost } from '../../renderer/api/desktop-host.ts';
import { MENU_COMMANDS } from '../../src-core/api/contract/menu.ts';
import { encodeMessage } from '../../src-core/api/contract/wire.ts';
import { createCore } from '../../src-core/api/core.ts';
import { linkTo } from '../../src-core/hosts/core-link.ts';
import {
  emitPreventable,
  fakeElectron,
  fetchFromShell,
  menuItems,
} from '../support/fake-electron.ts';
import { temporaryFolder } from '../support/folders.ts';

let folder, cores;

beforeEach(() => {
  folder = temporaryFolder();
  cores = [];
  mkdirSync(folder.file('page'));
  writeFileSync(folder.file('page', 'index.html'), '<p>The page</p>');
  writeFileSync(folder.file('orders.csv'), 'from,to');
});

afterEach(async () => {
  for (const core of cores) await core.close();
  folder.remove();
});

function launch({ argv = ['planner'], platform = 'linux', page = 'page', ...traits } = {}) {
  const electron = fakeElectron(folder.file('user-data'), traits);
  const started = startShell(electron, {
    process: { argv, platform, env: { CARSHARE_LIBRARY: folder.file('library') } },
    rendererDirectory: folder.file(page),
    // On this thread, which starts far sooner than a worker does.
    startCore(libraryDirectory) {
      const core = createCore({ libraryDirectory });
      cores.push({ ...core, close: vi.fn(core.close), dispatch: vi.fn(core.dispatch) });
      return linkTo(cores.at(-1));
    },
  });
  return { electron, started };
}

async function start(options) {
  const { electron, started } = launch(options);
  await started;
  const [window] = electron.windows;
  const host = window && createDesktopHost(window.webContents.bridge());
  return { electron, window, host, ...electron };
}

const next = (subscribe) => new Promise((resolve) => subscribe(resolve));
const roundTrip = (host) => host.client.call('app.info');
const ORDERS = { name: 'orders.csv', bytes: new TextEncoder().encode('from,to') };

describe('starting', () => {
  it('shows one sandboxed window with the page from the custom scheme', async () => {
    const { electron, window, dialog } = await start();
    expect(dialog.showErrorBox).not.toHaveBeenCalled();
    expect(window.isVisible()).toBe(true);
    expect(window.options.webPreferences).toMatchObject({
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    });
    const response = await fetchFromShell(electron, window.webContents.url);
    expect(await response.text()).toBe('<p>The page</p>');
    expect(response.headers.get('Content-Security-Policy')).toContain("connect-src 'none'");
  });

  it.each(['carshare://app/..%2Forders.csv', 'carshare://app/../orders.csv', 'carshare://other/'])(
    'serves nothing for %s',
    async (url) => {
      const { electron } = await start();
      expect((await fetchFromShell(electron, url)).status).toBe(404);
    },
  );

  it('denies permissions, new windows and navigation', async () => {
    const { session, window } = await start();
    const page = window.webContents;
    const [check] = session.defaultSession.setPermissionCheckHandler.mock.lastCall;
    const [request] = session.defaultSession.setPermissionRequestHandler.mock.lastCall;
    expect(check(page, 'geolocation')).toBe(false);
    expect(check(page, 'clipboard-sanitized-write')).toBe(true);
    expect(await next((decide) => request(page, 'media', decide))).toBe(false);
    expect(page.setWindowOpenHandler.mock.lastCall[0]()).toEqual({ action: 'deny' });
    expect(emitPreventable(page, 'will-navigate', { url: 'file:///dropped.csv' })).toBe(true);
    expect(emitPreventable(page, 'will-navigate', { url: page.url })).toBe(false);
  });

  it('says why it cannot start, and exits', async () => {
    const { app, dialog } = await start({ page: 'nowhere' });
    expect(dialog.showErrorBox.mock.lastCall[1]).toContain('index.html is missing');
    expect(await app.exited).toBe(1);
  });

  it('leaves a second start to the first, without opening the library', async () => {
    const argv = ['planner', '--some-switch', folder.file('orders.csv')];
    const { app, window } = await start({ isFirstInstance: false, argv });
    expect(await app.exited).toBe(0);
    expect([window, cores]).toEqual([undefined, []]);

    const first = await start();
    first.window.state.minimized = true;
    const opened = next(first.host.onFilesOpened);
    first.app.emit('second-instance', {}, [], '/', app.requestSingleInstanceLock.mock.lastCall[0]);
    expect(await opened).toEqual([ORDERS]);
    expect(first.window.state).toMatchObject({ minimized: false, focused: true });
  });

  it('tells a second start that asks for another library', async () => {
    const { app, dialog } = await start();
    app.emit('second-instance', {}, [], '/', { library: '/elsewhere', files: [] });
    expect(dialog.showErrorBox.mock.lastCall[1]).toContain('/elsewhere');
  });
});

describe('the bridge', () => {
  it('carries calls and events', async () => {
    const { host } = await start();
    const changed = next((listener) => host.client.on('scenarios.changed', listener));
    const { id } = await host.client.call('samples.add', { id: 'tiny' });
    expect(JSON.stringify(await changed)).toContain(id);
  });

  it.each([
    ['samples.add', { id: 7 }],
    ['constructor', {}],
    ['desktop.saveFile', { name: 'a.csv', bytes: 'text' }],
    ['desktop.openFiles', { defaultPath: '/' }],
    ['desktop.answerClose', 'yes'],
  ])('refuses %s with %j, and keeps the error code', async (name, args) => {
    const { host } = await start();
    await expect(host.client.call(name, args)).rejects.toMatchObject({ code: 'bad-input' });
  });

  it.each([null, { url: 'about:blank' }, { url: 'carshare://other/' }, { url: 'other://app/' }])(
    'ignores a message from the frame %j',
    async (frame) => {
      const { window, host } = await start();
      window.webContents.bridge(frame).send(encodeMessage({ id: '1', name: 'samples.list' }));
      await roundTrip(host);
      expect(cores[0].dispatch.mock.calls.map(([name]) => name)).toEqual(['app.info']);
    },
  );
});

describe('menus', () => {
  it.each(['linux', 'win32', 'darwin'])('offer each command once on %s', async (platform) => {
    const { electron, host } = await start({ platform });
    const received = [];
    host.onMenuCommand((command) => received.push(command));
    for (const item of menuItems(electron)) item.click?.();
    await roundTrip(host);
    expect(received.toSorted()).toEqual(Object.keys(MENU_COMMANDS).toSorted());
    expect(menuItems(electron)).toContainEqual({ role: 'quit' });
    const redo = menuItems(electron).find(({ label }) => label === 'Redo');
    expect(redo.accelerator).toBe('CmdOrCtrl+Shift+Z');
  });

  it('offer paste on a right click in a text field', async () => {
    const { window, Menu } = await start();
    window.webContents.emit('context-menu', {}, { isEditable: true, selectionText: '' });
    const menu = Menu.buildFromTemplate.mock.results.at(-1).value;
    expect(menu.template).toContainEqual({ role: 'paste' });
    expect(menu.popup).toHaveBeenCalled();
  });
});

describe('files', () => {
  it('are opened and saved through dialogs that remember the folder across starts', async () => {
    const first = await start();
    first.dialog.showOpenDialog.mockResolvedValue({ filePaths: [folder.file('orders.csv')] });
    expect(await first.host.openFiles({ extensions: ['csv'] })).toEqual([ORDERS]);

    const { host, dialog } = await start();
    dialog.showSaveDialog.mockResolvedValue({ filePath: folder.file('copy.csv') });
    expect(await host.saveFile({ ...ORDERS, name: '../a:b.csv' })).toBe(true);
    expect(dialog.showSaveDialog.mock.lastCall[1].defaultPath).toBe(folder.file('.._a_b.csv'));
    expect(readFileSync(folder.file('copy.csv'), 'utf8')).toBe('from,to');
  });

  it('are left alone on a cancel, and a failed save names its cause', async () => {
    const { host, dialog } = await start();
    dialog.showOpenDialog.mockResolvedValue({ canceled: true, filePaths: [] });
    dialog.showSaveDialog.mockResolvedValue({ canceled: true, filePath: '' });
    expect(await host.openFiles()).toEqual([]);
    expect(await host.saveFile(ORDERS)).toBe(false);
    dialog.showSaveDialog.mockResolvedValue({ filePath: folder.file('gone', 'a.csv') });
    await expect(host.saveFile(ORDERS)).rejects.toThrow('its folder does not exist');
  });

  it('that start the app wait for the page, whether arguments or a macOS event', async () => {
    const path = folder.file('orders.csv');
    const { electron, started } = launch({ isPackaged: false, argv: ['electron', '.', path] });
    expect(emitPreventable(electron.app, 'open-file', {}, path)).toBe(true);
    await started;
    const host = createDesktopHost(electron.windows[0].webContents.bridge());
    expect(await next(host.onFilesOpened)).toEqual([ORDERS, ORDERS]);
  });

  it('that cannot be read are named', async () => {
    const { host, dialog } = await start({ argv: ['planner', folder.file('gone.csv')] });
    host.onFilesOpened(expect.unreachable);
    await vi.waitUntil(() => dialog.showErrorBox.mock.lastCall);
    expect(dialog.showErrorBox.mock.lastCall[1]).toMatch(/gone\.csv: there is no such file/);
  });
});

describe('the window', () => {
  async function reopenedAfter(bounds, maximized) {
    const { window, app } = await start();
    window.bounds = bounds;
    window.state.maximized = maximized;
    window.close();
    await app.exited;
    return (await start()).window;
  }

  it('comes back as it was left', async () => {
    const bounds = { x: 40, y: 30, width: 1300, height: 800 };
    const window = await reopenedAfter(bounds, true);
    expect([window.bounds, window.isMaximized()]).toEqual([bounds, true]);
  });

  it('comes back into view when its display has gone', async () => {
    const window = await reopenedAfter({ x: 2500, y: -300, width: 1400, height: 1400 }, false);
    expect(window.bounds).toEqual({ x: 520, y: 0, width: 1400, height: 1040 });
  });

  it('opens in the middle where its preferences are damaged', async () => {
    mkdirSync(folder.file('user-data'));
    writeFileSync(folder.file('user-data', 'window.json'), '{"bounds": ');
    const { window } = await start();
    expect(window.bounds).toEqual({ x: 240, y: 70, width: 1440, height: 900 });
  });

  it('offers to reload a crashed page', async () => {
    const { window, dialog } = await start();
    dialog.showMessageBox.mockResolvedValue({ response: 0 });
    window.webContents.emit('render-process-gone', {}, { reason: 'oom' });
    await expect.poll(() => window.webContents.reload).toHaveBeenCalled();
  });
});

describe('closing', () => {
  async function startGuarded(mayClose) {
    const shell = await start();
    shell.host.onBeforeClose(mayClose);
    await roundTrip(shell.host);
    return shell;
  }

  it('waits for the page to save, then closes the core, then exits', async () => {
    const { window, app, host } = await startGuarded(async () => {
      await host.client.call('samples.add', { id: 'tiny' });
      return true;
    });
    window.close();
    expect(window.isDestroyed()).toBe(false);
    expect(await app.exited).toBe(0);
    expect(cores[0].close).toHaveBeenCalledOnce();
    expect(await (await start()).host.client.call('scenarios.list')).toHaveLength(1);
  });

  it.each([
    ['says no', async () => false],
    ['fails to save', () => Promise.reject(new Error('The disk is full'))],
  ])('stays open while the page %s', async (_, answer) => {
    const mayClose = vi.fn(answer);
    const { window, host } = await startGuarded(mayClose);
    for (const attempt of [1, 2]) {
      window.close();
      await roundTrip(host);
      await roundTrip(host);
      expect(mayClose).toHaveBeenCalledTimes(attempt);
    }
    expect(window.isDestroyed()).toBe(false);
  });

  it('lets the user close a page that never answers', async () => {
    const { window, app, dialog } = await startGuarded(() => new Promise(() => {}));
    dialog.showMessageBox.mockResolvedValue({ response: 1 });
    window.close();
    window.close();
    expect(await app.exited).toBe(0);
  });
});
