import type { sweepCalls } from '../contract/sweeps.ts';
import type { CoreContext, Handlers } from './context.ts';

export function createSweepHandlers(context: CoreContext): Handlers<typeof sweepCalls> {
  void context;
  return {};
}
