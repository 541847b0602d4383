import { PlannerError } from '../../model/errors.ts';
import { SAMPLES } from '../../samples/samples.ts';
import type { sampleCalls } from '../contract/samples.ts';
import type { CoreContext, Handlers } from './context.ts';

export function createSampleHandlers({ library }: CoreContext): Handlers<typeof sampleCalls> {
  return {
    'samples.list': () => SAMPLES.map(({ id, title, description }) => ({ id, title, description })),
    'samples.add': ({ id }) => {
      const sample = SAMPLES.find((candidate) => candidate.id === id);
      if (!sample) throw new PlannerError('not-found', `There is no sample named "${id}".`);
      return library.scenarios.create(sample.build(), {
        tags: ['sample'],
        notes: sample.description,
      });
    },
  };
}
