import type { settingCalls } from '../contract/settings.ts';
import type { CoreContext, Handlers } from './context.ts';

export function createSettingHandlers({ library }: CoreContext): Handlers<typeof settingCalls> {
  return {
    'settings.get': ({ key }) => library.settings.get(key),
    'settings.set': ({ key, value }) => library.settings.set(key, value),
  };
}
