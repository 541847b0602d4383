import type { Ending } from '../library/jobs.ts';
import type { Library } from '../library/library.ts';
import { toPlainError, type PlainError } from '../model/errors.ts';
import type { TracePoint } from '../model/trace.ts';
import { LiveTrace } from './live-trace.ts';
import type { WorkerPool } from './pool.ts';
import { attemptSolve } from './solving.ts';
import type { TaskInput } from './tasks.ts';

/** How soon another process's writes, and its death, are noticed, and a failed write is retried. */
const POLL_MS = 1000;

export interface QueueListener {
  onProgress(runId: string, offset: number, points: TracePoint[]): void;
  /** Told once the run's result is safely in the library. */
  onFinished?(runId: string): void;
  /** Told once of a failure that repeats. */
  onWriteFailed(error: PlainError): void;
}

interface Job {
  runId: string;
  controller: AbortController;
  trace: LiveTrace;
  /** Set once the worker is done. The job is held until this is safely in the library. */
  ending?: Ending;
}

/**
 * Solves the runs that the library has queued for this process. The library is the only record of
 * what is wanted: the queue follows it, and so a cancel or a delete works from any process.
 */
export class RunQueue {
  readonly #library: Library;
  readonly #pool: WorkerPool;
  readonly #listener: QueueListener;
  readonly #jobs = new Map<string, Job>();
  readonly #poll: NodeJS.Timeout;
  readonly #unsubscribe: () => void;
  /** Includes those of withdrawn jobs, until they have stopped. */
  #busyThreads = 0;
  /** Kept while its run waits for memory, since a large scenario takes seconds to read. */
  #nextInput?: { runId: string; input: TaskInput<'solve'> };
  #nextStep?: NodeJS.Immediate;
  #lastFailure?: string;
  #isClosed = false;

  constructor(library: Library, pool: WorkerPool, listener: QueueListener) {
    this.#library = library;
    this.#pool = pool;
    this.#listener = listener;
    this.#poll = setInterval(() => this.#step(), POLL_MS).unref();
    this.#unsubscribe = library.subscribe(({ name }) => {
      if (name === 'runs.changed') this.#nextStep ??= setImmediate(() => this.#step());
    });
    this.#step();
  }

  /** The points so far of a run under way here, or else its stored trace. */
  trace(runId: string): TracePoint[] {
    return this.#jobs.get(runId)?.trace.points.slice() ?? this.#library.runs.trace(runId);
  }

  /** Leaves this process's runs interrupted, and its experiments ready to resume. */
  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    clearInterval(this.#poll);
    clearImmediate(this.#nextStep);
    this.#unsubscribe();
    // If this fails, the next process to open the library finds this one gone and does the same.
    this.#attempt(() => {
      this.#saveEndings();
      this.#library.jobs.release();
    });
  }

  #step(): void {
    clearImmediate(this.#nextStep);
    this.#nextStep = undefined;
    this.#attempt(() => {
      this.#library.noticeOtherProcesses();
      this.#followLibrary();
      this.#saveEndings();
      this.#library.jobs.recover();
      this.#fillThreads();
    });
  }

  #attempt(work: () => void): void {
    if (this.#library.status().state !== 'ready') return;
    try {
      work();
      this.#lastFailure = undefined;
    } catch (error) {
      const failure = toPlainError(error);
      if (failure.message !== this.#lastFailure) this.#listener.onWriteFailed(failure);
      this.#lastFailure = failure.message;
    }
  }

  #followLibrary(): void {
    for (const { runId, controller } of this.#jobs.values()) {
      const standing = this.#library.jobs.standing(runId);
      if (standing !== 'wanted') controller.abort();
      if (standing === 'withdrawn') this.#jobs.delete(runId);
    }
  }

  #saveEndings(): void {
    for (const { runId, ending, trace } of this.#jobs.values()) {
      if (!ending) continue;
      this.#library.jobs.end(runId, ending, trace.points);
      this.#jobs.delete(runId);
      if (ending.state === 'finished' && !this.#isClosed) this.#listener.onFinished?.(runId);
    }
  }

  #fillThreads(): void {
    while (this.#busyThreads < this.#pool.size) {
      if (!this.#hasRoomForNext()) return;
      const runId = this.#library.jobs.claimNext();
      if (!runId) return;
      void this.#solve(runId);
    }
  }

  /** A run stays queued until the runs under way leave it enough memory. */
  #hasRoomForNext(): boolean {
    const runId = this.#library.jobs.next();
    if (!runId) {
      this.#nextInput = undefined;
      return false;
    }
    try {
      return this.#pool.hasRoomFor(this.#inputOf(runId));
    } catch {
      // It is claimed, so that it fails alone and with the cause.
      return true;
    }
  }

  #inputOf(runId: string): TaskInput<'solve'> {
    if (this.#nextInput?.runId !== runId) {
      this.#nextInput = { runId, input: this.#library.jobs.input(runId) };
    }
    return this.#nextInput.input;
  }

  async #solve(runId: string): Promise<void> {
    const trace = new LiveTrace((offset, points) => {
      if (this.#jobs.get(runId) === job) this.#listener.onProgress(runId, offset, points);
    });
    const job: Job = { runId, controller: new AbortController(), trace };
    this.#jobs.set(runId, job);
    this.#busyThreads++;
    const ending = await attemptSolve(this.#pool, () => this.#inputOf(runId), {
      signal: job.controller.signal,
      onProgress: (point) => trace.add(point),
    });
    this.#busyThreads--;
    trace.flush();
    job.ending = ending;
    if (!this.#isClosed) this.#step();
  }
}
