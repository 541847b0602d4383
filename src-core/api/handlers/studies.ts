import type { studyCalls } from '../contract/studies.ts';
import type { CoreContext, Handlers } from './context.ts';

export function createStudyHandlers(context: CoreContext): Handlers<typeof studyCalls> {
  void context;
  return {};
}
