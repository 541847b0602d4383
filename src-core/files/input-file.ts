import { readFileSync, statSync } from 'node:fs';
import { badInput } from '../model/errors.ts';

const MEGABYTE = 2 ** 20;

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EBUSY: 'another program has it locked',
};

export function formatMegabytes(bytes: number): string {
  return `${Math.ceil(bytes / MEGABYTE).toLocaleString('en-US')} MB`;
}

export function checkFileSize(name: string, size: number, maxBytes: number): void {
  if (size <= maxBytes) return;
  throw badInput(
    `${name} is ${formatMegabytes(size)}, over the limit of ${formatMegabytes(maxBytes)} a file.`,
  );
}

/** The system's refusal in a user's words. Any other error comes back as it is. */
export function unreadableFile(path: string, error: unknown): unknown {
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  return syscall ? badInput(`Cannot read ${path}: ${CAUSES[code ?? ''] ?? message}.`) : error;
}

/** The bytes of a file that the user named. One over the limit is refused before it is read. */
export function readInputFile(path: string, maxBytes: number): Uint8Array {
  try {
    checkFileSize(path, statSync(path).size, maxBytes);
    return readFileSync(path);
  } catch (error) {
    throw unreadableFile(path, error);
  }
}
