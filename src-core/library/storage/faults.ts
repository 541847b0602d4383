import { PlannerError } from '../../model/errors.ts';

export type Fault = 'full' | 'read-only' | 'busy' | 'moved' | 'io' | 'damaged';

/** The first match counts. SQLite's codes and the file system's meet here. */
const FAULT_CODES: [RegExp, Fault][] = [
  [/^(SQLITE_FULL|ENOSPC|EDQUOT|EFBIG)$/, 'full'],
  [/^SQLITE_READONLY_DBMOVED$/, 'moved'],
  [/^(SQLITE_(READONLY|CANTOPEN|PERM)|EACCES|EPERM|EROFS)/, 'read-only'],
  [/^(SQLITE_BUSY|EBUSY)/, 'busy'],
  [/^SQLITE_(CORRUPT|NOTADB)/, 'damaged'],
  [/^(SQLITE_IOERR|EIO$)/, 'io'],
];

export function faultOf(error: unknown): Fault | undefined {
  const code = (error as { code?: unknown } | undefined)?.code;
  if (typeof code !== 'string') return undefined;
  return FAULT_CODES.find(([pattern]) => pattern.test(code))?.[1];
}

export function describeFault(fault: Fault, path: string): string {
  switch (fault) {
    case 'full':
      return `The disk that holds the library ${path} is full. Free some space, and try again.`;
    case 'read-only':
      return (
        `The library ${path} cannot be written to: it or its folder is read-only. ` +
        'Allow writing there, and try again.'
      );
    case 'busy':
      return `The library ${path} is held by another program. Close that program, and try again.`;
    case 'moved':
      return `The library ${path} was moved or deleted while it was open. Put it back, and restart.`;
    case 'io':
      return (
        `The library ${path} could not be read or written. ` +
        'Its disk may be full, disconnected or failing.'
      );
    case 'damaged':
      return (
        `The library ${path} is damaged, and nothing will be written to it. ` +
        'Restore a backup or start an empty library: the damaged file is kept either way.'
      );
  }
}

export function describeNewer(path: string, version: number, latestVersion: number): string {
  return (
    `The library ${path} was written by a newer release (library version ${version}; this ` +
    `release reads up to ${latestVersion}), and is left as it is. Update Carshare Planner to open it.`
  );
}

/** A fault of the disk or the file becomes an error for the user. Any other is returned as it is. */
export function explainFault(error: unknown, path: string): unknown {
  const fault = faultOf(error);
  return fault ? new PlannerError('storage', describeFault(fault, path)) : error;
}
