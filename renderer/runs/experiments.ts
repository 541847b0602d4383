import type { ExperimentKind, ExperimentSummary } from '../../src-core/api/contract/index.ts';

export const EXPERIMENT_NAMES: Record<ExperimentKind, string> = { study: 'Study', sweep: 'Sweep' };

export function experimentPath({ kind, id }: ExperimentSummary): string {
  return kind === 'study' ? `/studies/${id}` : `/sweeps/${id}`;
}
