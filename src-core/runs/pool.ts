import { setMaxListeners } from 'node:events';
import { availableParallelism } from 'node:os';
import { workerUrl } from '../files/worker-url.ts';
import { resolveOptions } from '../model/resolve-options.ts';
import { memoryBudget, runBytes } from '../solvers/memory.ts';
import { Lane } from './lane.ts';
import type { TaskInput, TaskName, TaskOutput, TaskProgress } from './tasks.ts';

/** A solver that is stopped still has to finish its step, round its plan and have it checked. */
const SOLVE_GRACE_MS = 20_000;
const INTERACTIVE_GRACE_MS = 500;
const INTERACTIVE_THREADS = 4;

export interface PoolOptions {
  /** How many solves run at a time. One a core by default. */
  size?: number;
  /** What the solves under way may take together, by their estimates. */
  memoryBytes?: number;
  /** How long a cancelled solve may take to return its best plan. */
  graceMs?: number;
  /** The workers' entry point. */
  script?: URL;
}

export interface TaskOptions<Name extends TaskName> {
  onProgress?: (update: TaskProgress<Name>) => void;
  /** A task that heeds it may still return. Otherwise `run` fails with `cancelled`. */
  signal?: AbortSignal;
}

export interface WorkerPool {
  readonly size: number;
  /** Whether a thread is free for this solve, and the memory too. Otherwise it waits its turn. */
  hasRoomFor(solve: TaskInput<'solve'>): boolean;
  run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    options?: TaskOptions<Name>,
  ): Promise<TaskOutput<Name>>;
  /** Ends every thread at once. Tasks that have not finished fail with `cancelled`. */
  close(): Promise<void>;
}

function bytesOf({ scenario, request }: TaskInput<'solve'>): number {
  try {
    return runBytes(scenario, resolveOptions(scenario, request));
  } catch {
    // The solve will refuse it at once, and say why.
    return 0;
  }
}

/**
 * Runs named tasks in worker threads, which start when first needed. Solves have a lane of their
 * own, so that an import, a report or a replay never waits behind them.
 *
 * Piscina and Tinypool do not serve: their cancel ends the thread, and its best plan with it. Here a
 * task is first asked to stop, through shared memory, and reports its progress until it has.
 */
export function createWorkerPool({
  size = availableParallelism(),
  memoryBytes = memoryBudget(),
  graceMs = SOLVE_GRACE_MS,
  script = workerUrl('task', import.meta.url),
}: PoolOptions = {}): WorkerPool {
  const solves = new Lane({ script, size, graceMs, memoryBytes });
  const others = new Lane({ script, size: INTERACTIVE_THREADS, graceMs: INTERACTIVE_GRACE_MS });
  return {
    size,
    hasRoomFor: (solve) => solves.hasRoomFor(bytesOf(solve)),
    run<Name extends TaskName>(name: Name, input: TaskInput<Name>, options?: TaskOptions<Name>) {
      // All the runs of a study may share one signal, which Node would take for a leak.
      if (options?.signal) setMaxListeners(0, options.signal);
      const assignment = { name, input, ...options };
      const output =
        name === 'solve'
          ? solves.run(assignment, bytesOf(input as TaskInput<'solve'>))
          : others.run(assignment);
      return output as Promise<TaskOutput<Name>>;
    },
    async close() {
      await Promise.all([solves.close(), others.close()]);
    },
  };
}

/** A pool that lasts as long as one piece of work, for a caller that has no core. */
export async function withWorkerPool<T>(work: (pool: WorkerPool) => Promise<T>): Promise<T> {
  const pool = createWorkerPool();
  try {
    return await work(pool);
  } finally {
    await pool.close();
  }
}
