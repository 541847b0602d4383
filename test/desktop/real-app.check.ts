// Starts the real app: the one that `npm run package` built if there is one, and the checkout.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { globSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { expect, it, onTestFinished } from 'vitest';
import { PAGE_URL } from '../../electron/page.ts';
import { createClient } from '../../renderer/api/client.ts';
import { BRIDGE_NAME } from '../../src-core/api/contract/desktop.ts';
import { installedBinary } from '../../src-core/hosts/cli/desktop-app.ts';
import { PACKAGE_ROOT } from '../../src-core/hosts/locations.ts';
import { testFolder } from '../support/library.ts';

const PATIENCE = { timeout: 120_000, interval: 250 };
const PACKAGED = [
  'release/linux*unpacked/carshare-planner',
  'release/win*unpacked/Carshare Planner.exe',
  'release/mac*/Carshare Planner.app/Contents/MacOS/Carshare Planner',
];

const [packaged] = globSync(PACKAGED, { cwd: PACKAGE_ROOT });
const APPS = [
  {
    name: 'the checkout',
    binary: installedBinary(join(PACKAGE_ROOT, 'node_modules', 'electron')),
    args: [PACKAGE_ROOT],
    remedy: 'npx install-electron',
  },
  {
    name: 'the packaged app',
    binary: packaged && join(PACKAGE_ROOT, packaged),
    args: [],
    remedy: 'npm run package',
  },
];

/** Through Chromium's debugging port, since the fuses close Node's, which Playwright would use. */
async function openWindow(binary, args) {
  const folder = testFolder();
  const switches = ['--remote-debugging-port=0', `--user-data-dir=${join(folder, 'user-data')}`];
  if (process.getuid?.() === 0) switches.push('--no-sandbox');
  const app = spawn(binary, [...args, ...switches], {
    env: {
      ...process.env,
      ELECTRON_RUN_AS_NODE: undefined,
      CARSHARE_LIBRARY: join(folder, 'library'),
    },
    stdio: ['ignore', 'inherit', 'pipe'],
  });
  const exit = once(app, 'exit');
  onTestFinished(async () => {
    app.kill('SIGKILL');
    await exit;
  });

  let output = '';
  app.stderr.on('data', (text) => (output += text));
  const listening = /DevTools listening on (ws:\S+)\s/;
  await expect.poll(() => output, { timeout: 30_000 }).toMatch(listening);
  const [context] = (await chromium.connectOverCDP(listening.exec(output)[1])).contexts();
  const findPage = () => context.pages().find((page) => page.url().startsWith(PAGE_URL));
  await expect.poll(() => Boolean(findPage()), PATIENCE).toBe(true);
  return { page: findPage(), exit };
}

/** Calls the core as the page does, through the preload's bridge. */
async function clientIn(page) {
  let receive;
  await page.exposeFunction('passOn', (bytes) => receive(Uint8Array.from(bytes)));
  await page.evaluate(
    (name) => globalThis[name].listen((bytes) => globalThis.passOn([...bytes])),
    BRIDGE_NAME,
  );
  const sendInPage = ([name, bytes]) => globalThis[name].send(Uint8Array.from(bytes));
  return createClient({
    send: (bytes) => void page.evaluate(sendInPage, [BRIDGE_NAME, [...bytes]]),
    listen: (listener) => (receive = listener),
  });
}

it.for(APPS)('$name solves a sample and exports a PDF', async (app, { skip }) => {
  skip(!app.binary, `NOT TRIED: there is no binary. "${app.remedy}" provides one.`);
  const { page, exit } = await openWindow(app.binary, app.args);
  await page.locator('h1').first().waitFor();
  const { call } = await clientIn(page);

  const { id, revision } = await call('samples.add', { id: 'tiny' });
  await call('scenarios.update', { id, revision, name: 'Tiny 车站' });
  await page.getByText('Tiny 车站').first().waitFor();
  const run = await call('runs.start', { scenarioId: id });
  const stored = async () => (await call('runs.list', { ids: [run.id] }))[0];
  await expect.poll(stored, PATIENCE).toMatchObject({ state: 'finished' });

  const { bytes } = await call('reports.export', { subject: { runIds: [run.id] }, format: 'pdf' });
  expect(Buffer.from(bytes).toString('latin1')).toMatch(/^%PDF.*NotoSansSC/s);

  // The page may be gone before it can answer.
  await page.evaluate('window.close()').catch(() => {});
  expect(await exit).toEqual([0, null]);
});
