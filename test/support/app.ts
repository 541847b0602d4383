import { readFile } from 'node:fs/promises';
import axe from 'axe-core';
import { startBrowserHost } from '../../src-core/hosts/browser/server.ts';
import { startCoreThread } from '../../src-core/hosts/core-thread.ts';
import { buildRenderer } from './build-renderer.ts';
import { launchChromium } from './chromium.ts';
import { temporaryFolder } from './folders.ts';
import { clientOf } from './link-client.ts';

const ACTION_TIMEOUT_MS = 60_000;

async function openPage(browser, errors, { colorScheme, viewport }) {
  const context = await browser.newContext({
    colorScheme,
    viewport,
    locale: 'en-US',
    reducedMotion: 'reduce',
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const page = await context.newPage();
  page.setDefaultTimeout(ACTION_TIMEOUT_MS);
  page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  return page;
}

/** Runs in the page. Until a view's code has loaded, the last view's buttons would take the clicks. */
async function untilRouted() {
  const hasArrived = () => {
    const router = document.querySelector('#app').__vue_app__?.config.globalProperties.$router;
    return router && router.resolve(location.hash.slice(1)).path === router.currentRoute.value.path;
  };
  while (!hasArrived()) await new Promise((resolve) => setTimeout(resolve, 20));
}

async function seriousAxeFindings(page) {
  // Evaluated and not added as a script, which the page's content policy would refuse.
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate('axe.run({ resultTypes: ["violations"] })');
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`),
    );
}

/**
 * The real core, library and page, in Chromium, on an empty library. It also works from a plain
 * Node script. Close it when done.
 */
export async function startApp({
  colorScheme = 'light',
  viewport = { width: 1280, height: 720 },
  libraryDirectory = undefined,
} = {}) {
  const folder = temporaryFolder();
  const library = libraryDirectory ?? folder.file('library');
  const assets = process.env.CARSHARE_TEST_RENDERER ?? folder.file('renderer');
  if (!process.env.CARSHARE_TEST_RENDERER) await buildRenderer(assets);

  const errors = [];
  const browser = await launchChromium();
  const page = await openPage(browser, errors, { colorScheme, viewport });
  let core, client, host;

  async function start(route) {
    core = startCoreThread(library);
    client = clientOf(core);
    host = await startBrowserHost(core, assets);
    await page.goto(`${host.url}#${route}`);
    // A move to another route would be lost while the first is still loading.
    await page.locator('h1').first().waitFor();
  }

  async function stop() {
    await host.close();
    await core.close();
  }

  await start('/');
  return {
    page,
    /** Console errors and uncaught exceptions so far. */
    errors,
    libraryDirectory: library,
    /** Calls the core directly, to set a scene or to look behind the page. */
    call: (name, args) => client.call(name, args),
    async goto(route) {
      await page.goto(`${host.url}#${route}`);
      await page.evaluate(untilRouted);
    },
    setColorScheme: (scheme) => page.emulateMedia({ colorScheme: scheme }),
    axe: () => seriousAxeFindings(page),
    screenshot: (path) => page.screenshot({ path, animations: 'disabled' }),

    /** Answers the file dialog that `open` opens, with paths or `{ name, mimeType, buffer }`. */
    async chooseFiles(open, files) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), open()]);
      await chooser.setFiles(files);
    },

    /** The file that `save` makes the page save. */
    async savedFile(save) {
      const [download] = await Promise.all([page.waitForEvent('download'), save()]);
      return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
    },

    /** Quits, and starts again on the same library. */
    async restart(route = '/', whileStopped = () => {}) {
      await page.goto('about:blank');
      await stop();
      await whileStopped();
      await start(route);
    },

    async close() {
      await browser.close();
      await stop();
      folder.remove();
    },
  };
}
