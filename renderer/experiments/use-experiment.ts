import { watch } from 'vue';
import type { ExperimentRecord } from '../../src-core/api/contract/index.ts';
import { call } from '../api/index.ts';
import { useLiveLoad } from '../runs/live-load.ts';
import type { Loaded } from '../ui/load.ts';

/** A study or a sweep, kept up to date while its runs go through the queue. */
export function useExperiment(id: string): Loaded<ExperimentRecord> {
  const loaded = useLiveLoad(() => call('experiments.get', { id }));
  // The queue simulates runs as they finish. These finished under an older release, or at a quit.
  watch(
    loaded.data,
    async (experiment) => {
      const runs = experiment?.runs.filter((run) => run.figures && !run.simulated) ?? [];
      if (runs.length > 0)
        await call('simulations.summarise', { runIds: runs.map((run) => run.id) });
    },
    { once: true },
  );
  return loaded;
}
