import type { z } from 'zod';
import type { Library } from '../../library/library.ts';
import type { WorkerPool } from '../../runs/pool.ts';
import type { RunQueue } from '../../runs/queue.ts';
import type { StoredSimulations } from '../../runs/stored-simulations.ts';
import type { Cancellations } from '../cancellations.ts';
import type { CallGroup, ResultOf } from '../contract/define.ts';
import type { EventName, Events } from '../contract/index.ts';

/** What handlers work with. The library announces its own changes: no handler needs to. */
export interface CoreContext {
  library: Library;
  queue: RunQueue;
  pool: WorkerPool;
  simulations: StoredSimulations;
  cancellations: Cancellations;
  emit<Name extends EventName>(name: Name, payload: Events[Name]): void;
}

/** A function for each call of a group. Its arguments have passed the call's schema. */
export type Handlers<Group extends CallGroup> = {
  [Name in keyof Group]: (
    args: z.output<Group[Name]['args']>,
  ) => ResultOf<Group[Name]> | Promise<ResultOf<Group[Name]>>;
};
