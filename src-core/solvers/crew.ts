import { on } from 'node:events';
import { availableParallelism } from 'node:os';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { fromPlainError, toPlainError, type PlainError } from '../model/errors.ts';
import { createDeadline, type Deadline, type StopSignal } from './engine.ts';

const POLL_MILLISECONDS = 25;

/** Sets a thread up from what all its jobs share, and gives the function that does one. */
export type Craft<Shared, Job, Output> = (
  shared: Shared,
) => (job: Job, deadline: Deadline) => Output;

type Reply<Output> = { output: Output } | { error: PlainError };

interface Assignment<Job> {
  job: Job;
  seconds: number;
}

/**
 * Spreads the independent jobs of one solve over the cores. Jobs never see each other, so their
 * outputs do not depend on the number of threads, unless a time limit cuts them short.
 */
export class Crew<Shared, Job, Output> implements AsyncDisposable {
  private readonly script: URL;
  private readonly shared: Shared;
  private readonly size: number;
  private readonly workers: Worker[] = [];
  private readonly stopFlag = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));

  /** `script` calls `serveCrew`. Each thread holds its own copy of `shared`. */
  constructor(script: URL, shared: Shared, mostThreads = Infinity) {
    this.script = script;
    this.shared = shared;
    this.size = Math.max(1, Math.min(availableParallelism(), mostThreads));
  }

  /** Every job is done, in its share of the time. Once the time is over, each is to return at once. */
  async run(
    jobs: Job[],
    deadline: Deadline,
    onOutput?: (output: Output) => void,
  ): Promise<Output[]> {
    const outputs: Output[] = [];
    const threads = Math.min(this.size, jobs.length);
    const passOnStop = (): void => void Atomics.store(this.stopFlag, 0, Number(deadline.isOver()));
    let next = 0;
    const keepBusy = async (thread: number): Promise<void> => {
      while (next < jobs.length) {
        const index = next++;
        const turnsLeft = Math.ceil((jobs.length - index) / threads);
        passOnStop();
        outputs[index] = await this.assign(thread, {
          job: jobs[index],
          seconds: deadline.remainingSeconds() / turnsLeft,
        });
        onOutput?.(outputs[index]);
      }
    };
    const poll = setInterval(passOnStop, POLL_MILLISECONDS);
    try {
      await Promise.all(Array.from({ length: threads }, (_, thread) => keepBusy(thread)));
    } finally {
      clearInterval(poll);
    }
    return outputs;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }

  private async assign(thread: number, assignment: Assignment<Job>): Promise<Output> {
    const { shared, stopFlag } = this;
    // A script's own flags, such as --input-type, would keep the worker from starting.
    const worker = (this.workers[thread] ??= new Worker(this.script, {
      workerData: { shared, stopFlag },
      execArgv: [],
    }));
    worker.postMessage(assignment);
    for await (const [reply] of on(worker, 'message', { close: ['exit'] }) as AsyncIterable<
      [Reply<Output>]
    >) {
      if ('error' in reply) throw fromPlainError(reply.error);
      // Under `node --watch`, Node posts messages of its own.
      if ('output' in reply) return reply.output;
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
