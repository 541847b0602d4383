/**
 * Only a `ready` library is written to. A `read-only` one can be read, and a `damaged` one as far as
 * the damage allows. A `newer` one was written by a later release. An `unavailable` one could not
 * be opened for a reason outside it, such as a full disk.
 */
export type LibraryState = 'ready' | 'read-only' | 'damaged' | 'newer' | 'unavailable';

export interface LibraryStatus {
  state: LibraryState;
  path: string;
  /** What is wrong and what to do about it, unless the library is ready. */
  message?: string;
}

export type BackupReason = 'daily' | 'before-migration' | 'before-restore';

/** A backup that the library made by itself. */
export interface AutomaticBackup {
  name: string;
  reason: BackupReason;
  createdAt: string;
  bytes: number;
}

/** Records were added, changed or removed. Without `ids`, any of them may have been. */
export interface Change {
  ids?: string[];
}
