import { on } from 'node:events';
import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { fromPlainError, toPlainError, type PlainError } from '../model/errors.ts';
import { createDeadline, shareOf, type Deadline, type StopSignal } from './engine.ts';

const POLL_MILLISECONDS = 25;
/** Left alone, each thread fills over 100 MB with short-lived objects before it collects them. */
const THREAD_LIMITS = { maxYoungGenerationSizeMb: 24 };

/** Sets a thread up from what all its jobs share, and gives the function that does one. */
export type Craft<Shared, Job, Output> = (
  shared: Shared,
) => (job: Job, deadline: Deadline) => Output;

type Reply<Output> = { output: Output } | { error: PlainError };

interface Assignment<Job> {
  job: Job;
  seconds: number;
}

interface Waiting<Job, Output> {
  job: Job;
  deadline: Deadline;
  /** Of the time that is left when it begins. */
  timeShare: number;
  resolve(output: Output): void;
  reject(error: unknown): void;
}

interface Thread {
  worker?: Worker;
  stopFlag: Int32Array;
  isBusy: boolean;
}

/**
 * Spreads the independent jobs of one solve over the cores. Jobs never see each other, so their
 * outputs do not depend on the number of threads, unless a time limit cuts them short.
 */
export class Crew<Shared, Job, Output> implements AsyncDisposable {
  private readonly script: URL;
  private readonly shared: Shared;
  private readonly threads: Thread[];
  private readonly waiting: Waiting<Job, Output>[] = [];
  private readonly performHere?: (job: Job, deadline: Deadline) => Output;

  /**
   * `script` calls `serveCrew`. Each thread holds its own copy of `shared`. Given the script's
   * `craft`, a crew of one works in the caller's thread.
   */
  constructor(
    script: URL,
    shared: Shared,
    mostThreads = Infinity,
    craft?: Craft<Shared, Job, Output>,
  ) {
    const size = Math.max(1, Math.min(availableParallelism(), mostThreads));
    this.script = script;
    this.shared = shared;
    this.threads = Array.from({ length: size }, () => ({
      stopFlag: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)),
      isBusy: false,
    }));
    if (size === 1) this.performHere = craft?.(shared);
  }

  /** Starts the threads ahead of their first jobs. */
  start(): void {
    if (!this.performHere) for (const thread of this.threads) this.workerOf(thread);
  }

  /** One job, which may take all of the time. An urgent one goes before those that wait. */
  submit(job: Job, deadline: Deadline, isUrgent = false): Promise<Output> {
    return this.enqueue(job, deadline, 1, isUrgent);
  }

  /** Every job is done, in its share of the time. Once the time is over, each is to return at once. */
  run(jobs: Job[], deadline: Deadline, onOutput?: (output: Output) => void): Promise<Output[]> {
    return Promise.all(
      jobs.map(async (job, index) => {
        const turnsLeft = Math.ceil((jobs.length - index) / this.threads.length);
        const output = await this.enqueue(job, deadline, 1 / turnsLeft, false);
        onOutput?.(output);
        return output;
      }),
    );
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.waiting.length = 0;
    await Promise.all(this.threads.map(({ worker }) => worker?.terminate()));
  }

  private enqueue(
    job: Job,
    deadline: Deadline,
    timeShare: number,
    isUrgent: boolean,
  ): Promise<Output> {
    return new Promise((resolve, reject) => {
      this.waiting[isUrgent ? 'unshift' : 'push']({ job, deadline, timeShare, resolve, reject });
      const idle = this.threads.find((thread) => !thread.isBusy);
      if (idle) void this.keepBusy(idle);
    });
  }

  private async keepBusy(thread: Thread): Promise<void> {
    thread.isBusy = true;
    for (let next = this.waiting.shift(); next; next = this.waiting.shift()) {
      await this.perform(thread, next).then(next.resolve, next.reject);
      // Whoever waited for that output may now have an urgent job.
      await setImmediate();
    }
    thread.isBusy = false;
  }

  private workerOf(thread: Thread): Worker {
    if (thread.worker) return thread.worker;
    // A script's own flags, such as --input-type, would keep the worker from starting.
    const workerData = { shared: this.shared, stopFlag: thread.stopFlag };
    thread.worker = new Worker(this.script, {
      workerData,
      execArgv: [],
      resourceLimits: THREAD_LIMITS,
    });
    // One that fails while idle is started again, and then fails its job.
    return thread.worker.on('error', () => (thread.worker = undefined));
  }

  private async perform(
    thread: Thread,
    { job, deadline, timeShare }: Waiting<Job, Output>,
  ): Promise<Output> {
    if (this.performHere) return this.performHere(job, shareOf(deadline, timeShare));
    const worker = this.workerOf(thread);
    const passOnStop = (): void =>
      void Atomics.store(thread.stopFlag, 0, Number(deadline.isOver()));
    passOnStop();
    worker.postMessage({ job, seconds: timeShare * deadline.remainingSeconds() });
    const poll = setInterval(passOnStop, POLL_MILLISECONDS);
    try {
      const replies = on(worker, 'message', { close: ['exit'] }) as AsyncIterable<[Reply<Output>]>;
      for await (const [reply] of replies) {
        if ('error' in reply) throw fromPlainError(reply.error);
        // Under `node --watch`, Node posts messages of its own.
        if ('output' in reply) return reply.output;
      }
    } finally {
      clearInterval(poll);
    }
    throw new Error('A worker ended without an answer.');
  }
}

/** A crew's worker. */
export function serveCrew<Shared, Job, Output>(craft: Craft<Shared, Job, Output>): void {
  const { shared, stopFlag } = workerData as { shared: Shared; stopFlag: Int32Array };
  const signal: StopSignal = {
    get aborted() {
      return Atomics.load(stopFlag, 0) === 1;
    },
  };
  const perform = craft(shared);
  const reply = (message: Reply<Output>): void => parentPort?.postMessage(message);
  parentPort?.on('message', ({ job, seconds }: Assignment<Job>) => {
    try {
      reply({ output: perform(job, createDeadline(seconds, signal)) });
    } catch (error) {
      reply({ error: toPlainError(error) });
    }
  });
}
