import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { delimiter } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { PACKAGE_ROOT } from '../../src-core/hosts/locations.ts';
import { temporaryFolder } from '../support/folders.ts';

const folder = temporaryFolder();
const command = folder.file('prefix', 'bin', 'carshare');

/** A user's shell: outside the checkout, with the system's Node and none of npm's variables. */
const shell = {
  cwd: folder.path,
  encoding: 'utf8',
  stdio: 'pipe',
  env: {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('npm_'))),
    PATH: process.env.PATH.split(delimiter)
      .filter((entry) => !entry.includes('node_modules'))
      .join(delimiter),
  },
};

const carshare = (...args) => execFileSync(command, args, shell);

beforeAll(() => {
  const packed = execFileSync('npm', ['pack', '--silent', PACKAGE_ROOT], shell).trim();
  const install = ['install', '--global', '--prefer-offline', '--prefix', folder.file('prefix')];
  execFileSync('npm', [...install, folder.file(packed)], shell);
});
afterAll(folder.remove);

it('solves, verifies and reports after a global install', () => {
  carshare('sample', 'tiny', '--out', 'city.json');
  expect(carshare('solve', 'city.json', '--out', 'plan.json')).toContain('Optimal');
  expect(carshare('verify', 'city.json', 'plan.json')).toContain('Verified');
  carshare('report', 'city.json', 'plan.json', '--out', 'plan.pdf');
  expect(readFileSync(folder.file('plan.pdf'), 'latin1')).toMatch(/^%PDF/);
});

it('serves the app, and stops cleanly', async () => {
  const app = spawn(command, ['app', '--browser', '--no-open', '--library', 'library'], shell);
  const exit = once(app, 'exit');
  try {
    const url = String(await once(app.stdout, 'data')).trim();
    expect(await (await fetch(url)).text()).toContain('<div id="app">');
  } finally {
    app.kill();
  }
  expect(await exit).toEqual([0, null]);
});
