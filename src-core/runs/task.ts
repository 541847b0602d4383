import type { StopSignal } from '../solvers/engine.ts';

/** What a task is given beside its input. Input, progress and output are all plain data. */
export interface TaskContext<Progress = never> {
  progress: (update: Progress) => void;
  /** Reads shared memory, so it changes even while the task keeps its thread busy. */
  signal: StopSignal;
}

export type Task = (input: never, context: TaskContext<unknown>) => unknown;

/** A task's name begins with its group, so that a worker loads only the code it needs. */
export type TaskGroup<Group extends string> = Record<`${Group}.${string}`, Task>;
