import { z } from 'zod';
import type { AutomaticBackup, LibraryStatus } from '../../library/records/status.ts';
import type { PlainError } from '../../model/errors.ts';
import { fileContents, takes, type FileContents } from './define.ts';

/** These calls work whatever state the library is in, except that a backup needs one to read. */
export const libraryCalls = {
  'library.status': takes({}).returns<LibraryStatus>(),
  /** Tries again, once the user has freed the disk or made the folder writable. */
  'library.reopen': takes({}).returns<LibraryStatus>(),
  /** The whole library as one file. */
  'library.backUp': takes({}).returns<FileContents>(),
  /** The newest first. */
  'library.listBackups': takes({}).returns<AutomaticBackup[]>(),
  /** Replaces the library with a backup file. The one replaced is kept among the backups. */
  'library.restore': takes({ file: fileContents }).returns<LibraryStatus>(),
  /** The same, from one of `library.listBackups`. */
  'library.restoreBackup': takes({ name: z.string().max(200) }).returns<LibraryStatus>(),
  /** Sets a damaged or newer library aside, and starts an empty one. */
  'library.startEmpty': takes({}).returns<LibraryStatus>(),
};

export interface LibraryEvents {
  /** The library changed its state or was replaced: whatever was read from it may be out of date. */
  'library.status': LibraryStatus;
  /** A write that no call was waiting for has failed. It is tried again until it works. */
  'library.writeFailed': PlainError;
}
