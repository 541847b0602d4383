import { id, takes } from './define.ts';

export interface AppInfo {
  version: string;
  /** How many runs are solved at a time. */
  parallelRuns: number;
}

export const appCalls = {
  'app.info': takes({}).returns<AppInfo>(),
  /** Stops the pending call that was given this `taskId`, which then fails with `cancelled`. */
  'tasks.cancel': takes({ taskId: id }).returns(),
};
