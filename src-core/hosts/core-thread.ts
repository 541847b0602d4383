import { Worker } from 'node:worker_threads';
import { callHeader, encodeMessage } from '../api/contract/wire.ts';
import { workerUrl } from '../files/worker-url.ts';
import { Emitter } from '../library/emitter.ts';
import type { CoreLink } from './core-link.ts';
import {
  transferListOf,
  type CoreOrder,
  type CoreReport,
  type CoreThreadData,
} from './core-messages.ts';

interface WaitingCall {
  id: string;
  resolve(answer?: Uint8Array): void;
}

function failure(id: string, message: string): Uint8Array {
  return encodeMessage({ kind: 'error', id, error: { code: 'internal', message } });
}

function describeCrash(cause?: NodeJS.ErrnoException): string {
  const what =
    cause?.code === 'ERR_WORKER_OUT_OF_MEMORY'
      ? 'The app ran out of memory.'
      : `The app's work stopped unexpectedly${cause ? `: ${cause.message}` : '.'}`;
  return `${what} All that was saved is safe.`;
}

class CoreThread implements CoreLink {
  readonly #libraryDirectory: string;
  readonly #script: URL;
  readonly #events = new Emitter<Uint8Array>();
  readonly #waiting = new Map<number, WaitingCall>();
  /** Absent after a crash, until the next call starts another. */
  #worker?: Worker;
  #closing?: Promise<void>;
  #lastTicket = 0;

  constructor(libraryDirectory: string, script: URL) {
    this.#libraryDirectory = libraryDirectory;
    this.#script = script;
    this.#worker = this.#start(false);
  }

  async answer(bytes: unknown): Promise<Uint8Array | undefined> {
    if (!(bytes instanceof Uint8Array)) return undefined;
    const id = callHeader(bytes)?.id ?? '';
    if (this.#closing) return failure(id, 'The app is closing.');
    const worker = (this.#worker ??= this.#start(true));
    const ticket = ++this.#lastTicket;
    return new Promise((resolve) => {
      this.#waiting.set(ticket, { id, resolve });
      const order: CoreOrder = { kind: 'call', ticket, bytes };
      worker.postMessage(order, transferListOf(bytes));
    });
  }

  subscribe(listener: (event: Uint8Array) => void): () => void {
    return this.#events.subscribe(listener);
  }

  close(): Promise<void> {
    return (this.#closing ??= new Promise((resolve) => {
      if (!this.#worker) return resolve();
      this.#worker.once('exit', () => resolve());
      this.#worker.postMessage({ kind: 'close' } satisfies CoreOrder);
    }));
  }

  #start(isRestart: boolean): Worker {
    const workerData: CoreThreadData = { libraryDirectory: this.#libraryDirectory, isRestart };
    // The host's own flags, such as --input-type, would keep the worker from starting.
    const worker = new Worker(this.#script, { workerData, execArgv: [] });
    let cause: Error | undefined;
    worker.on('message', (report: CoreReport) => this.#receive(report));
    worker.on('error', (error: Error) => (cause = error));
    worker.on('exit', () => {
      this.#worker = undefined;
      const message = this.#closing ? 'The app is closing.' : describeCrash(cause);
      for (const { id, resolve } of this.#waiting.values()) resolve(failure(id, message));
      this.#waiting.clear();
    });
    return worker;
  }

  /** Ignores other messages: under `node --watch`, Node posts its own on this port. */
  #receive(report: CoreReport): void {
    if (report.kind === 'event') {
      this.#events.emit(report.bytes);
    } else if (report.kind === 'answer') {
      this.#waiting.get(report.ticket)?.resolve(report.bytes);
      this.#waiting.delete(report.ticket);
    }
  }
}

/**
 * Runs the core in a worker, since a host's own thread draws the window or serves the page. It
 * returns at once: calls wait in line while the worker opens and checks the library.
 */
export function startCoreThread(
  libraryDirectory: string,
  script = workerUrl('core', import.meta.url),
): CoreLink {
  return new CoreThread(libraryDirectory, script);
}
