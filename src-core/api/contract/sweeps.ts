import type { ExperimentSummary } from '../../library/records/experiment.ts';
import { sweepSpecSchema } from '../../model/sweep/spec.ts';
import { id, takes } from './define.ts';

export const sweepCalls = {
  /** Checks every point, then queues them as one experiment. Follow it with `experiments.*`. */
  'sweeps.start': takes({ scenarioId: id, spec: sweepSpecSchema }).returns<ExperimentSummary>(),
};
