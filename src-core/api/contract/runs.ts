import { z } from 'zod';
import type { RunRecord, RunSummary } from '../../library/records/run.ts';
import type { Change } from '../../library/records/status.ts';
import { runRequestSchema } from '../../model/options.ts';
import type { TracePoint } from '../../model/trace.ts';
import { id, ids, takes, type FileContents } from './define.ts';

const state = z.enum(['queued', 'running', 'finished', 'failed', 'cancelled', 'interrupted']);

export const runCalls = {
  /** Queues a run. Options that are not offered are refused here, and so is a scenario with a draft. */
  'runs.start': takes({
    scenarioId: id,
    request: runRequestSchema.prefault({}),
  }).returns<RunSummary>(),
  /** Queues a new run with the options of this one, on the scenario as it was then. */
  'runs.repeat': takes({ id }).returns<RunSummary>(),
  /** The newest first. */
  'runs.list': takes({
    ids: ids.optional(),
    scenarioId: id.optional(),
    experimentId: id.optional(),
    standalone: z.boolean().optional(),
    states: z.array(state).optional(),
    limit: z.int().min(1).optional(),
  }).returns<RunSummary[]>(),
  'runs.get': takes({ id }).returns<RunRecord>(),
  /** The stored trace, or the points so far of a run that is under way. */
  'runs.trace': takes({ id }).returns<TracePoint[]>(),
  /** Asks a run to stop and keep its best plan. `runs.changed` tells when it has. */
  'runs.cancel': takes({ id }).returns(),
  /** Stops the runs if need be. An experiment's runs can be deleted only with the experiment. */
  'runs.delete': takes({ ids }).returns(),
  /** One of the two files that `carshare verify` takes. */
  'runs.exportFile': takes({ id, part: z.enum(['result', 'scenario']) }).returns<FileContents>(),
};

export interface RunProgress {
  id: string;
  /** The index in the run's trace of the first of `points`. */
  offset: number;
  points: TracePoint[];
}

export interface RunEvents {
  'runs.changed': Change;
  /** At most a few times a second for each run. */
  'runs.progress': RunProgress;
}
