import { hostKind } from '../api/index.ts';
import type { Keyboard } from './shortcuts.ts';

export const KEYBOARD: Keyboard = {
  isMac: navigator.userAgent.includes('Macintosh'),
  inBrowser: hostKind === 'browser',
};
