import { parentPort } from 'node:worker_threads';
import { toPlainError } from '../model/errors.ts';
import type { TaskOrder, TaskReport } from './task-messages.ts';
import type { Task, TaskContext } from './task.ts';

/** A worker's side of the pool: carries out each order, and reports on it. */
export function serveTasks(findTask: (name: string) => Task | Promise<Task>): void {
  const port = parentPort;
  if (!port) throw new Error('Tasks are served in a worker thread only.');
  const report = (message: TaskReport): void => port.postMessage(message);

  port.on('message', async ({ name, input, stopFlag }: TaskOrder) => {
    const context: TaskContext<unknown> = {
      progress: (update) => report({ kind: 'progress', update }),
      signal: {
        get aborted() {
          return Atomics.load(stopFlag, 0) === 1;
        },
      },
    };
    try {
      const task = await findTask(name);
      report({ kind: 'done', output: await task(input as never, context) });
    } catch (error) {
      report({ kind: 'failed', error: toPlainError(error) });
    }
  });
}
