import type { experimentCalls } from '../contract/experiments.ts';
import type { CoreContext, Handlers } from './context.ts';

export function createExperimentHandlers({
  library: { experiments },
}: CoreContext): Handlers<typeof experimentCalls> {
  return {
    'experiments.list': (filter) => experiments.list(filter),
    'experiments.get': ({ id }) => experiments.get(id),
    'experiments.cancel': ({ id }) => experiments.stop(id),
    'experiments.resume': ({ id }) => experiments.resume(id),
    'experiments.delete': ({ id }) => experiments.delete(id),
  };
}
