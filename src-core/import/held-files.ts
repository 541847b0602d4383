import { randomUUID } from 'node:crypto';
import { checkFileSize } from '../files/input-file.ts';
import { PlannerError } from '../model/errors.ts';
import { IMPORT_LIMITS } from '../model/import/limits.ts';
import { sum } from '../model/numbers.ts';
import type { InputFile } from './tables/sheet.ts';

/** The files of imports under way. They stay in memory: orders are never written anywhere. */
export class HeldFiles {
  readonly #files = new Map<string, InputFile>();

  hold({ name, bytes }: InputFile): string {
    checkFileSize(name, bytes.length, IMPORT_LIMITS.fileBytes);
    // A window that was closed mid-way never releases its files, so the oldest make room.
    for (const id of this.#files.keys()) {
      if (this.#size() + bytes.length > IMPORT_LIMITS.unpackedBytes) this.#files.delete(id);
    }
    // Shared memory reaches a worker without being copied for each preview.
    const shared = new Uint8Array(new SharedArrayBuffer(bytes.length));
    shared.set(bytes);
    const id = randomUUID();
    this.#files.set(id, { name, bytes: shared });
    return id;
  }

  get(id: string): InputFile {
    const file = this.#files.get(id);
    if (file) return file;
    throw new PlannerError(
      'not-found',
      'A file is no longer in memory: the app was restarted, or the files together are over the limit. Start over.',
    );
  }

  release(id: string): void {
    this.#files.delete(id);
  }

  #size(): number {
    return sum(this.#files.values().map(({ bytes }) => bytes.length));
  }
}
