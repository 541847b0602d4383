import { badInput } from '../../model/errors.ts';
import type { ImportProgress } from '../../model/import/report.ts';
import type { townCalls } from '../contract/town.ts';
import type { CoreContext, Handlers } from './context.ts';

export function createTownHandlers(context: CoreContext): Handlers<typeof townCalls> {
  const { pool, cancellations, emit } = context;
  const reportFor = (taskId?: string) => (progress: ImportProgress) =>
    emit('import.progress', { ...progress, taskId });

  return {
    'town.measureRoads'({ scenario, file, taskId }) {
      const { stations, distanceKm } = scenario;
      if (
        distanceKm &&
        [distanceKm, ...distanceKm].some(({ length }) => length !== stations.length)
      ) {
        throw badInput('The table of distances needs a row and a column for each station.');
      }
      return cancellations.during(taskId, (signal) =>
        pool.run(
          'town.roads',
          { scenario, extract: file },
          { signal, onProgress: reportFor(taskId) },
        ),
      );
    },
    'town.readMap': ({ file, taskId }) =>
      cancellations.during(taskId, (signal) =>
        pool.run('town.map', file, { signal, onProgress: reportFor(taskId) }),
      ),
    'town.readMatrix': ({ file, stations, taskId }) =>
      cancellations.during(taskId, (signal) =>
        pool.run('town.matrix', { file, stations }, { signal }),
      ),
  };
}
