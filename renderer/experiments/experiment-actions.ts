import type { ExperimentKind, ExperimentSummary } from '../../src-core/api/contract/index.ts';
import { formatCount } from '../../src-core/presentation/format.ts';
import { call } from '../api/index.ts';
import { useConfirm } from '../ui/confirm.ts';

export const EXPERIMENT_LISTS: Record<ExperimentKind, { to: string; label: string }> = {
  study: { to: '/studies', label: 'All studies' },
  sweep: { to: '/sweeps', label: 'All sweeps' },
};

export function progressText({ runsByState, runCount }: ExperimentSummary): string {
  return `${runsByState.finished} of ${formatCount(runCount, 'run')} finished`;
}

/** Deletes an experiment after asking. False where the user declines. */
export function useExperimentRemoval(): (experiment: ExperimentSummary) => Promise<boolean> {
  const confirm = useConfirm();
  return async ({ id, kind, runCount }) => {
    const agreed = await confirm.ask({
      title: `Delete this ${kind}?`,
      text: `It goes for good, with its ${formatCount(runCount, 'run')}. The scenario stays as it is.`,
      action: 'Delete',
      danger: true,
    });
    if (agreed) await call('experiments.delete', { id });
    return agreed;
  };
}
