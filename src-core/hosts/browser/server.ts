import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer, type WebSocket } from 'ws';
import { MAX_MESSAGE_BYTES } from '../../api/contract/wire.ts';
import { openAssets, type FindAsset } from '../assets.ts';
import type { CoreLink } from '../core-link.ts';
import { admit, type Gate } from './gate.ts';
import { createPieceJoiner } from './pieces.ts';

const LOOPBACK = '127.0.0.1';
const API_PATH = '/api';
const UNSUPPORTED_DATA = 1003;

export interface BrowserHost {
  /** The page's address. Whoever has it has the library. */
  url: string;
  close(): Promise<void>;
}

function refuse(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(`${text}\n`);
}

async function serveAsset(
  request: IncomingMessage,
  response: ServerResponse,
  gate: Gate,
  findAsset: FindAsset,
): Promise<void> {
  const admission = admit(request, gate);
  if ('refusal' in admission) return refuse(response, 403, admission.refusal);
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    return refuse(response.setHeader('Allow', 'GET, HEAD'), 405, 'Only GET is offered here.');
  }
  if (admission.path === '') {
    // The page's own addresses are relative, so they need the closing slash.
    response.writeHead(302, { Location: `/${gate.token}/` }).end();
    return;
  }
  const asset = await findAsset(admission.path);
  if (!asset) return refuse(response, 404, 'There is no such file in the app.');
  response.writeHead(200, asset.headers).end(asset.body);
}

function serveCalls(socket: WebSocket, core: CoreLink): void {
  const unsubscribe = core.subscribe((event) => socket.send(event));
  socket.on('close', unsubscribe);
  socket.on('error', () => socket.terminate());
  const join = createPieceJoiner();
  socket.on('message', async (piece: Buffer, isBinary) => {
    const message = join(piece, isBinary);
    if (!message) return;
    const answer = await core.answer(message);
    if (answer) socket.send(answer);
    else socket.close(UNSUPPORTED_DATA, 'That is not a call.');
  });
}

/** Serves the built page and the core's calls to browsers on this machine. */
export async function startBrowserHost(
  core: CoreLink,
  assetDirectory: string,
): Promise<BrowserHost> {
  const findAsset = openAssets(assetDirectory, "'self'");
  const server = createServer().listen(0, LOOPBACK);
  await once(server, 'listening');
  const gate: Gate = {
    host: `${LOOPBACK}:${(server.address() as AddressInfo).port}`,
    token: randomBytes(24).toString('hex'),
  };

  server.on('request', (request, response) => serveAsset(request, response, gate, findAsset));
  const sockets = new WebSocketServer({
    server,
    maxPayload: MAX_MESSAGE_BYTES,
    verifyClient({ req }, decide) {
      const admission = admit(req, gate);
      decide('path' in admission && admission.path === API_PATH, 403);
    },
  });
  sockets.on('connection', (socket) => serveCalls(socket, core));

  return {
    url: `http://${gate.host}/${gate.token}/`,
    async close() {
      for (const socket of sockets.clients) socket.terminate();
      sockets.close();
      server.close();
      server.closeAllConnections();
      await once(server, 'close');
    },
  };
}
