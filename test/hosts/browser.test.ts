import { once } from 'node:events';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import WebSocket from 'ws';
import { createClient } from '../../renderer/api/client.ts';
import { createSocket } from '../../renderer/api/socket.ts';
import { CALLS } from '../../src-core/api/contract/index.ts';
import { encodeMessage, PIECE_BYTES } from '../../src-core/api/contract/wire.ts';
import { startBrowserHost } from '../../src-core/hosts/browser/server.ts';
import { startCoreThread } from '../../src-core/hosts/core-thread.ts';
import { generateCity } from '../../src-core/samples/city.ts';
import { temporaryFolder } from '../support/folders.ts';

let folder, core, host, page;

beforeAll(async () => {
  folder = temporaryFolder();
  mkdirSync(folder.file('page', 'assets'), { recursive: true });
  writeFileSync(folder.file('page', 'index.html'), '<p>The page</p>');
  writeFileSync(folder.file('page', 'assets', 'main.js'), 'start();');
  writeFileSync(folder.file('private.txt'), 'private');
  symlinkSync(folder.file('private.txt'), folder.file('page', 'link.txt'));
  core = startCoreThread(folder.file('library'));
  host = await startBrowserHost(core, folder.file('page'));
  page = new URL(host.url);
});

afterAll(async () => {
  await host.close();
  await core.close();
  folder.remove();
});

/** Not fetch, which would tidy the path and insist on its own Host header. */
async function get(path, options = {}) {
  const sent = request({ host: page.hostname, port: page.port, path, ...options }).end();
  const [response] = await once(sent, 'response');
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

const apiOf = ({ url }) => `${url.replace('http', 'ws')}api`;
const connect = (to = host) => createClient(createSocket(() => apiOf(to)));

describe('the page', () => {
  it('is served on loopback, below a token, with a content policy', async () => {
    expect(host.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{48}\/$/);
    const { body, headers } = await get(page.pathname);
    expect(body).toBe('<p>The page</p>');
    expect(headers['content-security-policy']).toContain("script-src 'self';");
    expect(headers['referrer-policy']).toBe('no-referrer');
    const script = await get(`${page.pathname}assets/main.js?v=1`);
    expect(script.headers['content-type']).toContain('text/javascript');
  });

  it('is found without the closing slash', async () => {
    expect((await get(page.pathname.slice(0, -1))).headers.location).toBe(page.pathname);
  });

  it.each(['/', '/index.html', '/assets/main.js', `/${'0'.repeat(48)}/`, '//'])(
    'is refused at %s, without the token',
    async (path) => {
      const { status, body } = await get(path);
      expect(status).toBe(403);
      expect(body).not.toContain(page.pathname.slice(1, -1));
    },
  );

  it.each([{ host: 'other.test' }, { origin: 'http://other.test' }, { origin: 'null' }])(
    'is refused with the header %j',
    async (headers) => expect((await get(page.pathname, { headers })).status).toBe(403),
  );

  it.each([
    '../private.txt',
    '%2e%2e/private.txt',
    'assets/..%2f..%2fprivate.txt',
    '..\\private.txt',
    'link.txt',
    'assets',
    '%00',
    '%',
  ])('has nothing at %s', async (path) => {
    expect((await get(page.pathname + path)).status).toBe(404);
  });

  it('takes no posts', async () => {
    expect((await get(page.pathname, { method: 'POST' })).status).toBe(405);
  });
});

describe('the socket', () => {
  it.each([
    ['without the token', () => new WebSocket(`ws://${page.host}/api`)],
    ['from another site', () => new WebSocket(apiOf(host), { origin: 'http://other.test' })],
    ['from another port', () => new WebSocket(apiOf(host), { origin: 'http://127.0.0.1:1' })],
    ['by another name', () => new WebSocket(apiOf(host), { headers: { host: 'other.test' } })],
  ])('is refused %s', async (_, open) => {
    await expect(once(open(), 'open')).rejects.toThrow('403');
  });

  it('carries calls and events', async () => {
    const client = connect();
    const changed = new Promise((resolve) => client.on('scenarios.changed', resolve));
    const { id } = await client.call('samples.add', { id: 'tiny' });
    expect(JSON.stringify(await changed)).toContain(id);
  });

  it('carries a call of several pieces whole, and the one after it', async () => {
    const client = connect();
    const scenario = generateCity({ stations: 40, trips: 25_000 });
    const long = {
      ...scenario,
      demand: [...scenario.demand, ...scenario.demand, ...scenario.demand],
    };
    expect(encodeMessage(long).length).toBeGreaterThan(PIECE_BYTES);
    const { id } = await client.call('scenarios.create', { scenario: long });
    expect((await client.call('scenarios.get', { id })).scenario.demand).toEqual(long.demand);
  });

  it('has the arguments of every call checked', async () => {
    const client = connect();
    for (const name of [...Object.keys(CALLS), 'constructor', 'desktop.saveFile']) {
      await expect(client.call(name, 'wrong'), name).rejects.toMatchObject({ code: 'bad-input' });
    }
  });

  it.each(['text', '1e12', new Uint8Array([0xc1]), new Uint8Array([0x80])])(
    'closes on %j, which is not a call, and serves the next page',
    async (message) => {
      const socket = new WebSocket(apiOf(host));
      await once(socket, 'open');
      socket.send(message);
      expect((await once(socket, 'close'))[0]).toBe(1003);
      expect(await connect().call('app.info')).toHaveProperty('version');
    },
  );

  it('fails a waiting call when the host stops, and has a new token at each start', async () => {
    const called = Promise.withResolvers();
    const stalled = { subscribe: () => () => {}, answer: () => new Promise(called.resolve) };
    const other = await startBrowserHost(stalled, folder.file('page'));
    expect(new URL(other.url).pathname).not.toBe(page.pathname);
    const waiting = connect(other)
      .call('app.info')
      .catch((error) => error.message);
    await called.promise;
    await other.close();
    expect(await waiting).toContain('connection to Carshare Planner is lost');
  });
});
