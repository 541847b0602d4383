import type { importTasks } from './import-tasks.ts';
import type { priceTasks } from './price-tasks.ts';
import type { reportTasks } from './report-tasks.ts';
import type { replayTasks } from './replay-tasks.ts';
import type { simulationTasks } from './simulation-tasks.ts';
import type { solveTasks } from './solve-tasks.ts';
import type { Task, TaskContext } from './task.ts';
import type { townTasks } from './town-tasks.ts';

type Tasks = typeof solveTasks &
  typeof importTasks &
  typeof townTasks &
  typeof priceTasks &
  typeof reportTasks &
  typeof replayTasks &
  typeof simulationTasks;

export type TaskName = keyof Tasks;
export type TaskInput<Name extends TaskName> = Parameters<Tasks[Name]>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<Tasks[Name]>>;
export type TaskProgress<Name extends TaskName> =
  Parameters<Tasks[Name]> extends [unknown, TaskContext<infer Progress>] ? Progress : never;

const GROUPS: Record<string, () => Promise<Record<string, Task>>> = {
  solve: async () => (await import('./solve-tasks.ts')).solveTasks,
  import: async () => (await import('./import-tasks.ts')).importTasks,
  town: async () => (await import('./town-tasks.ts')).townTasks,
  price: async () => (await import('./price-tasks.ts')).priceTasks,
  report: async () => (await import('./report-tasks.ts')).reportTasks,
  simulation: async () => (await import('./simulation-tasks.ts')).simulationTasks,
  replay: async () => (await import('./replay-tasks.ts')).replayTasks,
};

export async function loadTask(name: string): Promise<Task> {
  const [group] = name.split('.');
  const task = (await GROUPS[group]?.())?.[name];
  if (!task) throw new Error(`There is no task named "${name}".`);
  return task;
}
