import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { testFolder } from '../support/library.ts';

export const SCRIPTED_WORKER = new URL('./scripted.worker.ts', import.meta.url);

/** A scripted task with `until: gate.path` goes on until the gate is opened. */
export function closedGate() {
  const path = join(testFolder(), 'gate');
  return { path, open: () => writeFileSync(path, '') };
}
