import { readPricingPlans } from '../../files/pricing-plans.ts';
import type { PricePoint } from '../../model/price.ts';
import type { priceCalls } from '../contract/prices.ts';
import type { CoreContext, Handlers } from './context.ts';

export function createPriceHandlers(context: CoreContext): Handlers<typeof priceCalls> {
  const { library, pool, cancellations, emit } = context;
  return {
    'prices.search'({ scenarioId, request, taskId }) {
      const { scenario } = library.scenarios.get(scenarioId);
      const onProgress = (point: PricePoint): void => emit('prices.progress', { taskId, point });
      return cancellations.during(taskId, (signal) =>
        pool.run('price.search', { scenario, request }, { signal, onProgress }),
      );
    },
    'prices.readPlans': ({ file }) => readPricingPlans(file),
  };
}
