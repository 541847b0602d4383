import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

/** Debian's Chromium without a browser's own window, which spares the tests a fifth of their time. */
const HEADLESS_SHELL = 'chromium-headless-shell';

const COMMANDS = [
  HEADLESS_SHELL,
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
];

const USUAL_PLACES = [
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

const MISSING =
  'The end-to-end tests need Chromium or Chrome. Install one (on Debian: sudo apt-get install ' +
  'chromium; anywhere: npx playwright-core install chromium), or set CHROMIUM_PATH to yours. ' +
  '"npm run test:unit" needs no browser.';

function onPath(command) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.map((folder) => join(folder, command)).find(existsSync);
}

function findChromium() {
  const candidates = [...COMMANDS.map(onPath), ...USUAL_PLACES, chromium.executablePath()];
  return process.env.CHROMIUM_PATH || candidates.find((path) => path && existsSync(path));
}

/** Only as root with apt, as in a container. Elsewhere the choice is the developer's. */
export function installChromiumIfMissing() {
  if (findChromium() || process.getuid?.() !== 0 || !onPath('apt-get')) return;
  console.log('Installing Chromium for the end-to-end tests.');
  const options = {
    stdio: ['ignore', 'ignore', 'inherit'],
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  };
  spawnSync('apt-get', ['update'], options);
  spawnSync('apt-get', ['install', '--yes', '--no-install-recommends', HEADLESS_SHELL], options);
}

export function launchChromium() {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(MISSING);
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}
