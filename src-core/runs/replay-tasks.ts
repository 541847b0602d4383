import type { TaskGroup } from './task.ts';

export const replayTasks = {} satisfies TaskGroup<'replay'>;
