import type { ExperimentRecord } from '../../src-core/api/contract/index.ts';
import { call } from '../api/index.ts';
import { useLiveLoad } from '../runs/live-load.ts';
import type { Loaded } from '../ui/load.ts';

/** A study or a sweep, kept up to date while its runs go through the queue. */
export function useExperiment(id: string): Loaded<ExperimentRecord> {
  return useLiveLoad(() => call('experiments.get', { id }));
}
