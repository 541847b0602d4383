import { PRODUCT_VERSION } from '../../library/product-version.ts';
import type { appCalls } from '../contract/app.ts';
import type { CoreContext, Handlers } from './context.ts';

export function createAppHandlers({ pool, cancellations }: CoreContext): Handlers<typeof appCalls> {
  return {
    'app.info': () => ({ version: PRODUCT_VERSION, parallelRuns: pool.size }),
    'tasks.cancel': ({ taskId }) => cancellations.cancel(taskId),
  };
}
