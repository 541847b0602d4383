import type { PlainError } from '../model/errors.ts';

/** From the pool to a worker. */
export interface TaskOrder {
  name: string;
  input: unknown;
  /** One cell of shared memory, which turns from 0 to 1 when the task is to stop. */
  stopFlag: Int32Array;
}

/** From a worker to the pool. */
export type TaskReport =
  | { kind: 'progress'; update: unknown }
  | { kind: 'done'; output: unknown }
  | { kind: 'failed'; error: PlainError };
