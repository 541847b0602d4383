import type { simulationCalls } from '../contract/simulations.ts';
import type { CoreContext, Handlers } from './context.ts';

export function createSimulationHandlers(context: CoreContext): Handlers<typeof simulationCalls> {
  const { library, pool, simulations } = context;
  return {
    'simulations.get': ({ runId }) => simulations.get(runId),
    'simulations.summarise': ({ runIds }) => simulations.summarise(runIds),
    'simulations.readCars'({ runId, file }) {
      const { stations } = library.runs.getFinished(runId).scenario;
      return pool.run('simulation.readCars', { file, stations });
    },
    'simulations.nextMoves'({ runId, ...request }) {
      const { scenario, result } = library.runs.getFinished(runId);
      return pool.run('simulation.nextMoves', { scenario, result, request });
    },
  };
}
