import { z } from 'zod';
import { takes } from './define.ts';

const key = z.string().min(1).max(1000);

export const settingCalls = {
  /** Null where the key is not set, or the library cannot be read. */
  'settings.get': takes({ key }).returns<unknown>(),
  /** Null removes the key. */
  'settings.set': takes({ key, value: z.json() }).returns(),
};
