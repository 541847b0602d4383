import { execFileSync, spawn } from 'node:child_process';
import { on, once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, it } from 'vitest';
import WebSocket from 'ws';
import { decodeMessage, encodeMessage } from '../../src-core/api/contract/wire.ts';
import { temporaryFolder } from '../support/folders.ts';
import { packTarball, userShell } from './user-shell.ts';

const folder = temporaryFolder();
const command = folder.file('prefix', 'bin', 'carshare');
const shell = userShell(folder.path);

const carshare = (...args) => execFileSync(command, args, shell);

beforeAll(() => {
  const install = ['install', '--global', '--prefer-offline', '--prefix', folder.file('prefix')];
  execFileSync('npm', [...install, packTarball(shell)], shell);
});
afterAll(folder.remove);

it('solves, verifies and reports after a global install', () => {
  carshare('sample', 'tiny', '--out', 'city.json');
  const city = JSON.parse(readFileSync(folder.file('city.json'), 'utf8'));
  writeFileSync(folder.file('city.json'), JSON.stringify({ ...city, name: '北京车站' }));
  expect(carshare('solve', 'city.json', '--out', 'plan.json')).toContain('Optimal');
  expect(carshare('verify', 'city.json', 'plan.json')).toContain('Verified');
  carshare('report', 'city.json', 'plan.json', '--out', 'plan.pdf');
  expect(readFileSync(folder.file('plan.pdf'), 'latin1')).toMatch(/^%PDF.*NotoSansSC/s);
});

it('serves the app, and stops cleanly', async () => {
  const app = spawn(command, ['app', '--browser', '--no-open', '--library', 'library'], shell);
  const exit = once(app, 'exit');
  try {
    const url = String(await once(app.stdout, 'data')).trim();
    expect(await (await fetch(url)).text()).toContain('<div id="app">');
    const socket = new WebSocket(`${url.replace('http', 'ws')}api`);
    await once(socket, 'open');
    socket.send(encodeMessage({ id: '1', name: 'library.status' }));
    const answers = on(socket, 'message');
    for await (const [bytes] of answers) {
      if (decodeMessage(bytes).kind === 'event') continue;
      expect(decodeMessage(bytes).value).toMatchObject({ state: 'ready' });
      break;
    }
  } finally {
    app.kill();
  }
  expect(await exit).toEqual([0, null]);
});
