import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A new empty folder, with `file(name)` for paths in it. */
export function temporaryFolder() {
  const path = mkdtempSync(join(tmpdir(), 'carshare-'));
  return {
    path,
    file: (...names) => join(path, ...names),
    remove: () => rmSync(path, { recursive: true, force: true }),
  };
}
