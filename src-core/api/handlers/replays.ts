import type { replayCalls } from '../contract/replays.ts';
import type { CoreContext, Handlers } from './context.ts';

export function createReplayHandlers(context: CoreContext): Handlers<typeof replayCalls> {
  void context;
  return {};
}
