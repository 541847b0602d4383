import { withWorkerPool, type TaskOptions, type WorkerPool } from '../../runs/pool.ts';
import type { TaskInput, TaskName, TaskOutput } from '../../runs/tasks.ts';
import { interruptible } from './interrupt.ts';
import type { Terminal } from './terminal.ts';

/** Runs a command's long work as the app does: in the tasks' threads. Ctrl-C aborts `signal`. */
export function runWork<T>(
  terminal: Terminal,
  work: (pool: WorkerPool, signal: AbortSignal) => Promise<T>,
): Promise<T> {
  return withWorkerPool((pool) => interruptible(terminal, (signal) => work(pool, signal)));
}

/** For work that is one task. */
export function runTask<Name extends TaskName>(
  terminal: Terminal,
  name: Name,
  input: TaskInput<Name>,
  onProgress?: TaskOptions<Name>['onProgress'],
): Promise<TaskOutput<Name>> {
  return runWork(terminal, (pool, signal) => pool.run(name, input, { onProgress, signal }));
}
