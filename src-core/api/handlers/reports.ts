import type { reportCalls } from '../contract/reports.ts';
import type { CoreContext, Handlers } from './context.ts';

export function createReportHandlers(context: CoreContext): Handlers<typeof reportCalls> {
  void context;
  return {};
}
