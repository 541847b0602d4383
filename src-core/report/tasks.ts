import type { TaskGroup } from '../runs/task.ts';

export const reportTasks = {} satisfies TaskGroup<'report'>;
