import { randomUUID } from 'node:crypto';
import { open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { PlannerError, type ErrorCode } from '../model/errors.ts';

const CAUSES: Record<string, [ErrorCode, string]> = {
  ENOENT: ['bad-input', 'its folder does not exist'],
  ENOTDIR: ['bad-input', 'its folder does not exist'],
  EISDIR: ['bad-input', 'it is a folder'],
  ENAMETOOLONG: ['bad-input', 'its name is too long'],
  EACCES: ['storage', 'permission is denied'],
  EPERM: ['storage', 'permission is denied, or another program has it open'],
  EBUSY: ['storage', 'another program has it open'],
  EROFS: ['storage', 'the disk is read-only'],
  ENOSPC: ['storage', 'the disk is full'],
  EDQUOT: ['storage', 'the disk quota is used up'],
};

function writeError(path: string, error: NodeJS.ErrnoException): PlannerError {
  const [code, cause] = CAUSES[error.code ?? ''] ?? ['storage', error.message];
  return new PlannerError(code, `Cannot write ${path}: ${cause}.`);
}

async function replaceFile(path: string, data: string | Uint8Array, mode?: number): Promise<void> {
  const temporary = join(dirname(path), `.${randomUUID()}.part`);
  const file = await open(temporary, 'wx', mode);
  try {
    try {
      await file.writeFile(data);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(temporary, path);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}

/** Writes the whole file or none of it: after a failure, whatever was at `path` is still there. */
export async function writeFileAtomically(path: string, data: string | Uint8Array): Promise<void> {
  try {
    const existing = await stat(path).catch(() => undefined);
    if (!existing) await replaceFile(path, data);
    else if (existing.isFile()) await replaceFile(await realpath(path), data, existing.mode);
    // A device or a pipe, such as /dev/stdout, must be written to and never replaced.
    else await writeFile(path, data);
  } catch (error) {
    throw writeError(path, error as NodeJS.ErrnoException);
  }
}
