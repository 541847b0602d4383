import type { TaskGroup } from '../runs/task.ts';

export const importTasks = {} satisfies TaskGroup<'import'>;
