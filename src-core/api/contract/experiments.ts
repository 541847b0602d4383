import { z } from 'zod';
import type { ExperimentRecord, ExperimentSummary } from '../../library/records/experiment.ts';
import type { Change } from '../../library/records/status.ts';
import { id, takes } from './define.ts';

/** What studies and sweeps have in common. Each kind is started by a call of its own. */
export const experimentCalls = {
  /** The newest first. */
  'experiments.list': takes({
    kind: z.enum(['study', 'sweep']).optional(),
    scenarioId: id.optional(),
  }).returns<ExperimentSummary[]>(),
  'experiments.get': takes({ id }).returns<ExperimentRecord>(),
  /** Finished runs stay. Runs that are cut short keep no plan, since it would skew the whole. */
  'experiments.cancel': takes({ id }).returns(),
  /** Queues every run again that has no result. */
  'experiments.resume': takes({ id }).returns(),
  'experiments.delete': takes({ id }).returns(),
};

export interface ExperimentEvents {
  /** Also sent when one of an experiment's runs starts or ends. */
  'experiments.changed': Change;
}
