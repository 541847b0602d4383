import { existsSync } from 'node:fs';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { PAGE_URL } from '../../electron/page.ts';
import { startShell } from '../../electron/shell.ts';
import { BRIDGE_NAME } from '../../src-core/api/contract/desktop.ts';
import { readScenarioFile } from '../../src-core/files/documents.ts';
import { startCoreThread } from '../../src-core/hosts/core-thread.ts';
import { launchChromium } from '../support/chromium.ts';
import { fakeElectron, fetchFromShell, menuItems } from '../support/fake-electron.ts';
import { temporaryFolder } from '../support/folders.ts';
import { THREE_STATIONS_PATH, threeStations } from '../support/scenarios.ts';

// The real page and the real shell, joined as Electron would join them.

const folder = temporaryFolder();
const electron = fakeElectron(folder.file('user-data'));
const errors = [];
let browser, page;

/** Chromium does not know the custom scheme, so requests to a stand-in origin are intercepted. */
async function loadPageFromShell() {
  await page.route('**/*', async (route) => {
    const { pathname } = new URL(route.request().url());
    const response = await fetchFromShell(electron, new URL(pathname, PAGE_URL).href);
    const body = Buffer.from(await response.arrayBuffer());
    await route.fulfill({
      status: response.status,
      headers: Object.fromEntries(response.headers),
      body,
    });
  });
  await page.goto('http://127.0.0.1/');
}

async function exposeBridge(bridge) {
  await page.exposeFunction('toShell', (bytes) => bridge.send(Uint8Array.from(bytes)));
  await page.addInitScript((name) => {
    globalThis[name] = {
      send: (message) => void globalThis.toShell([...message]),
      listen: (receive) => (globalThis.toPage = receive),
    };
  }, BRIDGE_NAME);
  bridge.listen((message) => {
    const delivery = page.evaluate(
      (bytes) => globalThis.toPage(Uint8Array.from(bytes)),
      [...message],
    );
    delivery.catch((error) => errors.push(error.message));
  });
}

const choose = (label) =>
  menuItems(electron)
    .find((item) => item.label === label)
    .click();
const heading = () => page.getByRole('heading', { level: 1 }).textContent();

beforeEach(async () => {
  await startShell(electron, {
    process: {
      argv: ['planner', THREE_STATIONS_PATH],
      platform: 'linux',
      env: { CARSHARE_LIBRARY: folder.file('library') },
    },
    rendererDirectory: process.env.CARSHARE_TEST_RENDERER,
    startCore: startCoreThread,
  });
  browser = await launchChromium();
  page = await browser.newPage();
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await exposeBridge(electron.windows[0].webContents.bridge());
  await loadPageFromShell();
});

afterEach(async () => {
  await browser.close();
  folder.remove();
});

it('opens the file that started it, follows the menus, saves through a dialog and quits', async () => {
  await expect.poll(heading).toContain(threeStations().name);

  electron.dialog.showSaveDialog.mockResolvedValue({ filePath: folder.file('exported.json') });
  choose('Export scenario…');
  await expect.poll(() => existsSync(folder.file('exported.json'))).toBe(true);
  expect(readScenarioFile(folder.file('exported.json'))).toEqual(threeStations());

  choose('Runs');
  await expect.poll(heading).toContain('Runs');

  const [window] = electron.windows;
  window.close();
  expect(window.isDestroyed()).toBe(false);
  expect(await electron.app.exited).toBe(0);
  expect(errors).toEqual([]);
});
