import type { importCalls } from '../contract/import.ts';
import type { CoreContext, Handlers } from './context.ts';

export function createImportHandlers(context: CoreContext): Handlers<typeof importCalls> {
  void context;
  return {};
}
