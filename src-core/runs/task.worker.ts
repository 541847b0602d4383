import { serveTasks } from './serve-tasks.ts';
import { loadTask } from './tasks.ts';

serveTasks(loadTask);
