import { PIECE_BYTES } from '../../src-core/api/contract/wire.ts';
import { PlannerError } from '../../src-core/model/errors.ts';
import type { Connection } from './client.ts';

const BROKEN =
  'The connection to Carshare Planner is lost. If its terminal was closed, start it again.';

function sendInPieces(socket: WebSocket, message: Uint8Array<ArrayBuffer>): void {
  if (message.length > PIECE_BYTES) socket.send(String(message.length));
  for (let start = 0; start < message.length; start += PIECE_BYTES) {
    socket.send(message.subarray(start, start + PIECE_BYTES));
  }
}

/** The browser host's transport. It connects at the first message, and again after a break. */
export function createSocket(address: () => string): Connection {
  let opening: Promise<WebSocket> | undefined;
  let receive: ((message: Uint8Array) => void) | undefined;
  let reportBreak: ((error: Error) => void) | undefined;

  function open(): Promise<WebSocket> {
    const socket = new WebSocket(address());
    socket.binaryType = 'arraybuffer';
    socket.addEventListener('message', ({ data }) => receive?.(new Uint8Array(data)));
    socket.addEventListener('close', () => {
      opening = undefined;
      reportBreak?.(new PlannerError('internal', BROKEN));
    });
    return new Promise((resolve) => socket.addEventListener('open', () => resolve(socket)));
  }

  return {
    send(message) {
      opening ??= open();
      void opening.then((socket) => sendInPieces(socket, message));
    },
    listen(listener) {
      receive = listener;
    },
    onBreak(listener) {
      reportBreak = listener;
    },
  };
}
