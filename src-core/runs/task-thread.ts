import { Worker } from 'node:worker_threads';
import { fromPlainError, PlannerError } from '../model/errors.ts';
import type { TaskOrder, TaskReport } from './task-messages.ts';

export interface Assignment {
  name: string;
  input: unknown;
  onProgress?: (update: never) => void;
  signal?: AbortSignal;
}

interface Pending {
  onProgress?: (update: never) => void;
  resolve(output: unknown): void;
  reject(error: PlannerError): void;
}

export function cancelledError(): PlannerError {
  return new PlannerError('cancelled', 'Cancelled.');
}

function crashError(cause: NodeJS.ErrnoException): PlannerError {
  const message =
    cause.code === 'ERR_WORKER_OUT_OF_MEMORY'
      ? 'The work ran out of memory. Try fewer stations, steps or days.'
      : `The worker stopped unexpectedly: ${cause.message}`;
  return new PlannerError('internal', message);
}

/** One worker thread, which does one task at a time. */
export class TaskThread {
  readonly #worker: Worker;
  #pending?: Pending;
  #isUsable = true;

  constructor(script: URL) {
    // A script's own flags, such as --input-type, would keep the worker from starting.
    this.#worker = new Worker(script, { execArgv: [] });
    this.#worker.on('message', (report: TaskReport) => this.#receive(report));
    this.#worker.on('error', (error: Error) => this.#abandon(crashError(error)));
    this.#worker.on('exit', (code) => this.#abandon(crashError(new Error(`exit code ${code}`))));
  }

  get isUsable(): boolean {
    return this.#isUsable;
  }

  /** After an abort, the task has `graceMs` to return what it has before its thread is ended. */
  async run({ name, input, onProgress, signal }: Assignment, graceMs: number): Promise<unknown> {
    const stopFlag = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
    let graceTimer: NodeJS.Timeout | undefined;
    const stop = (): void => {
      Atomics.store(stopFlag, 0, 1);
      graceTimer = setTimeout(() => void this.terminate(), graceMs);
    };
    signal?.addEventListener('abort', stop);
    this.#worker.ref();
    try {
      return await new Promise((resolve, reject) => {
        this.#pending = { onProgress, resolve, reject };
        this.#worker.postMessage({ name, input, stopFlag } satisfies TaskOrder);
      });
    } finally {
      this.#pending = undefined;
      signal?.removeEventListener('abort', stop);
      clearTimeout(graceTimer);
      // An idle thread must not keep the process alive.
      if (this.#isUsable) this.#worker.unref();
    }
  }

  async terminate(): Promise<void> {
    this.#abandon(cancelledError());
    await this.#worker.terminate();
  }

  /** Ignores other messages: under `node --watch`, Node posts its own on this port. */
  #receive(report: TaskReport): void {
    if (report.kind === 'progress') {
      this.#pending?.onProgress?.(report.update as never);
    } else if (report.kind === 'done') {
      this.#pending?.resolve(report.output);
    } else if (report.kind === 'failed') {
      // An unforeseen error may have left the solver's memory in any state.
      if (report.error.code === 'internal') this.#isUsable = false;
      this.#pending?.reject(fromPlainError(report.error));
    }
  }

  #abandon(error: PlannerError): void {
    this.#isUsable = false;
    this.#pending?.reject(error);
  }
}
