import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { z } from 'zod';

const schema = z.object({
  bounds: z.object({ x: z.int(), y: z.int(), width: z.int(), height: z.int() }).optional(),
  isMaximized: z.boolean().optional(),
  /** Where the last file was opened or saved, which Electron's dialogs forget. */
  folder: z.string().optional(),
});

export type Remembered = z.output<typeof schema>;

export interface Preferences {
  get(): Remembered;
  update(changes: Remembered): void;
}

function read(path: string): Remembered {
  try {
    return schema.parse(JSON.parse(readFileSync(path, 'utf8')));
  } catch {
    return {};
  }
}

/** What the shell remembers between starts. None of it is worth an error. */
export function openPreferences(path: string): Preferences {
  let remembered = read(path);
  return {
    get: () => remembered,
    update(changes) {
      remembered = { ...remembered, ...changes };
      try {
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, JSON.stringify(remembered));
      } catch {
        // It then holds until the app quits.
      }
    },
  };
}
